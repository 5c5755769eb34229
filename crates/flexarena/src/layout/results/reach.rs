//! How far a box's content reaches: CSS's scrollable overflow.
//!
//! Bounds here are unrounded, so that content that fits is never found to stick out.

use super::View;
use crate::arena::{BoxModel, Coverage, Flags, Node, Slot, Traits};
use crate::bounds::Bounds;
use crate::geometry::{Edges, Point, Rect, max};
use crate::rounding::Spot;

/// The box whose content is in question. All bounds are from its rounded corner.
pub(super) struct Viewport<'a> {
    view: View<'a>,
    pub(super) model: BoxModel<'a>,
    pub(super) padding_box: Bounds,
    padding: Edges,
    /// Whether the content grows leftwards, and upwards.
    is_backwards: [bool; 2],
    /// Everything past the corner where the content starts.
    pub(super) reachable: Bounds,
}

impl View<'_> {
    /// How far the children of `list` reach, from `first` up to but not including `end`.
    pub(in crate::layout) fn coverage_of_children(
        self,
        list: Slot,
        first: Slot,
        end: Option<Slot>,
    ) -> Coverage {
        Viewport::new(self, list).coverage_of_children(first, end)
    }

    fn bounds(&self, spot: &Spot) -> Bounds {
        Bounds::of(self.pixel_grid().exact(spot))
    }

    /// A rectangle in the border box of `node`, from that one's rounded corner.
    fn bounds_within(&self, node: &Node, rect: Rect) -> Bounds {
        self.bounds(&Spot { rect, offset: self.pixel_grid().phase(&node.spot) })
    }

    /// Where the measured content of a leaf is, if that was found out.
    fn text_bounds(&self, slot: Slot, node: &Node) -> Option<Bounds> {
        let size = node.text()?.size;
        let content = self.styles.placed_model(slot, node).content_box(node.spot.rect.size());
        let x = if node.is_rtl() { content.right() - size.width } else { content.x };
        Some(self.bounds_within(node, Rect::from_origin_size(Point::new(x, content.y), size)))
    }
}

impl<'a> Viewport<'a> {
    pub(super) fn new(view: View<'a>, slot: Slot) -> Self {
        let node = &view.nodes[slot];
        let model = view.styles.placed_model(slot, node);
        let [_, _, padding] = view.styles.resolve_edges(node, node.containing_width);
        let border_box = Rect::from_origin_size(Point::ZERO, node.spot.rect.size());
        let start = view.bounds_within(node, border_box.inset(view.styles.rim(node)));
        let is_backwards @ [leftwards, upwards] = model.scrolls_backwards();
        let side = |is_open: bool, open: f64, start: f64| if is_open { open } else { start };
        let reachable = Bounds {
            left: side(leftwards, f64::NEG_INFINITY, start.left),
            top: side(upwards, f64::NEG_INFINITY, start.top),
            right: side(!leftwards, f64::INFINITY, start.right),
            bottom: side(!upwards, f64::INFINITY, start.bottom),
        };
        Self { view, model, padding_box: start, padding, is_backwards, reachable }
    }

    /// All that counts towards the scroll range, but for the padding box.
    pub(super) fn content(&self) -> Bounds {
        let (slot, node) = (self.model.slot, &self.view.nodes[self.model.slot]);
        let of_children = match node.first_child() {
            Some(_) if node.is_indexed() => self.view.runs.total(slot).scrollable,
            Some(first) => self.coverage_of_children(first, None).scrollable,
            None => {
                let text = self.view.text_bounds(slot, node).filter(|text| !text.is_empty());
                text.map_or(Bounds::NOWHERE, |text| self.padded(text))
            }
        };
        self.tracks().map_or(of_children, |tracks| of_children.union(self.padded(tracks)))
    }

    /// The tracks of a grid that scrolls. They count as its flow, in place of the items' margin boxes.
    fn tracks(&self) -> Option<Bounds> {
        #[cfg(feature = "grid")]
        if let Some(grid) = self.view.grid_layout(self.model.slot).filter(|_| self.scrolls()) {
            return Some(self.view.bounds_within(&self.view.nodes[self.model.slot], grid.extent()));
        }
        None
    }

    fn scrolls(&self) -> bool {
        self.model.has(Traits::SCROLLS)
    }

    /// Content in the flow with the padding around it, which counts only in a box that scrolls.
    fn padded(&self, flow: Bounds) -> Bounds {
        if self.scrolls() {
            flow.outset(self.padding, self.view.pixel_grid().scale).intersection(self.reachable)
        } else {
            flow
        }
    }

