//! Yoga. It has no tree object: each node is an allocation that the host owns.

use flexarena::{Align, Constraint, Constraints, Edges, Justify, Length, LengthKind, Rect, px};
use flexarena_document::{Text, TextId};
use yoga::{Context, Edge, MeasureMode, Node, NodeRef, StyleUnit};

use crate::engine::Engine;
use crate::scene::Scene;
use crate::scene_node::SceneNode;

pub(crate) struct Yoga {
    nodes: Vec<Node>,
    scene: &'static Scene,
    needs_baselines: bool,
}

struct Label {
    scene: &'static Scene,
    text: TextId,
    /// From the top of the border box.
    baseline: f32,
}

pub(crate) struct Style {
    /// Yoga keeps styles only in nodes, and copies them from one to another in a single call.
    template: Node,
    text_baseline: f32,
}

impl Engine for Yoga {
    type Style = Style;
    type Id = usize;

    fn styles(scene: &'static Scene) -> Vec<Style> {
        scene.nodes.iter().map(convert).collect()
    }

    fn new(scene: &'static Scene) -> Self {
        let nodes = Vec::with_capacity(scene.node_count());
        Self { nodes, scene, needs_baselines: scene.aligns_baselines() }
    }

    /// Parents go first: a child that still has one is searched for among its siblings.
    fn clear(&mut self) {
        let root_is_last = self.nodes.last().is_some_and(|node| node.child_count() > 0);
        if root_is_last {
            self.nodes.reverse();
        }
        self.nodes.clear();
    }

