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
/// its size. A node without a box has zeros.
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

    /// Why the box has its size.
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
            nodes.insert(id, Layout { rect: Rect::ZERO, unrounded_rect: Rect::ZERO, explanation });
            pending.extend(tree.children(id)?);
        }
        Ok(Self { nodes, grid: PixelGrid::of(tree.rounding()) })
    }

    pub(crate) fn has_box(&self, id: NodeId) -> bool {
        self.get(id).is_some_and(|it| !matches!(it.explanation.steps[..], [Step::NoBox(_)]))
    }

    /// Puts a step before the others of a node that has a box.
    pub(crate) fn prefix(&mut self, id: NodeId, step: Step) {
        let has_box = self.has_box(id);
        self.nodes
            .get_mut(&id)
            .filter(|_| has_box)
            .into_iter()
            .for_each(|it| it.explanation.steps.insert(0, step));
    }

    /// Stores a box. Its `area` and its parent's `corner` are relative to the root.
    pub(crate) fn record(&mut self, id: NodeId, area: Pair<Span>, corner: Pair, steps: Vec<Step>) {
        let rounded = Pair::from_fn(|axis| self.grid.span(area[axis]));
        let layout = Layout {
            rect: relative_rect(rounded, Pair::from_fn(|axis| self.grid.snap(corner[axis]))),
            unrounded_rect: relative_rect(area, corner),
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
