//! Scroll offsets. Only painting and hit testing read them, so they cost no layout.

use super::Tree;
use crate::arena::NodeId;
use crate::error::Error;
use crate::geometry::{Point, Size, max, min};
use crate::style::limited;

/// How far a box can scroll, and how large its content is. See [`Tree::scroll_range`].
///
/// As in the browser, an offset of zero shows the corner where the content starts. From there a
/// right-to-left or reversed container scrolls to negative offsets, so on each axis either `min`
/// or `max` is zero. On an axis that does not scroll, both are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ScrollRange {
    /// The offset that shows the left and the top of the content.
    pub min: Point,
    /// The offset that shows the right and the bottom of the content.
    pub max: Point,
    /// The browser's `scrollWidth` and `scrollHeight`: at least the size of the padding box.
    pub content_size: Size,
}

impl ScrollRange {
    /// The nearest offset in the range. NaN means zero.
    pub fn clamp(&self, offset: impl Into<Point>) -> Point {
        let Point { x, y } = usable(offset.into());
        Point::new(min(max(x, self.min.x), self.max.x), min(max(y, self.min.y), self.max.y))
    }
}

fn usable(offset: Point) -> Point {
    let usable = |value: f32| if value.is_nan() { 0.0 } else { limited(value) };
    Point::new(usable(offset.x), usable(offset.y))
}

impl<C> Tree<C> {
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
        self.node(id)?;
        self.arena[id].scroll_offset = usable(offset.into());
        Ok(())
    }

    /// Scrolls a node by `distance`, but not out of its [range](Tree::scroll_range), and returns
    /// the change in its offset. What is left of `distance` can go to an ancestor.
    ///
    /// Infinity goes to the end. Zero, or NaN, only brings the offset back into a range that a
    /// layout has shrunk.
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
        let (range, before) = (self.scroll_range(id)?, self.scroll_offset(id)?);
        let after = range.clamp(range.clamp(before) + usable(distance.into()));
        self.set_scroll_offset(id, after)?;
        Ok(after - before)
    }
}
