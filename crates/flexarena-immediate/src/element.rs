//! What an element declares besides its style.

use core::fmt::{self, Write};
use core::mem::ManuallyDrop;

use flexarena::{Anchor, NodeId, Rect, Transform};

use crate::frame::Frame;
use crate::record::Parts;
use crate::state::State;

/// An element that is being declared. It closes when it is dropped.
///
/// Whatever a frame does not declare for it, it does not have.
pub struct Element<'f, 'a, C: Default = ()> {
    pub(crate) frame: &'f mut Frame<'a, C>,
    /// Its index, unless the element is left out after an error.
    pub(crate) record: Option<usize>,
}

impl<'f, 'a, C: Default> Element<'f, 'a, C> {
    #[inline(always)]
    pub(crate) fn new(frame: &'f mut Frame<'a, C>, record: Option<usize>) -> Self {
        Self { frame, record }
    }

    #[inline(always)]
    fn with(self, declare: impl FnOnce(&mut Frame<'a, C>, usize)) -> Self {
        if let Some(record) = self.record {
            declare(self.frame, record);
        }
        self
    }

    /// What the host needs to draw it, such as its colours. It becomes the node's context, and costs no layout.
    #[inline(always)]
    pub fn data(self, data: C) -> Self {
        self.with(|frame, record| {
            let record = &mut frame.ui.records[record];
            record.declare(Parts::DATA);
            match frame.tree.context_mut(record.node) {
                Ok(Some(context)) => *context = data,
                _ => _ = frame.tree.set_context(record.node, data),
            }
        })
    }

    /// Its content, which the measurer sizes as long as it has no children.
    #[inline(always)]
    pub fn text(self, text: &str) -> Self {
        self.with(|frame, record| frame.set_text(record, |buffer| buffer.write_str(text)))
    }

    /// A [text](Self::text) from `format_args!`, which takes no allocation.
    pub fn format(self, text: fmt::Arguments<'_>) -> Self {
        self.with(|frame, record| frame.set_text(record, |buffer| buffer.write_fmt(text)))
    }

    /// A number of the host's own for all else that the size of its text depends on. It is zero otherwise.
    #[inline]
    pub fn font(self, font: u32) -> Self {
        self.with(|frame, record| {
            frame.ui.records[record].declare(Parts::FONT);
            frame.set_font(record, font);
        })
    }

    /// Its [transform](flexarena::Tree::set_transform).
    pub fn transform(self, transform: Transform) -> Self {
        self.with(|frame, record| {
            frame.ui.records[record].declare(Parts::TRANSFORM);
            frame.set_own_transform(record, Some(transform));
        })
    }

    /// Makes an absolute or a fixed element a [popup](flexarena::Tree::set_anchor).
    pub fn anchor(self, anchor: Anchor) -> Self {
        self.with(|frame, record| {
            frame.set_effect(record, Parts::ANCHOR, |frame, node| {
                frame.tree.set_anchor(node, anchor)
            });
        })
    }

    /// Gives it [scroll anchoring](flexarena::Tree::set_scroll_anchoring), for which its children need keys.
    pub fn scroll_anchoring(self) -> Self {
        self.with(|frame, record| {
            frame.set_effect(record, Parts::SCROLL_ANCHORING, |frame, node| {
                frame.tree.set_scroll_anchoring(node, true)
            });
        })
    }

    /// When layout gives it another box in its parent, it takes so many `seconds` to get there.
    ///
    /// That is a transform, so it costs no layout, and a change of size scales the content for that time. As with
    /// any transform, the element is a stacking context and holds its fixed descendants, also at rest.
    pub fn glide(self, seconds: f32) -> Self {
        self.with(|frame, record| frame.set_glide(record, seconds))
    }

    /// Its node, which lasts as long as each frame has the element. That of one which is left out is stale.
    #[inline]
    pub fn id(&self) -> NodeId {
        self.record.map_or(NodeId::from(0), |record| self.frame.ui.records[record].node)
    }

    /// What the pointer does to it.
    #[inline]
    pub fn state(&self) -> State {
        self.frame.ui.state(self.id())
    }

    /// Short for that of its [state](Self::state).
    pub fn is_hovered(&self) -> bool {
        self.state().is_hovered
    }

    /// Short for that of its [state](Self::state).
    pub fn is_clicked(&self) -> bool {
        self.state().is_clicked
    }

    /// Where the last frame showed it, relative to the window.
    pub fn last_box(&self) -> Option<Rect> {
        self.frame.ui.last_box(self.frame.tree, self.id())
    }

    /// Declares what is in it, and closes it.
    #[inline(always)]
    pub fn children<T>(mut self, declare: impl FnOnce(&mut Frame<'a, C>) -> T) -> T {
        self.finish_before_children();
        declare(self.frame)
    }

    /// Leaves it open, so that the next elements are its children, until [`Frame::close`].
    #[inline(always)]
    pub fn open(self) -> NodeId {
        let mut element = ManuallyDrop::new(self);
        element.finish_before_children();
        element.id()
    }

    /// The children may need the room of an effect that it no longer has.
    #[inline(always)]
    fn finish_before_children(&mut self) {
        if let Some(record) = self.record {
            self.frame.finish(record);
        }
    }
}

impl<C: Default> Drop for Element<'_, '_, C> {
    #[inline(always)]
    fn drop(&mut self) {
        self.frame.close();
    }
}

impl<C: Default> fmt::Debug for Element<'_, '_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Element").field(&self.id()).finish()
    }
}
