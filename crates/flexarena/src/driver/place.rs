//! Writing one node's box, and listing the node if that looks different.

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::{Adjustment, FragmentFlags, UnalignedPoint};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::invalidation::Node;
use crate::layout::boundary::{BoxModel, ContentSpace, Placement};
use crate::rounding::ExactBox;
use crate::shortcuts;
use crate::storage::{Slot, Traits};

/// With these, a node keeps more of its placement than its border box.
const VARYING_EDGES: Traits = Traits::VARYING_PADDING
    .union(Traits::AUTO_MARGINS)
    .union(Traits::SCROLLBARS)
    .union(Traits::RELATIVE_OFFSET)
    .union(Traits::GRID);

/// A placement, on the pixel grid of the parent.
struct Move {
    /// Before any relative offset, unless that is `is_offset`.
    border_box: ExactBox,
    is_offset: bool,
    content_space: ContentSpace,
    auto_margins: Point,
}

/// The rounded border box, and what the style alone does not settle of the edges inside it.
#[derive(PartialEq)]
struct Appearance {
    rect: Rect,
    border: Edges,
    padding: Edges,
    scrollbars: Size,
}

impl Driver<'_, '_> {
    /// Gives a child of the visited box its place, and lays out all that is inside it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_box(
        &mut self,
        visit: &mut Visit,
        child: &BoxModel<'_>,
        placement: &Placement,
    ) {
        let Placement { position, size, content_space, auto_margins } = *placement;
        let border_box = self.pass.pixel_grid.locate(position, size, visit.subpixel_offset);
        self.move_box(
            visit,
            child,
            Move { border_box, is_offset: false, content_space, auto_margins },
        );
    }

    /// Does the same for a child that its parent has not placed again. It may still move on the pixel
    /// grid, or by its own insets.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn keep_place(&mut self, visit: &mut Visit, slot: Slot) {
        let node = &self.nodes[slot];
        let (child, mut border_box) = (&node.model(slot, self.styles), node.fragment.border_box);
        border_box.offset = border_box.offset + visit.subpixel_shift;
        let mut auto_margins = Point::ZERO;
        match node.fragment.adjustment {
            Adjustment::RelativeTo(UnalignedPoint(in_flow)) => {
                Point { x: border_box.rect.x, y: border_box.rect.y } = in_flow
            }
            Adjustment::AutoMargins(UnalignedPoint(margins)) => auto_margins = margins,
            Adjustment::None => {}
        }
        let content_space = node.fragment.content_space;
        let is_offset = child.has(Traits::AUTO_MARGINS);
        self.move_box(visit, child, Move { border_box, is_offset, content_space, auto_margins });
    }

    #[cfg_attr(for_speed, inline(always))]
    fn move_box(&mut self, visit: &mut Visit, child: &BoxModel<'_>, to: Move) {
        let rounds_outwards = child.node.is_text() && self.is_yoga();
        let (slot, pass) = (child.node.slot, &mut *self.pass);
        let node = &mut self.nodes[slot];
        let has_fixed_edges = shortcuts::FIXED_EDGES
            && !child.has(VARYING_EDGES)
            && !rounds_outwards
            && !node.fragment.has(FragmentFlags::ADJUSTED | FragmentFlags::ROUNDS_OUTWARDS);
        if !has_fixed_edges {
            return self.move_box_and_edges(visit, child, &{ to });
        }

        let (new, old) = (to.border_box, node.fragment.border_box);
        node.fragment.border_box = new;
        let (changed, grid) = (&mut pass.tables.changed, &pass.pixel_grid);
        let looks_different = || {
            old != new
                && ((changed.has_unrounded && old.rect != new.rect)
                    || grid.round_box(&old) != grid.round_box(&new))
        };
        if node.must_report() || looks_different() {
            changed.push(slot);
        }
        if let Some(work) = visit.work_inside(node, child, [old, new], to.content_space) {
            self.descend(visit, child, [old, new], to.content_space, work);
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn move_box_and_edges(&mut self, visit: &mut Visit, child: &BoxModel<'_>, to: &Move) {
        let (slot, mut new) = (child.node.slot, to.border_box);
        let node = &self.nodes[slot];
        let (old, before) =
            (node.fragment.border_box, (!node.must_report()).then(|| self.appearance(node)));
        let mut adjustment = Adjustment::None;
        if child.has(Traits::RELATIVE_OFFSET) && !to.is_offset {
            adjustment = Adjustment::RelativeTo(UnalignedPoint(new.rect.origin()));
            new.rect = new.rect.translate(self.view().relative_offset(child, visit.parent));
        }
        if child.has(Traits::AUTO_MARGINS) {
            adjustment = Adjustment::AutoMargins(UnalignedPoint(to.auto_margins));
        }

        let rounds_outwards = child.node.is_text() && self.is_yoga();
        let node = &mut self.nodes[slot];
        let has_new_edges = child.has(Traits::PERCENT_EDGES)
            && node.fragment.containing_width != child.containing_width;
        if has_new_edges {
            node.require_layout();
        }
        let fragment = &mut node.fragment;
        (fragment.border_box, fragment.adjustment) = (new, adjustment);
        fragment.containing_width = child.containing_width;
        fragment.flags.set(FragmentFlags::ADJUSTED, !matches!(adjustment, Adjustment::None));
        fragment.flags.set(FragmentFlags::ROUNDS_OUTWARDS, rounds_outwards);

        let is_unrounded_change =
            self.pass.tables.changed.has_unrounded && (has_new_edges || old.rect != new.rect);
        if is_unrounded_change
            || before.is_none_or(|before| before != self.appearance(&self.nodes[slot]))
        {
            self.pass.tables.changed.push(slot);
        }
        if child.has(Traits::GRID) && child.node.is_leaf() && !self.is_yoga() {
            // A grid has its tracks even without children.
            self.nodes[slot].fragment.content_space = to.content_space;
            self.lay_out_grid_lines(
                self.container(child.node),
                (child.content_box(new.rect.size()), to.content_space),
            );
        }
        if let Some(work) =
            visit.work_inside(&mut self.nodes[slot], child, [old, new], to.content_space)
        {
            self.descend(visit, child, [old, new], to.content_space, work);
        }
    }

    fn appearance(&self, node: &Node) -> Appearance {
        let (styles, grid) = (self.styles, &self.pass.pixel_grid);
        let traits = styles[node.style].traits;
        let mut it = Appearance {
            rect: grid.logical(node.device_rect(grid)),
            border: Edges::ZERO,
            padding: Edges::ZERO,
            scrollbars: Size::ZERO,
        };
        if traits.intersects(Traits::VARYING_PADDING) {
            it.padding = node.rounded_padding(styles);
        }
        if cfg!(feature = "percent-border") && traits.contains(Traits::PERCENT_EDGES) {
            it.border = node.border(styles).map(|width| grid.border(width));
        }
        if traits.intersects(Traits::SCROLLBARS) {
            it.scrollbars = node.rounded_scrollbars(styles);
        }
        it
    }
}
