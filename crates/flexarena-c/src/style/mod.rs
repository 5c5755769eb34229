//! Styles, as lists of properties with values. A new property is a new number, not a new function.

mod convert;
mod get;
#[cfg(has_grid)]
mod grid;
#[cfg(has_image)]
mod image;
mod property;
mod set;
mod value;

#[cfg(any(has_calc, has_grid))]
pub(crate) use convert::Convert;
use flexarena::Style;
pub(crate) use get::get;
pub(crate) use property::{Property, RawProperty};
pub(crate) use value::{Kind, Value};

use crate::engine::Engine;
use crate::status::Result;

/// A property with its value. A style is an array of these, in which later ones win, as in CSS.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Declaration {
    pub(crate) property: RawProperty,
    pub(crate) value: Value,
}

/// `style` with `declarations` applied in order.
pub(crate) fn declare(
    style: Style,
    declarations: &[Declaration],
    engine: &Engine,
) -> Result<Style> {
    declarations.iter().try_fold(style, |style, &Declaration { property, value }| {
        set::set(style, Property::parse(property)?, value, engine)
    })
}
