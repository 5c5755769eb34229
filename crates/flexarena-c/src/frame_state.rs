//! What a tree keeps for immediate mode, whose calls are in `frames`.

use alloc::vec::Vec;
use core::fmt;

use flexarena::Style;
use flexarena_immediate::{Error, Ui};

use crate::status::Status;

/// cbindgen:ignore
#[derive(Default)]
pub(crate) struct Frames {
    pub(crate) ui: Ui,
    /// Class 1 is the first.
    pub(crate) classes: Vec<Style>,
    pub(crate) is_fixed: bool,
    pub(crate) window: flexarena::Size,
    /// Why the latest frame has failed, if it has.
    pub(crate) failure: Option<Failure>,
}

/// cbindgen:ignore
#[derive(Clone, Copy)]
pub(crate) enum Failure {
    /// A field of an element was refused. This is its name in C.
    Field(&'static str, Status),
    Frame(Error),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(name, status) => write!(
                f,
                "an element's `{name}`: {}",
                status.message().to_str().unwrap_or_default()
            ),
            Self::Frame(error) => error.fmt(f),
        }
    }
}
