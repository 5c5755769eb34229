//! How far a box's content reaches: its [scrollable
//! overflow](https://www.w3.org/TR/css-overflow-3/#scrollable).
//!
//! Bounds here are unrounded, so that content that fits is never found to stick out.

use super::displaced::Extent;
use super::view::View;
use crate::bounds::Bounds;
use crate::fragment::FragmentFlags;
use crate::geometry::{Edges, Point, Rect, max};
use crate::invalidation::index::Coverage;
use crate::invalidation::{EffectFlags, Node};
use crate::layout::boundary::BoxModel;
use crate::node_id::Slot;
use crate::rounding::ExactBox;
use crate::storage::Traits;
use crate::style::LayoutMode;

/// The box whose content is in question. All bounds are from its rounded corner.
pub(super) struct Scrollport<'a> {
    view: View<'a>,
    pub(super) model: BoxModel<'a>,
    pub(super) padding_box: Bounds,
    padding: Edges,
    /// Whether the content grows leftwards, and upwards.
    origin_is_far: [bool; 2],
    /// Everything past the scroll origin.
    pub(super) reachable: Bounds,
}

impl Node {
    /// Whether something inside may show beyond its border box.
    pub(crate) fn may_show_overflow(&self) -> bool {
        self.fragment.has(FragmentFlags::HAS_OVERFLOW)
            || self.has_effect(EffectFlags::DISPLACED_INSIDE)
    }
}

impl View<'_> {
    pub(crate) fn bounds(&self, exact: &ExactBox) -> Bounds {
        Bounds::of(self.pixel_grid().exact(exact))
    }

    /// A rectangle in the border box of `node`, from that one's rounded corner.
    pub(crate) fn bounds_within(&self, node: &Node, rect: Rect) -> Bounds {
        self.bounds(&ExactBox {
            rect,
            offset: self.pixel_grid().subpixel_offset(&node.fragment.border_box),
        })
    }

    /// The padding box of a node, from its rounded corner.
    pub(crate) fn padding_box(&self, node: &Node) -> Bounds {
        self.bounds_within(
            node,
            node.own_border_box().inset(node.border_and_scrollbars(self.styles)),
        )
    }

    /// Where the measured content of a leaf is, if that was found out.
    fn text_bounds(&self, slot: Slot, node: &Node) -> Option<Bounds> {
        let size = node.text_fragment()?.size;
        let content =
            node.model(slot, self.styles).content_box(node.fragment.border_box.rect.size());
        let x = if node.is_rtl() { content.right() - size.width } else { content.x };
        Some(self.bounds_within(node, Rect::from_origin_size(Point::new(x, content.y), size)))
    }
}

impl<'a> Scrollport<'a> {
    pub(super) fn new(view: View<'a>, slot: Slot) -> Self {
        let node = &view.nodes[slot];
        let (model, padding) = (node.model(slot, view.styles), node.edges(view.styles).padding);
        let padding_box = view.padding_box(node);

        let origin_is_far @ [leftwards, upwards] = model.scroll_origin_is_far();
        let side = |is_open: bool, open: f64, edge: f64| if is_open { open } else { edge };
        let reachable = Bounds {
            left: side(leftwards, f64::NEG_INFINITY, padding_box.left),
            top: side(upwards, f64::NEG_INFINITY, padding_box.top),
            right: side(!leftwards, f64::INFINITY, padding_box.right),
            bottom: side(!upwards, f64::INFINITY, padding_box.bottom),
        };
        Self { view, model, padding_box, padding, origin_is_far, reachable }
    }

    fn slot(&self) -> Slot {
        self.model.node.slot
    }

    /// The padding box with all that can be scrolled to.
    pub(super) fn scrollable_area(&self) -> Bounds {
        let all = self.padding_box.union(self.content());
        (if all.is_empty() { self.padding_box } else { all }).intersection(self.reachable)
    }

