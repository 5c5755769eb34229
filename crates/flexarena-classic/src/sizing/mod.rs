//! The size of one box in the space that its parent offers (CSS Sizing 3 and 4).
//!
//! Widths come first, from the style or the content; heights follow from widths. Only an aspect
//! ratio or a wrapping column lets a height decide a width. Every size here is of the border box.

mod height;
mod image;
mod lengths;
mod limits;
mod width;

use flexarena::{Baseline, BoxSizing, Display, Justify, Length, Repeat};

pub(crate) use self::limits::{Decision, Limits, Source, is_content_keyword};
use crate::boxes::Node;
use crate::content::Room;
use crate::geometry::{Axis, MinMax, Pair, Span, limited, with_tolerance};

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
    /// Whether the box is in the flow of a block, where its margins collapse.
    pub(crate) is_in_block: bool,
    /// Whether `height: stretch` leaves out the top margin, and the bottom one.
    pub(crate) ignores_margins: [bool; 2],
}

impl Space {
    /// All of a containing block, to take as much of as the box needs.
    pub(crate) fn within(containing_block: Pair<Option<f64>>) -> Self {
        let fill = Pair { x: Fill::Fit, y: Fill::Fit };
        Self {
            containing_block,
            available: containing_block,
            fill,
            hides_height: false,
            is_in_block: false,
            ignores_margins: [false; 2],
        }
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

/// A box in a space.
#[derive(Clone, Copy)]
pub(crate) struct Sizer<'a> {
    pub(crate) node: &'a Node<'a>,
    pub(crate) space: Space,
}

impl Sizer<'_> {
    pub(crate) fn decide(&self, axis: Axis) -> Decision {
        match axis {
            _ if self.node.is_image() => self.decide_image(None)[axis],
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

    pub(crate) fn borders(&self, axis: Axis) -> [f64; 2] {
        let widths = axis.sides(self.node.style.get_border_length(self.node.direction));
        // A share of a width that is only float error must not grow to a device pixel.
        let base = self.space.containing_block.x.filter(|&it| it > with_tolerance(0.0));
        widths.map(|it| self.node.host.grid().border(self.edge_in(it, base).max(0.0) as f32))
    }

    /// The *frame*, which is the border and the padding, on each side.
    pub(crate) fn frame(&self, axis: Axis) -> [f64; 2] {
        let borders = self.borders(axis);
        let padding = axis.sides(self.node.style.get_padding(self.node.direction));
        [0, 1].map(|side| borders[side] + self.edge(padding[side]).max(0.0))
    }

    pub(crate) fn frame_sum(&self, axis: Axis) -> f64 {
        self.frame(axis).iter().sum()
    }

    /// Percent margins, borders and padding refer to the containing block's width, even vertical ones.
    fn edge(&self, length: Length) -> f64 {
        self.edge_in(length, self.space.containing_block.x)
    }

    fn edge_in(&self, length: Length, containing_width: Option<f64>) -> f64 {
        self.node.pixels(length, containing_width.or(Some(0.0))).unwrap_or(0.0)
    }

    /// The content size within a border box of `size`.
    pub(crate) fn inner(&self, axis: Axis, size: f64) -> f64 {
        (size - self.frame_and_scrollbar(axis)).max(0.0)
    }

    /// What the content's size is short of the border box's, if there is room for it.
    fn frame_and_scrollbar(&self, axis: Axis) -> f64 {
        self.frame_sum(axis) + self.node.scrollbars(axis).iter().sum::<f64>()
    }

    /// The space that scrollbars take in a border box of `size`. A vertical one gives way to the frame.
    pub(crate) fn gutter(&self, axis: Axis, size: f64) -> [f64; 2] {
        let room = axis.pick(size - self.frame_sum(axis), f64::INFINITY);
        self.node.scrollbars(axis).map(|width| width.min(room).max(0.0))
    }

    pub(crate) fn content_box(&self, axis: Axis, border_box: Span) -> Span {
        border_box.inset(self.gutter(axis, border_box.size)).inset(self.frame(axis))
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
        let (ratio, of) = self.node.ratio()?;
        let left_out = |axis| if of == BoxSizing::ContentBox { self.frame_sum(axis) } else { 0.0 };
        let other = other_size - left_out(axis.other());
        let size = limited(axis.pick(other * ratio, other / ratio)) + left_out(axis);
        Some(size.max(self.frame_sum(axis)))
    }

    /// Whether margins inside the box collapse with its own, at the top and at the bottom.
    pub(crate) fn open_sides(&self) -> [bool; 2] {
        let (node, style) = (self.node, &self.node.style);
        let is_plain_block =
            style.get_display() == Display::Block && style.get_align_content() == Justify::Normal;
        let shares_flow = self.space.is_in_block
            && (is_plain_block || node.is_measured)
            && !node.is_scroll_container()
            && !node.is_image();
        self.frame(Axis::Y).map(|frame| shares_flow && frame == 0.0)
    }

    /// What the content is laid out in, when the box has `width`.
    pub(crate) fn room(&self, width: Option<f64>) -> Room {
        let size = Pair { x: width, y: self.definite_height(width) };
        Room {
            size: Pair::from_fn(|axis| size[axis].map(|size| self.inner(axis, size))),
            wrap_height: self.wrap_height(width).map(|height| self.inner(Axis::Y, height)),
            limits: Pair::from_fn(|axis| self.limits_for_grid(axis)),
            is_open: self.open_sides(),
        }
    }

    /// Whether the box is a grid whose columns repeat up to a limit that comes from its space, or
    /// through its aspect ratio.
    pub(super) fn repeats_to_offer(&self) -> bool {
        let (node, most) = (self.node, self.node.max_size(Axis::X));
        let template = node.host.definitions().grid_template(node.style.get_grid_template());
        let mut runs = template.into_iter().flat_map(|it| it.get_columns().runs());
        let is_relative =
            || node.pixels(most, None).is_none() && self.definite(Axis::X, most).is_some();
        let is_transferred = || {
            let own = self.limits(Axis::X, &|| None);
            let all = self.with_limits_from_height(own);
            all.min > own.min || all.max < own.max
        };
        node.style.get_display() == Display::Grid
            && runs.any(|run| !matches!(run.repeat(), Repeat::Count(_)))
            && (is_relative() || is_transferred())
    }

    /// The limits on the content box, if it is a grid. Those on the width have percentages only if
    /// one [says how often columns repeat](Self::repeats_to_offer).
    fn limits_for_grid(&self, axis: Axis) -> MinMax {
        if self.node.style.get_display() != Display::Grid {
            return MinMax::default();
        }
        let unknown = Self { space: Space::within(Pair::default()), ..*self };
        let sizer = if axis == Axis::Y || self.repeats_to_offer() { self } else { &unknown };
        let own = sizer.limits(axis, &|| None);
        let Limits { min, max, .. } = if axis == Axis::X && self.repeats_to_offer() {
            self.with_limits_from_height(own)
        } else {
            own
        };
        MinMax { min, max }.map(|size| sizer.inner(axis, size))
    }

    /// The distance from the top border edge to a baseline. A box without one uses its bottom.
    pub(crate) fn baseline(&self, which: Baseline) -> f64 {
        self.real_baseline(which).unwrap_or_else(|| self.size(Axis::Y))
    }

    pub(crate) fn real_baseline(&self, which: Baseline) -> Option<f64> {
        let size = Pair::from_fn(|axis| self.size(axis));
        let inner = Pair::from_fn(|axis| self.inner(axis, size[axis]));
        let in_content = self.node.content_baseline(self.room(Some(size.x)), inner, which)?;
        let baseline = self.frame(Axis::Y)[0] + in_content;
        // Text that has to be scrolled to is no use to align on.
        Some(if self.node.is_scroll_container() { baseline.min(size.y).max(0.0) } else { baseline })
    }
}
