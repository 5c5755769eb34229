//! The visible boxes of a frame. They are kept, since most frames move none.

use alloc::vec::Vec;

use arrayvec::ArrayVec;
use flexarena::{NodeId, PaintBox, Rect};

#[derive(Default)]
pub(crate) struct DisplayList {
    pub(crate) entries: Vec<Entry>,
    /// Whether there has been a change that the tree lists neither as changed nor as moved.
    pub(crate) is_stale: bool,
    /// The elements with a new text, which may wrap at a slightly different width in the same box.
    pub(crate) new_texts: ArrayVec<NodeId, 16>,
    /// The number of nodes that the tree had at the end of the last frame.
    pub(crate) nodes: usize,
}

impl DisplayList {
    pub(crate) fn note_new_text(&mut self, node: NodeId) {
        self.is_stale |= self.new_texts.try_push(node).is_err();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub(crate) node: NodeId,
    pub(crate) rect: Rect,
    pub(crate) clip: Option<Rect>,
    pub(crate) content_box: Rect,
    pub(crate) content_clip: Option<Rect>,
}

impl Entry {
    #[inline(always)]
    pub(crate) fn new(item: &PaintBox) -> Self {
        let (content_box, content_clip) = (item.unrounded_content_box(), item.content_clip());
        Self { node: item.node(), rect: item.rect(), clip: item.clip(), content_box, content_clip }
    }

    /// All that the places and the clips of its descendants depend on, unless it is transformed.
    pub(crate) fn space(&self) -> impl PartialEq + use<> {
        (self.rect.origin(), self.content_box.origin(), self.clip, self.content_clip)
    }
}
