//! Writing boxes into Bevy's components, along the paths to those that may have changed.

mod boxes;
mod overflow;
mod places;
mod rounding;

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::{BVec2, Vec2};
use bevy_ui::{
    ComputedNode, IgnoreScroll, LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform,
    UiTransform,
};
use flexarena::{Error, NodeId, Tree};

use crate::LayoutRules;
use crate::changes::Changes;
use crate::content::Rulers;
use crate::mirror::Mirror;
use crate::record::Records;
use crate::style::Screen;
use crate::version::Fonts;
use boxes::Around;
use overflow::Extent;
use places::Frame;

/// What the walk keeps about a node.
#[derive(Default)]
pub(crate) struct Output {
    /// The last walk in which it or a descendant was touched.
    visited_in: u32,
    /// Whether it is sticky or a popup, so that the engine shows it away from its box.
    pub(crate) follows: bool,
    /// Whether it has round corners, an outline or a transform, which may depend on the screen's size.
    pub(crate) is_decorated: bool,
    is_rounded: bool,
    ignores_scroll: BVec2,
    /// How far its corner is past the pixel grid, before rounding.
    off_grid: Vec2,
    extent: Extent,
    /// The transform of its centre, from its parent's corner. An `Affine2` would be padded.
    local: [f32; 6],
    /// What its children were last placed by.
    pub(crate) frame: Frame,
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
    fonts: Fonts<'w, 's>,
    pub(crate) rulers: Rulers<'w, 's>,
    walks: Local<'s, u32>,
}

/// The walk under one root. It recurses, within the tree's limit on depth.
struct Walk<'a, 'w, 's> {
    looks: &'a Query<'w, 's, Looks>,
    boxes: &'a mut Query<'w, 's, &'static mut ComputedNode>,
    places: &'a mut Query<'w, 's, &'static mut UiGlobalTransform>,
    fonts: &'a Fonts<'w, 's>,
    rulers: &'a mut Rulers<'w, 's>,
    tree: &'a mut Tree,
    records: &'a mut Records,
    rules: LayoutRules,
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
        mirror.touch_followers();
        let Self { looks, boxes, places, fonts, rulers, walks } = self;
        **walks = walks.wrapping_add(1);
        let (number, Mirror { tree, rules, records, viewports, touched, .. }) = (**walks, mirror);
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
            let mut walk =
                Walk { looks, boxes, places, fonts, rulers, tree, records, rules, screen, number };
            // Only a root that was too deep to be put in its viewport is missing.
            _ = walk
                .tree
                .child_at(viewport.node, 0)
                .and_then(|root| walk.visit(root, &Around::viewport()));
        }
    }
}

impl Walk<'_, '_, '_> {
    /// The tree's own iterator would keep `visit` from scrolling a box.
    #[inline]
    fn for_each_child(
        &mut self,
        parent: NodeId,
        mut visit: impl FnMut(&mut Self, NodeId) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut next = self.tree.first_child(parent)?;
        while let Some(child) = next {
            visit(self, child)?;
            next = self.tree.next_sibling(child)?;
        }
        Ok(())
    }
}
