//! Writing one node's box, and listing the node if that looks different.

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::{Adjustment, FragmentFlags, UnalignedPoint};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::hints::copy_for_call;
use crate::invalidation::Node;
use crate::layout::boundary::{BoxModel, ContentSpace, LayoutBox, Placement};
use crate::node_id::Slot;
use crate::rounding::{ExactBox, PixelGrid};
use crate::shortcuts;
use crate::storage::Traits;

/// With these, a node keeps more of its placement than its border box.
const VARYING_EDGES: Traits = Traits::VARYING_PADDING
    .union(Traits::AUTO_MARGINS)
    .union(Traits::SCROLLBARS)
    .union(Traits::RELATIVE_OFFSET);

/// A placement, on the pixel grid of the parent.
#[derive(Clone, Copy)]
struct NewBox {
    border_box: ExactBox,
    /// Whether a relative box has yet to be moved from there by its insets.
    applies_insets: bool,
    content_space: ContentSpace,
    auto_margins: Point,
}

impl NewBox {
    fn new(grid: &PixelGrid, placement: &Placement, subpixel_offset: Point) -> Self {
        let Placement { position, size, content_space, auto_margins } = *placement;
        let border_box = grid.locate(position, size, subpixel_offset);
        Self { border_box, applies_insets: true, content_space, auto_margins }
    }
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
        let to = NewBox::new(&self.pass.pixel_grid, placement, visit.subpixel_offset);
        self.set_box(visit, child, to);
    }

    /// [`Self::place_box`] for a root, which sits at the origin whatever its insets say.
    pub(super) fn place_root(&mut self, root: &BoxModel<'_>, placement: &Placement) {
        let to = NewBox {
            applies_insets: false,
            ..NewBox::new(&self.pass.pixel_grid, placement, Point::ZERO)
        };
        self.set_box(&mut Visit::new(root.node.slot, Point::ZERO, false), root, to);
    }

    /// Visits a child that its parent has not placed again. It may still move on the pixel
    /// grid, or by its own insets.
    pub(super) fn keep_place(&mut self, visit: &mut Visit, slot: Slot) {
        self.keep_size(visit, slot, None);
    }

    /// Moves an item up or down to `top`, at the size that it has. It must not be
    /// [unmovable](Traits::UNMOVABLE).
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn move_to(&mut self, visit: &mut Visit, slot: Slot, top: f64) {
        let (node, grid) = (&mut self.nodes[slot], &self.pass.pixel_grid);
        let old = node.fragment.border_box;
        let new = grid.with_top(old, top, visit.subpixel_offset);
        let is_plain = node.is_up_to_date() && !node.is(Traits::RELATIVE_OFFSET);
        let shift = grid.whole_pixels_down(&old, &new);
        match shift.filter(|_| is_plain && !node.has_escaping_boxes()) {
            // Nothing changes inside a box that moves by whole device pixels.
            Some(shift) => {
                let changed = &mut self.pass.tables.changed;
                if shift != 0.0 || (changed.has_unrounded && old.rect != new.rect) {
                    changed.push(slot);
                }
                node.fragment.border_box = new;
                visit.cover(new.rect);
            }
            None => self.keep_size(visit, slot, Some(top)),
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn keep_size(&mut self, visit: &mut Visit, slot: Slot, top: Option<f64>) {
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
        if let Some(top) = top {
            border_box = self.pass.pixel_grid.with_top(border_box, top, visit.subpixel_offset);
        }
        let content_space = node.fragment.content_space;
        // A box with `auto` margins does not keep where it was before its insets moved it.
        let applies_insets = !child.has(Traits::AUTO_MARGINS);
        self.set_box(
            visit,
            child,
            NewBox { border_box, applies_insets, content_space, auto_margins },
        );
    }

    #[cfg_attr(for_speed, inline(always))]
    fn set_box(&mut self, visit: &mut Visit, child: &BoxModel<'_>, to: NewBox) {
        let (slot, rounds_outwards) = (child.node.slot, child.node.is_text() && self.is_yoga());
        let mut node = &mut self.nodes[slot];
        let (old, mut new) = (node.fragment.border_box, to.border_box);
        let has_fixed_edges = shortcuts::FIXED_EDGES
            && !child.has(VARYING_EDGES)
            && !rounds_outwards
            && !node.fragment.has(FragmentFlags::ROUNDS_OUTWARDS)
            && matches!(node.fragment.adjustment, Adjustment::None);
        if has_fixed_edges {
            let changed = &mut self.pass.tables.changed;
            if node.must_report()
                || (changed.has_unrounded && old.rect != new.rect)
                || !self.pass.pixel_grid.rounds_alike(&old, &new)
            {
                changed.push(slot);
            }
            node.fragment.border_box = new;
        } else {
            self.write_box_and_edges(
                visit.parent,
                child.node,
                child.containing_width,
                &copy_for_call(&to),
            );
            node = &mut self.nodes[slot];
            new = node.fragment.border_box;
        }
        if let Some(work) = visit.work_inside(node, child, [old, new], to.content_space) {
            self.descend(visit, child, [old, new], to.content_space, work);
        }
    }

    #[inline(never)]
    fn write_box_and_edges(
        &mut self,
        parent: Slot,
        child: LayoutBox,
        containing_width: f32,
        to: &NewBox,
    ) {
        let (slot, traits, mut new) = (child.slot, self.styles[child.style].traits, to.border_box);

        let node = &self.nodes[slot];
        let (old, before) =
            (node.fragment.border_box, (!node.must_report()).then(|| self.appearance(node)));
        let mut adjustment = Adjustment::None;
        if traits.intersects(Traits::RELATIVE_OFFSET) && to.applies_insets {
            let model = BoxModel::new(self.styles, child, containing_width);
            adjustment = Adjustment::RelativeTo(UnalignedPoint(new.rect.origin()));
            new.rect = new.rect.translate(self.view().relative_offset(&model, parent));
        }
        if traits.intersects(Traits::AUTO_MARGINS) {
            adjustment = Adjustment::AutoMargins(UnalignedPoint(to.auto_margins));
        }

        let rounds_outwards = child.is_text() && self.is_yoga();
        let node = &mut self.nodes[slot];
        let has_new_edges = traits.intersects(Traits::PERCENT_EDGES)
            && node.fragment.containing_width != containing_width;
        if has_new_edges {
            node.require_layout();
        }
        let fragment = &mut node.fragment;
        (fragment.border_box, fragment.adjustment) = (new, adjustment);
        fragment.containing_width = containing_width;
        fragment.flags.set(FragmentFlags::ROUNDS_OUTWARDS, rounds_outwards);

        let is_unrounded_change =
            self.pass.tables.changed.has_unrounded && (has_new_edges || old.rect != new.rect);
        if is_unrounded_change
            || before.is_none_or(|before| before != self.appearance(&self.nodes[slot]))
        {
            self.pass.tables.changed.push(slot);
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
