//! Writing boxes into Bevy's components, along the paths to those that may have changed.
//!
//! It takes two walks. How far a box can scroll depends on what is inside it (`extents.rs`), and where
//! that lies on how far the box has scrolled (`places.rs`).

mod extents;
mod places;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::Vec2;
use bevy_ui::{
    ComputedNode, IgnoreScroll, LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform,
    UiTransform,
};
use flexarena::{Error, Layout, NodeId, Tree};

use crate::changes::Changes;
use crate::mirror::{Mirror, Records};
use crate::style::Screen;
use places::Frame;

/// What the walks keep about a node.
#[derive(Default)]
pub(crate) struct Output {
    /// The size of a measured leaf's content.
    pub(crate) measured: Vec2,
    is_rounded: bool,
    corner: Vec2,
    size: Vec2,
    content_size: Vec2,
    /// The far corner of all that shows of it, from its parent's corner.
    reach: Vec2,
    is_absolute: bool,
    frame: Frame,
    /// The last walk in which it was touched.
    touched_in: u32,
    /// The same, for itself or any descendant.
    visited_in: u32,
}

type Looks = (
    &'static Node,
    &'static UiTransform,
    Option<&'static Outline>,
    Option<&'static ScrollPosition>,
    Option<&'static IgnoreScroll>,
);

#[derive(SystemParam)]
pub(crate) struct Targets<'w, 's> {
    nodes: Query<'w, 's, (&'static mut ComputedNode, &'static mut UiGlobalTransform, Looks)>,
    configs: Query<'w, 's, &'static LayoutConfig>,
    walks: Local<'s, u32>,
}

/// The two walks under one root. They recurse, within the tree's limit on depth.
struct Walk<'a, 'w, 's> {
    targets: &'a mut Targets<'w, 's>,
    tree: &'a Tree,
    records: &'a mut Records,
    screen: Screen,
    number: u32,
}

impl Targets<'_, '_> {
    pub(crate) fn copy_boxes(&mut self, changes: &Changes, mirror: &mut Mirror) {
        for &entity in &changes.look {
            mirror.touched.extend(mirror.node(entity));
        }
        for &entity in &changes.subtree {
            mirror.node(entity).into_iter().for_each(|node| mirror.touch_subtree(node));
        }
        *self.walks = self.walks.wrapping_add(1);
        let (number, Mirror { tree, records, viewports, touched, .. }) = (*self.walks, mirror);
        for node in touched.drain(..).filter(|&node| tree.contains(node)) {
            records[node].output.touched_in = number;
            let mut next = Some(node);
            while let Some(node) = next.filter(|&it| records[it].output.visited_in != number) {
                records[node].output.visited_in = number;
                next = tree.parent(node).ok().flatten();
            }
        }
        for viewport in viewports {
            let mut walk = Walk { targets: self, tree, records, screen: viewport.screen, number };
            // Only a root that was too deep to be put in its viewport is missing.
            _ = tree.child_at(viewport.node, 0).and_then(|root| {
                walk.find_extent(root, true)?;
                walk.place(root, &Frame::default(), false)
            });
        }
    }
}

impl Walk<'_, '_, '_> {
    fn layout(&self, node: NodeId) -> Result<Layout, Error> {
        if self.records[node].output.is_rounded {
            self.tree.layout(node)
        } else {
            self.tree.unrounded_layout(node)
        }
    }
}

fn vector(size: flexarena::Size) -> Vec2 {
    Vec2::new(size.width, size.height)
}
