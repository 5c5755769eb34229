//! Building a scene in any engine.

use std::hint::black_box;

use flexarena::Rect;

use crate::engine::Engine;
use crate::scene::Scene;
use crate::visible::VisibleBox;

/// The order in which a host adds its nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Each node is appended to its parent.
    TopDown,
    /// Each node is made with its children.
    BottomUp,
}

/// What an engine needs to build a scene.
pub(crate) struct Plan<E: Engine> {
    pub(crate) scene: &'static Scene,
    styles: Vec<E::Style>,
    /// The nodes still without a parent, when building bottom up.
    orphans: Vec<E::Id>,
}

/// An engine's tree, with its handles in the document's order.
pub(crate) struct Built<E: Engine> {
    engine: E,
    ids: Vec<E::Id>,
}

impl<E: Engine> Plan<E> {
    pub(crate) fn new(scene: &'static Scene) -> Self {
        Self { scene, styles: E::styles(scene), orphans: Vec::new() }
    }

    pub(crate) fn build(&self) -> Built<E> {
        let ids = Vec::with_capacity(self.scene.node_count());
        let mut built = Built { engine: E::new(self.scene), ids };
        self.add_top_down(&mut built);
        built
    }

    pub(crate) fn rebuild(&mut self, built: &mut Built<E>, order: Order) {
        built.engine.clear();
        match order {
            Order::TopDown => self.add_top_down(built),
            Order::BottomUp => self.add_bottom_up(built),
        }
    }

    fn add(&self, engine: &mut E, index: usize, children: &[E::Id]) -> E::Id {
        match self.scene.nodes[index].text {
            Some(text) => engine.insert_text(&self.styles[index], text),
            None => engine.insert(&self.styles[index], children),
        }
    }

    fn add_top_down(&self, Built { engine, ids }: &mut Built<E>) {
        ids.clear();
        for (index, node) in self.scene.nodes.iter().enumerate() {
            ids.push(self.add(engine, index, &[]));
            if let Some(parent) = node.parent {
                engine.append(ids[parent], ids[index]);
            }
        }
    }

    fn add_bottom_up(&mut self, Built { engine, ids }: &mut Built<E>) {
        self.orphans.clear();
        for &index in &self.scene.bottom_up {
            let first_child = self.orphans.len() - self.scene.nodes[index].child_count;
            ids[index] = self.add(engine, index, &self.orphans[first_child..]);
            self.orphans.truncate(first_child);
            self.orphans.push(ids[index]);
        }
    }
}

impl<E: Engine> Built<E> {
    pub(crate) fn lay_out(&mut self) {
        black_box(&mut self.engine).compute(self.ids[0]);
    }

    pub(crate) fn lay_out_and_read(&mut self) {
        self.lay_out();
        for rect in self.boxes() {
            black_box(rect);
        }
    }

    pub(crate) fn boxes(&self) -> impl Iterator<Item = Rect> {
        self.ids.iter().map(|&id| self.engine.rect(id))
    }

    pub(crate) fn visible_boxes(&self, scene: &Scene, visit: impl FnMut(VisibleBox)) {
        self.engine.visible_boxes(scene, &self.ids, visit);
    }

    pub(crate) fn walk(&self) {
        black_box(&self.engine).walk(self.ids[0]);
    }

    pub(crate) fn set_width_and_lay_out(&mut self, index: usize, width: f32) {
        self.engine.set_width(self.ids[index], width);
        self.lay_out();
    }
}
