//! The wording that all steps share.

use std::fmt::{self, Formatter};

use flexarena::{Length, LengthKind, NodeId};

use crate::geometry::Axis;

/// Gives the name by which a step mentions another node.
pub(super) type Names<'a> = &'a dyn Fn(NodeId) -> String;

pub(super) fn text(length: Length) -> String {
    if length.kind() == LengthKind::Calc { "calc()".into() } else { length.to_string() }
}

pub(super) fn dimension(axis: Axis) -> &'static str {
    axis.pick("width", "height")
}

/// `1 item`, or `3 items`.
pub(super) fn count(number: usize, [one, several]: [&str; 2]) -> String {
    format!("{number} {}", if number == 1 { one } else { several })
}

/// A size to two decimals.
pub(super) struct Px(pub(super) f64);

impl fmt::Display for Px {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}
