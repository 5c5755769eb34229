//! From changed components to the tree. Unchanged entities cost the tree nothing.

use bevy_ecs::prelude::*;
use flexarena::{NodeId, Point, Rounding};

use super::components::{Anchored, Flex, Root, Template, Transformed};
use super::resources::{Screen, Ui, Work};
use super::text::{Fonts, Shaped, Shaper, Text};

pub(super) fn removals(
    mut ui: ResMut<Ui>,
    mut boxes: RemovedComponents<Flex>,
    mut texts: RemovedComponents<Text>,
    mut parents: RemovedComponents<Children>,
) -> Result {
    let Ui { tree, nodes } = &mut *ui;
    for node in boxes.read().filter_map(|entity| nodes.remove(&entity)) {
        // The children's entities may live on, and if not they have a turn of their own.
        tree.set_children(node, &[])?;
        tree.remove(node)?;
    }
    for &node in texts.read().filter_map(|entity| nodes.get(&entity)) {
        tree.set_measured(node, false)?;
    }
    for &node in parents.read().filter_map(|entity| nodes.get(&entity)) {
        tree.set_children(node, &[])?;
    }
    Ok(())
}

type Restyled = Or<(Changed<Flex>, Changed<Template>)>;

pub(super) fn styles(
    mut ui: ResMut<Ui>,
    boxes: Query<(Entity, &Flex, Option<&Template>), Restyled>,
) -> Result {
    for (entity, &Flex(mut style), template) in &boxes {
        if let Some(Template(template)) = template {
            style = style.grid_template(ui.tree.define(template.clone())?);
        }
        if let Some(node) = ui.node(entity) {
            ui.tree.set_style(node, style)?;
        } else {
            let node = ui.tree.insert(style)?;
            ui.tree.set_context(node, entity)?;
            ui.nodes.insert(entity, node);
        }
    }
    Ok(())
}

pub(super) fn texts(
    mut ui: ResMut<Ui>,
    mut texts: Query<(Entity, &Text, &mut Shaped), Changed<Text>>,
) -> Result {
    for (entity, text, mut shaped) in &mut texts {
        let Some(node) = ui.node(entity) else { continue };
        shaped.set(text);
        ui.tree.set_measured(node, true)?;
        ui.tree.mark_dirty(node)?;
    }
    Ok(())
}

pub(super) fn children(
    mut ui: ResMut<Ui>,
    parents: Query<(Entity, &Children), Changed<Children>>,
    mut nodes: Local<Vec<NodeId>>,
) -> Result {
    for (entity, children) in &parents {
        let Some(parent) = ui.node(entity) else { continue };
        nodes.clear();
        nodes.extend(children.iter().filter_map(|child| ui.node(child)));
        ui.tree.set_children(parent, &nodes)?;
    }
    Ok(())
}

pub(super) fn effects(
    mut ui: ResMut<Ui>,
    transforms: Query<(Entity, &Transformed), Changed<Transformed>>,
    popups: Query<(Entity, &Anchored), Changed<Anchored>>,
) -> Result {
    for (entity, &Transformed(transform)) in &transforms {
        let Some(node) = ui.node(entity) else { continue };
        ui.tree.set_transform(node, transform)?;
    }
    for (entity, &Anchored(anchor, place)) in &popups {
        let (Some(node), anchor) = (ui.node(entity), ui.node(anchor)) else { continue };
        ui.tree.set_anchor(node, anchor.map(place))?;
    }
    Ok(())
}

pub(super) fn lay_out(
    mut ui: ResMut<Ui>,
    root: Single<Entity, With<Root>>,
    screen: Res<Screen>,
    mut fonts: ResMut<Fonts>,
    texts: Query<&mut Shaped>,
    mut work: ResMut<Work>,
) -> Result {
    let root = ui.node(*root).ok_or("the root has no Flex")?;
    let Ui { tree, nodes } = &mut *ui;
    let mut shaper = Shaper { fonts: &mut fonts, texts, calls: 0 };
    tree.set_rounding(Rounding::to_scale(screen.scale));
    tree.compute_with(root, screen.logical_size(), &mut shaper)?;
    work.measured += shaper.calls;
    work.changed += tree.changed().count();

    // Content may have shrunk from under a scroll offset.
    if tree.changed().next().is_some() {
        for &node in nodes.values() {
            if tree.scroll_offset(node)? != Point::ZERO {
                tree.scroll_by(node, Point::ZERO)?;
            }
        }
    }
    Ok(())
}
