//! Scroll ranges and offsets. Only painting and hit testing read an offset, so it costs no layout.

use super::Tree;
use crate::error::Error;
use crate::geometry::Point;
use crate::node_id::{NodeId, Slot};
use crate::results::ScrollRange;

impl<C> Tree<C> {
    /// How far a node can scroll and how large its content is, on the pixel grid.
    ///
    /// The content is CSS's scrollable overflow: the boxes that the node holds and whatever sticks
    /// out of them, and in a box that scrolls, the items' margins and the padding after them. What
    /// lies before the start cannot be scrolled to and does not count. Measured content counts if
    /// its leaf or a box around that scrolls; under Yoga's rules, only if the leaf itself does.
    ///
    /// It visits the children, and those descendants that stick out of them. In a long scrolled list
    /// it visits only the rows near those that have moved since the last such call.
    ///
    /// ```
    /// use flexarena::{FlexDirection, Overflow, Point, Size, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let log = tree.insert(Style::new().height(px(500.0)).flex_shrink(0.0))?;
    /// let style = Style::new().flex_direction(FlexDirection::ColumnReverse);
    /// let root = tree.insert_with_children(style.overflow(Overflow::Scroll), &[log])?;
    /// tree.compute(root, (80.0, 100.0))?;
    ///
    /// let range = tree.scroll_range(root)?;
    /// assert_eq!(range.content_size, Size::new(80.0, 500.0));
    /// assert_eq!((range.min, range.max), (Point::new(0.0, -400.0), Point::ZERO));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn scroll_range(&self, id: NodeId) -> Result<ScrollRange, Error> {
        Ok(self.view().scroll_range(self.slot(id)?))
    }

    /// How far a node's content is scrolled, as it was set.
    pub fn scroll_offset(&self, id: NodeId) -> Result<Point, Error> {
        Ok(self.node(id)?.scroll_offset)
    }

    /// Moves a node's content left and up by `offset`, in constant time and without a new layout.
    ///
    /// It shows, rounded to the pixel grid, while the node's [overflow](crate::Overflow) is
    /// `Hidden` or `Scroll` on either axis, but never along an axis that is `Clip`.
    ///
    /// It is not held to the [range](Tree::scroll_range), now or by a later layout, so a host can
    /// restore a position early or overshoot elastically. NaN means zero, and numbers stop at
    /// [`Length::LIMIT`](crate::Length::LIMIT).
    pub fn set_scroll_offset(&mut self, id: NodeId, offset: impl Into<Point>) -> Result<(), Error> {
        self.scroll_to(self.slot(id)?, offset.into().sanitized());
        Ok(())
    }

    pub(super) fn scroll_to(&mut self, slot: Slot, offset: Point) {
        if core::mem::replace(&mut self.arena.nodes[slot].scroll_offset, offset) != offset {
            self.note_moved(slot);
        }
    }

    /// Scrolls a node by `distance`, but not out of its [range](Tree::scroll_range), and returns
    /// the change in its offset. What is left of `distance` can go to an ancestor.
    ///
    /// Infinity goes to the end. Zero, or NaN, only brings the offset back into a range that a
    /// layout has shrunk. A node that has no box yet, or is hidden, keeps its offset.
    ///
    /// Far down a long list, a small step may not show in the `f32` of the offset. Such steps add up.
    ///
    /// ```
    /// use flexarena::{Overflow, Point, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let page = tree.insert(Style::new().size(px(80.0), px(500.0)))?;
    /// let root = tree.insert_with_children(Style::row().overflow(Overflow::Scroll), &[page])?;
    /// tree.compute(root, (80.0, 100.0))?;
    /// assert_eq!(tree.scroll_by(root, (0.0, 300.0))?, Point::new(0.0, 300.0));
    /// assert_eq!(tree.scroll_by(root, (0.0, 300.0))?, Point::new(0.0, 100.0));
    /// assert!(!tree.is_dirty(root)?);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn scroll_by(&mut self, id: NodeId, distance: impl Into<Point>) -> Result<Point, Error> {
        let (node, range) = (self.node(id)?, self.scroll_range(id)?);
        if !node.has_box() {
            return Ok(Point::ZERO);
        }
        let before = node.scroll_offset;
        let (start, old_rest) = (range.clamp(before), self.scroll_remainders.take(id, before));
        let step = old_rest + distance.into().sanitized();
        let after = range.clamp(start + step);
        let room = ScrollRange { min: range.min - after, max: range.max - after, ..range };
        let rest = room.clamp(step - (after - start));
        self.scroll_to(id.slot(), after);
        self.scroll_remainders.put(Remainder { id, offset: after, rest });
        Ok(after - before + (rest - old_rest))
    }
}

/// The distances that were too small to change an `f32` offset, for the nodes that were scrolled
/// last. The latest comes first.
#[derive(Clone, Default)]
pub(super) struct ScrollRemainders([Option<Remainder>; 4]);

#[derive(Clone, Copy)]
struct Remainder {
    id: NodeId,
    /// The remainder counts only while the node still has this offset.
    offset: Point,
    rest: Point,
}

impl ScrollRemainders {
    fn take(&mut self, id: NodeId, offset: Point) -> Point {
        let own = self.0.iter_mut().find_map(|it| it.take_if(|it| it.id == id));
        own.filter(|it| it.offset == offset).map_or(Point::ZERO, |it| it.rest)
    }

    fn put(&mut self, remainder: Remainder) {
        let mut next = Some(remainder).filter(|it| it.rest != Point::ZERO);
        for place in &mut self.0 {
            let Some(remainder) = next else { return };
            next = place.replace(remainder);
        }
    }
}
