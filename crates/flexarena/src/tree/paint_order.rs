//! Walking a tree's boxes from back to front, and finding the one under a point.

use core::fmt;
use core::iter::FusedIterator;

use super::space::Space;
use super::{Layout, PaintBox, Tree};
use crate::arena::{Arena, Flags, NodeId};
use crate::error::Error;
use crate::geometry::Point;
use crate::layout::Rounding;

impl<C> Tree<C> {
    /// The boxes of a node and its descendants from back to front, without allocating.
    ///
    /// The order is the tree's: a box, then each child with all its descendants. That is CSS's
    /// order too, except that CSS paints static boxes below all the others. There is no `z-index`;
    /// to put something on top, make it a later child or a root of its own.
    ///
    /// Nodes without a box are left out: `display: contents`, `display: none` subtrees, and those
    /// not yet laid out. Boxes that are clipped away are not.
    ///
    /// ```
    /// use flexarena::{Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let icon = tree.insert(Style::new().width(px(16.0)))?;
    /// let button = tree.insert_with_children(Style::new().padding(px(4.0)), &[icon])?;
    /// let root = tree.insert_with_children(Style::new().padding(px(10.0)), &[button])?;
    /// tree.compute(root, (100.0, 50.0))?;
    ///
    /// let boxes = tree.paint_order(root)?.map(|item| (item.node(), item.rect().x));
    /// assert!(boxes.eq([(root, 0.0), (button, 10.0), (icon, 14.0)]));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn paint_order(&self, id: NodeId) -> Result<PaintOrder<'_>, Error> {
        self.node(id)?;
        let (arena, rounding) = (&self.arena, self.rounding);
        let space = Space::around(arena, id, rounding);
        Ok(PaintOrder { arena, rounding, top: id, at: id, space, step: Step::Visit })
    }

    /// One box of [`Tree::paint_order`], or `None` if the node has none. It costs the node's depth.
    pub fn paint_box(&self, id: NodeId) -> Result<Option<PaintBox>, Error> {
        Ok(self.paint_order(id)?.visit())
    }

    /// The frontmost box at `point`, of a node and its descendants, after scrolling and clipping.
    ///
    /// To let the pointer through some boxes, filter [`Tree::paint_order`] with
    /// [`PaintBox::contains`] and take the last.
    ///
    /// ```
    /// use flexarena::{Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let button = tree.insert(Style::new().size(px(40.0), px(20.0)))?;
    /// let root = tree.insert_with_children(Style::new(), &[button])?;
    /// tree.compute(root, (100.0, 50.0))?;
    /// assert_eq!(tree.hit_test(root, (39.0, 5.0))?, Some(button));
    /// assert_eq!(tree.hit_test(root, (40.0, 5.0))?, Some(root));
    /// assert_eq!(tree.hit_test(root, (-1.0, 5.0))?, None);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn hit_test(&self, id: NodeId, point: impl Into<Point>) -> Result<Option<NodeId>, Error> {
        let (mut walk, point) = (self.paint_order(id)?, point.into());
        let mut hit = None;
        while let Some(item) = walk.next() {
            if item.contains(point) {
                hit = Some(item.node());
            } else if self.arena[item.node()].is_containing_block()
                && !item.encloses(item.inside.clip, point)
            {
                walk.skip_descendants();
            }
        }
        Ok(hit)
    }
}

/// The iterator of [`Tree::paint_order`].
///
/// It keeps no stack. A step takes constant time on average, except that one out of a box that
/// clips, or to or from an absolute box with a static parent, costs the depth.
#[derive(Clone)]
#[must_use]
pub struct PaintOrder<'a> {
    arena: &'a Arena,
    rounding: Rounding,
    top: NodeId,
    at: NodeId,
    /// The space that the box of `at` is given in.
    space: Space,
    step: Step,
}

/// What the walk does next about the node that it is at.
#[derive(Clone, Copy)]
enum Step {
    Visit,
    /// Go to the children, which are in this space.
    Enter(Space),
    Leave,
    Stop,
}

impl PaintOrder<'_> {
    /// Leaves out the descendants of the box last returned. Before the first, it does nothing.
    ///
    /// ```
    /// # use flexarena::{Style, Tree};
    /// # let mut tree = Tree::new();
    /// # let root = tree.insert(Style::new())?;
    /// # tree.compute(root, (100.0, 50.0))?;
    /// let mut walk = tree.paint_order(root)?;
    /// while let Some(item) = walk.next() {
    ///     if item.visible_rect().is_none() {
    ///         walk.skip_descendants();
    ///     }
    /// }
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn skip_descendants(&mut self) {
        if let Step::Enter(_) = self.step {
            self.step = Step::Leave;
        }
    }

    fn visit(&mut self) -> Option<PaintBox> {
        let node = &self.arena[self.at];
        if node.is_unseen() {
            self.step = Step::Leave;
            return None;
        }
        let item =
            (!node.is_contents()).then(|| PaintBox::new(self.at, node, self.space, self.rounding));
        self.step = Step::Enter(item.map_or(self.space, |item| item.inside));
        item
    }

    /// Moves on to the next sibling of this node or of its nearest ancestor that has one.
    fn leave(&mut self) {
        let mut space = Some(self.space);
        while self.at != self.top {
            let node = &self.arena[self.at];
            space = space.filter(|_| !self.may_escape(self.at));
            if let Some(sibling) = node.next {
                return self.go_to(sibling, space);
            }
            self.at = node.parent.unwrap_or(self.top);
            space = space.and_then(|space| self.outside(space));
        }
        self.step = Step::Stop;
    }

    /// The space of this node from that of its children, where that can be told.
    fn outside(&self, space: Space) -> Option<Space> {
        let node = &self.arena[self.at];
        if node.is_contents() {
            return Some(space);
        }
        space.before(Space::inside(node, &Layout::of(node, self.rounding), self.rounding))
    }

    fn go_to(&mut self, id: NodeId, space_of_siblings: Option<Space>) {
        let space = space_of_siblings.filter(|_| !self.may_escape(id));
        self.space = space.unwrap_or_else(|| Space::around(self.arena, id, self.rounding));
        (self.at, self.step) = (id, Step::Visit);
    }

    /// Whether a node may be in another space than its siblings.
    fn may_escape(&self, id: NodeId) -> bool {
        let node = &self.arena[id];
        node.has(Flags::ABSOLUTE)
            && node.parent.is_some_and(|parent| !self.arena[parent].is_containing_block())
    }
}

impl Iterator for PaintOrder<'_> {
    type Item = PaintBox;

    fn next(&mut self) -> Option<PaintBox> {
        loop {
            match (self.step, self.arena[self.at].first_child) {
                (Step::Visit, _) => {
                    if let Some(item) = self.visit() {
                        return Some(item);
                    }
                }
                (Step::Enter(space), Some(child)) => self.go_to(child, Some(space)),
                (Step::Enter(_) | Step::Leave, _) => self.leave(),
                (Step::Stop, _) => return None,
            }
        }
    }
}

impl FusedIterator for PaintOrder<'_> {}

impl fmt::Debug for PaintOrder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PaintOrder").field("at", &self.at).finish_non_exhaustive()
    }
}
