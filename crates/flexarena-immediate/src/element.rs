//! Declaring an element, and what it has besides its style.

use core::fmt::{self, Write};
use core::mem::ManuallyDrop;

use flexarena::{Anchor, NodeId, Rect, Style, Transform};

use crate::frame::Frame;
use crate::key::Key;
use crate::record::Parts;
use crate::state::State;

/// An element that is being declared. It closes when it is dropped.
///
/// Whatever a frame does not declare for it, it does not have.
pub struct Element<'f, 'a, C: Default = ()> {
    frame: &'f mut Frame<'a, C>,
    /// Its record's index, unless the element is left out after an error.
    record: Option<usize>,
}

impl<'a, C: Default> Frame<'a, C> {
    /// Declares an element. It is the same as the last frame's if as many siblings without a key come before it.
    #[inline(always)]
    pub fn element(&mut self, style: Style) -> Element<'_, 'a, C> {
        let record = self.open_child(None, &style, false);
        Element::new(self, record)
    }

    /// Declares an element that keeps its state wherever it is among its siblings, and whichever of those come or go.
    #[inline(always)]
    pub fn keyed<'k>(&mut self, key: impl Into<Key<'k>>, style: Style) -> Element<'_, 'a, C> {
        let record = self.open_child(Some(key.into()), &style, false);
        Element::new(self, record)
    }

    /// Declares an [element](Self::element) with a [text](Element::text).
    #[inline(always)]
    pub fn text(&mut self, style: Style, text: &str) -> Element<'_, 'a, C> {
        let record = self.open_child(None, &style, true);
        Element::new(self, record).text(text)
    }
}

impl<'f, 'a, C: Default> Element<'f, 'a, C> {
    #[inline(always)]
    fn new(frame: &'f mut Frame<'a, C>, record: Option<usize>) -> Self {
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

    /// Your own number for its font, its size and whatever else the measurer needs, as [`Text::font`](crate::Text::font).
    /// A new one has the text measured again. The default is zero.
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

    /// Its node, which stays the same for as long as each frame has the element. If an [error](crate::Error) has
    /// left the element out, the id is stale.
    #[inline]
    pub fn node(&self) -> NodeId {
        self.record.map_or(NodeId::from(0), |record| self.frame.ui.records[record].node)
    }

    /// What the pointer does to it.
    #[inline]
    pub fn state(&self) -> State {
        self.frame.ui.state(self.node())
    }

    /// Short for its [`State::is_hovered`].
    pub fn is_hovered(&self) -> bool {
        self.state().is_hovered
    }

    /// Short for its [`State::is_pressed`].
    pub fn is_pressed(&self) -> bool {
        self.state().is_pressed
    }

    /// Short for its [`State::is_clicked`].
    pub fn is_clicked(&self) -> bool {
        self.state().is_clicked
    }

    /// Where the last frame showed it, relative to the window.
    pub fn last_box(&self) -> Option<Rect> {
        self.frame.ui.last_box(self.frame.tree, self.node())
    }

    /// Declares what is in it, and closes it.
    #[inline(always)]
    pub fn children<T>(mut self, declare: impl FnOnce(&mut Frame<'a, C>) -> T) -> T {
        self.finish_before_children();
        declare(self.frame)
    }

    /// Makes a scrolling column a list of `count` rows, declares those that are in view, and closes it.
    ///
    /// Each `row` is declared in a box of its own, whose key is its index. Rows may have any heights. Until one has
    /// been laid out it counts as `least_height`: if it is lower, the list may have a gap [for a
    /// frame](crate::Ui::needs_another_frame). The list's own height must not depend on its rows.
    pub fn rows(
        self,
        count: usize,
        least_height: f32,
        mut row: impl FnMut(&mut Frame<'a, C>, usize),
    ) {
        self.virtual_list(count, least_height).children(|frame| {
            while let Some(index) = frame.open_row() {
                row(frame, index);
                frame.close();
            }
        });
    }

    /// The first half of [`Self::rows`], for a host without closures. [`Frame::open_row`] is the other.
    pub fn virtual_list(self, count: usize, least_height: f32) -> Self {
        if let Some(record) = self.record {
            let planned = self.frame.plan_rows(record, count, least_height);
            self.frame.ui.report(planned);
        }
        self
    }

    /// Leaves it open, so that the next elements are its children, until [`Frame::close`].
    #[inline(always)]
    pub fn open(self) -> NodeId {
        let mut element = ManuallyDrop::new(self);
        element.finish_before_children();
        element.node()
    }

    /// Drops the effects that it no longer has now, since in a full tree its children may need their room.
    #[inline(always)]
    fn finish_before_children(&mut self) {
        if let Some(record) = self.record {
            self.frame.remove_undeclared_parts(record);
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
        f.debug_tuple("Element").field(&self.node()).finish()
    }
}
