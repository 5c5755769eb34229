//! Cephal, on one thread like the others.

use cephal::style::{self as css, Dimension};
use cephal::{self as peer, MeasureInput, MeasureOutput, NodeId, Style, Tree};
use flexarena::{Length, LengthKind, Rect};
use flexarena_document::{Text, TextId};

use crate::engine::Engine;
use crate::scene::Scene;
use crate::scene_node::SceneNode;

pub(crate) struct Cephal {
    tree: Tree<TextId>,
    scene: &'static Scene,
    baseline: Option<f32>,
}

impl Engine for Cephal {
    type Style = Style;
    type Id = NodeId;

    fn styles(scene: &'static Scene) -> Vec<Style> {
        convert_styles(scene)
    }

    fn new(scene: &'static Scene) -> Self {
        let mut tree = Tree::with_capacity(scene.node_count());
        tree.enable_rounding();
        tree.set_measure_ignores_available_height(true);
        Self { tree, scene, baseline: scene.aligns_baselines().then_some(Text::ASCENT) }
    }

    fn clear(&mut self) {
        self.tree.clear();
    }

    fn insert(&mut self, style: &Style, children: &[NodeId]) -> NodeId {
        match children {
            [] => self.tree.new_leaf(style.clone()),
            _ => self.tree.new_with_children(style.clone(), children),
        }
    }

    fn insert_text(&mut self, style: &Style, text: TextId) -> NodeId {
        self.tree.new_leaf_with_context(style.clone(), text)
    }

    fn append(&mut self, parent: NodeId, child: NodeId) {
        self.tree.append_child(parent, child);
    }

    fn set_width(&mut self, id: NodeId, width: f32) {
        self.tree.patch_style(id, |style| style.size.width = Dimension::length(width));
    }

    fn compute(&mut self, root: NodeId) {
        let measure_leaf = |text: &mut TextId, input: MeasureInput, _: &Style| {
            let size = measure(self.scene, *text, input.known_dimensions, input.available_space);
            let mut output = MeasureOutput::from_size(size);
            output.baselines.first = self.baseline;
            output
        };
        let space = available_space(self.scene.space);
        self.tree.compute_layout_with_measure(root, space, measure_leaf);
    }

    fn rect(&self, id: NodeId) -> Rect {
        let cephal::Layout { location, size, .. } = self.tree.layout(id);
        Rect::new(location.x, location.y, size.width, size.height)
    }
}

css_conversion!();
#[cfg(feature = "peer-modes")]
modes_conversion!();

#[cfg(feature = "peer-modes")]
fn set_grid(style: &mut Style, [columns, rows]: [Axis; 2], auto_flow: css::GridAutoFlow) {
    let ((template_columns, auto_columns), (template_rows, auto_rows)) = (columns, rows);
    style.grid = Some(std::sync::Arc::new(css::GridContainerStyle {
        template_columns,
        template_rows,
        auto_columns,
        auto_rows,
        auto_flow,
        ..Default::default()
    }));
}

#[cfg(feature = "peer-modes")]
type Axis = (Vec<css::GridTemplateComponent>, Vec<css::TrackSizingFunction>);

fn dimension(length: Length) -> Dimension {
    match length.kind() {
        LengthKind::MinContent => Dimension::MIN_CONTENT,
        LengthKind::MaxContent => Dimension::MAX_CONTENT,
        LengthKind::FitContent => Dimension::FIT_CONTENT,
        LengthKind::Stretch => Dimension::STRETCH,
        LengthKind::Content => Dimension::CONTENT,
        _ => number_or_auto(length).into(),
    }
}