    /// All that counts towards the scroll range, but for the padding box.
    fn content(&self) -> Bounds {
        let (slot, node) = (self.slot(), &self.view.nodes[self.slot()]);
        let of_children = if node.is_indexed() {
            self.view.coverage_of_list(slot).scrollable
        } else if let Some(first) = self.view.nodes.first_entry(slot) {
            self.coverage_of_entries(first, usize::MAX).scrollable
        } else {
            let text = self.view.text_bounds(slot, node).filter(|text| !text.is_empty());
            text.map_or(Bounds::NOWHERE, |text| self.padded(text))
        };
        // A grid's tracks count as its flow, in place of the items' margin boxes.
        match self.view.implicit_grid_rect(slot).filter(|_| self.scrolls()) {
            Some(tracks) => of_children.union(self.padded(self.view.bounds_within(node, tracks))),
            None => of_children,
        }
    }

    fn scrolls(&self) -> bool {
        self.model.has(Traits::SCROLLS)
    }

    /// Content in the flow with the padding around it, which counts only in a scroll container.
    fn padded(&self, flow: Bounds) -> Bounds {
        if self.scrolls() {
            flow.outset(self.padding, self.view.pixel_grid().scale).intersection(self.reachable)
        } else {
            flow
        }
    }

    /// How far `count` entries reach, from `first` on.
    pub(super) fn coverage_of_entries(&self, first: Slot, count: usize) -> Coverage {
        let (mut coverage, mut flow) = (Coverage::NONE, Bounds::NOWHERE);
        let has_flow = self.scrolls() && self.view.implicit_grid_rect(self.slot()).is_none();
        let list = &self.view.nodes[self.slot()];
        for (slot, node) in self.view.nodes.child_boxes_from(self.slot(), Some(first)).take(count) {
            if !node.is_painted() {
                continue;
            }
            let is_in_flow = node.is(Traits::IN_FLOW);
            if is_in_flow
                && !node.may_show_overflow()
                && !node.has_escaping_boxes()
                && !node.has_effect(EffectFlags::MOVES)
            {
                self.cover(&mut coverage, self.view.bounds(&node.fragment.border_box));
            } else {
                self.cover_subtree(&mut coverage, slot);
                coverage.travel |= self.view.travel(node);
                coverage.has_escaping_boxes |= list.is_indexed() && self.lets_escape(list, node);
            }
            if has_flow && is_in_flow {
                flow = flow.union(self.margin_box(slot, node));
            }
        }
        Coverage { scrollable: coverage.scrollable.union(self.padded(flow)), ..coverage }
    }

    /// Whether an `entry` of a `list`, or a box in it, may have its containing block further out.
    fn lets_escape(&self, list: &Node, entry: &Node) -> bool {
        let has_fixed = entry.fragment.has(FragmentFlags::FIXED_ESCAPES);
        (entry.is(Traits::OUT_OF_FLOW) && !self.view.is_containing_block_of(list, entry))
            || (entry.has_escaping_boxes() && !list.is_containing_block())
            || (has_fixed && !list.is_fixed_containing_block(self.view.styles))
    }

    fn cover(&self, coverage: &mut Coverage, painted: Bounds) {
        if !painted.is_empty() {
            coverage.painted = coverage.painted.union(painted);
            if !self.scrolls() || painted.overlaps(self.reachable) {
                coverage.scrollable = coverage.scrollable.union(painted);
            }
        }
    }

    /// Adds a box, and those of its descendants that may stick out of it. A box that is placed in the
    /// scrollport counts as a whole with all that is placed in it, if any of that can be scrolled to.
    fn cover_subtree(&self, coverage: &mut Coverage, top: Slot) {
        let (nodes, mut next) = (self.view.nodes, Some(top));
        let (mut outermost, mut whole, mut may_be_displaced) = (top, Bounds::NOWHERE, false);
        while let Some(slot) = next {
            let node = &nodes[slot];
            let mut looks_inside = !node.is_unrendered();
            if looks_inside && !node.is_contents() {
                if let Some((outer, bounds)) =
                    self.overflow_in_scrollport(slot, node, Extent::Scrollable)
                {
                    if core::mem::replace(&mut outermost, outer) != outer {
                        self.cover(coverage, core::mem::replace(&mut whole, Bounds::NOWHERE));
                    }
                    whole = whole.union(bounds);
                }
                looks_inside = node.has_escaping_boxes() || node.may_show_overflow();
                may_be_displaced |=
                    node.has_effect(EffectFlags::MOVES) || (cfg!(has_effects) && node.is_indexed());
                if may_be_displaced {
                    let painted = self.overflow_in_scrollport(slot, node, Extent::Painted);
                    coverage.painted =
                        painted.map_or(coverage.painted, |(_, it)| it.union(coverage.painted));
                }
            }
            if looks_inside && node.is_indexed() {
                self.cover_escaping_boxes(coverage, slot);
            }
            next = nodes.next_in_subtree(top, slot, looks_inside && !node.is_indexed());
        }
        self.cover(coverage, whole);
    }

