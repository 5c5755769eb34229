//! The second phase: from the root down, going on to whichever children a box or an edit concerns.

use super::gather::Children;
use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::FragmentFlags;
use crate::geometry::{Point, Size};
use crate::hints::copy_for_call;
use crate::invalidation::Node;
use crate::layout::boundary::{BoxModel, ContentBox, ContentSpace};
use crate::layout::flex::AskedHeight;
use crate::node_id::Slot;
use crate::rounding::ExactBox;
use crate::shortcuts;
use crate::storage::Traits;

/// What there is to do inside a node that has got its box.
#[derive(Clone, Copy)]
pub(super) enum Work {
    Text,
    /// Size the tracks of a grid that has no children.
    Tracks,
    /// Place all its children.
    Layout,
    /// Visit some or all of them, and place as few as can be.
    Update {
        is_resized: bool,
    },
}

impl Visit {
    /// Takes note of a child that has just gone from an `old` box to a `new` one, and says what is
    /// left to do inside it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn work_inside(
        &mut self,
        node: &mut Node,
        child: &BoxModel<'_>,
        [old, new]: [ExactBox; 2],
        space: ContentSpace,
    ) -> Option<Work> {
        self.cover(new.rect);
        if child.node.is_empty() {
            node.fragment.flags -= FragmentFlags::OF_CONTENT;
            node.finish_leaf();
            return child.has(Traits::GRID).then_some(Work::Tracks);
        }
        let has_new_size = || new.rect.size() != old.rect.size();
        let is_up_to_date = || {
            let in_scroller = self.in_scroller || child.has(Traits::SCROLLS);
            node.is_up_to_date() && in_scroller == node.fragment.has(FragmentFlags::IN_SCROLLER)
        };
        if child.node.is_text() {
            if !is_up_to_date() || has_new_size() {
                return Some(Work::Text);
            }
        } else if node.needs_layout() {
            return Some(Work::Layout);
        } else {
            let is_resized = has_new_size() || node.fragment.content_space != space;
            if is_resized && !node.has_kept_lines() {
                return Some(Work::Layout);
            } else if is_resized || !is_up_to_date() || new != old || node.has_escaping_boxes() {
                return Some(Work::Update { is_resized });
            }
        }
        self.child_flags |= node.propagated_flags();
        None
    }
}

