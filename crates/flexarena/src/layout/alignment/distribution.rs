//! Putting boxes one after another, with free space shared out around them.
//!
//! <https://www.w3.org/TR/css-align-3/#content-distribution>

use super::flow::Flow;
use super::side::Side;
use crate::geometry::Rect;
use crate::style::{Justify, Safety};

/// How free space is shared out around some boxes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Spacing {
    /// How far the first box moves to the right or down.
    shift: f64,
    /// What is added to each gap.
    between: f64,
}

impl Spacing {
    pub(crate) const NONE: Self = Self { shift: 0.0, between: 0.0 };

    /// Shares `free_space` out around `count` boxes.
    pub(crate) fn new(
        flow: Flow,
        (justify, safety): (Justify, Safety),
        free_space: f64,
        count: u32,
    ) -> Self {
        if justify.stretches() || free_space == 0.0 {
            return Self::NONE;
        }
        let spaces = match justify {
            Justify::SpaceBetween => count.saturating_sub(1),
            Justify::SpaceAround => count,
            Justify::SpaceEvenly => count + 1,
            _ => 0,
        };
        let between = if spaces > 0 && free_space > 0.0 { divide(free_space, spaces) } else { 0.0 };
        let outside = free_space - between * f64::from(count.saturating_sub(1));
        // With no space to spread, these two fall back to `safe center`.
        let is_spread = matches!(justify, Justify::SpaceAround | Justify::SpaceEvenly);
        let safety = if is_spread { Safety::Safe } else { safety };
        let side = flow.safely(flow.justify_side(justify), safety, outside < 0.0);
        Self { shift: f64::from(side.share() - flow.flex_start.share()) * outside, between }
    }
}

/// Hands out positions along one axis of a content box, starting at its flex start.
///
/// They are `f64`, so that the last of thousands is where the exact sum puts it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Cursor {
    /// The edge at which the next margin box begins.
    edge: f64,
    gap: f64,
    /// Whether it goes to the right or down.
    is_forward: bool,
}

impl Cursor {
    pub(crate) fn new(flow: Flow, content_box: Rect, gap: f32, spacing: Spacing) -> Self {
        let (near, size) = (content_box.origin()[flow.axis], content_box.size()[flow.axis]);
        let is_forward = flow.flex_start == Side::Near;
        let start = if is_forward { near.into() } else { f64::from(near) + f64::from(size) };
        Self { edge: start + spacing.shift, gap: f64::from(gap) + spacing.between, is_forward }
    }

    pub(crate) fn edge(self) -> f64 {
        self.edge
    }

    pub(crate) fn at(self, edge: f64) -> Self {
        Self { edge, ..self }
    }

    /// The cursor past `count` boxes that together have `size`.
    pub(crate) fn past(self, size: f64, count: u32) -> Self {
        let length = size + f64::from(count) * self.gap;
        let length = if self.is_forward { length } else { -length };
        Self { edge: self.edge + length, ..self }
    }

    /// The position of the next box, which has `size` and the near and far `margins`.
    pub(crate) fn advance(&mut self, size: f32, (near, far): (f32, f32)) -> f64 {
        let outer_size = f64::from(size) + f64::from(near + far);
        let mut start = self.edge;
        if self.is_forward {
            self.edge = start + (outer_size + self.gap);
        } else {
            start -= outer_size;
            self.edge = start - self.gap;
        }
        start + f64::from(near)
    }
}

/// One of so many `parts` of `total`. Two steps in `f32` spare firmware a routine for `f64`.
fn divide(total: f64, parts: u32) -> f64 {
    let roughly = |total: f64| f64::from(total as f32 / parts as f32);
    roughly(total) + roughly(total - roughly(total) * f64::from(parts))
}
