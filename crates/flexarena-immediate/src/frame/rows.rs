//! Declaring the rows of a [virtual list](crate::virtual_list).

use flexarena::{Display, FlexDirection, FlexWrap, NodeId, Overflow, Style, Tree};

use crate::element::Element;
use crate::error::Error;
use crate::frame::Frame;
use crate::record::Parts;
use crate::room::reserve_one;
use crate::ui::Ui;
use crate::virtual_list::VirtualList;

/// The box around each row, which holds the row's margins.
const ROW: Style = Style::column().flex_shrink(0.0);

impl<'a, C: Default> Element<'_, 'a, C> {
    /// Makes a scrolling column a list of `count` rows, declares those that are in view, and closes it.
    ///
    /// Each `row` is declared in a box of its own, whose key is its index. Rows may have any heights. Until one has
    /// been laid out it counts as `least_height`: if it is lower, the list may have a gap [for a
    /// frame](Ui::needs_another_frame). The list's own height must not depend on its rows.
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
}

impl<C: Default> Frame<'_, C> {
    fn plan_rows(&mut self, index: usize, count: usize, estimate: f32) -> Result<(), Error> {
        let node = self.ui.records[index].node;
        let style = self.tree.style(node)?;
        let is_column = (style.get_display(), style.get_flex_direction(), style.get_flex_wrap())
            == (Display::Flex, FlexDirection::Column, FlexWrap::NoWrap);
        let is_hidden = style.get_display() == Display::None;
        if !(is_hidden
            || (is_column && matches!(style.get_overflow_y(), Overflow::Scroll | Overflow::Hidden)))
        {
            return Err(Error::NotAList);
        }
        if self.ui.list(node).is_none() {
            while let Err(error) =
                reserve_one(&mut self.ui.lists, self.ui.is_fixed, "virtual_lists")
            {
                if !self.ui.drop_unused_lists(self.tree) && !self.evict() {
                    return Err(error);
                }
            }
            self.ui.lists.push(VirtualList::new(node));
        }
        self.ui.records[index].declare(Parts::ROWS);
        let window_height = self.ui.input.window.height;
        if let Some(list) = self.ui.list_mut(node) {
            list.plan(self.tree, count, estimate, window_height);
        }
        Ok(())
    }

    /// Opens the box of the next row, if the innermost open element is a [virtual list](Element::virtual_list) that
    /// has one more in view. [Close](Frame::close) it after its content.
    pub fn open_row(&mut self) -> Option<usize> {
        let row = self.ui.list_mut(self.current())?.undeclared.next()?;
        self.keyed(row, ROW).open();
        Some(row)
    }
}

impl Ui {
    pub(crate) fn list(&self, node: NodeId) -> Option<&VirtualList> {
        self.lists.iter().find(|list| list.node == node)
    }

    pub(crate) fn list_mut(&mut self, node: NodeId) -> Option<&mut VirtualList> {
        self.lists.iter_mut().find(|list| list.node == node)
    }

    /// Has the next frame show a `row` of a virtual list at its top, or as near to that as it can. A row past the last
    /// shows the list's end, also if it has grown by then.
    pub fn scroll_to_row(&mut self, list: NodeId, row: usize) -> Result<(), Error> {
        self.list_mut(list).map(|list| list.jump_to_row(row)).ok_or(Error::NotAList)
    }

    /// Returns whether there were any.
    fn drop_unused_lists<C>(&mut self, tree: &Tree<C>) -> bool {
        let (len, records) = (self.lists.len(), &self.records);
        self.lists.retain(|list| {
            tree.contains(list.node) && records[list.node.index()].has.contains(Parts::ROWS)
        });
        self.lists.len() < len
    }

    pub(crate) fn settle_lists<C>(&mut self, tree: &mut Tree<C>) {
        self.drop_unused_lists(tree);
        for list in &mut self.lists {
            list.settle(tree, self.input.window.height);
        }
    }
}
