//! Declaring the rows of a [virtual list](crate::virtual_list).

use flexarena::{Display, FlexDirection, FlexWrap, Overflow, Style};

use super::Frame;
use crate::error::Error;
use crate::record::Parts;
use crate::ui::Ui;
use crate::virtual_list::VirtualList;

/// The box around each row, which holds the row's margins.
const ROW: Style = Style::column().flex_shrink(0.0);

impl<C: Default> Frame<'_, C> {
    pub(crate) fn plan_rows(
        &mut self,
        index: usize,
        count: usize,
        estimate: f32,
    ) -> Result<(), Error> {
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
            self.reserve_one("virtual_lists", |ui| &mut ui.lists, Ui::drop_unused_lists)?;
            self.ui.lists.push(VirtualList::new(node));
        }
        self.ui.records[index].declare(Parts::ROWS);
        let window_height = self.ui.input.window.height;
        if let Some(list) = self.ui.list_mut(node) {
            list.plan(self.tree, count, estimate, window_height);
        }
        Ok(())
    }

    /// Opens the box of the next row, if the innermost open element is a [virtual list](crate::Element::virtual_list) that
    /// has one more in view. [Close](Frame::close) it after its content.
    pub fn open_row(&mut self) -> Option<usize> {
        let row = self.ui.list_mut(self.current())?.undeclared.next()?;
        self.keyed(row, ROW).open();
        Some(row)
    }
}
