//! The values that are too long for a declaration, from their CSS text.

use std::ffi::c_char;
use std::fmt;
use std::mem::MaybeUninit;
use std::str::FromStr;

use flexarena::{CssValue, Error, GridAreas, GridLine, Length, ParseError, Track, Tracks};

use crate::boundary::{Buffer, TreeConstRef, TreeRef, copy_of, text};
use crate::state::{Engine, State};
use crate::status::{Result, Status};
use crate::style::{Convert, Value};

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

/// cbindgen:ignore
pub(crate) enum Refusal {
    /// In a text of this name.
    Syntax(&'static str, ParseError),
    Repetition(&'static str),
    Engine(Error),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(name, error) => write!(f, "{name}: {error}"),
            Self::Repetition(name) => write!(f, "{name}: these tracks cannot repeat or name lines"),
            Self::Engine(error) => error.fmt(f),
        }
    }
}

/// Reads a length that may be a calculation, such as `min(50% - 12px, 300px)`, for any property that
/// takes a percentage. The only unit is `px`.
///
/// A defined value lasts until a layout finds that no node uses it, so define it where you use it.
/// Equal texts give equal values, and so change no layout.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_define_length(
    tree: TreeRef,
    css: *const c_char,
    out_value: Option<&mut MaybeUninit<Value>>,
) -> Status {
    // SAFETY: the header's rule for texts.
    let css = unsafe { text(css) };
    tree.edit_into(out_value, |state| {
        let css = css?.ok_or(Status::NullPointer)?;
        state.define(|engine| parse::<Length>(engine, "length", css))
    })
}

/// The same for a line of a grid, which may have a name: `main`, `2 row`, `span 3 row`.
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
        let [columns, rows, auto_columns, auto_rows, areas] =
            [columns?, rows?, auto_columns?, auto_rows?, areas?];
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

/// Why the last of these calls was refused, in English, as `flexarena_get_outline` gives its text. It
/// is empty if that call succeeded.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_definition_error(
    tree: TreeConstRef,
    buffer: *mut c_char,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer.cast::<u8>(), capacity, out_count) };
    tree.read(|state| match &state.refusal {
        Some(refusal) => buffer?.finish_with_text(refusal),
        None => buffer?.finish_with_text(""),
    })
}

impl State {
    fn define<T: Convert>(
        &mut self,
        work: impl FnOnce(&mut Engine) -> Result<T, Refusal>,
    ) -> Result<Value> {
        self.refusal = None;
        match work(&mut self.engine) {
            Ok(handle) => handle.into_value(),
            Err(refusal) => match self.refusal.insert(refusal) {
                Refusal::Engine(error) => Err(Status::from(*error)),
                _ => Err(Status::InvalidDefinition),
            },
        }
    }
}

fn parse<T: CssValue>(engine: &mut Engine, name: &'static str, css: &str) -> Result<T, Refusal> {
    engine.parse(css).map_err(|error| Refusal::Syntax(name, error))
}

fn sizes(engine: &mut Engine, name: &'static str, css: &str) -> Result<Vec<Track>, Refusal> {
    Ok(parse::<Tracks>(engine, name, css)?.as_slice().ok_or(Refusal::Repetition(name))?.to_vec())
}
