//! Keeps other crates from implementing this module's public traits.

use crate::style;

pub trait Sealed {}

impl Sealed for style::Style {}
impl Sealed for style::Length {}

#[cfg(feature = "calc")]
impl Sealed for style::Calc {}

#[cfg(feature = "grid")]
mod grid {
    use super::{Sealed, style};

    impl Sealed for style::GridLine {}
    impl Sealed for style::GridTemplate {}
    impl Sealed for style::GridTemplateId {}
    impl Sealed for style::NamedLine {}
    impl Sealed for style::Tracks {}
}
