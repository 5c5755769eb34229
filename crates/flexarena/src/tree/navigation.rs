//! Scrolling a box into view, and finding the next one in a direction.

use super::Tree;
use crate::error::Error;
use crate::geometry::{Axis, Edges, by_axis};
use crate::layout::alignment::Side;
use crate::node_id::NodeId;
use crate::paint::{Painter, Reveal};
use crate::style::finite;

/// Where on one axis of a scroll container a box is brought to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScrollAlign {
    /// The top, or the side where the box's lines of text start.
    Start,
    /// The middle.
    Center,
    /// The bottom, or the side where the box's lines of text end.
    End,
    /// Whichever edge takes the least scrolling, and none if it is in view.
    #[default]
    Nearest,
}

/// The options of [`Tree::scroll_into_view`]. A [`ScrollAlign`] alone is for both axes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct ScrollIntoView {
    aligns: [ScrollAlign; 2],
    margin: Edges,
}

impl ScrollIntoView {
    /// The `block` alignment is for the vertical axis, and the `inline` one for the horizontal.
    pub const fn new(block: ScrollAlign, inline: ScrollAlign) -> Self {
        Self { aligns: [inline, block], margin: Edges::ZERO }
    }

    /// CSS's `scroll-margin`: how much more to show around the box, such as the height of a sticky header.
    pub const fn margin(self, margin: Edges) -> Self {
        Self { margin, ..self }
    }
}

impl From<ScrollAlign> for ScrollIntoView {
    fn from(align: ScrollAlign) -> Self {
        Self::new(align, align)
    }
}

/// A direction on the screen, for [`Tree::nearest_in_direction`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FocusDirection {
    /// Towards the left, whatever the direction of text.
    Left,
    /// Towards the top.
    Up,
    /// Towards the right, whatever the direction of text.
    Right,
    /// Towards the bottom.
    Down,
}

impl<C> Tree<C> {
    /// Scrolls each scroll container around a box, from the nearest outwards and within its range,
    /// to show the box.
    ///
    /// It goes by the last layout, and does nothing for a node without a box.
    ///
    /// ```
    /// use flexarena::{Overflow, ScrollAlign, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let list = tree.insert(Style::column().overflow(Overflow::Scroll))?;
    /// for _ in 0..50 {
    ///     tree.insert_under(list, Style::new().height(px(20.0)).flex_shrink(0.0))?;
    /// }
    /// tree.compute(list, (80.0, 100.0))?;
    /// tree.scroll_into_view(tree.child_at(list, 10)?, ScrollAlign::Nearest)?;
    /// assert_eq!(tree.scroll_offset(list)?.y, 120.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn scroll_into_view(
        &mut self,
        id: NodeId,
        options: impl Into<ScrollIntoView>,
    ) -> Result<(), Error> {
        let (ScrollIntoView { aligns, margin }, is_rtl) = (options.into(), self.node(id)?.is_rtl());
        let sides = by_axis(|axis| match aligns[axis] {
            ScrollAlign::Start => Some(Side::start(axis, is_rtl)),
            ScrollAlign::Center => Some(Side::Middle),
            ScrollAlign::End => Some(Side::start(axis, is_rtl).opposite()),
            ScrollAlign::Nearest => None,
        });
        if let Some(mut reveal) = Reveal::new(self.view(), id.slot(), margin.map(finite), sides) {
            while let Some((scroller, offset)) = reveal.next(self.view()) {
                self.scroll_to(scroller, offset);
            }
        }
        Ok(())
    }

    /// Where a gamepad or the arrow keys take the focus: the nearest box in a `direction` `from`
    /// another, among the descendants of `root` that the host `accepts`.
    ///
    /// A box is in that direction if it starts past the middle of `from`, ends past its end, and is
    /// no further to the side than its container is broad. The nearest has the least gap, in which
    /// a step to the side counts three times. The scroll containers around `from` come first, the
    /// nearest first and with all that they can scroll to, so [scroll the result into
    /// view](Tree::scroll_into_view). Of other containers only what shows counts.
    ///
    /// ```
    /// use flexarena::{FlexWrap, FocusDirection, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let keypad = tree.insert(Style::row().flex_wrap(FlexWrap::Wrap))?;
    /// let mut keys = Vec::new();
    /// for _ in 0..9 {
    ///     keys.push(tree.insert_under(keypad, Style::new().width(px(30.0)))?);
    /// }
    /// tree.compute(keypad, (90.0, 90.0))?;
    /// let next = |from, direction| tree.nearest_in_direction(keypad, from, direction, |id| keys.contains(&id));
    /// assert_eq!(next(keys[1], FocusDirection::Down)?, Some(keys[4]));
    /// assert_eq!(next(keys[2], FocusDirection::Right)?, None);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn nearest_in_direction(
        &self,
        root: NodeId,
        from: NodeId,
        direction: FocusDirection,
        mut accepts: impl FnMut(NodeId) -> bool,
    ) -> Result<Option<NodeId>, Error> {
        let towards = match direction {
            FocusDirection::Left => (Axis::Horizontal, Side::Near),
            FocusDirection::Up => (Axis::Vertical, Side::Near),
            FocusDirection::Right => (Axis::Horizontal, Side::Far),
            FocusDirection::Down => (Axis::Vertical, Side::Far),
        };
        Ok(Painter::new(self.view()).nearest(
            self.slot(root)?,
            self.slot(from)?,
            towards,
            &mut |id| id != root && accepts(id),
        ))
    }
}
