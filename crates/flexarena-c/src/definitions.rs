//! The values that are too long for a declaration, from their CSS text.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use flexarena::{CssValue, Length, Style};

use crate::boundary::{Buffer, TreeConstRef, TreeRef, text};
use crate::engine::Engine;
use crate::refusal::Refusal;
use crate::state::State;
use crate::status::{Result, Status};
use crate::style::{Convert, Declaration, Kind, Property, Value, declare};

/// Reads a length that may be a calculation, such as `min(50% - 12px, 300px)`, for any property that
/// takes a percentage. The only unit is `px`.
///
/// A defined value lasts until a layout finds that no node uses it, unless you `flexarena_retain` it.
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

/// Makes a defined value last until `flexarena_release`, also if no node uses it or the tree is cleared. Equal
/// values are one, so each call needs a release of its own. For any other value it does nothing.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_retain(tree: TreeRef, value: Value) -> Status {
    tree.edit(|state| Ok(state.engine.retain(style_with(value, &state.engine)?)?))
}

/// Undoes one `flexarena_retain`, and gives `Flexarena_StaleDefinition` if there was none.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_release(tree: TreeRef, value: Value) -> Status {
    tree.edit(|state| Ok(state.engine.release(style_with(value, &state.engine)?)?))
}

/// A style that has a `value`, if that is a defined one.
fn style_with(value: Value, engine: &Engine) -> Result<Style> {
    let property = match Kind::from_repr(value.kind).ok_or(Status::InvalidValue)? {
        Kind::Calc => Property::Width,
        Kind::NamedLine => Property::GridRowStart,
        Kind::Template => Property::GridTemplate,
        _ => return Ok(Style::new()),
    };
    declare(Style::new(), &[Declaration { property: property as u32, value }], engine)
}

/// Why the last `flexarena_define_*` call was refused, in English, as `flexarena_get_outline` gives its text. It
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
    pub(crate) fn define<T: Convert>(
        &mut self,
        work: impl FnOnce(&mut Engine) -> Result<T, Refusal>,
    ) -> Result<Value> {
        self.refusal = None;
        match work(&mut self.engine) {
            Ok(handle) => handle.into_value(),
            Err(refusal) => match self.refusal.insert(refusal) {
                #[cfg(has_grid)]
                Refusal::Engine(error) => Err(Status::from(*error)),
                _ => Err(Status::InvalidDefinition),
            },
        }
    }
}

pub(crate) fn parse<T: CssValue>(
    engine: &mut Engine,
    name: &'static str,
    css: &str,
) -> Result<T, Refusal> {
    engine.parse(css).map_err(|error| Refusal::Syntax(name, error))
}
