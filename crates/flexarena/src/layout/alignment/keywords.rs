//! Which alignment a box has, once `auto` and `normal` are resolved.
//!
//! <https://www.w3.org/TR/css-align-3/#self-alignment>

use crate::geometry::Axis;
use crate::measure::Baseline;
use crate::style::{Align, Justify, Safety, Style};

impl Align {
    pub(crate) fn stretches(self) -> bool {
        matches!(self, Self::Auto | Self::Normal | Self::Stretch)
    }

    pub(crate) fn baseline(self) -> Option<Baseline> {
        match self {
            Self::Baseline => Some(Baseline::First),
            Self::LastBaseline => Some(Baseline::Last),
            _ => None,
        }
    }

    /// CSS has no safe or unsafe form of stretching or of baselines.
    fn with_safety(self, safety: Safety) -> (Self, Safety) {
        (self, if self.stretches() || self.baseline().is_some() { Safety::Normal } else { safety })
    }
}

impl Justify {
    pub(crate) fn stretches(self) -> bool {
        matches!(self, Self::Normal | Self::Stretch)
    }
}

impl Style {
    pub(crate) fn justify_content_and_safety(&self) -> (Justify, Safety) {
        (self.get_justify_content(), self.get_justify_content_safety())
    }

    pub(crate) fn align_content_and_safety(&self) -> (Justify, Safety) {
        (self.get_align_content(), self.get_align_content_safety())
    }

    fn own_align_self(&self) -> (Align, Safety) {
        self.get_align_self().with_safety(self.get_align_self_safety())
    }

    /// The `align-self`, or else the `align-items` of the `parent`.
    pub(crate) fn align_self_in(&self, parent: &Self) -> (Align, Safety) {
        match self.get_align_self() {
            Align::Auto => parent.get_align_items().with_safety(parent.get_align_items_safety()),
            _ => self.own_align_self(),
        }
    }

    /// The alignment on a physical `axis`. With a `parent`, `Auto` takes what that says of its items.
    pub(crate) fn self_alignment(&self, axis: Axis, parent: Option<&Self>) -> (Align, Safety) {
        let (align, safety) = match (axis, parent) {
            (Axis::Horizontal, _) => self.justify_self_in(parent),
            (Axis::Vertical, Some(parent)) => self.align_self_in(parent),
            (Axis::Vertical, None) => self.own_align_self(),
        };
        if align == Align::Auto { Align::Normal } else { align }.with_safety(safety)
    }

    /// Whether its own alignment on a physical `axis` says `safe`.
    pub(crate) fn is_safe_on(&self, axis: Axis) -> bool {
        self.self_alignment(axis, None).1 == Safety::Safe
    }
}
