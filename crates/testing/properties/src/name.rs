//! How a script refers to its nodes.

use std::fmt;

use crate::code::Code;

/// What a script calls a node. A name that no call has inserted stands for a stale handle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Name(pub(crate) usize);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "n{}", self.0)
    }
}

impl Code for Name {
    fn code(&self) -> String {
        self.to_string()
    }
}
