//! How far a box's content reaches: CSS's scrollable overflow.

use super::space::{Bounds, Space, ancestor_boxes};
use super::{Layout, ScrollRange, Tree};
use crate::arena::{Arena, Flags, Node, NodeId};
use crate::error::Error;
use crate::geometry::{Edges, Point, Rect, Size};
use crate::layout::Rounding;
use crate::style::{FlexDirection, FlexWrap, limited};

impl<C> Tree<C> {
    /// How far a node can scroll and how large its content is, on the pixel grid.
    ///
    /// The content is CSS's scrollable overflow: the boxes that the node holds and whatever sticks
    /// out of them, and in a box that scrolls, the items' margins and the padding after them. What
    /// lies before the start cannot be scrolled to and does not count. Nor does text that overflows
    /// its own leaf: to scroll a text, put its leaf in a container that scrolls.
    ///
    /// Layout spends nothing on this. Each call visits the descendants that are not clipped away.
    ///
    /// ```
    /// use flexarena::{FlexDirection, Overflow, Point, Size, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let log = tree.insert(Style::new().height(px(500.0)).flex_shrink(0.0))?;
    /// let style = Style::new().flex_direction(FlexDirection::ColumnReverse);
    /// let root = tree.insert_with_children(style.overflow(Overflow::Scroll), &[log])?;
    /// tree.compute(root, (80.0, 100.0))?;
    ///
    /// let range = tree.scroll_range(root)?;
    /// assert_eq!(range.content_size, Size::new(80.0, 500.0));
    /// assert_eq!((range.min, range.max), (Point::new(0.0, -400.0), Point::ZERO));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn scroll_range(&self, id: NodeId) -> Result<ScrollRange, Error> {
        let node = self.node(id)?;
        if node.is_unseen() || node.is_contents() {
            return Ok(ScrollRange::default());
        }
        Ok(Viewport::new(&self.arena, id, self.rounding).range())
    }
}

/// The box whose content is in question. All bounds are relative to its border box.
struct Viewport<'a> {
    arena: &'a Arena,
    rounding: Rounding,
    id: NodeId,
    layout: Layout,
    padding_box: Bounds,
    /// Whether the content grows leftwards, and upwards.
    is_backwards: [bool; 2],
}

impl<'a> Viewport<'a> {
    fn new(arena: &'a Arena, id: NodeId, rounding: Rounding) -> Self {
        let layout = Layout::of(&arena[id], rounding);
        let border_box = Rect::from_origin_size(Point::ZERO, layout.size());
        let padding_box = Bounds::of(border_box.inset(layout.border()));
        Self { arena, rounding, id, layout, padding_box, is_backwards: is_backwards(&arena[id]) }
    }

    fn range(&self) -> ScrollRange {
        let node = &self.arena[self.id];
        let flow = node.has(Flags::SCROLLS).then(|| self.padded_flow()).flatten();
        let content = self.held_boxes().chain(flow).fold(self.padding_box, Bounds::union);
        let content = if content.is_empty() { self.padding_box } else { content };
        let content = content.intersection(self.reachable());

        let length = |length: f64| self.rounding.length(limited(length as f32));
        let travel = |x: f64, y: f64| {
            Point::new(
                if node.has(Flags::SCROLLS_X) { length(x) } else { 0.0 },
                if node.has(Flags::SCROLLS_Y) { length(y) } else { 0.0 },
            )
        };
        let Bounds { left, top, right, bottom } = self.padding_box;
        ScrollRange {
            min: travel(content.left - left, content.top - top),
            max: travel(content.right - right, content.bottom - bottom),
            content_size: Size::new(
                length(content.right - content.left),
                length(content.bottom - content.top),
            ),
        }
    }

    /// Everything past the corner where the content starts.
    fn reachable(&self) -> Bounds {
        let ([leftwards, upwards], start) = (self.is_backwards, self.padding_box);
        let side = |is_open: bool, open: f64, start: f64| if is_open { open } else { start };
        Bounds {
            left: side(leftwards, f64::NEG_INFINITY, start.left),
            top: side(upwards, f64::NEG_INFINITY, start.top),
            right: side(!leftwards, f64::INFINITY, start.right),
            bottom: side(!upwards, f64::INFINITY, start.bottom),
        }
    }

