//! The children that are not items: absolute boxes, and nodes without a box.

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::FragmentFlags;
use crate::layout::boundary::{BoxModel, ContainingBlock, Parent, Placement};
use crate::layout::positioned;
use crate::node_id::Slot;
use crate::rounding::ExactBox;
use crate::storage::Traits;

impl<'s> Driver<'_, 's> {
    /// Places or hides the children that are not items, before the items are placed. They come
    /// first so that a `contents` node is listed as changed before its items.
    #[inline(never)]
    pub(super) fn place_out_of_flow(&mut self, visit: &mut Visit) {
        let (container, mut ancestors) = (visit.parent, None);
        let (mut next, mut has_only_items) = (self.nodes[container].first_child(), true);
        while let Some(slot) = next {
            let node = &self.nodes[slot];
            next = self.nodes.next_among_boxes(container, slot, node);
            has_only_items &= node.is_regular_item();
            if node.is(Traits::OUT_OF_FLOW) {
                let (parent, block) = ancestors.get_or_insert_with(|| {
                    let ancestors @ (parent, _) = self.ancestors(container);
                    if !self.is_yoga() {
                        self.prepare_static_positions(parent.model.node, &parent.content_box);
                    }
                    ancestors
                });
                self.place_absolute(visit, slot, parent, block);
            } else if node.is(Traits::DISPLAY_NONE) {
                self.hide(slot);
            } else if node.is(Traits::CONTENTS) {
                self.finish_contents(visit, slot);
            }
        }
        self.nodes[container].set_has_only_items(has_only_items);
    }

    /// Visits a child that is not an item, in a box whose items stay where they are.
    #[inline(never)]
    pub(super) fn revisit_out_of_flow(&mut self, visit: &mut Visit, slot: Slot, all: bool) {
        let node = &self.nodes[slot];
        if node.is(Traits::DISPLAY_NONE) {
            self.hide(slot);
        } else if node.is(Traits::CONTENTS) {
            let all = all || node.needs_layout();
            let mut children = node.children_to_visit(all);
            self.finish_contents(visit, slot);
            while let Some((child, _)) = children.next(self.nodes) {
                self.revisit(visit, child, all);
            }
        } else if visit.containing_block_changed || node.is_dirty() || node.is_hidden() {
            let (parent, block) = self.ancestors(visit.parent);
            self.place_absolute(visit, slot, &parent, &block);
        } else {
            visit.note_absolute(self.styles[node.style].style.is_fixed());
            self.keep_place(visit, slot);
        }
    }

    /// A box, and the containing block of the absolute boxes in it.
    #[cfg_attr(for_speed, inline(always))]
    fn ancestors(&self, parent: Slot) -> (Parent<'s>, ContainingBlock) {
        (
            self.nodes[parent].as_parent(parent, self.styles),
            self.view().containing_block(parent, false),
        )
    }

    fn place_absolute(
        &mut self,
        visit: &mut Visit,
        slot: Slot,
        parent: &Parent<'_>,
        block: &ContainingBlock,
    ) {
        let node = self.layout_box(slot);
        let (style, mut block) = (&self.styles[node.style].style, *block);
        if style.is_fixed() {
            block = self.view().containing_block(visit.parent, true);
        }
        if style.names_grid_lines() && !self.is_yoga() {
            block.area = self.view().grid_area_of_absolute(&block, style);
        }
        let model = &BoxModel::new(self.styles, node, block.area.width);
        let placement = match cfg!(feature = "anchor") && self.nodes[slot].is_popup() {
            true => self.placement_of_popup(model, parent, &block),
            false => self.placement_of_absolute(model, parent, &block),
        };
        visit.note_absolute(style.is_fixed());
        self.place_box(visit, model, &placement);
    }

    #[cfg_attr(for_speed, inline(always))]
    fn placement_of_absolute(
        &mut self,
        model: &BoxModel<'_>,
        parent: &Parent<'_>,
        block: &ContainingBlock,
    ) -> Placement {
        match self.is_yoga() {
            true => self.place_absolute_under_yoga(model, parent, block),
            false => positioned::place_absolute(self, model, parent, block),
        }
    }

    /// Layout only sizes a popup. Its anchor places it when it is shown.
    #[cold]
    fn placement_of_popup(
        &mut self,
        model: &BoxModel<'_>,
        parent: &Parent<'_>,
        block: &ContainingBlock,
    ) -> Placement {
        let style = &self.pass.tables.style_of_popup(model.node.slot, model.style);
        self.placement_of_absolute(&model.with_sizes_of(style), parent, block)
    }

    fn finish_contents(&mut self, visit: &mut Visit, slot: Slot) {
        let node = &mut self.nodes[slot];
        if node.must_report() {
            self.pass.tables.changed.push(slot);
        }
        node.fragment.border_box = ExactBox::ZERO;
        node.finish();
        node.set_has_kept_lines(false);
        visit.has_contents = true;
    }

    /// Leaves every node of a `display: none` subtree without a box.
    pub(super) fn hide(&mut self, slot: Slot) {
        let node = &mut self.nodes[slot];
        if node.must_report_hiding() {
            self.pass.tables.changed.push(slot);
        }
        node.fragment.border_box = ExactBox::ZERO;
        let mut children = node.children_to_visit(!node.is_hidden());
        node.hide();
        while let Some((child, _)) = children.next(self.nodes) {
            self.hide(child);
        }
    }
}

impl Visit {
    fn note_absolute(&mut self, is_fixed: bool) {
        self.child_flags |= FragmentFlags::HAS_OUT_OF_FLOW;
        if is_fixed {
            self.child_flags |= FragmentFlags::FIXED_ESCAPES;
        }
    }
}
