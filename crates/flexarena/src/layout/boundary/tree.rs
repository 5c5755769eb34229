//! All that a layout algorithm can do to the tree.

use super::box_model::BoxModel;
use super::content_space::{ContentSpace, IntrinsicSize};
use super::item_info::ItemInfo;
use super::layout_box::LayoutBox;
use super::margin_strut::EscapingMargins;
use crate::geometry::{Point, Rect, Size};
use crate::measure::Baseline;
use crate::node_id::Slot;
use crate::storage::Styles;
use crate::style::Style;

/// An algorithm can ask three questions about a child, and place it.
///
/// The questions are about the content box, so a change to a box's own size or edges leaves their
/// cached answers standing. None of them writes any layout.
pub(crate) trait LayoutTree {
    /// Stands for a box whose children are being placed. No algorithm gets one for a question.
    type Target;

    /// The min- or max-content width.
    fn content_width(&mut self, node: LayoutBox, space: ContentSpace, which: IntrinsicSize) -> f32;

    /// The height at `width`.
    fn content_height(&mut self, node: LayoutBox, width: f32, space: ContentSpace) -> f32;

    /// For a block that was just asked its height, the rest of that answer.
    fn escaping_margins(&self, block: LayoutBox) -> EscapingMargins;

    /// A baseline in a content box of `size`, from its top.
    fn content_baseline(
        &mut self,
        node: LayoutBox,
        size: Size,
        space: ContentSpace,
        which: Baseline,
    ) -> Option<f32>;

    /// Gives a child its box, and lays out what is inside it.
    fn place(&mut self, target: &mut Self::Target, child: &BoxModel<'_>, placement: &Placement);

    /// What the algorithm has kept on a child.
    fn info(&self, child: LayoutBox) -> ItemInfo;

    fn set_info(&mut self, child: LayoutBox, info: ItemInfo);

    /// The number of flex lines in the buffer. Those of the innermost container come last.
    fn line_count(&self) -> usize;

    fn line(&mut self, index: usize) -> Line;

    fn push_line(&mut self, line: Line);

    fn truncate_lines(&mut self, count: usize);
}

/// A flex line. It starts with the item after the last of the line before.
#[derive(Clone, Copy, Default)]
pub(crate) struct Line {
    pub(crate) len: u32,
    pub(crate) cross_size: f32,
}

/// The box whose items an algorithm is given.
#[derive(Clone, Copy)]
pub(crate) struct Container<'s> {
    pub(crate) node: LayoutBox,
    pub(crate) style: &'s Style,
    pub(crate) styles: &'s Styles,
}

impl<'s> Container<'s> {
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn new(styles: &'s Styles, node: LayoutBox) -> Self {
        Self { node, style: &styles[node.style].style, styles }
    }
}

/// What a container's items are placed in.
#[derive(Clone, Copy)]
pub(crate) struct ContentBox {
    /// From the corner of the border box.
    pub(crate) rect: Rect,
    pub(crate) space: ContentSpace,
}

/// Where a container puts a child.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// Of the border box, from the parent's.
    pub(crate) position: [f64; 2],
    pub(crate) size: Size,
    pub(crate) content_space: ContentSpace,
    /// What each `auto` margin came to, on each axis.
    pub(crate) auto_margins: Point,
}

impl Placement {
    pub(crate) fn new(rect: Rect, content_space: ContentSpace) -> Self {
        let position = [rect.x.into(), rect.y.into()];
        Self { position, size: rect.size(), content_space, auto_margins: Point::ZERO }
    }
}

/// The items that a partial layout placed: those from `first` to `last`, or else to the end.
#[derive(Clone, Copy)]
pub(crate) struct PlacedItems {
    pub(crate) first: Option<Slot>,
    pub(crate) last: Option<Slot>,
}
