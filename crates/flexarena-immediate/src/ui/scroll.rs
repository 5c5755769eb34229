//! The wheel, and scrollbars.

use flexarena::{NodeId, Overflow, Point, Tree};

use super::Ui;
use crate::error::Error;
use crate::scrollbar::Scrollbar;
use crate::within;

impl Ui {
    /// Scrolls the nearest scroll container of the box that was `hit`, and those around it with what is left.
    pub(super) fn turn_wheel<C>(&mut self, tree: &mut Tree<C>, hit: NodeId, mut distance: Point) {
        let mut next = Some(hit);
        while let Some(node) = next.filter(|_| distance != Point::ZERO) {
            // A user cannot scroll what is `hidden`.
            let overflows = tree.style(node).map(|it| [it.get_overflow_x(), it.get_overflow_y()]);
            let [x, y] =
                overflows.unwrap_or([Overflow::Visible; 2]).map(|it| it == Overflow::Scroll);
            let step =
                Point::new(if x { distance.x } else { 0.0 }, if y { distance.y } else { 0.0 });
            distance = distance
                - match self.list_mut(node) {
                    Some(list) => {
                        Point::new(scroll_sideways(tree, node, step.x), list.scroll_by(step.y))
                    }
                    None if step == Point::ZERO => step,
                    None => tree.scroll_by(node, step).unwrap_or_default(),
                };
            // Not the parent: a fixed popup is not scrolled by the list that it was declared in.
            next = tree.clips(node).ok().and_then(|mut clips| Some(clips.next()?.node));
        }
    }

    /// Brings each offset back into its range, as a browser does when content has shrunk.
    pub(crate) fn clamp_scroll_offsets<C>(&mut self, tree: &mut Tree<C>) {
        for &node in &self.scrollers {
            if tree.scroll_offset(node).is_ok_and(|it| it != Point::ZERO) {
                match self.list(node) {
                    Some(_) => _ = scroll_sideways(tree, node, 0.0),
                    None => _ = tree.scroll_by(node, Point::ZERO),
                }
            }
        }
    }

    /// The vertical scrollbar of a scroll container or a virtual list, if it has anything to scroll to.
    pub fn scrollbar<C>(&self, tree: &Tree<C>, node: NodeId) -> Option<Scrollbar> {
        if let Some(list) = self.list(node) {
            return list.scrollbar;
        }
        let (range, offset) = (tree.scroll_range(node).ok()?, tree.scroll_offset(node).ok()?);
        let (travel, height) =
            (range.max.y - range.min.y, tree.layout(node).ok()?.padding_box().height);
        let position = (range.clamp(offset).y - range.min.y) / travel;
        (travel > 0.0).then_some(Scrollbar { position, size: height / (height + travel) })
    }

    /// Scrolls a container or a virtual list to where its thumb has been dragged: a [`Scrollbar::position`].
    pub fn set_scrollbar<C>(
        &mut self,
        tree: &mut Tree<C>,
        node: NodeId,
        position: f32,
    ) -> Result<(), Error> {
        let position = within(position, 0.0, 1.0);
        let (range, offset) = (tree.scroll_range(node)?, tree.scroll_offset(node)?);
        match self.list_mut(node) {
            Some(list) => list.jump_to_position(position),
            None => tree.set_scroll_offset(
                node,
                (offset.x, range.min.y + position * (range.max.y - range.min.y)),
            )?,
        }
        Ok(())
    }
}

/// Scrolls a virtual list within its horizontal range, and returns how far. Its vertical offset is the list's own.
fn scroll_sideways<C>(tree: &mut Tree<C>, list: NodeId, distance: f32) -> f32 {
    let mut scroll = || {
        let old = tree.scroll_offset(list).ok().filter(|it| it.x != 0.0 || distance != 0.0)?;
        let moved = tree.scroll_by(list, (distance, 0.0)).ok()?;
        tree.set_scroll_offset(list, (tree.scroll_offset(list).ok()?.x, old.y)).ok()?;
        Some(moved.x)
    };
    scroll().unwrap_or(0.0)
}
