//! The templates and the named lines of grids, from their CSS text.

use alloc::vec::Vec;
use core::ffi::c_char;
use core::mem::MaybeUninit;
use core::str::FromStr;

use flexarena::{GridAreas, GridLine, Track, Tracks};

use crate::boundary::{TreeRef, copy_of, text};
use crate::definitions::parse;
use crate::engine::Engine;
use crate::platform::check_room;
use crate::refusal::Refusal;
use crate::status::{Result, Status};
use crate::style::Value;

/// The tracks and the areas of a grid, each as the CSS property of the same name has them. Any may be
/// NULL.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct GridTemplate {
    /// `grid-template-columns`, such as `200px repeat(auto-fill, minmax(80px, 1fr))`.
    pub(crate) columns: *const c_char,
    pub(crate) rows: *const c_char,
    /// `grid-auto-columns`.
    pub(crate) auto_columns: *const c_char,
    pub(crate) auto_rows: *const c_char,
    /// `grid-template-areas`, such as `"head head" "side main"`.
    pub(crate) areas: *const c_char,
}

/// `flexarena_define_length`, for a line of a grid, which may have a name: `main`, `2 row`, `span 3 row`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_define_grid_line(
    tree: TreeRef,
    css: *const c_char,
    out_value: Option<&mut MaybeUninit<Value>>,
) -> Status {
    // SAFETY: the header's rule for texts.
    let css = unsafe { text(css) };
    tree.edit_into(out_value, |state| {
        let css = css?.ok_or(Status::NullPointer)?;
        check_room(bytes_to_read(css))?;
        state.define(|engine| parse::<GridLine>(engine, "line", css))
    })
}

/// The same for `Flexarena_GridTemplate`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_define_grid_template(
    tree: TreeRef,
    css: *const GridTemplate,
    out_value: Option<&mut MaybeUninit<Value>>,
) -> Status {
    // SAFETY: the header's rules for pointers and texts.
    let texts = unsafe {
        copy_of(css).map(|it| {
            [it.columns, it.rows, it.auto_columns, it.auto_rows, it.areas].map(|it| text(it))
        })
    };
    tree.edit_into(out_value, |state| {
        let [columns, rows, auto_columns, auto_rows, areas] =
            texts.ok_or(Status::NullPointer)?.map(|text| text.map(|it| it.unwrap_or("none")));
        let texts @ [columns, rows, auto_columns, auto_rows, areas] =
            [columns?, rows?, auto_columns?, auto_rows?, areas?];
        check_room(texts.into_iter().map(bytes_to_read).fold(0, usize::saturating_add))?;
        state.define(|engine| {
            let template = flexarena::GridTemplate::new()
                .columns(parse::<Tracks>(engine, "columns", columns)?)
                .rows(parse::<Tracks>(engine, "rows", rows)?)
                .auto_columns(sizes(engine, "auto_columns", auto_columns)?)
                .auto_rows(sizes(engine, "auto_rows", auto_rows)?)
                .areas(GridAreas::from_str(areas).map_err(|it| Refusal::Syntax("areas", it))?);
            engine.define(template).map_err(Refusal::Engine)
        })
    })
}

fn sizes(engine: &mut Engine, name: &'static str, css: &str) -> Result<Vec<Track>, Refusal> {
    Ok(parse::<Tracks>(engine, name, css)?.as_slice().ok_or(Refusal::Repetition(name))?.to_vec())
}

/// The most heap that reading a text takes on a 32-bit target. Each word may be an entry in a list that
/// grows by doubling, and may be kept as a name.
fn bytes_to_read(css: &str) -> usize {
    const FOR_A_WORD: usize = 128;
    let is_between = |it: char| it.is_ascii() && !it.is_ascii_alphanumeric() && !"-_".contains(it);
    let words = css.split(is_between).filter(|&word| !matches!(word, "" | "none"));
    words.fold(0, |bytes, word| bytes.saturating_add(FOR_A_WORD + word.len()))
}
