//! The tree that a host keeps for an engine that has none.

use flexarena::Rect;
use flexarena_document::TextId;

use super::stack::Stack;
use crate::engine::Engine;
use crate::scene::Scene;

/// The width and the height of the space that the leaderboard offers a root that has none.
pub(super) const VIEWPORT_SIZE: f32 = 1000.0;

/// What an engine keeps of a layout, and how it is asked for one.
pub(crate) trait Solver: Sized + 'static {
    type Node: Clone;
    type Id: Copy + From<usize> + Into<usize>;

    /// `None` if the engine has no equivalent.
    fn convert(stack: &Stack) -> Option<Self::Node>;
    /// With room for `node_count` nodes. The scene's root is the next node that `tree` gets.
    fn new(tree: &mut HostTree<Self::Node, Self::Id>, node_count: usize) -> Self;
    fn solve(&mut self, tree: &HostTree<Self::Node, Self::Id>);
    /// The border box, relative to the parent's.
    fn rect(&self, id: Self::Id, parent: Option<Self::Id>) -> Rect;
}

/// Vectors that a node's number indexes, which is the cheapest tree for an engine to read.
pub(crate) struct HostTree<Node, Id> {
    pub(super) nodes: Vec<Node>,
    pub(super) children: Vec<Vec<Id>>,
    pub(super) parents: Vec<Option<Id>>,
}

impl<Node, Id: From<usize>> HostTree<Node, Id> {
    pub(super) fn push(&mut self, node: Node, children: Vec<Id>) -> Id {
        self.nodes.push(node);
        self.children.push(children);
        self.parents.push(None);
        Id::from(self.nodes.len() - 1)
    }
}

pub(crate) struct Hosted<S: Solver> {
    tree: HostTree<S::Node, S::Id>,
    solver: S,
}

impl<S: Solver> Hosted<S> {
    /// Whether every style of the scene has an equivalent in the engine.
    pub(crate) fn expresses(scene: &Scene) -> bool {
        Self::convert(scene).is_some()
    }

    fn convert(scene: &Scene) -> Option<Vec<S::Node>> {
        Stack::all_of(scene)?.iter().map(S::convert).collect()
    }
}

impl<S: Solver> Engine for Hosted<S> {
    type Style = S::Node;
    type Id = S::Id;

    fn styles(scene: &'static Scene) -> Vec<S::Node> {
        Self::convert(scene).expect("a scene that the engine can express")
    }

    fn new(scene: &'static Scene) -> Self {
        // One more, for an engine that needs a node around the root.
        let room = scene.node_count() + 1;
        let mut tree = HostTree {
            nodes: Vec::with_capacity(room),
            children: Vec::with_capacity(room),
            parents: Vec::with_capacity(room),
        };
        Self { solver: S::new(&mut tree, scene.node_count()), tree }
    }

    fn clear(&mut self) {
        unreachable!("only first layouts are timed");
    }

    fn insert(&mut self, node: &S::Node, children: &[S::Id]) -> S::Id {
        assert!(children.is_empty(), "a first layout's tree is built top down");
        self.tree.push(node.clone(), Vec::new())
    }

    fn insert_text(&mut self, _: &S::Node, _: TextId) -> S::Id {
        unreachable!("a stack has no text");
    }

    fn append(&mut self, parent: S::Id, child: S::Id) {
        self.tree.children[parent.into()].push(child);
        self.tree.parents[child.into()] = Some(parent);
    }

    fn set_width(&mut self, _: S::Id, _: f32) {
        unreachable!("only first layouts are timed");
    }

    fn compute(&mut self, _: S::Id) {
        self.solver.solve(&self.tree);
    }

    fn rect(&self, id: S::Id) -> Rect {
        self.solver.rect(id, self.tree.parents[id.into()])
    }
}
