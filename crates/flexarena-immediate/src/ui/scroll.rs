//! The wheel, and scrollbars.

use flexarena::{NodeId, Overflow, Point, Tree};

use crate::ui::Ui;
use crate::within;

/// What to draw a vertical scrollbar from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scrollbar {
    /// From 0 with the thumb at the top to 1 with it at the bottom.
    pub position: f32,
    /// The thumb's share of the track. Give it a least length in pixels.
    pub size: f32,
}

impl Ui {
    /// Scrolls the nearest scroll container of the box that was `hit`, and those around it with what is left.
    pub(crate) fn turn_wheel<C>(&mut self, tree: &mut Tree<C>, hit: NodeId, mut distance: Point) {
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
                    Some(list) => Point::new(0.0, list.scroll_by(step.y)),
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
            if tree.scroll_offset(node).is_ok_and(|it| it != Point::ZERO)
                && self.list(node).is_none()
            {
                _ = tree.scroll_by(node, Point::ZERO);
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

    /// Scrolls to where the thumb has been dragged, from 0 to 1.
    pub fn set_scrollbar<C>(
        &mut self,
        tree: &mut Tree<C>,
        node: NodeId,
        position: f32,
    ) -> Result<(), flexarena::Error> {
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
