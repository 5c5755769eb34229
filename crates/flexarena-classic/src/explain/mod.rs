//! The steps that decided a box's size and position, and their wording.

mod minimum;
mod position;
mod steps;
mod tracks;
mod words;

use std::fmt::{self, Formatter};

use flexarena::NodeId;

pub(crate) use self::minimum::{Cause, Need};
pub(crate) use self::position::{Declaration, Offsets, Position, Reason};
pub(crate) use self::steps::{Round, Step};
pub(crate) use self::tracks::{Growth, TrackStep};

/// Why a box has its size and its position. It displays as one line a step, in the order that layout took them.
///
/// Sizes are of the border box, unrounded. The wording is for people, and may change. See the
/// [crate's example](crate).
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(crate) steps: Vec<Step>,
}

impl Explanation {
    pub(crate) fn new(steps: Vec<Step>) -> Self {
        Self { steps }
    }

    /// The steps, with your own `name` for each other node that they mention.
    pub fn steps_with(&self, name: impl Fn(NodeId) -> String) -> Vec<String> {
        self.steps.iter().map(|step| step.describe(&name)).collect()
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.steps_with(|id| format!("{id:?}")).join("\n"))
    }
}
