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
use crate::node_id::Slot;
use crate::results::View;
use crate::rounding::ROUNDING_MARGIN;
use crate::shortcuts;

/// The iterator of [`Tree::visible_boxes`](crate::Tree::visible_boxes).
#[derive(Clone)]
#[must_use]
pub struct VisibleBoxes<'a> {
    pub(super) walk: Walk<'a>,
    /// In device pixels, in the space of the boxes that the walk is at.
    area: Bounds,
    /// Which run probably comes next in the last indexed list that the walk was in. A run is a
    /// group of consecutive children in a long list's index.
    next_run: usize,
}

impl<'a> VisibleBoxes<'a> {
    pub(crate) fn new(view: View<'a>, root: Slot, area: Bounds) -> Self {
        let mut boxes = Self { walk: Walk::new(view, root), area, next_run: 0 };
        boxes.walk.stacking.look_in(area);
        boxes
    }

    /// Leaves out the descendants of the box last returned. Before the first, it does nothing.
    /// Unless that box is a stacking context, those with a `z-index` still come at their own places.
    pub fn skip_descendants(&mut self) {
        self.walk.skip_descendants();
    }

    #[cfg_attr(for_speed, inline(always))]
    fn shows(&self, item: &PaintBox, area: Bounds) -> bool {
        // Off the pixel grid, a sliver may be too thin for a `Rect`.
        let is_on_grid = || self.walk.view.pixel_grid().is_on() && !item.effects.is_transformed();
        item.visible().overlaps(area) && (is_on_grid() || item.visible_rect().is_some())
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

/// Whether anything inside a `node` with these `bounds` and this `clip` for its content can show in
/// an `area`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn may_show_inside(node: &Node, bounds: Bounds, clip: Bounds, area: Bounds) -> bool {
    let descendants =
        if node.may_show_overflow() { Bounds::EVERYWHERE } else { bounds.grown(ROUNDING_MARGIN) };
    node.has_escaping_boxes() || descendants.intersection(clip).overlaps(area)
}

impl Iterator for VisibleBoxes<'_> {
    type Item = PaintBox;

    // Inlined, so that whatever the caller does not read of a box is not worked out.
    #[cfg_attr(for_speed, inline(always))]
    fn next(&mut self) -> Option<PaintBox> {
        loop {
            let Some((slot, node)) = self.walk.current else {
                self.area = self.walk.next_stretch()?;
                continue;
            };
            if shortcuts::LIST_INDEX
                && node.fragment.has(FragmentFlags::STARTS_RUN)
                && self.skip_runs(slot, node)
            {
                continue;
            }
            if self.walk.stacking.is_needed_at(node) {
                match self.walk.step_with_effects(slot, node) {
                    Some(item) if self.shows(&item, self.walk.stacking.viewport()) => {
                        return Some(item);
                    }
                    _ => continue,
                }
            } else if !node.is_painted() {
                self.walk.step_from_boxless(slot, node);
                continue;
            }
            let item = self.walk.paint_box(slot, node);
            let is_worth_entering = !node.is_leaf()
                && may_show_inside(node, item.bounds(), item.inside.clip, self.area);
            self.walk.step(slot, node, is_worth_entering.then_some(item.inside));
            if self.shows(&item, self.area) {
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
