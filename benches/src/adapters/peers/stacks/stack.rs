//! A flexbox scene in the terms that Torin and morphorm share.
//!
//! Here `None` means that those terms have no equivalent, or that the adapters do not use it.

use flexarena::{
    Direction, Edges, FlexDirection, FlexWrap, Justify, Length, LengthKind, Style, px,
};

use crate::scene::Scene;
use crate::scene_node::SceneNode;

/// One node. Each pair is for the width, then the height.
pub(crate) struct Stack {
    pub(super) is_row: bool,
    pub(super) wraps: bool,
    pub(super) has_growing_item: bool,
    pub(super) axes: [Axis; 2],
    pub(super) aspect_ratio: Option<f32>,
    pub(super) gaps: [f32; 2],
    pub(super) padding: Edges,
    pub(super) margin: Edges,
}

#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub(super) size: Sizing,
    pub(super) min: Option<f32>,
    pub(super) max: Option<f32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sizing {
    Fit,
    Px(f32),
    Percent(f32),
    /// A weight, in sharing out the parent's main axis.
    Grow(f32),
    /// Across the parent.
    Stretch,
}

impl Stack {
    /// In the document's order.
    pub(super) fn all_of(scene: &Scene) -> Option<Vec<Self>> {
        let mut stacks: Vec<_> = scene.nodes.iter().map(Self::alone).collect::<Option<_>>()?;
        for parent in 0..stacks.len() {
            let (main, cross) = if stacks[parent].is_row { (0, 1) } else { (1, 0) };
            let are_alike = has_alike_items(scene, parent);
            // Stretching costs these engines time, so it is left out where it changes nothing.
            let stretches = !(are_alike && stacks[parent].axes[cross].size == Sizing::Fit);
            for index in scene.widgets.children(parent) {
                let (node, item) = (&scene.nodes[index], &mut stacks[index]);
                item.axes[main] = item.axes[main].flexed(node, are_alike)?;
                if stretches && item.axes[cross].size == Sizing::Fit {
                    item.axes[cross].size = Sizing::Stretch;
                }
                stacks[parent].has_growing_item |= node.style.get_flex_grow() > 0.0;
            }
        }
        Some(stacks)
    }

    /// Before its parent flexes or stretches it.
    fn alone(node: &SceneNode) -> Option<Self> {
        let style = &node.style;
        if node.text.is_some() || !has_only_stack_properties(style) {
            return None;
        }
        let is_row = match style.get_flex_direction() {
            FlexDirection::Row => true,
            FlexDirection::Column => false,
            _ => return None,
        };
        let wraps = match (style.get_flex_wrap(), style.get_align_content()) {
            (FlexWrap::NoWrap, _) => false,
            (FlexWrap::Wrap, Justify::Start | Justify::FlexStart) => true,
            _ => return None,
        };
        Some(Self {
            is_row,
            wraps,
            has_growing_item: false,
            axes: [
                Axis::new(style.get_width(), style.get_min_width(), style.get_max_width())?,
                Axis::new(style.get_height(), style.get_min_height(), style.get_max_height())?,
            ],
            aspect_ratio: style.get_aspect_ratio(),
            gaps: [pixels(style.get_column_gap())?, pixels(style.get_row_gap())?],
            padding: edges(style.get_padding(Direction::Ltr))?,
            margin: edges(style.get_margin(Direction::Ltr))?,
        })
    }
}

impl Axis {
    fn new(size: Length, min: Length, max: Length) -> Option<Self> {
        let size = match size.kind() {
            LengthKind::Auto => Sizing::Fit,
            LengthKind::Px(value) => Sizing::Px(value),
            LengthKind::Percent(value) => Sizing::Percent(value),
            _ => return None,
        };
        let limit = |length| match length == Length::AUTO {
            true => Some(None),
            false => pixels(length).map(Some),
        };
        Some(Self { size, min: limit(min)?, max: limit(max)? })
    }

    /// Neither engine shrinks an item, or grows one from a basis.
    fn flexed(self, node: &SceneNode, is_like_its_siblings: bool) -> Option<Self> {
        let (grow, basis) = (node.style.get_flex_grow(), node.style.get_flex_basis());
        let keeps_size = basis == Length::AUTO && node.style.get_flex_shrink() == 0.0;
        if grow == 0.0 {
            return keeps_size.then_some(self);
        }
        let min = match (self.size, self.min) {
            // Equal items come to the same size whether they start from it or from nothing.
            (Sizing::Px(size), None) if keeps_size && is_like_its_siblings => size,
            (_, Some(min)) if basis == px(0.0) => min,
            _ => return None,
        };
        Some(Self { size: Sizing::Grow(grow), min: (min > 0.0).then_some(min), ..self })
    }
}

fn has_only_stack_properties(style: &Style) -> bool {
    let without_them = |style: Style| {
        let (auto, zero) = (Length::AUTO, px(0.0));
        style
            .size(auto, auto)
            .min_width(auto)
            .min_height(auto)
            .max_width(auto)
            .max_height(auto)
            .aspect_ratio(1.0)
            .flex(0.0)
            .flex_direction(FlexDirection::Row)
            .flex_wrap(FlexWrap::NoWrap)
            .align_content(Justify::Normal)
            .gap(zero)
            .padding(zero)
            .margin(zero)
    };
    without_them(*style) == without_them(Style::new())
}

fn has_alike_items(scene: &Scene, parent: usize) -> bool {
    let shape = |index| {
        let subtree = &scene.nodes[scene.widgets.subtree(index)];
        subtree.iter().map(|node| (&node.style, node.child_count))
    };
    scene.widgets.children(parent).skip(1).all(|item| shape(item).eq(shape(parent + 1)))
}

fn edges(lengths: Edges<Length>) -> Option<Edges> {
    let Edges { left, top, right, bottom } = lengths.map(pixels);
    Some(Edges { left: left?, top: top?, right: right?, bottom: bottom? })
}

fn pixels(length: Length) -> Option<f32> {
    if let LengthKind::Px(value) = length.kind() { Some(value) } else { None }
}
