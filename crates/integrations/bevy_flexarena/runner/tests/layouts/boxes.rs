//! Where an app's nodes are on the screen.

use std::fmt::Write;

use bevy::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct NodeBox {
    pub(crate) entity: Entity,
    pub(crate) centre: Vec2,
    pub(crate) size: Vec2,
    corners: [Vec2; 2],
}

impl NodeBox {
    pub(crate) fn is_near(&self, other: &Self) -> bool {
        self.corners.iter().zip(other.corners).all(|(own, other)| own.abs_diff_eq(other, 1.001))
    }
}

/// In the order of the tree, which two apps share even if their entities differ.
pub(crate) fn of(world: &mut World) -> Vec<NodeBox> {
    let mut roots =
        world.query_filtered::<Entity, (With<ComputedUiTargetCamera>, Without<ChildOf>)>();
    let mut waiting: Vec<_> = roots.iter(world).collect();
    waiting.sort_by_key(|it| std::cmp::Reverse(it.index_u32()));
    let mut boxes = Vec::new();
    while let Some(entity) = waiting.pop() {
        waiting.extend(world.get::<Children>(entity).into_iter().flatten().rev());
        if let (Some(node), Some(transform)) =
            (world.get::<ComputedNode>(entity), world.get::<UiGlobalTransform>(entity))
        {
            let corners = [-0.5, 0.5].map(|half| transform.transform_point2(half * node.size));
            boxes.push(NodeBox { entity, centre: transform.translation, size: node.size, corners });
        }
    }
    boxes
}

/// A node and its ancestors.
pub(crate) fn lineage(world: &World, entity: Entity) -> impl Iterator<Item = Entity> {
    std::iter::successors(Some(entity), |&it| Some(world.get::<ChildOf>(it)?.0))
}

/// The first nodes that have `moved` and their ancestors, each with both boxes and the fields that it sets.
pub(crate) fn report(
    world: &World,
    moved: &[Entity],
    stock: &[NodeBox],
    ours: &[NodeBox],
) -> String {
    let shown: Vec<_> = moved.iter().take(12).flat_map(|&it| lineage(world, it)).collect();
    let mut report = String::new();
    for (stock, ours) in stock.iter().zip(ours).filter(|(it, _)| shown.contains(&it.entity)) {
        let (entity, indent) =
            (world.entity(stock.entity), 2 * lineage(world, stock.entity).count());
        _ = write!(report, "{:indent$}{} {}", "", stock.corners[0], stock.size);
        if !stock.is_near(ours) {
            _ = write!(report, " became {} {}", ours.corners[0], ours.size);
        }
        let text = entity.get::<Text>().map(|it| format!(" {:.30?}", it.0));
        let image = entity.contains::<ImageNode>().then(|| " image".into());
        let fields = entity.get().map(fields_set_in).unwrap_or_default();
        _ = writeln!(report, "{}{fields}", text.or(image).unwrap_or_default());
    }
    report
}

fn fields_set_in(node: &Node) -> String {
    let initial = Node::default();
    let pairs = node.iter_fields().zip(initial.iter_fields());
    let set =
        pairs.filter(|((_, own), (_, initial))| own.reflect_partial_eq(*initial) != Some(true));
    set.map(|((name, own), _)| format!(" {name}: {own:?}")).collect()
}
