//! How far a box's content reaches: its [scrollable overflow](https://www.w3.org/TR/css-overflow-3/#scrollable).
//!
//! Bounds here are unrounded, so that content that fits is never found to stick out.

use core::iter::successors;

use super::coverage::Coverage;
use super::runs::{Run, span};
use super::view::View;
use crate::bounds::Bounds;
use crate::fragment::FragmentFlags;
use crate::geometry::{Edges, Point, Rect, max};
use crate::invalidation::Node;
use crate::layout::boundary::BoxModel;
use crate::rounding::ExactBox;
use crate::storage::{Slot, Traits};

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

/// The index of long lists.
impl View<'_> {
    /// The index of the run that a child of an indexed list is in.
    pub(crate) fn run_of(&self, list: Slot, child: Slot) -> usize {
        let (runs, mut later) =
            (self.tables.runs.of(list), self.nodes.entries_from(list, child).skip(1));
        let next_first =
            later.find(|&entry| self.nodes[entry].fragment.has(FragmentFlags::STARTS_RUN));
        let next = next_first.and_then(|first| runs.iter().position(|run| run.first == first));
        next.unwrap_or(runs.len()).saturating_sub(1)
    }

    /// The first of the `runs` of a list, from `index` on, that may paint something in `area`.
    pub(crate) fn search_runs(
        &self,
        list: Slot,
        runs: &[Run],
        mut index: usize,
        area: Bounds,
    ) -> Option<usize> {
        while index < runs.len() {
            if self.coverage_of_run(list, runs, index).painted.overlaps(area) {
                return Some(index);
            }
            let may_show = self.coverage_ahead(list, runs, index).painted.overlaps(area);
            index += if may_show { 1 } else { span(index, runs.len()) };
        }
        None
    }

    /// How far all the children of an indexed list reach.
    fn coverage_of_list(&self, list: Slot) -> Coverage {
        self.coverage_ahead(list, self.tables.runs.of(list), 0)
    }

    fn coverage_of_run(&self, list: Slot, runs: &[Run], index: usize) -> Coverage {
        runs[index].own.get_or(|| {
            let end = runs.get(index + 1).map(|run| run.first);
            Scrollport::new(*self, list).coverage_of_entries(runs[index].first, end)
        })
    }

    fn coverage_ahead(&self, list: Slot, runs: &[Run], index: usize) -> Coverage {
        runs[index].ahead.get_or(|| {
            let most = span(index, runs.len()).min(runs.len() - index);
            let steps = successors(Some(1), |step| Some(2 * step)).take_while(|&step| step < most);
            let parts = steps.map(|step| self.coverage_ahead(list, runs, index + step));
            parts.fold(self.coverage_of_run(list, runs, index), Coverage::union)
        })
    }
}

