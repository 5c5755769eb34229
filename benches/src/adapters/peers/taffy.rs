//! Taffy.

use flexarena::{Length, LengthKind, Rect};
use flexarena_document::{Text, TextId};
use taffy::style_helpers::{TaffyAuto, TaffyZero};
#[cfg(feature = "peer-modes")]
use taffy::style_helpers::{TaffyMaxContent, TaffyMinContent};
use taffy::{self as peer, Dimension, NodeId, ResolveOrZero, Style, TaffyTree, style as css};

use crate::engine::Engine;
use crate::scene::Scene;
use crate::scene_node::SceneNode;

const VALID: &str = "a scene is a valid tree";

pub(crate) struct Taffy {
    tree: TaffyTree<TextId>,
    scene: &'static Scene,
    needs_baselines: bool,
}

impl Engine for Taffy {
    type Style = Style;
    type Id = NodeId;

    fn styles(scene: &'static Scene) -> Vec<Style> {
        convert_styles(scene)
    }

    fn new(scene: &'static Scene) -> Self {
        let mut tree = TaffyTree::with_capacity(scene.node_count());
        tree.enable_rounding();
        Self { tree, scene, needs_baselines: scene.aligns_baselines() }
    }

    fn clear(&mut self) {
        self.tree.clear();
    }

    fn insert(&mut self, style: &Style, children: &[NodeId]) -> NodeId {
        match children {
            [] => self.tree.new_leaf(style.clone()).expect(VALID),
            _ => self.tree.new_with_children(style.clone(), children).expect(VALID),
        }
    }

    fn insert_text(&mut self, style: &Style, text: TextId) -> NodeId {
        self.tree.new_leaf_with_context(style.clone(), text).expect(VALID)
    }

    fn append(&mut self, parent: NodeId, child: NodeId) {
        self.tree.add_child(parent, child).expect(VALID);
    }

    fn set_width(&mut self, id: NodeId, width: f32) {
        let mut style = self.tree.style(id).expect(VALID).clone();
        style.size.width = Dimension::length(width);
        self.tree.set_style(id, style).expect(VALID);
    }

    fn compute(&mut self, root: NodeId) {
        let lay_out_leaf = |input, _, text: Option<&mut TextId>, style: &Style| {
            let no_calc = |_, _| 0.0;
            let text = text.copied();
            let mut output = taffy::compute_leaf_layout(input, style, no_calc, |known, space| {
                text.map_or(taffy::Size::ZERO, |text| measure(self.scene, text, known, space))
            });
            if self.needs_baselines && text.is_some() {
                let above = [style.border.top, style.padding.top]
                    .map(|edge| edge.resolve_or_zero(input.parent_size.width, no_calc));
                output.baselines.first = Some(above[0] + above[1] + Text::ASCENT);
            }
            output
        };
        let space = available_space(self.scene.space);
        self.tree.compute_layout_with_measure(root, space, lay_out_leaf).expect(VALID);
    }

    fn rect(&self, id: NodeId) -> Rect {
        let taffy::Layout { location, size, .. } = self.tree.layout(id).expect(VALID);
        Rect::new(location.x, location.y, size.width, size.height)
    }
}

css_conversion!();
#[cfg(feature = "peer-modes")]
modes_conversion!();

#[cfg(feature = "peer-modes")]
fn set_grid(style: &mut Style, [columns, rows]: [Axis; 2], flow: css::GridAutoFlow) {
    (style.grid_template_columns, style.grid_auto_columns) = columns;
    (style.grid_template_rows, style.grid_auto_rows) = rows;
    style.grid_auto_flow = flow;
}

#[cfg(feature = "peer-modes")]
type Axis = (Vec<css::GridTemplateComponent<String>>, Vec<css::TrackSizingFunction>);

fn dimension(length: Length) -> Dimension {
    match length.kind() {
        LengthKind::MinContent => Dimension::min_content(),
        LengthKind::MaxContent => Dimension::max_content(),
        LengthKind::FitContent => Dimension::fit_content(),
        LengthKind::Stretch => Dimension::stretch(),
        LengthKind::Content => Dimension::content(),
        _ => number_or_auto(length).into(),
    }
}
