//! The size of one box in the space that its parent offers (CSS Sizing 3 and 4).
//!
//! Widths come first, from the style or the content; heights follow from widths. Only an aspect
//! ratio or a wrapping column lets a height decide a width. Every size here is of the border box.

mod height;
mod lengths;
mod width;

use flexarena::{Baseline, BoxSizing, Length};

pub(crate) use self::lengths::{Limits, Source, is_content_keyword};
use crate::boxes::Node;
use crate::content::Room;
use crate::geometry::{Axis, Pair, limited, pixels};

/// What a parent offers a child.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Space {
    /// What percentages refer to.
    pub(crate) containing_block: Pair<Option<f64>>,
    /// What `stretch` fills and `fit-content` fits, margins included.
    pub(crate) available: Pair<Option<f64>>,
    pub(crate) fill: Pair<Fill>,
    /// Keeps the box's height from its content, whose percentages must not refer to it.
    pub(crate) hides_height: bool,
}

impl Space {
    /// All of a containing block, to take as much of as the box needs.
    pub(crate) fn within(containing_block: Pair<Option<f64>>) -> Self {
        let fill = Pair { x: Fill::Fit, y: Fill::Fit };
        Self { containing_block, available: containing_block, fill, hides_height: false }
    }
}

/// How a box takes up its space on one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fill {
    /// `auto` means the size of the content.
    Fit,
    /// `auto` means all the available space, unless an aspect ratio gives a size.
    WeakStretch,
    /// `auto` means all the available space.
    Stretch,
    /// The parent has decided, whatever the style says.
    Exactly(f64),
}

/// A size, with the reasons for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decision {
    pub(crate) preferred: f64,
    pub(crate) source: Source,
    pub(crate) limits: Limits,
}

impl Decision {
    fn imposed(size: f64) -> Self {
        Self { preferred: size, source: Source::Parent, limits: Limits::NONE }
    }

    pub(crate) fn size(&self) -> f64 {
        self.limits.clamp(self.preferred)
    }
}

/// A box in a space.
#[derive(Clone, Copy)]
pub(crate) struct Sizer<'a> {
    pub(crate) node: &'a Node<'a>,
    pub(crate) space: Space,
}

impl Sizer<'_> {
    pub(crate) fn decide(&self, axis: Axis) -> Decision {
        match axis {
            Axis::X => self.decide_width(),
            Axis::Y => self.decide_height(),
        }
    }

    pub(crate) fn size(&self, axis: Axis) -> f64 {
        self.decide(axis).size()
    }

    /// The margins, with `auto` as zero.
    pub(crate) fn margins(&self, axis: Axis) -> [f64; 2] {
        self.node.margins(axis).map(|margin| self.edge(margin))
    }

    pub(crate) fn margin_sum(&self, axis: Axis) -> f64 {
        self.margins(axis).iter().sum()
    }

    /// The *frame*, which is the border and the padding, on each side.
    pub(crate) fn frame(&self, axis: Axis) -> [f64; 2] {
        let borders = self.node.borders(axis);
        let padding = axis.sides(self.node.style.get_padding(self.node.direction));
        [0, 1].map(|side| borders[side] + self.edge(padding[side]))
    }

    pub(crate) fn frame_sum(&self, axis: Axis) -> f64 {
        self.frame(axis).iter().sum()
    }

    /// Percent margins and padding refer to the containing block's width, even vertical ones.
    fn edge(&self, length: Length) -> f64 {
        pixels(length, self.space.containing_block.x).unwrap_or(0.0)
    }

    /// The content size within a border box of `size`.
    pub(crate) fn inner(&self, axis: Axis, size: f64) -> f64 {
        (size - self.frame_sum(axis)).max(0.0)
    }

    /// The part of the frame that the sizes in the style leave out.
    fn uncounted_frame(&self, axis: Axis) -> f64 {
        let is_content_box = self.node.style.get_box_sizing() == BoxSizing::ContentBox;
        if is_content_box { self.frame_sum(axis) } else { 0.0 }
    }

    /// The border box for a `size` from the style. It is never smaller than the frame.
    fn border_box(&self, axis: Axis, size: f64) -> f64 {
        (size + self.uncounted_frame(axis)).max(self.frame_sum(axis))
    }

    /// The size on `axis` that the aspect ratio, if any, makes of the size on the other axis.
    pub(crate) fn through_ratio(&self, axis: Axis, other_size: f64) -> Option<f64> {
        let ratio = f64::from(self.node.style.get_aspect_ratio()?);
        let other = other_size - self.uncounted_frame(axis.other());
        Some(self.border_box(axis, limited(axis.pick(other * ratio, other / ratio))))
    }

    /// What the content is laid out in, when the box has `width`.
    pub(crate) fn room(&self, width: Option<f64>) -> Room {
        let size = Pair { x: width, y: self.definite_height(width) };
        Room {
            size: Pair::from_fn(|axis| size[axis].map(|size| self.inner(axis, size))),
            wrap_height: self.wrap_height(width).map(|height| self.inner(Axis::Y, height)),
        }
    }

    /// The distance from the top border edge to a baseline. A box without one uses its bottom.
    pub(crate) fn baseline(&self, which: Baseline) -> f64 {
        let size = Pair::from_fn(|axis| self.size(axis));
        let inner = Pair::from_fn(|axis| self.inner(axis, size[axis]));
        let in_content = self.node.content_baseline(self.room(Some(size.x)), inner, which);
        let baseline = in_content.map_or(size.y, |baseline| self.frame(Axis::Y)[0] + baseline);
        // Text that has to be scrolled to is no use to align on.
        if self.node.is_scroll_container() { baseline.min(size.y).max(0.0) } else { baseline }
    }
}