    fn coverage_of_children(&self, first: Slot, end: Option<Slot>) -> Coverage {
        let (nodes, mut extent, mut flow) = (self.view.nodes, Coverage::NONE, Bounds::NOWHERE);
        let (mut next, mut child) = (Some(first), (first, Bounds::NOWHERE));
        let has_flow = self.scrolls() && !self.view.is_grid(self.model.slot);
        while let Some(slot) = next.filter(|_| next != end) {
            let node = &nodes[slot];
            let is_through = !node.is_unseen()
                && (node.is_contents()
                    || node.lets_absolute_out()
                    || (node.has(Flags::SPILLS) && !node.is_indexed()));
            next = node
                .next
                .filter(|_| !is_through)
                .or_else(|| nodes.next_in_subtree(self.model.slot, slot, is_through));
            let is_own = node.parent == Some(self.model.slot);
            if is_own {
                child = (slot, self.view.bounds(&node.spot));
            }
            if node.is_unseen() || node.is_contents() {
                continue;
            }
            let (reach, is_child) =
                if is_own && node.flags & (Flags::ITEM | Flags::SPILLS) == Flags::ITEM {
                    (Some(child.1).filter(|own| !own.is_empty()), true)
                } else {
                    self.reach(slot, node)
                };
            if let Some(reach) = reach {
                let is_lost = self.scrolls() && !reach.overlaps(self.reachable);
                let scrollable = if is_lost { Bounds::NOWHERE } else { reach };
                let part = Coverage { painted: reach, scrollable, overflowing: 0 };
                if reach != child.1 && !extent.covers(part) {
                    extent.overflowing |= Coverage::bit_of(child.0);
                }
                extent = extent.union(part);
            }
            if is_child && has_flow && node.has(Flags::ITEM) {
                flow = flow.union(self.margin_box(slot, node));
            }
        }
        Coverage { scrollable: extent.scrollable.union(self.padded(flow)), ..extent }
    }

    /// The bounds of a box and of those that hold it, after their clips, up to the viewport. Also
    /// whether it is directly in the viewport.
    fn reach(&self, slot: Slot, node: &Node) -> (Option<Bounds>, bool) {
        let view = &self.view;
        let mut bounds = view.bounds(&node.spot);
        if node.has(Flags::SPILLS) {
            let listed = node.is_indexed().then(|| view.runs.total(slot).painted);
            if let Some(inside) =
                listed.or_else(|| view.text_bounds(slot, node)).filter(|it| !it.is_empty())
            {
                bounds = self.with_overflow(node, inside);
            }
        }
        for (depth, (ancestor, node, holds)) in view.ancestor_boxes(slot, false).enumerate() {
            let is_empty = holds && bounds.is_empty();
            if ancestor == self.model.slot || is_empty {
                return (
                    (holds && !is_empty).then_some(bounds),
                    ancestor == self.model.slot && depth == 0,
                );
            }
            bounds = if holds {
                self.with_overflow(node, bounds)
            } else {
                bounds.moved(view.pixels(node).corner)
            };
        }
        (None, false)
    }

    /// A node's border box with what is `inside` it, on the axes where that may stick out.
    fn with_overflow(&self, node: &Node, inside: Bounds) -> Bounds {
        let (grid, border_box) = (self.view.pixel_grid(), self.view.bounds(&node.spot));
        let all = border_box.union(inside.moved(grid.round_box(&node.spot).corner));
        all.with_axes_of(border_box, self.view.styles.clips(node))
    }

    /// An item's margin box where it was before any relative offset. A negative margin counts only
    /// on the far side, and only up to the item's size.
    fn margin_box(&self, slot: Slot, item: &Node) -> Bounds {
        let (spot, [leftwards, upwards]) =
            (self.view.spot_in_flow(slot, self.model.slot), self.is_backwards);
        let (margin, size) = (self.view.styles.margin(slot, item), spot.rect.size());
        let least = |is_far: bool, size: f32| if is_far { -size } else { 0.0 };
        let margin = Edges {
            left: max(margin.left, least(leftwards, size.width)),
            top: max(margin.top, least(upwards, size.height)),
            right: max(margin.right, least(!leftwards, size.width)),
            bottom: max(margin.bottom, least(!upwards, size.height)),
        };
        self.view.bounds(&spot).outset(margin, self.view.pixel_grid().scale)
    }
}
