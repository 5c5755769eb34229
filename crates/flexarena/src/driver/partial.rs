//! The shortcut for a container that has kept its lines: placing only what an edit moves.

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::FragmentFlags;
use crate::geometry::{Axis, Size};
use crate::invalidation::Nodes;
use crate::layout::boundary::{Container, ContentBox, ContentSpace, LayoutBox};
use crate::layout::flex::{self, Changes, KeptLines};
use crate::node_id::Slot;
use crate::storage::Traits;
use crate::style::LayoutMode;

impl Nodes {
    /// The edited items of a container that needs no whole layout, in no set order.
    pub(super) fn edited_items(&self, container: Slot) -> impl Iterator<Item = LayoutBox> {
        let mut entries = self.dirty_entries(container);
        self.items_among(
            core::iter::from_fn(move || entries.next(self))
                .filter_map(|(slot, is_edited)| is_edited.then_some(slot)),
        )
    }

    fn items_among(&self, slots: impl Iterator<Item = Slot>) -> impl Iterator<Item = LayoutBox> {
        slots.filter_map(|slot| {
            Some(&self[slot]).filter(|it| it.is(Traits::IN_FLOW)).map(|it| it.layout_box(slot))
        })
    }
}

impl KeptLines for Driver<'_, '_> {
    fn first_item(&self, container: LayoutBox) -> Option<LayoutBox> {
        self.nodes.items_among(self.nodes.children(container.slot)).next()
    }

    fn next_item(&self, item: LayoutBox) -> Option<LayoutBox> {
        let next = |&slot: &Slot| self.nodes[slot].next_sibling();
        self.nodes.items_among(core::iter::successors(next(&item.slot), next)).next()
    }

    fn items_back_from(&self, item: LayoutBox) -> impl Iterator<Item = LayoutBox> {
        self.nodes.items_among(self.nodes.back_from(item.slot))
    }

    fn edited_items(&self, container: LayoutBox) -> impl Iterator<Item = LayoutBox> {
        self.nodes.edited_items(container.slot)
    }

    fn treat_as_edited(&mut self, item: LayoutBox) {
        self.nodes.treat_as_edited(item.slot);
    }
}

impl Driver<'_, '_> {
    /// The height of a wrapping row, if it has kept its lines at this `width`.
    pub(super) fn height_from_kept_lines(
        &mut self,
        row: Container<'_>,
        width: f32,
        space: ContentSpace,
    ) -> Option<f32> {
        let is_wrapping_row = row.style.mode() == LayoutMode::Flex
            && row.style.wraps()
            && row.style.main_axis() == Axis::Horizontal;
        let has_lines = || self.nodes[row.node.slot].has_kept_lines();
        if is_wrapping_row && has_lines() {
            self.resize_kept_lines(row, width, space)
        } else {
            None
        }
    }

    #[inline(never)]
    fn resize_kept_lines(
        &mut self,
        row: Container<'_>,
        width: f32,
        space: ContentSpace,
    ) -> Option<f32> {
        let (slot, node) = (row.node.slot, &self.nodes[row.node.slot]);
        let placed =
            node.model(slot, self.styles).content_box(node.fragment.border_box.rect.size());
        if node.needs_layout() || node.is_sorted() || placed.width != width {
            return None;
        }
        let changes =
            Changes { in_height: false, in_content_space: node.fragment.content_space != space };
        let (mut inner, buffer) = self.split(self.nodes[slot].child_count());
        let height = flex::height_after_edits(&mut inner, row, buffer, (width, space), changes);
        self.nodes[slot].set_has_kept_lines(height.is_some());
        height
    }

    /// Places only the items of the visited box that edits have moved, unless that is not enough. The
    /// box had `old_size`. Returns whether the absolute boxes in it may have to move too.
    #[inline(never)]
    pub(super) fn lay_out_partially(
        &mut self,
        visit: &mut Visit,
        content_box: &ContentBox,
        old_size: Size,
    ) -> Option<bool> {
        let (slot, node) = (visit.parent, &self.nodes[visit.parent]);
        let (size, space) = (node.fragment.border_box.rect.size(), content_box.space);
        let changes = Changes {
            in_height: size.height != old_size.height,
            in_content_space: node.fragment.content_space != space,
        };
        let has_out_of_flow = node.fragment.has(FragmentFlags::HAS_OUT_OF_FLOW);
        let mut moves_out_of_flow =
            has_out_of_flow && (changes.in_height || changes.in_content_space);
        let cannot_find_those = moves_out_of_flow && !node.is_indexed();
        if !node.has_kept_lines() || size.width != old_size.width || cannot_find_those {
            return None;
        }

        let (container, is_sorted, len) =
            (self.container(node.layout_box(slot)), node.is_sorted(), node.child_count());
        if !node.has_only_items() {
            self.report_dirty_contents(slot);
        }
        // The items' relative offsets go by it.
        self.nodes[slot].fragment.content_space = space;
        visit.containing_block_changed = true;
        if container.style.mode() == LayoutMode::Grid {
            let has_new_rows = self.lay_out_edited_in_grid(container, content_box, visit)?;
            moves_out_of_flow |= has_out_of_flow && has_new_rows;
        } else if self.stacks_items(container) {
            self.lay_out_by_runs(container, content_box, visit, false)?;
        } else if is_sorted {
            return None;
        } else {
            let (mut inner, buffer) = self.split(len);
            let placed =
                flex::lay_out_edited(&mut inner, container, buffer, content_box, changes, visit)?;
            self.forget_coverage(slot, placed);
        }
        visit.containing_block_changed = false;
        if size.height < old_size.height {
            visit.child_flags |= FragmentFlags::HAS_OVERFLOW;
        }
        Some(moves_out_of_flow)
    }

    /// Lists the `display: contents` nodes in a container as changed, ahead of their items.
    fn report_dirty_contents(&mut self, container: Slot) {
        let mut entries = self.nodes.dirty_entries(container);
        while let Some((slot, _)) = entries.next(self.nodes) {
            let node = &mut self.nodes[slot];
            if node.is(Traits::CONTENTS) && node.must_report() {
                node.mark_reported();
                self.pass.tables.changed.push(slot);
            }
        }
    }
}
