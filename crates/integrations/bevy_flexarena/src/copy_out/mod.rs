//! Writing boxes into Bevy's components, along the paths to those that may have changed.

mod boxes;
mod overflow;
mod places;
mod rounding;
mod walk;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_ui::{ComputedNode, UiGlobalTransform};

use crate::changes::Changes;
use crate::content::TextAccess;
use crate::mirror::Mirror;
use crate::version::Fonts;
use boxes::FromParent;
use walk::{Looks, Walk};

#[derive(SystemParam)]
pub(crate) struct Targets<'w, 's> {
    looks: Query<'w, 's, Looks>,
    boxes: Query<'w, 's, &'static mut ComputedNode>,
    places: Query<'w, 's, &'static mut UiGlobalTransform>,
    fonts: Fonts<'w, 's>,
    pub(crate) text_access: TextAccess<'w, 's>,
    /// How many walks there have been.
    walks: Local<'s, u32>,
}

impl Targets<'_, '_> {
    pub(crate) fn copy_boxes(&mut self, changes: &Changes, mirror: &mut Mirror) {
        for &entity in &changes.look {
            mirror.touched.extend(mirror.node(entity));
        }
        for &entity in &changes.subtree {
            mirror.node(entity).into_iter().for_each(|node| mirror.touch_subtree(node));
        }
        mirror.touch_followers();
        let Self { looks, boxes, places, fonts, text_access, walks } = self;
        **walks = walks.wrapping_add(1);
        let (number, Mirror { tree, rules, records, viewports, touched, .. }) = (**walks, mirror);
        // Marks each touched node and its ancestors, which are the paths that the walk follows.
        for node in touched.drain(..) {
            let mut next = Some(node);
            while let Some(node) = next.filter(|&it| records[it].output.visited_in != number) {
                // One that was removed has left its record to another.
                let Ok(parent) = tree.parent(node) else { break };
                (records[node].output.visited_in, next) = (number, parent);
            }
        }
        for viewport in viewports {
            let (rules, screen) = (*rules, viewport.screen);
            let mut walk = Walk {
                looks,
                boxes,
                places,
                fonts,
                text_access,
                tree,
                records,
                rules,
                screen,
                number,
            };
            // Only a root that was too deep to be put in its viewport is missing.
            _ = walk
                .tree
                .child_at(viewport.node, 0)
                .and_then(|root| walk.visit(root, &FromParent::viewport()));
        }
    }
}
