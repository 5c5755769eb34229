//! Yoga's layout of a document, for the recorder in `flexarena-cases`.

use std::ffi::c_void;

use anyhow::{Context, Result, ensure};
use flexarena::Rect;
use flexarena_document::Document;

use crate::contender::Contender;
use crate::scene::Scene;

// The `yoga` crate links these, but has no way to turn rounding off.
unsafe extern "C" {
    safe fn YGConfigGetDefault() -> *mut c_void;
    fn YGConfigSetPointScaleFactor(config: *mut c_void, scale: f32);
}

/// Every node's box after a first layout, in the document's order. It leaves Yoga's rounding off for the
/// rest of the process.
pub fn unrounded_yoga_boxes(document: Document) -> Result<Vec<Rect>> {
    let scene = Scene::leak_as_written(String::new(), document, None);
    ensure!(Contender::Yoga.expresses(scene), "Yoga has neither blocks nor grids");
    // SAFETY: the default config lives as long as the process, and is not a constant.
    unsafe { YGConfigSetPointScaleFactor(YGConfigGetDefault(), 0.0) };
    let mut rig = Contender::Yoga.tree_rig(scene).context("Yoga keeps a tree")?;
    rig.lay_out();
    Ok(rig.boxes())
}
