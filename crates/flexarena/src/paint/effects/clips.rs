//! The clips of a box one by one, for a renderer that turns or skews them.

use crate::effects::Matrix;
use crate::geometry::Rect;
use crate::node_id::{NodeId, Slot};
use crate::results::View;

/// What one box clips its content to. See [`Tree::clips`](crate::Tree::clips).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Clip {
    /// The box that clips.
    pub node: NodeId,
    /// Its padding box in its own space. On an axis that it does not clip, the edges are at
    /// [`Length::LIMIT`](crate::Length::LIMIT).
    pub rect: Rect,
    /// From that space to the root's.
    pub matrix: Matrix,
}

impl View<'_> {
    pub(crate) fn clips(self, slot: Slot) -> impl Iterator<Item = Clip> {
        self.clipping_boxes(slot).filter_map(|it| {
            Some(Clip {
                node: it.node(),
                rect: it.untransformed().content_clip()?,
                matrix: it.matrix(),
            })
        })
    }
}
