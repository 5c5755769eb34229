//! A tree built from CSS, and its boxes in device pixels.

use flexarena::{Edge, NodeId, PaintBox, Rect, Rounding, Style, Tree, px};
use flexarena_document::{parse_style, style_to_css};
use flexarena_properties::{Failure, subtree};

use super::dice::Dice;
use super::words::{Words, measure};
use crate::{Outcome, SCREEN};

pub(super) use flexarena_properties::ensure;

pub(super) fn style(css: &str) -> Style {
    parse_style(css, Style::new()).unwrap_or_else(|error| panic!("{css}: {error}"))
}

pub(super) struct Scene {
    pub(super) tree: Tree<Words>,
    pub(super) root: NodeId,
    /// Where a test puts its boxes. They keep their own sizes there.
    pub(super) stage: NodeId,
    pub(super) space: (f32, f32),
}

impl Scene {
    /// A stage at the origin.
    pub(super) fn at_scale(scale: f32) -> Self {
        let mut tree = Tree::new();
        tree.set_rounding(Rounding::to_scale(scale));
        let root = tree.insert(style("align-items: flex-start")).unwrap();
        Self { tree, root, stage: root, space: SCREEN }
    }

    /// A stage some levels down and off the grid, which moves when the space is resized.
    pub(super) fn anywhere(dice: &mut Dice) -> Self {
        let mut scene = Self::at_scale(dice.scale);
        let root = style("align-items: center; justify-content: center");
        scene.tree.set_style(scene.root, root).unwrap();
        for _ in 0..dice.count(1, 3) {
            let css = format!("{}; {}; margin:{}", dice.flow(), dice.frame(), dice.sides(40));
            scene.stage = scene.add(scene.stage, &format!("{css}; flex: none; align-items: start"));
        }
        scene
    }

    pub(super) fn add(&mut self, parent: NodeId, css: &str) -> NodeId {
        self.tree.insert_under(parent, style(css)).unwrap()
    }

    /// Adds `count` children, which take the styles of `pattern` in turn.
    pub(super) fn repeat(&mut self, parent: NodeId, count: u32, pattern: &[&str]) -> Vec<NodeId> {
        let styles: Vec<_> = pattern.iter().map(|css| style(css)).collect();
        let styles = styles.into_iter().cycle().take(count as usize);
        styles.map(|style| self.tree.insert_under(parent, style).unwrap()).collect()
    }

    pub(super) fn add_text(&mut self, parent: NodeId, css: &str, words: &[f32]) -> NodeId {
        let text = self.tree.insert_measured(style(css), Words(words.to_vec())).unwrap();
        self.tree.append(parent, text).unwrap();
        text
    }

    pub(super) fn children(&self, parent: NodeId) -> Vec<NodeId> {
        self.tree.children(parent).unwrap().collect()
    }

    pub(super) fn lay_out(&mut self) {
        self.tree.compute_with(self.root, self.space, &mut measure).unwrap();
    }

    /// Lays out and runs `check`, and says what the tree was if that fails.
    pub(super) fn verify(&mut self, check: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        self.lay_out();
        check(self).map_err(|failure| self.described(failure))
    }

    /// Verifies the first layout, and those after a resize, a move and a change of scale.
    pub(super) fn verify_through_changes(
        &mut self,
        dice: &mut Dice,
        check: impl Fn(&mut Self) -> Outcome,
    ) -> Outcome {
        self.verify(&check)?;
        self.space = (dice.length(300, 900), dice.length(300, 900));
        self.verify(&check)?;
        let (edge, margin) = (dice.pick(&[Edge::Left, Edge::Top]), px(dice.length(0, 9)));
        self.tree.update_style(self.stage, |style| style.margin_at(edge, margin))?;
        self.verify(&check)?;
        self.tree.set_rounding(Rounding::to_scale(dice.any_scale()));
        self.verify(&check)
    }

    fn described(&self, failure: Failure) -> Failure {
        let mut text = format!("{failure}\nin {:?} with {:?}", self.space, self.tree.rounding());
        for id in subtree(&self.tree, self.root).into_iter().take(14) {
            let (parent, words) = (self.tree.parent(id).unwrap(), self.tree.context(id).unwrap());
            let css = style_to_css(self.tree.style(id).unwrap());
            text += &format!("\n{id:?} in {parent:?}: {css} {words:?}");
        }
        text.into()
    }

    pub(super) fn painted(&self, id: NodeId) -> PaintBox {
        self.tree.paint_box(id).unwrap().unwrap()
    }

    pub(super) fn is_rounded(&self) -> bool {
        self.tree.rounding().scale().is_some()
    }

    /// One without rounding.
    pub(super) fn scale(&self) -> f64 {
        self.tree.rounding().scale().map_or(1.0, f64::from)
    }

    pub(super) fn pixels(&self, length: f32) -> f64 {
        let pixels = f64::from(length) * self.scale();
        if self.is_rounded() { pixels.round() } else { pixels }
    }

    /// The near and the far edge on each axis, in device pixels.
    pub(super) fn edges(&self, rect: Rect) -> [[f64; 2]; 2] {
        [(rect.x, rect.width), (rect.y, rect.height)]
            .map(|(near, size)| [self.pixels(near), self.pixels(near) + self.pixels(size)])
    }

    /// Whether two edges are the same device pixel, or without rounding, a float error apart.
    pub(super) fn meet(&self, a: f64, b: f64) -> bool {
        if self.is_rounded() { a == b } else { (a - b).abs() < 0.001 + 3e-7 * a.abs() }
    }

    pub(super) fn coincide(&self, a: Rect, b: Rect) -> bool {
        let [a, b] = [a, b].map(|rect| self.edges(rect));
        a.as_flattened().iter().zip(b.as_flattened()).all(|(&a, &b)| self.meet(a, b))
    }

    /// The border boxes of the children of `parent`, by `Tree::layout` and by the paint walk.
    pub(super) fn boxes_both_ways(&self, parent: NodeId) -> [Boxes; 2] {
        let own = self.tree.layout(parent).unwrap();
        let laid_out = self.children(parent).into_iter().map(|id| self.tree.layout(id).unwrap());
        let painted = self.painted(parent);
        let walk = self.tree.paint_order(parent).unwrap();
        let walk = walk.filter(|item| item.depth() == painted.depth() + 1);
        let [[left, _], [top, _]] = self.edges(own.rect());
        let [x, y] = self.edges(own.content_box());
        [
            Boxes {
                content: [x.map(|edge| edge - left), y.map(|edge| edge - top)],
                children: laid_out.map(|layout| self.edges(layout.rect())).collect(),
            },
            Boxes {
                content: self.edges(painted.content_box()),
                children: walk.map(|item| self.edges(item.rect())).collect(),
            },
        ]
    }
}

/// The [edges](Scene::edges) of a content box and of the children in it.
pub(super) struct Boxes {
    pub(super) content: [[f64; 2]; 2],
    pub(super) children: Vec<[[f64; 2]; 2]>,
}