    /// Adds what the index of a list does not know the place of.
    fn cover_escaping_boxes(&self, coverage: &mut Coverage, list: Slot) {
        let nodes = self.view.nodes;
        for run in self.view.runs_with_escaping_boxes(list) {
            for (slot, entry) in nodes.child_boxes_from(list, Some(run.first)).take(run.len()) {
                if !entry.is_contents() && self.lets_escape(&nodes[list], entry) {
                    self.cover_subtree(coverage, slot);
                }
            }
        }
    }

    /// The bounds of a box and of its containing blocks, after their clips, up to the scrollport,
    /// with the outermost of those boxes.
    fn overflow_in_scrollport(
        &self,
        slot: Slot,
        node: &Node,
        extent: Extent,
    ) -> Option<(Slot, Bounds)> {
        let view = &self.view;
        let mut bounds = view.bounds(&node.fragment.border_box);
        if node.may_show_overflow() {
            let listed = node.is_indexed().then(|| view.extent_of_list(slot, extent));
            if let Some(inside) =
                listed.or_else(|| view.text_bounds(slot, node)).filter(|it| !it.is_empty())
            {
                bounds = self.with_overflow(node, inside);
            }
        }
        bounds = view.displaced((slot, node), bounds, extent, self.slot());
        let mut outermost = slot;
        for (ancestor, node, contains) in view.ancestor_boxes(slot, false) {
            if contains && bounds.is_empty() {
                break;
            } else if ancestor == self.slot() {
                return contains.then_some((outermost, bounds));
            } else if contains {
                bounds = self.with_overflow(node, bounds);
                (outermost, bounds) =
                    (ancestor, view.displaced((ancestor, node), bounds, extent, self.slot()));
            } else {
                bounds = bounds.moved(node.device_rect(view.pixel_grid()).corner);
            }
        }
        None
    }

    /// A node's border box with what is `inside` it, on the axes where that may stick out.
    fn with_overflow(&self, node: &Node, inside: Bounds) -> Bounds {
        let (exact, grid) = (&node.fragment.border_box, self.view.pixel_grid());
        let border_box = self.view.bounds(exact);
        // Yoga rounds a box in its parent, but the subpixel offsets of its children are from this corner.
        let all = border_box.union(inside.moved(grid.round(grid.exact(exact)).corner));
        all.with_axes_of(border_box, node.clips(self.view.styles))
    }

    /// An item's margin box where it was before any relative offset. A negative margin counts only
    /// on the far side, and only up to the item's size.
    fn margin_box(&self, slot: Slot, item: &Node) -> Bounds {
        let (in_flow, [leftwards, upwards]) =
            (self.view.box_in_flow(slot, self.slot()), self.origin_is_far);
        let (mut margin, size) = (item.margin(self.view.styles), in_flow.rect.size());
        if self.model.style.mode() == LayoutMode::Block && !self.view.rules.is_yoga() {
            margin.bottom = item.info.end_margin().unwrap_or(margin.bottom);
        }
        let least = |is_far: bool, size: f32| if is_far { -size } else { 0.0 };
        let margin = Edges {
            left: max(margin.left, least(leftwards, size.width)),
            top: max(margin.top, least(upwards, size.height)),
            right: max(margin.right, least(!leftwards, size.width)),
            bottom: max(margin.bottom, least(!upwards, size.height)),
        };
        self.view.bounds(&in_flow).outset(margin, self.view.pixel_grid().scale)
    }
}
