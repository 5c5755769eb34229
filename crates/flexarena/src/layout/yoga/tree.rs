//! What Yoga's rules need of the tree.

use super::available::Available;
use super::validity::Answer;
use crate::geometry::{Axis, Rect, Size};
use crate::layout::boundary::{LayoutBox, LayoutTree};
use crate::measure::Baseline;

pub(crate) trait YogaTree: LayoutTree {
    /// The size of a text or of a container's content, on an axis where `space` is not exact.
    fn content_size(&mut self, node: LayoutBox, axis: Axis, space: &Available) -> Answer;

    /// Says that a result depends on the inside of a node in a way that no cached answer covers.
    fn note_uncached_use(&mut self, node: LayoutBox);

    /// The baseline that the host gives a content box of `size`.
    fn host_baseline(&mut self, node: LayoutBox, size: Size, which: Baseline) -> Option<f32>;

    /// Gathers a container's items for [`baseline_by_placing`](super::baseline_by_placing).
    fn baseline_by_placing(
        &mut self,
        node: LayoutBox,
        content_box: Rect,
        space: Available,
        rows: u8,
    ) -> Option<f32>;

    /// Gathers them for [`baseline_item`](super::baseline_item).
    fn baseline_item(&mut self, node: LayoutBox) -> Option<LayoutBox>;

    /// The space around a container, if that is a root.
    fn space_around_root(&self, node: LayoutBox) -> Option<Size>;

    /// Whether free space is shared out as in the browser, and not in two passes.
    fn flexes_in_rounds(&self) -> bool;
}
