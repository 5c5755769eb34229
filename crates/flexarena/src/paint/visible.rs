//! The boxes that are visible in an area, found without visiting most of the others.

use core::fmt;
use core::iter::FusedIterator;

use super::paint_box::PaintBox;
use super::space::Space;
use super::walk::Walk;
use crate::bounds::Bounds;
use crate::fragment::FragmentFlags;
use crate::invalidation::Node;
use crate::invalidation::index::Run;
use crate::results::View;
use crate::shortcuts;
use crate::storage::Slot;

/// How far rounding can move an edge past the stored unrounded bounds, in device pixels.
const ROUNDING_MARGIN: f64 = 2.0;

/// The iterator of [`Tree::visible_boxes`](crate::Tree::visible_boxes).
#[derive(Clone)]
#[must_use]
pub struct VisibleBoxes<'a> {
    walk: Walk<'a>,
    /// In device pixels.
    area: Bounds,
    /// Which run probably comes next in the last indexed list that the walk was in. A run is a
    /// group of consecutive children in a long list's index.
    next_run: usize,
}

impl<'a> VisibleBoxes<'a> {
    pub(crate) fn new(view: View<'a>, root: Slot, area: Bounds) -> Self {
        Self { walk: Walk::new(view, root), area, next_run: 0 }
    }

    /// Leaves out the descendants of the box last returned. Before the first, it does nothing.
    pub fn skip_descendants(&mut self) {
        self.walk.skip_descendants();
    }

    /// Whether anything inside the box of `node` can show.
    #[cfg_attr(for_speed, inline(always))]
    fn may_show_inside(&self, node: &Node, item: &PaintBox) -> bool {
        let descendant_bounds = if node.fragment.has(FragmentFlags::HAS_OVERFLOW) {
            Bounds::EVERYWHERE
        } else {
            item.bounds().grown(ROUNDING_MARGIN)
        };
        node.has_escaping_boxes()
            || descendant_bounds.intersection(item.inside.clip).overlaps(self.area)
    }

    /// From the first child of a run, skips to the next run that may be visible. Returns whether
    /// the walk moved.
    #[cfg_attr(for_speed, inline(never))]
    fn skip_runs(&mut self, slot: Slot, node: &'a Node) -> bool {
        let view = self.walk.view;
        let Some(list) = self.walk.parent_box(node).filter(|&list| view.nodes[list].is_indexed())
        else {
            return false;
        };
        let runs = view.index.runs(list);
        let expected = runs.get(self.next_run).filter(|run| run.first == slot);
        let Some(index) = expected.map(|_| self.next_run).or_else(|| Run::starting_at(runs, slot))
        else {
            return false;
        };

        let Space { origin: [x, y], clip, .. } = self.walk.space_in_flow();
        let area = self.area.intersection(clip).moved([-x, -y]).grown(ROUNDING_MARGIN);
        match view.search_runs(list, runs, index, area) {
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
            let (slot, node) = self.walk.current?;
            if shortcuts::LIST_INDEX
                && node.fragment.has(FragmentFlags::STARTS_RUN)
                && self.skip_runs(slot, node)
            {
                continue;
            }
            if !node.is_painted() {
                self.walk.step_from_boxless(slot, node);
                continue;
            }
            let item = self.walk.paint_box(slot, node);
            let is_worth_entering = !node.is_leaf() && self.may_show_inside(node, &item);
            self.walk.step(slot, node, is_worth_entering.then_some(item.inside));
            // Without rounding, a sliver may be too thin for a `Rect`.
            let has_area = || self.walk.view.pixel_grid().is_on() || item.visible_rect().is_some();
            if item.visible().overlaps(self.area) && has_area() {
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