impl View<'_> {
    fn bounds(&self, exact: &ExactBox) -> Bounds {
        Bounds::of(self.pixel_grid().exact(exact))
    }

    /// A rectangle in the border box of `node`, from that one's rounded corner.
    fn bounds_within(&self, node: &Node, rect: Rect) -> Bounds {
        self.bounds(&ExactBox {
            rect,
            offset: self.pixel_grid().subpixel_offset(&node.fragment.border_box),
        })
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
        let border_box = Rect::from_origin_size(Point::ZERO, node.fragment.border_box.rect.size());
        let start =
            view.bounds_within(node, border_box.inset(node.border_and_scrollbars(view.styles)));

        let origin_is_far @ [leftwards, upwards] = model.scroll_origin_is_far();
        let side = |is_open: bool, open: f64, start: f64| if is_open { open } else { start };
        let reachable = Bounds {
            left: side(leftwards, f64::NEG_INFINITY, start.left),
            top: side(upwards, f64::NEG_INFINITY, start.top),
            right: side(!leftwards, f64::INFINITY, start.right),
            bottom: side(!upwards, f64::INFINITY, start.bottom),
        };
        Self { view, model, padding_box: start, padding, origin_is_far, reachable }
    }

    fn slot(&self) -> Slot {
        self.model.node.slot
    }

    /// All that counts towards the scroll range, but for the padding box.
    pub(super) fn content(&self) -> Bounds {
        let (slot, node) = (self.slot(), &self.view.nodes[self.slot()]);
        let of_children = if node.is_indexed() {
            self.view.coverage_of_list(slot).scrollable
        } else if let Some(first) = self.view.nodes.entries(slot).next() {
            self.coverage_of_entries(first, None).scrollable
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

    /// How far the entries reach, from `first` up to but not including `end`.
    fn coverage_of_entries(&self, first: Slot, end: Option<Slot>) -> Coverage {
        let (nodes, mut coverage, mut flow) = (self.view.nodes, Coverage::NONE, Bounds::NOWHERE);
        let has_flow = self.scrolls() && self.view.implicit_grid_rect(self.slot()).is_none();
        let is_sorted = nodes[self.slot()].is_sorted();
        let (mut entry, mut next) = (first, Some(first));
        while let Some(slot) = next {
            let node = &nodes[slot];
            if !node.is_unrendered() && !node.is_contents() {
                let is_border_box_alone =
                    node.is(Traits::IN_FLOW) && !node.fragment.has(FragmentFlags::HAS_OVERFLOW);
                let (painted, is_child) = match slot == entry && is_border_box_alone {
                    true => (
                        Some(self.view.bounds(&node.fragment.border_box))
                            .filter(|it| !it.is_empty()),
                        true,
                    ),
                    false => self.overflow_in_scrollport(slot, node),
                };
                if let Some(painted) = painted {
                    let is_unreachable = self.scrolls() && !painted.overlaps(self.reachable);
                    let scrollable = if is_unreachable { Bounds::NOWHERE } else { painted };
                    coverage = coverage.union(Coverage { painted, scrollable });
                }
                if is_child && has_flow && node.is(Traits::IN_FLOW) {
                    flow = flow.union(self.margin_box(slot, node));
                }
            }

            let looks_inside = !node.is_unrendered()
                && (node.is_contents()
                    || node.has_escaping_boxes()
                    || (node.fragment.has(FragmentFlags::HAS_OVERFLOW) && !node.is_indexed()));
            next = if slot == entry && !looks_inside {
                None
            } else {
                nodes.next_in_subtree(entry, slot, looks_inside)
            };
            if next.is_none() {
                next = nodes[entry].next_entry(is_sorted).filter(|&it| Some(it) != end);
                entry = next.unwrap_or(entry);
            }
        }
        Coverage { scrollable: coverage.scrollable.union(self.padded(flow)), ..coverage }
    }

    /// The bounds of a box and of its containing blocks, after their clips, up to the scrollport. Also
    /// whether it is directly in the scrollport.
    fn overflow_in_scrollport(&self, slot: Slot, node: &Node) -> (Option<Bounds>, bool) {
        let view = &self.view;
        let mut bounds = view.bounds(&node.fragment.border_box);
        if node.fragment.has(FragmentFlags::HAS_OVERFLOW) {
            let listed = node.is_indexed().then(|| view.coverage_of_list(slot).painted);
            if let Some(inside) =
                listed.or_else(|| view.text_bounds(slot, node)).filter(|it| !it.is_empty())
            {
                bounds = self.with_overflow(node, inside);
            }
        }
        for (depth, (ancestor, node, contains)) in view.ancestor_boxes(slot, false).enumerate() {
            let is_empty = contains && bounds.is_empty();
            if ancestor == self.slot() || is_empty {
                return (
                    (contains && !is_empty).then_some(bounds),
                    ancestor == self.slot() && depth == 0,
                );
            }
            bounds = match contains {
                true => self.with_overflow(node, bounds),
                false => bounds.moved(node.device_rect(view.pixel_grid()).corner),
            };
        }
        (None, false)
    }

    /// A node's border box with what is `inside` it, on the axes where that may stick out.
    fn with_overflow(&self, node: &Node, inside: Bounds) -> Bounds {
        let (exact, grid) = (&node.fragment.border_box, self.view.pixel_grid());
        let border_box = self.view.bounds(exact);
        let all = border_box.union(inside.moved(grid.round_box(exact).corner));
        all.with_axes_of(border_box, node.clips(self.view.styles))
    }

    /// An item's margin box where it was before any relative offset. A negative margin counts only
    /// on the far side, and only up to the item's size.
    fn margin_box(&self, slot: Slot, item: &Node) -> Bounds {
        let (in_flow, [leftwards, upwards]) =
            (self.view.box_in_flow(slot, self.slot()), self.origin_is_far);
        let (margin, size) = (item.margin(self.view.styles), in_flow.rect.size());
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
