//! Whole frames in immediate mode: declaring a scene, laying it out and reading its display list.

mod change;
mod from_c;
mod from_rust;
mod script;

use std::path::Path;
use std::time::Duration;

use anyhow::Result;

pub use self::change::Change;
use self::script::{Host, Script};
use crate::figure::Figure;
use crate::rig::{Rig, Steps, timed};
use crate::scene::Scene;
use crate::visible::VisibleBox;

struct Frames<H> {
    script: Script,
    host: H,
}

/// A rig for [`Figure::Frame`] through the Rust API, unless the scene has no label to change.
pub fn from_rust(scene: &'static Scene, change: Change) -> Option<Box<dyn Rig>> {
    let script = Script::new(scene, change)?;
    Some(Box::new(Frames { host: from_rust::FromRust::new(&script), script }))
}

/// The same through the C API, from a `library` that `benches/immediate` builds of `host.c`.
pub fn from_c(
    scene: &'static Scene,
    change: Change,
    library: &Path,
) -> Result<Option<Box<dyn Rig>>> {
    let Some(script) = Script::new(scene, change) else { return Ok(None) };
    Ok(Some(Box::new(Frames { host: from_c::FromC::new(&script, library)?, script })))
}

impl<H: Host> Rig for Frames<H> {
    fn prepare_for(&mut self, _: Figure) {
        self.host.frame(&self.script);
    }

    fn time(&mut self, figure: Figure, steps: Steps) -> Duration {
        assert_eq!(figure, Figure::Frame, "immediate mode only has whole frames");
        timed(|| {
            for _ in 0..steps.count {
                self.script.advance();
                self.host.frame(&self.script);
            }
        })
    }

    fn visible_boxes(&mut self) -> Vec<VisibleBox> {
        self.host.visible_boxes(&self.script)
    }
}
