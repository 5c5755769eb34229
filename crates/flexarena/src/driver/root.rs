//! Where a layout starts.

use super::pass::Driver;
use crate::geometry::Maybe;
use crate::layout::boundary::BoxModel;
use crate::layout::positioned;
use crate::measure::Baseline;
use crate::node_id::Slot;
use crate::storage::Traits;

impl Driver<'_, '_> {
    /// Lays out a `root` and its descendants in the `available` space.
    pub(crate) fn lay_out(&mut self, root: Slot, available: [Maybe; 2]) {
        let node = &self.nodes[root];
        let old_size = node.fragment.border_box.rect.size();
        if node.is_inexact() && node.has_pending_work() {
            self.nodes.invalidate_inexact(root, true);
        }
        let has_old_stand_ins = self.nodes[root].is_inexact();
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
            // A root without a height grows with any edit.
            let has_new_space = placement.size.width != old_size.width
                || (placement.size.height != old_size.height && available[1].is_some());
            if has_old_stand_ins && has_new_space {
                self.nodes.invalidate_inexact(root, false);
                return self.lay_out(root, available);
            }
            self.place_root(&model, &placement);
        }
        self.find_costly_subtree();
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
        self.find_costly_subtree();
        baseline
    }

    fn find_costly_subtree(&mut self) {
        if let Some(slot) = self.pass.budget.ran_out_at {
            self.nodes.blame_for_budget(slot);
        }
    }
}
