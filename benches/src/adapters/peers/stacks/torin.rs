//! Torin.

use std::iter::successors;

use flexarena::{Edges, Rect};
use torin::prelude::{
    Area, Content, Direction, Gaps, LayoutNode, Length, Node, NoopMeasurer, Size, Size2D, Torin,
    TreeAdapter,
};

use super::host::{HostTree, Solver, VIEWPORT_SIZE};
use super::stack::{Sizing, Stack};

type Tree = HostTree<Node, usize>;

const ROOT: usize = 0;

impl Solver for Torin<usize> {
    type Node = Node;
    type Id = usize;

    /// Torin has no aspect ratios, and no growth in a container that wraps.
    fn convert(stack: &Stack) -> Option<Node> {
        if stack.aspect_ratio.is_some() {
            return None;
        }
        let ([width, height], [column_gap, row_gap]) = (stack.axes, stack.gaps);
        let (direction, between_items, between_lines) = match stack.is_row {
            true => (Direction::Horizontal, column_gap, row_gap),
            false => (Direction::Vertical, row_gap, column_gap),
        };
        let content = match (stack.wraps, stack.has_growing_item) {
            (false, false) => Content::Normal,
            (false, true) => Content::Flex,
            (true, false) => Content::wrap_spacing(between_lines),
            (true, true) => return None,
        };
        let limit = |limit: Option<f32>| limit.map_or(Size::Inner, Size::px);
        Some(Node {
            width: size(width.size),
            height: size(height.size),
            minimum_width: limit(width.min),
            minimum_height: limit(height.min),
            maximum_width: limit(width.max),
            maximum_height: limit(height.max),
            padding: gaps(stack.padding),
            margin: gaps(stack.margin),
            direction,
            content,
            spacing: Length::new(between_items),
            ..Node::default()
        })
    }

    /// The table of results is filled once, so that a layout pays neither to grow it nor to page it in.
    fn new(_: &mut Tree, node_count: usize) -> Self {
        let mut torin = Self::new();
        torin.results.extend((0..node_count).map(|id| (id, LayoutNode::default())));
        torin.reset();
        torin
    }

    fn solve(&mut self, tree: &Tree) {
        let viewport = Area::from_size(Size2D::splat(VIEWPORT_SIZE));
        self.measure(ROOT, viewport, &mut None::<NoopMeasurer>, tree);
    }

    fn rect(&self, id: usize, parent: Option<usize>) -> Rect {
        let area = |id| self.get(&id).expect("a tree that is laid out").visible_area();
        let own = area(id);
        let offset = own.origin - parent.map(area).unwrap_or_default().origin;
        Rect::new(offset.x, offset.y, own.width(), own.height())
    }
}

impl TreeAdapter<usize> for Tree {
    fn root_id(&self) -> usize {
        ROOT
    }

    fn read_node<R>(&self, &id: &usize, read: impl FnOnce(&Node, &[usize]) -> R) -> Option<R> {
        Some(read(&self.nodes[id], &self.children[id]))
    }

    /// Only a layout after an edit asks for this.
    fn height(&self, &id: &usize) -> Option<u16> {
        successors(Some(id), |&id| self.parents[id]).count().try_into().ok()
    }

    fn parent_of(&self, &id: &usize) -> Option<usize> {
        self.parents[id]
    }
}

fn size(sizing: Sizing) -> Size {
    match sizing {
        Sizing::Fit => Size::Inner,
        Sizing::Px(value) => Size::px(value),
        Sizing::Percent(value) => Size::percent(value),
        Sizing::Grow(weight) => Size::flex(weight),
        Sizing::Stretch => Size::Fill,
    }
}

fn gaps(Edges { left, top, right, bottom }: Edges) -> Gaps {
    Gaps::new(top, right, bottom, left)
}
