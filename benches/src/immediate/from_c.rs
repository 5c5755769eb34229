//! Calls into `host.c`, once a frame.

use std::ffi::c_void;
use std::path::Path;

use anyhow::{Context, Result};
use flexarena::{Constraint, Constraints, Point, Rect, Style};
use flexarena_document::{Document, style_to_css};
use libloading::Library;

use super::script::{Call, Host, Script};
use crate::visible::{VisibleBox, intersection};

const HEADER: &str = include_str!("../../../crates/flexarena-c/include/flexarena.h");

#[repr(C)]
struct Declaration(u32, u32, f32);

#[repr(C)]
struct CString(*const u8, usize);

#[repr(C)]
struct CSize(f32, f32);

#[repr(C)]
struct CScript<'a> {
    calls: *const Call,
    call_count: usize,
    texts: *const CString,
    generation: u64,
    window: CSize,
    measure: extern "C" fn(&Script, u32, f32) -> CSize,
    script: &'a Script,
}

type Tree = *mut c_void;
type Frame = unsafe extern "C" fn(Tree, &mut CScript<'_>, *mut [[f32; 4]; 2]) -> usize;

pub(super) struct FromC {
    tree: Tree,
    texts: Vec<CString>,
    /// With a place for every element.
    boxes: Vec<[[f32; 4]; 2]>,
    visible: usize,
    frame: Frame,
    free: unsafe extern "C" fn(Tree),
    _library: Library,
}

/// The header's number for a property or a keyword of CSS.
fn number_of(css: &str) -> Result<u32> {
    let wanted = format!("flexarena_{}", css.replace('-', ""));
    let mut constants =
        HEADER.lines().filter_map(|line| line.trim().strip_suffix(',')?.split_once(" = "));
    let (_, number) = constants
        .find(|(name, _)| name.eq_ignore_ascii_case(&wanted))
        .with_context(|| format!("the C API has no `{css}`"))?;
    Ok(number.parse()?)
}

fn declaration(css: &str) -> Result<Declaration> {
    let (property, value) =
        css.split_once(": ").with_context(|| format!("`{css}` is no declaration"))?;
    let property = match property {
        "top" | "right" | "bottom" | "left" => format!("inset-{property}"),
        _ => property
            .strip_suffix("-width")
            .filter(|it| it.starts_with("border"))
            .unwrap_or(property)
            .to_owned(),
    };
    let units = [("px", "px"), ("%", "percent"), ("", "number")];
    let number = units
        .iter()
        .find_map(|(suffix, kind)| Some((*kind, value.strip_suffix(suffix)?.parse().ok()?)));
    let (kind, number) = number.unwrap_or((value, 0.0));
    Ok(Declaration(number_of(&property)?, number_of(kind)?, number))
}

fn declarations(style: &Style) -> Result<Vec<Declaration>> {
    style_to_css(style).split_terminator(';').map(|css| declaration(css.trim())).collect()
}

extern "C" fn measure(script: &Script, font: u32, limit: f32) -> CSize {
    let size =
        script.measure(font, Constraints::new(Constraint::AtMost(limit), Constraint::MaxContent));
    CSize(size.width, size.height)
}

impl FromC {
    pub(super) fn new(script: &Script, path: &Path) -> Result<Self> {
        let styles = script.styles.iter().map(declarations).collect::<Result<Vec<_>>>()?;
        let texts = script
            .texts
            .iter()
            .map(|text| CString(text.as_str().as_ptr(), text.as_str().len()))
            .collect();
        // SAFETY: the library is `host.c`, whose functions have these types.
        unsafe {
            let library = Library::new(path)?;
            let new = library.get::<unsafe extern "C" fn(usize, u16) -> Tree>(b"host_new")?;
            let add_style = library
                .get::<unsafe extern "C" fn(Tree, *const Declaration, usize)>(b"host_add_style")?;
            let (frame, free) = (*library.get(b"host_frame")?, *library.get(b"host_free")?);
            let tree = new(script.calls.len(), Document::MAX_DEPTH as u16);
            styles.iter().for_each(|style| add_style(tree, style.as_ptr(), style.len()));
            Ok(Self {
                tree,
                texts,
                boxes: vec![[[0.0; 4]; 2]; script.calls.len() + 1],
                visible: 0,
                frame,
                free,
                _library: library,
            })
        }
    }
}

impl Host for FromC {
    fn frame(&mut self, script: &Script) {
        let mut script = CScript {
            calls: script.calls.as_ptr(),
            call_count: script.calls.len(),
            texts: self.texts.as_ptr(),
            generation: script.generation,
            window: CSize(script.window.width, script.window.height),
            measure,
            script,
        };
        // SAFETY: the tree was made for this script, and there is a place for each box.
        self.visible = unsafe { (self.frame)(self.tree, &mut script, self.boxes.as_mut_ptr()) };
    }

    fn visible_boxes(&mut self, script: &Script) -> Vec<VisibleBox> {
        let window = Rect::from_origin_size(Point::ZERO, script.window);
        let rects = self.boxes[..self.visible]
            .iter()
            .map(|it| it.map(|[x, y, width, height]| Rect::new(x, y, width, height)));
        rects.map(|[rect, clip]| VisibleBox { rect, clip: intersection(clip, window) }).collect()
    }
}

impl Drop for FromC {
    fn drop(&mut self) {
        // SAFETY: nothing uses the tree after this.
        unsafe { (self.free)(self.tree) };
    }
}
