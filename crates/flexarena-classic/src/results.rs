//! The boxes that a layout gives.

use std::collections::HashMap;

use flexarena::{NodeId, Rect, Tree};

use crate::explain::{Explanation, Step};
use crate::geometry::{Pair, Span};
use crate::pixels::PixelGrid;

/// The [`Layout`] of a root and of each of its descendants. See the [crate's example](crate).
#[derive(Clone, Debug)]
pub struct Layouts {
    nodes: HashMap<NodeId, Layout>,
    grid: PixelGrid,
}

/// A node's border box, relative to that of its nearest ancestor that has one, and the reasons for
/// its size and position. A node without a box has zeros.
///
/// ```
/// use flexarena::{Constraints, NodeId, Size, Style, Tree, px};
///
/// let mut tree = Tree::new();
/// let root = tree.insert(Style::new().width(px(10.4)))?;
/// let mut no_text = |_: NodeId, _: &mut (), _: Constraints| Size::ZERO;
/// let layouts = flexarena_classic::layout(&mut tree, root, (80.0, 60.0), &mut no_text)?;
/// let layout = layouts.get(root).unwrap();
/// assert_eq!((layout.rect().width, layout.unrounded_rect().width), (10.0, 10.4));
/// # Ok::<(), flexarena_classic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Layout {
    rect: Rect,
    unrounded_rect: Rect,
    flex_lines: Box<[Rect]>,
    explanation: Explanation,
}

impl Layout {
    /// The border box on the tree's [pixel grid](Tree::set_rounding).
    pub fn rect(&self) -> Rect {
        self.rect
    }

    /// The border box before rounding.
    pub fn unrounded_rect(&self) -> Rect {
        self.unrounded_rect
    }

    /// The lines of a flex container, unrounded and relative to its own border box. Each is as long as the content box.
    pub fn flex_lines(&self) -> &[Rect] {
        &self.flex_lines
    }

    /// Why the box has its size and its position.
    pub fn explanation(&self) -> &Explanation {
        &self.explanation
    }
}

impl Layouts {
    /// The layout of a node, if it was in the tree that was laid out.
    pub fn get(&self, id: NodeId) -> Option<&Layout> {
        self.nodes.get(&id)
    }

    /// Zeros for every node under `root`.
    pub(crate) fn without_boxes<C>(tree: &Tree<C>, root: NodeId) -> Result<Self, flexarena::Error> {
        let mut nodes = HashMap::new();
        let mut pending = vec![root];
        while let Some(id) = pending.pop() {
            let explanation = Explanation::new(vec![Step::NoBox(tree.style(id)?.get_display())]);
            let (rect, flex_lines) = (Rect::ZERO, Box::default());
            nodes.insert(id, Layout { rect, unrounded_rect: rect, flex_lines, explanation });
            pending.extend(tree.children(id)?);
        }
        Ok(Self { nodes, grid: PixelGrid::of(tree.rounding()) })
    }

    pub(crate) fn has_box(&self, id: NodeId) -> bool {
        self.get(id).is_some_and(|it| !matches!(it.explanation.steps[..], [Step::NoBox(_)]))
    }

    /// Puts a step before the others of a node that has a box.
    pub(crate) fn prefix(&mut self, id: NodeId, step: Step) {
        if self.has_box(id) {
            self.insert_step(id, step, |_| true);
        }
    }

    pub(crate) fn insert_before_position(&mut self, id: NodeId, step: Step) {
        self.insert_step(id, step, |later| matches!(later, Step::Position(_)));
    }

    fn insert_step(&mut self, id: NodeId, step: Step, is_later: fn(&Step) -> bool) {
        if let Some(Layout { explanation: Explanation { steps }, .. }) = self.nodes.get_mut(&id) {
            steps.insert(steps.iter().position(is_later).unwrap_or(steps.len()), step);
        }
    }

    /// Stores a box. Its `area`, its parent's `corner` and its `flex_lines` are relative to the root.
    pub(crate) fn record(
        &mut self,
        id: NodeId,
        area: Pair<Span>,
        corner: Pair,
        flex_lines: &[Pair<Span>],
        steps: Vec<Step>,
    ) {
        let rounded = Pair::from_fn(|axis| self.grid.span(area[axis]));
        let own_corner = Pair::from_fn(|axis| area[axis].start);
        let layout = Layout {
            rect: relative_rect(rounded, Pair::from_fn(|axis| self.grid.snap(corner[axis]))),
            unrounded_rect: relative_rect(area, corner),
            flex_lines: flex_lines.iter().map(|&line| relative_rect(line, own_corner)).collect(),
            explanation: Explanation::new(steps),
        };
        self.nodes.insert(id, layout);
    }
}

fn relative_rect(Pair { x, y }: Pair<Span>, corner: Pair) -> Rect {
    Rect::new(
        (x.start - corner.x) as f32,
        (y.start - corner.y) as f32,
        x.size as f32,
        y.size as f32,
    )
}
