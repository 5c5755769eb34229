//! Reading the display list.

use core::fmt;

use flexarena::{NodeId, PaintBox, Rect, Tree};

use crate::display_list::Entry;
use crate::record::{Parts, Record};
use crate::scrollbar::Scrollbar;
use crate::state::State;
use crate::text::Text;
use crate::ui::Ui;

impl Ui {
    /// What to draw for the last frame that ended, from back to front: the elements that show in the window.
    #[inline]
    pub fn display_list<'a, C>(
        &'a self,
        tree: &'a Tree<C>,
    ) -> impl Iterator<Item = Item<'a, C>> + Clone {
        let entries = self.display_list.entries.iter();
        entries.filter_map(move |entry| {
            Some(Item { entry, record: self.record(entry.node)?, ui: self, tree })
        })
    }
}

/// An element of the [display list](Ui::display_list). Its boxes are relative to the window.
pub struct Item<'a, C = ()> {
    entry: &'a Entry,
    record: &'a Record,
    ui: &'a Ui,
    tree: &'a Tree<C>,
}

impl<'a, C> Item<'a, C> {
    /// Its node.
    pub fn node(&self) -> NodeId {
        self.entry.node
    }

    /// Its border box, on the pixel grid.
    pub fn rect(&self) -> Rect {
        self.entry.rect
    }

    /// What its ancestors clip it to, if any does.
    pub fn clip(&self) -> Option<Rect> {
        self.entry.clip
    }

    /// The [data](crate::Element::data) that it declared.
    #[inline]
    pub fn data(&self) -> Option<&'a C> {
        self.tree.context(self.node()).ok()?.filter(|_| self.record.has.contains(Parts::DATA))
    }

    /// The [text](crate::Element::text) that it declared.
    #[inline]
    pub fn text(&self) -> Option<Text<'a>> {
        self.ui.text_of(self.record)
    }

    /// Where its text or image goes, [before rounding](PaintBox::unrounded_content_box). Break lines at this width.
    pub fn content_box(&self) -> Rect {
        self.entry.content_box
    }

    /// What its text or image is clipped to: its [clip](Self::clip), and its own `overflow`.
    pub fn content_clip(&self) -> Option<Rect> {
        self.entry.content_clip
    }

    /// What the pointer did to it when the frame began.
    pub fn state(&self) -> State {
        self.ui.state_of(self.record)
    }

    /// Its vertical [scrollbar](Ui::scrollbar), if it scrolls.
    pub fn scrollbar(&self) -> Option<Scrollbar> {
        self.ui.scrollbar(self.tree, self.node())
    }

    /// All that the engine knows of its box, such as its borders and its matrix. It looks at each ancestor.
    pub fn paint_box(&self) -> Option<PaintBox> {
        self.tree.paint_box(self.node()).ok()?
    }
}

impl<C> fmt::Debug for Item<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Item")
            .field("node", &self.node())
            .field("rect", &self.rect())
            .finish_non_exhaustive()
    }
}
