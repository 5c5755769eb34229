//! What Yoga's rules need of the tree.

use super::available_space::AvailableSpace;
use super::question::{OwnerSize, Question};
use super::validity::Answer;
use crate::geometry::{Rect, Size};
use crate::layout::boundary::{LayoutBox, LayoutTree};
use crate::measure::Baseline;

pub(crate) trait YogaTree: LayoutTree {
    /// The size of a text or of a container's content.
    fn content_size(&mut self, node: LayoutBox, question: &Question) -> Answer;

    /// Notes that a result depends on a node's content in a way that no cached answer covers, so
    /// that an edit there must invalidate it.
    fn note_uncached_use(&mut self, node: LayoutBox);

    /// The baseline that the host gives a content box of `size`.
    fn host_baseline(&mut self, node: LayoutBox, size: Size, which: Baseline) -> Option<f32>;

    /// Gathers a container's items for [`baseline_by_placing`](super::baseline_by_placing).
    fn baseline_by_placing(
        &mut self,
        node: LayoutBox,
        inside: (Rect, AvailableSpace),
        owner_size: OwnerSize,
        depth: u8,
    ) -> Option<f32>;

    /// Gathers a container's items for [`baseline_item`](super::baseline_item).
    fn baseline_item(&mut self, node: LayoutBox) -> Option<LayoutBox>;

    /// The owner size of a container that is being laid out. From then on it is laid out again
    /// whenever its parent is.
    fn use_owner_size(&mut self, node: LayoutBox) -> OwnerSize;

    /// Says that a container is about to be placed with an owner size that may be new.
    fn renew_owner_size(&mut self, node: LayoutBox);

    /// Whether flexible lengths are resolved by the spec's loop, and not in Yoga's two passes.
    fn flexes_in_rounds(&self) -> bool;
}