    fn insert(&mut self, style: &Style, children: &[usize]) -> usize {
        // The default configuration rounds to whole pixels.
        let mut node = Node::new();
        node.copy_style(&style.template);
        for (index, &child) in children.iter().enumerate() {
            node.insert_child(&mut self.nodes[child], index);
        }
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn insert_text(&mut self, style: &Style, text: TextId) -> usize {
        let id = self.insert(style, &[]);
        let label = Label { scene: self.scene, text, baseline: style.text_baseline };
        let node = &mut self.nodes[id];
        node.set_context(Some(Context::new(label)));
        node.set_measure_func(Some(measure));
        if self.needs_baselines {
            node.set_baseline_func(Some(baseline));
        }
        id
    }

    fn append(&mut self, parent: usize, child: usize) {
        let [parent, child] = self.nodes.get_disjoint_mut([parent, child]).expect("two nodes");
        parent.insert_child(child, parent.child_count());
    }

    fn set_width(&mut self, id: usize, width: f32) {
        self.nodes[id].set_width(StyleUnit::Point(width.into()));
    }

    fn compute(&mut self, root: usize) {
        let space = self.scene.space;
        let [width, height] = [space.width(), space.height()].map(|size| size.unwrap_or(f32::NAN));
        self.nodes[root].calculate_layout(width, height, yoga::Direction::LTR);
    }

    fn rect(&self, id: usize) -> Rect {
        let node = &self.nodes[id];
        let (x, y) = (node.get_layout_left(), node.get_layout_top());
        Rect::new(x, y, node.get_layout_width(), node.get_layout_height())
    }
}

impl Drop for Yoga {
    fn drop(&mut self) {
        self.clear();
    }
}

fn convert(node: &SceneNode) -> Style {
    let mut template = Node::new();
    set_keywords(&mut template, &node.style);
    if node.position_matters {
        template.set_position_type(same_name!(node.style.get_position(),
                Position => yoga::PositionType: Static | Absolute, _ => Relative));
    }
    set_sizes(&mut template, &node.style);
    set_edges(&mut template, node);
    let padding = match node.style.get_padding(node.direction).top.kind() {
        LengthKind::Px(padding) => padding,
        _ => 0.0,
    };
    let border = node.style.get_border(node.direction).top;
    Style { template, text_baseline: border + padding + Text::ASCENT }
}

fn label(node: &NodeRef) -> &Label {
    let context = yoga::get_node_ref_context(node).and_then(|context| context.downcast_ref());
    context.expect("a text leaf has a label")
}

extern "C" fn measure(
    node: NodeRef,
    width: f32,
    width_mode: MeasureMode,
    height: f32,
    height_mode: MeasureMode,
) -> yoga::Size {
    let axis = |size, mode| match mode {
        MeasureMode::Exactly => Constraint::Exactly(size),
        MeasureMode::AtMost => Constraint::AtMost(size),
        MeasureMode::Undefined => Constraint::MaxContent,
    };
    let constraints = Constraints::new(axis(width, width_mode), axis(height, height_mode));
    let label = label(&node);
    let size = label.scene.measure(label.text, constraints);
    yoga::Size { width: size.width, height: size.height }
}

extern "C" fn baseline(node: NodeRef, _width: f32, _height: f32) -> f32 {
    label(&node).baseline
}

fn set_keywords(node: &mut Node, style: &flexarena::Style) {
    use flexarena::{Direction, Overflow};
    let align = |value| {
        same_name!(value, Align => yoga::Align: Auto | FlexStart | FlexEnd | Center | Baseline,
            Align::Start | Align::SelfStart => FlexStart, Align::End | Align::SelfEnd => FlexEnd,
            Align::LastBaseline => Baseline, _ => Stretch)
    };
    node.set_align_items(align(style.get_align_items()));
    node.set_align_self(align(style.get_align_self()));
    node.set_align_content(same_name!(style.get_align_content(), Justify => yoga::Align:
        FlexStart | FlexEnd | Center | SpaceBetween | SpaceAround | SpaceEvenly,
        Justify::Start => FlexStart, Justify::End => FlexEnd, _ => Stretch));
    node.set_justify_content(same_name!(style.get_justify_content(), Justify => yoga::Justify:
        FlexEnd | Center | SpaceBetween | SpaceAround | SpaceEvenly,
        Justify::End | Justify::Right => FlexEnd, _ => FlexStart));
    node.set_display(same_name!(style.get_display(), Display => yoga::Display:
        None | Contents, _ => Flex));
    node.set_direction(same_name!(style.get_direction(), Direction => yoga::Direction:
        Inherit, Direction::Rtl => RTL, _ => LTR));
    node.set_box_sizing(same_name!(style.get_box_sizing(), BoxSizing => yoga::BoxSizing:
        ContentBox, _ => BorderBox));
    node.set_flex_direction(same_name!(style.get_flex_direction(), FlexDirection =>
        yoga::FlexDirection: RowReverse | Column | ColumnReverse, _ => Row));
    node.set_flex_wrap(same_name!(style.get_flex_wrap(), FlexWrap => yoga::Wrap:
        Wrap | WrapReverse, _ => NoWrap));
    node.set_overflow(same_name!(style.get_overflow_y(), Overflow => yoga::Overflow:
        Hidden | Scroll, Overflow::Clip => Hidden, _ => Visible));
}

fn unit(length: Length) -> StyleUnit {
    match length.kind() {
        LengthKind::Px(value) => StyleUnit::Point(value.into()),
        LengthKind::Percent(value) => StyleUnit::Percent(value.into()),
        _ => StyleUnit::Auto,
    }
}

/// Like [`unit`], but leaves the `initial` value unset, as a user of Yoga would.
fn unless(initial: Length, length: Length) -> StyleUnit {
    if length == initial { StyleUnit::UndefinedValue } else { unit(length) }
}

fn set_sizes(node: &mut Node, style: &flexarena::Style) {
    node.set_width(unit(style.get_width()));
    node.set_height(unit(style.get_height()));
    node.set_min_width(unless(Length::ZERO, style.get_min_width()));
    node.set_min_height(unless(Length::ZERO, style.get_min_height()));
    node.set_max_width(unless(Length::AUTO, style.get_max_width()));
    node.set_max_height(unless(Length::AUTO, style.get_max_height()));
    node.set_aspect_ratio(style.get_aspect_ratio().unwrap_or(f32::NAN));
    node.set_flex_basis(unit(style.get_flex_basis()));
    node.set_flex_grow(style.get_flex_grow());
    node.set_flex_shrink(style.get_flex_shrink());
    node.set_column_gap(unless(Length::ZERO, style.get_column_gap()));
    node.set_row_gap(unless(Length::ZERO, style.get_row_gap()));
}

fn set_edges(node: &mut Node, SceneNode { style, direction, .. }: &SceneNode) {
    let mut set = |setter: fn(&mut Node, Edge, StyleUnit), initial, edges: Edges<Length>| {
        let Edges { left, top, right, bottom } = edges.map(|length| unless(initial, length));
        setter(node, Edge::Left, left);
        setter(node, Edge::Top, top);
        setter(node, Edge::Right, right);
        setter(node, Edge::Bottom, bottom);
    };
    set(Node::set_position, Length::AUTO, style.get_inset(*direction));
    set(Node::set_margin, Length::ZERO, style.get_margin(*direction));
    set(Node::set_padding, Length::ZERO, style.get_padding(*direction));
    set(set_border, Length::ZERO, style.get_border(*direction).map(px));
}

fn set_border(node: &mut Node, edge: Edge, width: StyleUnit) {
    if let StyleUnit::Point(width) = width {
        node.set_border(edge, width.0);
    }
}
