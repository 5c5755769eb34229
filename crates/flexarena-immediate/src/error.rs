//! What can go wrong in a frame.

use core::fmt;

use crate::key::KeyName;

pub(crate) type TreeResult<T = ()> = Result<T, flexarena::Error>;

/// The first thing that went wrong in a frame. The rest of that frame is still shown, and the next is not affected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Two children of one element have this key. The second was left out.
    DuplicateKey(KeyName),
    /// So many elements were opened and not closed.
    LeftOpen(usize),
    /// There was a close without an open element.
    NothingToClose,
    /// No frame has begun.
    NoFrame,
    /// Rows were asked of an element that is not a flex column that scrolls and does not wrap.
    NotAList,
    /// A fixed [`Room`](crate::Room) is too small, or the allocator refused more.
    #[non_exhaustive]
    NoRoom {
        /// `elements`, or the method of `Room` that asks for more.
        what: &'static str,
        /// How much there is.
        limit: usize,
    },
    /// The tree refused an element, which was left out with its descendants, or one of its effects.
    Tree(flexarena::Error),
}

impl From<flexarena::Error> for Error {
    fn from(error: flexarena::Error) -> Self {
        Self::Tree(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::DuplicateKey(key) => write!(f, "two children of one element have the key {key}"),
            Self::LeftOpen(count) => {
                write!(f, "the frame ended with {count} of its elements still open")
            }
            Self::NothingToClose => f.write_str("there was a close without an open element"),
            Self::NoFrame => f.write_str("no frame has begun"),
            Self::NotAList => {
                f.write_str("only a flex column that scrolls and does not wrap can have rows")
            }
            Self::NoRoom { what, limit } => {
                write!(f, "the frame needs more room for `{what}` than {limit}")
            }
            Self::Tree(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for Error {}