    /// The reach of each descendant that has one.
    fn held_boxes(&self) -> impl Iterator<Item = Bounds> {
        let descendants = core::iter::successors(self.arena[self.id].first_child, |&id| {
            let node = &self.arena[id];
            let is_sealed = node.is_containing_block() && node.clips() == [true; 2];
            self.arena.next_in_subtree(self.id, id, !is_sealed && !node.is_unseen())
        });
        descendants.filter_map(|id| self.reach(id))
    }

    /// The bounds of a box and of those that hold it, after their clips, up to the viewport.
    fn reach(&self, id: NodeId) -> Option<Bounds> {
        let node = &self.arena[id];
        if node.is_unseen() || node.is_contents() {
            return None;
        }
        let mut bounds = Bounds::of(Layout::of(node, self.rounding).rect());
        for (id, holds) in ancestor_boxes(self.arena, id) {
            if holds && bounds.is_empty() {
                break;
            }
            let node = &self.arena[id];
            if id == self.id {
                let is_lost =
                    node.has(Flags::SCROLLS) && bounds.intersection(self.reachable()).is_empty();
                return (holds && !is_lost).then_some(bounds);
            }
            let layout = Layout::of(node, self.rounding);
            let Space { x, y, .. } = Space::past(&layout);
            bounds = bounds.moved(x, y);
            if holds {
                bounds = with_overflow(node, Bounds::of(layout.rect()), bounds);
            }
        }
        None
    }

    /// The margin boxes of the items, with the viewport's padding around them.
    fn padded_flow(&self) -> Option<Bounds> {
        let items = self.arena.items(self.id).map(|id| &self.arena[id]);
        let flow = items.filter(|item| !item.is_unseen()).map(|item| self.margin_box(item));
        Some(
            outset(flow.reduce(Bounds::union)?, self.layout.padding())
                .intersection(self.reachable()),
        )
    }

    /// An item's margin box where it was before any relative offset. A negative margin counts only
    /// on the far side, and only up to the item's size.
    fn margin_box(&self, item: &Node) -> Bounds {
        let layout = Layout::of(item, self.rounding);
        let ([leftwards, upwards], margin) = (self.is_backwards, layout.margin());
        let least = |is_far: bool, size: f32| if is_far { -size } else { 0.0 };
        let margin = Edges {
            left: margin.left.max(least(leftwards, layout.width())),
            top: margin.top.max(least(upwards, layout.height())),
            right: margin.right.max(least(!leftwards, layout.width())),
            bottom: margin.bottom.max(least(!upwards, layout.height())),
        };
        let rect = Rect::from_origin_size(item.placed.flow_position, item.placed.rect.size());
        outset(Bounds::of(self.rounding.rect_of(item, rect, item.placed.grid_offset)), margin)
    }
}

/// Whether a box's content grows leftwards, and upwards. Flex order counts only if it scrolls.
fn is_backwards(node: &Node) -> [bool; 2] {
    if !node.has(Flags::SCROLLS) || node.is_measured() {
        return [node.is_rtl(), false];
    }
    let wraps_back = node.style.flex_wrap == FlexWrap::WrapReverse;
    let [x, y] = match node.style.flex_direction {
        FlexDirection::Row => [false, wraps_back],
        FlexDirection::RowReverse => [true, wraps_back],
        FlexDirection::Column => [wraps_back, false],
        FlexDirection::ColumnReverse => [wraps_back, true],
    };
    [x != node.is_rtl(), y]
}

/// A node's border box with its content, on the axes where that may stick out.
fn with_overflow(node: &Node, border_box: Bounds, content: Bounds) -> Bounds {
    let ([clips_x, clips_y], all) = (node.clips(), border_box.union(content));
    let Bounds { left, right, .. } = if clips_x { border_box } else { all };
    let Bounds { top, bottom, .. } = if clips_y { border_box } else { all };
    Bounds { left, top, right, bottom }
}

fn outset(bounds: Bounds, edges: Edges) -> Bounds {
    let Edges { left, top, right, bottom } = edges.map(f64::from);
    Bounds {
        left: bounds.left - left,
        top: bounds.top - top,
        right: bounds.right + right,
        bottom: bounds.bottom + bottom,
    }
}
