//! The boxes that show in an area, without a visit to most of those that do not.

use core::fmt;
use core::iter::FusedIterator;

use super::PaintBox;
use super::space::Space;
use super::walk::Walk;
use crate::arena::{Flags, Node, Runs, Slot};
use crate::bounds::Bounds;
use crate::layout::View;

/// How far rounding can take a box, in device pixels, past the unrounded bounds that are kept.
const SLACK: f64 = 2.0;

/// The iterator of [`Tree::visible_boxes`](crate::Tree::visible_boxes).
#[derive(Clone)]
#[must_use]
pub struct VisibleBoxes<'a> {
    walk: Walk<'a>,
    /// In device pixels.
    area: Bounds,
    /// The run that probably comes next, in the last long list that the walk was in.
    next_run: usize,
    /// The box last returned.
    last: Option<Slot>,
}

impl<'a> VisibleBoxes<'a> {
    pub(crate) fn new(view: View<'a>, top: Slot, area: Bounds) -> Self {
        Self { walk: Walk::new(view, top), area, next_run: 0, last: None }
    }

    /// Leaves out the descendants of the box last returned. Before the first, it does nothing.
    pub fn skip_descendants(&mut self) {
        self.last.inspect(|&last| self.walk.skip(last));
    }

    /// Whether anything inside the box of `node` can show.
    #[cfg_attr(for_speed, inline(always))]
    fn may_show_inside(&self, node: &Node, item: &PaintBox) -> bool {
        let within =
            if node.has(Flags::SPILLS) { Bounds::EVERYWHERE } else { item.bounds().grown(SLACK) };
        node.lets_absolute_out() || within.intersection(item.inside.clip).overlaps(self.area)
    }

    /// From the first child of a run, goes on to the next run that may show. Returns whether that is
    /// a move.
    #[inline(never)]
    fn skip_runs(&mut self, slot: Slot, node: &'a Node) -> bool {
        let view = self.walk.view;
        let list =
            node.parent.filter(|&list| !self.walk.is_at_top() && view.nodes[list].is_indexed());
        let Some(runs) = list.map(|list| view.runs.of(list)) else { return false };
        let is_this = |&index: &usize| runs.get(index).is_some_and(|run| run.first == slot);
        let Some(index) = [self.next_run].into_iter().chain(0..runs.len()).find(is_this) else {
            return false;
        };

        let Space { origin: [x, y], clip, .. } = self.walk.space(slot, node);
        let area = self.area.intersection(clip).moved([-x, -y]).grown(SLACK);
        match Runs::search(runs, index, area) {
            Some(found) if found == index => {
                self.next_run = index + 1;
                return false;
            }
            Some(found) => {
                self.next_run = found;
                self.walk.go_to(runs[found].first);
            }
            None => self.walk.leave(node),
        }
        true
    }
}

impl Iterator for VisibleBoxes<'_> {
    type Item = PaintBox;

    // Inlined, so that whatever the caller does not read of a box is not worked out.
    #[cfg_attr(for_speed, inline(always))]
    fn next(&mut self) -> Option<PaintBox> {
        loop {
            let (slot, node) = self.walk.at?;
            if !cfg!(for_size) && node.has(Flags::STARTS_RUN) && self.skip_runs(slot, node) {
                continue;
            }
            if !node.is_painted() {
                self.walk.pass_boxless(slot, node);
                continue;
            }
            let item = self.walk.paint_box(slot, node);
            match node.first_child().filter(|_| self.may_show_inside(node, &item)) {
                Some(child) => self.walk.enter(child, item.inside),
                None => self.walk.pass(node),
            }
            // Without rounding, a sliver may be too thin for a `Rect`.
            let has_area = || self.walk.view.pixel_grid().is_on() || item.visible_rect().is_some();
            if item.visible().overlaps(self.area) && has_area() {
                self.last = Some(slot);
                return Some(item);
            }
        }
    }
}

impl FusedIterator for VisibleBoxes<'_> {}

impl fmt::Debug for VisibleBoxes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VisibleBoxes").field("at", &self.walk.next_node()).finish_non_exhaustive()
    }
}
