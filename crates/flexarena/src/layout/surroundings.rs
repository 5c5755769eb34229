//! The boxes that insets are measured from.

use super::Pass;
use crate::arena::{Flags, HeightBound, NodeId};
use crate::geometry::{Point, Rect};

/// What a positioned box needs to know of its parent. Rectangles are relative to that one's corner.
pub(super) struct Surroundings {
    pub(super) parent: NodeId,
    pub(super) is_rtl: bool,
    pub(super) content_box: Rect,
    pub(super) bound: HeightBound,
    pub(super) containing_block: ContainingBlock,
}

/// The padding box that absolute descendants are placed in.
#[derive(Clone, Copy)]
pub(super) struct ContainingBlock {
    pub(super) id: NodeId,
    pub(super) rect: Rect,
    pub(super) is_rtl: bool,
}

impl Pass<'_> {
    /// The surroundings of the children of `parent`, which has its final box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn surroundings(&self, parent: NodeId) -> Surroundings {
        let (mut id, mut corner) = (parent, Point::ZERO);
        while let Some(outer) =
            self.arena[id].parent.filter(|_| !self.arena[id].has(Flags::CONTAINING_BLOCK))
        {
            (id, corner) = (outer, corner - self.arena[id].placed.rect.origin());
        }
        let (node, block) = (&self.arena[parent], &self.arena[id]);
        let rect = Rect::from_origin_size(corner, block.placed.rect.size()).inset(block.border());
        Surroundings {
            parent,
            is_rtl: node.is_rtl(),
            content_box: node.content_box(),
            bound: node.placed.bound,
            containing_block: ContainingBlock { id, rect, is_rtl: block.is_rtl() },
        }
    }
}
