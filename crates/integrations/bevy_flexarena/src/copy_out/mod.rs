//! Writing boxes into Bevy's components, along the paths to those that may have changed.
//!
//! It takes two walks. How far a box can scroll depends on what is inside it (`sizes.rs`), and where
//! that lies on how far the box has scrolled (`places.rs`).

mod places;
mod sizes;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{Affine2, BVec2, Vec2};
use bevy_ui::{
    ComputedNode, IgnoreScroll, LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform,
    UiTransform,
};
use flexarena::Tree;

use crate::changes::Changes;
use crate::content::Rulers;
use crate::mirror::{Mirror, Records};
use crate::style::Screen;
use places::Frame;

/// What the walks keep about a node.
#[derive(Default)]
pub(crate) struct Output {
    /// The last walk in which it or a descendant was touched.
    visited_in: u32,
    /// The far corner of all that shows of it, from its parent's corner.
    reach: Vec2,
    is_absolute: bool,
    ignores_scroll: BVec2,
    /// Of its centre, from its parent's corner.
    local: Affine2,
    size: Vec2,
    scroll: Vec2,
    /// What its children were last placed by.
    frame: Frame,
}

type Looks = (
    &'static Node,
    &'static UiTransform,
    Option<&'static LayoutConfig>,
    Option<&'static Outline>,
    Option<&'static ScrollPosition>,
    Option<&'static IgnoreScroll>,
);

#[derive(SystemParam)]
pub(crate) struct Targets<'w, 's> {
    looks: Query<'w, 's, Looks>,
    boxes: Query<'w, 's, &'static mut ComputedNode>,
    places: Query<'w, 's, &'static mut UiGlobalTransform>,
    rulers: Rulers<'w, 's>,
    walks: Local<'s, u32>,
}

/// The two walks under one root. They recurse, within the tree's limit on depth.
struct Walk<'a, 'w, 's> {
    looks: &'a Query<'w, 's, Looks>,
    boxes: &'a mut Query<'w, 's, &'static mut ComputedNode>,
    places: &'a mut Query<'w, 's, &'static mut UiGlobalTransform>,
    rulers: &'a mut Rulers<'w, 's>,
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
        let Self { looks, boxes, places, rulers, walks } = self;
        **walks = walks.wrapping_add(1);
        let (number, Mirror { tree, records, viewports, touched, .. }) = (**walks, mirror);
        for node in touched.drain(..) {
            let mut next = Some(node);
            while let Some(node) = next.filter(|&it| records[it].output.visited_in != number) {
                // One that was removed has left its record to another.
                let Ok(parent) = tree.parent(node) else { break };
                (records[node].output.visited_in, next) = (number, parent);
            }
        }
        for viewport in viewports {
            let mut walk = Walk {
                looks,
                boxes,
                places,
                rulers,
                tree,
                records,
                screen: viewport.screen,
                number,
            };
            // Only a root that was too deep to be put in its viewport is missing.
            _ = tree.child_at(viewport.node, 0).and_then(|root| {
                walk.size(root, true)?;
                walk.place(root, &Frame::default(), false)
            });
        }
    }
}
