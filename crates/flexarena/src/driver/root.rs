//! Where a layout starts.

use super::pass::Driver;
use crate::geometry::Maybe;
use crate::layout::boundary::BoxModel;
use crate::layout::positioned;
use crate::measure::Baseline;
use crate::storage::{Slot, Traits};

impl Driver<'_, '_> {
    /// Lays out a `root` and its descendants in the `available` space.
    pub(crate) fn lay_out(&mut self, root: Slot, available: [Maybe; 2]) {
        let node = &self.nodes[root];
        let old_size = node.fragment.border_box.rect.size();
        if node.is_inexact() && node.has_pending_work() {
            self.nodes.invalidate_inexact(root);
        }
        if self.nodes[root].is_on_dirty_path() {
            self.revalidate(root, false);
        }
        if self.nodes[root].is(Traits::DISPLAY_NONE) {
            self.hide(root);
        } else {
            let model = BoxModel::new(self.styles, self.layout_box(root), available[0].or_zero());
            let placement = match self.is_yoga() {
                true => self.place_root_under_yoga(&model, available),
                false => positioned::place_root(self, &model, available),
            };
            if self.nodes[root].is_inexact() && placement.size != old_size {
                self.nodes.invalidate_inexact(root);
                return self.lay_out(root, available);
            }
            self.place_root(&model, &placement);
        }
        self.mark_if_inexact(root);
    }

    /// A baseline of a node in the box that it was placed in.
    pub(crate) fn placed_baseline(&mut self, slot: Slot, which: Baseline) -> Option<f32> {
        let node = Some(&self.nodes[slot]).filter(|node| node.has_box())?;
        let (model, fragment) = (node.model(slot, self.styles), node.fragment);
        let baseline = match self.is_yoga() {
            true => self.placed_baseline_under_yoga(slot, which),
            false => {
                model.baseline(self, fragment.border_box.rect.size(), fragment.content_space, which)
            }
        };
        self.mark_if_inexact(slot);
        baseline
    }

    /// If an answer was a stand-in, marks the whole tree around `slot` as inexact: any node of it may
    /// have cached what followed from that, and may be moved to another tree.
    fn mark_if_inexact(&mut self, slot: Slot) {
        if self.pass.budget.has_guessed {
            let root = self.nodes.inclusive_ancestors(slot).last().unwrap_or(slot);
            self.nodes.mark_inexact(root);
        }
    }
}
