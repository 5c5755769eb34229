//! The form in which a property's value is stored: itself, or for a handle the value behind it.

use serde::de::DeserializeOwned;
use serde::{Serialize, de, ser};

use crate::definitions::Definitions;

#[cfg(has_definitions)]
pub(super) const NEEDS_DEFINITIONS: &str =
    "a `calc()`, a grid template or a named line is stored in a `PortableStyle` that has its value";

pub(super) trait Stored: Copy + PartialEq {
    type Form: Serialize + DeserializeOwned;

    fn store<E: ser::Error>(self, definitions: &Definitions) -> Result<Self::Form, E>;
    fn load<E: de::Error>(form: Self::Form, definitions: &mut Definitions) -> Result<Self, E>;
}

/// A value that is never a handle.
pub(super) trait Plain: Copy + PartialEq + Serialize + DeserializeOwned {}

impl Plain for bool {}
impl Plain for f32 {}
impl Plain for i32 {}
#[cfg(not(feature = "calc"))]
impl Plain for crate::Length {}

impl<T: Plain> Stored for T {
    type Form = Self;

    fn store<E>(self, _: &Definitions) -> Result<Self, E> {
        Ok(self)
    }

    fn load<E>(form: Self, _: &mut Definitions) -> Result<Self, E> {
        Ok(form)
    }
}
