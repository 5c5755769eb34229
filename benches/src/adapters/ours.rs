//! flexarena, through its public API.

use std::hint::black_box;

use flexarena::{Baseline, Constraints, Measurer, NodeId, Rect, Size, Style, Tree, px};
use flexarena_document::{Document, TextId};

use crate::engine::Engine;
use crate::scene::Scene;
use crate::visible::{VisibleBox, intersection};

const VALID: &str = "a scene is a valid tree";

pub(crate) struct Flexarena {
    tree: Tree<TextId>,
    scene: &'static Scene,
}

impl Engine for Flexarena {
    type Style = Style;
    type Id = NodeId;

    fn styles(scene: &'static Scene) -> Vec<Style> {
        scene.nodes.iter().map(|node| node.style).collect()
    }

    fn new(scene: &'static Scene) -> Self {
        let mut tree = Tree::with_capacity(scene.node_count());
        tree.set_depth_limit(Document::MAX_DEPTH as u16).expect(VALID);
        tree.set_rules(scene.rules);
        for node in &scene.nodes {
            assert_eq!(tree.import(node.style, scene.definitions), Ok(node.style));
        }
        Self { tree, scene }
    }

    fn clear(&mut self) {
        self.tree.clear();
    }

    fn insert(&mut self, style: &Style, children: &[NodeId]) -> NodeId {
        match children {
            [] => self.tree.insert(*style).expect(VALID),
            _ => self.tree.insert_with_children(*style, children).expect(VALID),
        }
    }

    fn insert_text(&mut self, style: &Style, text: TextId) -> NodeId {
        self.tree.insert_measured(*style, text).expect(VALID)
    }

    fn append(&mut self, parent: NodeId, child: NodeId) {
        self.tree.append(parent, child).expect(VALID);
    }

    fn set_width(&mut self, id: NodeId, width: f32) {
        self.tree.update_style(id, |style| style.width(px(width))).expect(VALID);
    }

    fn compute(&mut self, root: NodeId) {
        self.tree.compute_with(root, self.scene.space, &mut Texts(self.scene)).expect(VALID);
    }

    fn rect(&self, id: NodeId) -> Rect {
        self.tree.layout(id).expect(VALID).rect()
    }

    fn visible_boxes(&self, _: &Scene, ids: &[NodeId], visit: impl FnMut(VisibleBox)) {
        visit_visible_boxes(&self.tree, ids[0], visit);
    }

    fn walk(&self, root: NodeId) {
        for item in self.tree.paint_order(root).expect(VALID) {
            black_box((item.rect(), item.clip()));
        }
    }
}

/// flexarena's walk in a frame. The viewport is the root's box.
pub(crate) fn visit_visible_boxes<C>(
    tree: &Tree<C>,
    root: NodeId,
    mut visit: impl FnMut(VisibleBox),
) {
    let viewport = tree.layout(root).expect(VALID).rect();
    for item in tree.visible_boxes(root, viewport).expect(VALID) {
        let clip = item.clip().map_or(viewport, |clip| intersection(clip, viewport));
        visit(VisibleBox { rect: item.rect(), clip });
    }
}

struct Texts(&'static Scene);

impl Measurer<TextId> for Texts {
    fn measure(&mut self, _: NodeId, text: &mut TextId, constraints: Constraints) -> Size {
        self.0.measure(*text, constraints)
    }

    fn baseline(&mut self, _: NodeId, id: &mut TextId, size: Size, which: Baseline) -> Option<f32> {
        self.0.texts.text(*id)?.baseline(size.width, which)
    }
}