impl Driver<'_, '_> {
    /// Does the `work` inside a child of the `outer` box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn descend(
        &mut self,
        outer: &mut Visit,
        child: &BoxModel<'_>,
        [old, new]: [ExactBox; 2],
        space: ContentSpace,
        work: Work,
    ) {
        let (slot, scrolls) = (child.node.slot, child.has(Traits::SCROLLS));
        let in_scroller = outer.in_scroller || scrolls;
        let content_box = &ContentBox { rect: child.content_box(new.rect.size()), space };
        outer.child_flags |= match work {
            Work::Text => self.finish_text(slot, content_box.rect.size(), scrolls, in_scroller),
            Work::Tracks => return self.lay_out_empty_grid(slot, content_box),
            Work::Layout => self.lay_out_children(slot, content_box, in_scroller),
            Work::Update { is_resized } => self.update(
                slot,
                &copy_for_call(&old),
                (content_box, is_resized),
                in_scroller,
                outer.containing_block_changed,
            ),
        };
    }

    #[cold]
    fn lay_out_empty_grid(&mut self, slot: Slot, content_box: &ContentBox) {
        if !self.is_yoga() {
            self.nodes[slot].fragment.content_space = content_box.space;
            self.lay_out_grid_lines(self.container(self.layout_box(slot)), content_box);
        }
    }

    /// Lays out a text in a content box of `size`, and returns the flags that it propagates.
    #[inline(never)]
    fn finish_text(
        &mut self,
        slot: Slot,
        size: Size,
        scrolls: bool,
        in_scroller: bool,
    ) -> FragmentFlags {
        let (node, text);
        if self.is_yoga() {
            text = self.lay_out_yoga_text(slot, size.width, scrolls);
            node = &mut self.nodes[slot];
        } else {
            // Only a text that can be scrolled to is measured for this.
            let known = self.nodes[slot].cached_text_size(size.width);
            let known =
                known.or_else(|| in_scroller.then(|| self.measure_wrapped(slot, size.width)));
            node = &mut self.nodes[slot];
            text = node.keep_text(size.width, known, in_scroller);
        }
        node.finish_leaf();
        let flags = &mut node.fragment.flags;
        *flags -= FragmentFlags::OF_CONTENT;
        flags.set(FragmentFlags::IN_SCROLLER, in_scroller);
        flags.set(
            FragmentFlags::HAS_OVERFLOW,
            !scrolls && (text.width > size.width || text.height > size.height),
        );
        *flags & FragmentFlags::HAS_OVERFLOW
    }

    /// Places every child of a box, and returns the flags that it propagates.
    #[cfg_attr(for_speed, inline(never))]
    fn lay_out_children(
        &mut self,
        slot: Slot,
        content_box: &ContentBox,
        in_scroller: bool,
    ) -> FragmentFlags {
        let node = &mut self.nodes[slot];
        let subpixel_offset = self.pass.pixel_grid.subpixel_offset(&node.fragment.border_box);
        let visit = &mut Visit::new(slot, subpixel_offset, in_scroller);
        visit.containing_block_changed = true;
        node.fragment.content_space = content_box.space;
        node.set_has_kept_lines(false);
        let asked = node.last_height().filter(|&(width, ..)| width == content_box.rect.width);
        let asked = asked.map(|(_, space, height)| AskedHeight { space, height });
        let children = Children::of(slot, node);

        if !node.has_only_items() {
            self.place_out_of_flow(visit);
        }
        if self.is_yoga() {
            self.lay_out_under_yoga(slot, content_box, visit);
        } else if self.lay_out_by_mode(children, content_box, asked, visit) {
            self.nodes[slot].set_has_kept_lines(true);
        }
        self.finish(visit, true)
    }

    /// Visits the children of a box that may not have to place them all, and returns the flags that
    /// it propagates. It `is_resized` if its size or the space for its content is new.
    #[inline(never)]
    fn update(
        &mut self,
        slot: Slot,
        old: &ExactBox,
        (content_box, is_resized): (&ContentBox, bool),
        in_scroller: bool,
        containing_block_changed: bool,
    ) -> FragmentFlags {
        let (node, grid) = (&mut self.nodes[slot], &self.pass.pixel_grid);
        let new = node.fragment.border_box;
        let visit = &mut Visit::new(slot, grid.subpixel_offset(&new), in_scroller);
        if new != *old {
            visit.subpixel_shift = visit.subpixel_offset - grid.subpixel_offset(old);
        }
        let has_moved = new.rect.origin() != old.rect.origin();
        visit.containing_block_changed =
            node.has_escaping_boxes() && (containing_block_changed || has_moved);
        // An index knows which entries depend on a containing block.
        let mut moves_positioned = visit.containing_block_changed && node.is_indexed();
        let concerns_all = visit.subpixel_shift != Point::ZERO
            || (visit.containing_block_changed && !moves_positioned)
            || in_scroller != node.fragment.has(FragmentFlags::IN_SCROLLER);

        if shortcuts::PARTIAL_LAYOUT && (is_resized || node.needs_partial_layout()) {
            let old_size = old.rect.size();
            match (!concerns_all)
                .then(|| self.lay_out_partially(visit, content_box, old_size))
                .flatten()
            {
                Some(moves_more) => moves_positioned |= moves_more,
                None => return self.lay_out_children(slot, content_box, in_scroller),
            }
        } else if concerns_all {
            return self.revisit_children(visit, true);
        } else if !moves_positioned && node.first_dirty_child().is_none() {
            node.finish();
            return node.propagated_flags();
        } else if !moves_positioned && shortcuts::SINGLE_PATH {
            return self.follow_dirty_path(visit);
        }
        if moves_positioned {
            self.revisit_positioned_entries(visit);
        }
        self.revisit_children(visit, false)
    }

    /// Goes from an unchanged box to the edits below it, straight past boxes that only lead there.
    #[cfg_attr(for_speed, inline(never))]
    fn follow_dirty_path(&mut self, visit: &mut Visit) -> FragmentFlags {
        let (top, mut slot) = (visit.parent, visit.parent);
        let step = |node: &Node| node.first_dirty_child().filter(|_| !node.is_indexed());
        let mut next = step(&self.nodes[top]);
        while let Some(child) = next {
            let node = &self.nodes[child];
            let only_leads_on = node.only_leads_to_edits() && node.is(Traits::CONTAINING_BLOCK);
            if !only_leads_on || !node.is_last_dirty_child() || node.is_leaf() {
                break;
            }
            next = step(node);
            self.nodes[core::mem::replace(&mut slot, child)].finish();
        }

        let fragment = &self.nodes[slot].fragment;
        let subpixel_offset = self.pass.pixel_grid.subpixel_offset(&fragment.border_box);
        *visit = Visit::new(slot, subpixel_offset, fragment.has(FragmentFlags::IN_SCROLLER));
        let mut child_flags = self.revisit_children(visit, false);
        while let Some(parent) =
            self.nodes[slot].parent().filter(|_| slot != top && !child_flags.is_empty())
        {
            let node = &mut self.nodes[parent];
            node.add_flags_from_children(child_flags, self.styles);
            (slot, child_flags) = (parent, node.propagated_flags());
        }
        self.nodes[top].propagated_flags()
    }

    /// Visits `all` the children of a box that need no placing, or else those on a dirty path.
    fn revisit_children(&mut self, visit: &mut Visit, all: bool) -> FragmentFlags {
        let parent = &self.nodes[visit.parent];
        let mut children = parent.children_to_visit(all);
        if parent.is_indexed() && !all {
            self.forget_coverage_of_dirty_runs(visit.parent);
        }
        while let Some((child, node)) = children.next(self.nodes) {
            if all || node.is_on_dirty_path() {
                self.revisit(visit, child, all);
            }
        }
        self.finish(visit, all)
    }

    /// Visits a child that its parent has not placed again, as one of `all` or because it is dirty.
    pub(super) fn revisit(&mut self, visit: &mut Visit, child: Slot, all: bool) {
        if self.nodes[child].is(Traits::IN_FLOW) {
            self.keep_place(visit, child);
        } else {
            self.revisit_out_of_flow(visit, child, all);
        }
    }

    /// Stores what the visit has learnt of the children, and returns the flags that the box
    /// propagates. Unless they were `all` visited, that adds to what was known.
    #[cfg_attr(for_speed, inline(always))]
    fn finish(&mut self, visit: &Visit, all: bool) -> FragmentFlags {
        let node = &mut self.nodes[visit.parent];
        node.finish();
        if all {
            node.fragment.flags -= FragmentFlags::OF_CONTENT;
        }
        node.fragment.flags.set(FragmentFlags::IN_SCROLLER, visit.in_scroller);
        node.add_flags_from_children(
            visit.flags_in(node.fragment.border_box.rect.size()),
            self.styles,
        );
        let propagated_flags = node.propagated_flags();
        if all && (node.is_indexed() || node.may_be_long()) {
            self.reset_index(visit.parent);
        }
        propagated_flags
    }
}
