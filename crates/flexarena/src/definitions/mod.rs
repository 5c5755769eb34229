//! Values that are too long for a style, which holds their handles instead.

mod lengths;

pub(crate) use lengths::Lengths;

#[cfg(has_definitions)]
mod css;
#[cfg(has_definitions)]
mod handles;
#[cfg(has_definitions)]
mod portable;
#[cfg(has_definitions)]
mod sealed;
#[cfg_attr(not(has_definitions), path = "no_table.rs")]
mod table;
#[cfg(has_definitions)]
mod value;

#[cfg(not(has_definitions))]
pub(crate) use table::Definitions;
#[cfg(has_definitions)]
pub use {
    css::CssValue, handles::Handles, portable::PortableStyle, table::Definitions, value::Definition,
};
