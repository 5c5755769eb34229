//! All that the steps of copying out read and write.

use bevy_ecs::prelude::*;
use bevy_ui::{
    ComputedNode, IgnoreScroll, LayoutConfig, Node, Outline, ScrollPosition, UiGlobalTransform,
    UiTransform,
};
use flexarena::{Error, NodeId, Tree};

use crate::content::TextAccess;
use crate::mirror::Records;
use crate::rules::LayoutRules;
use crate::screen::Screen;
use crate::version::Fonts;

/// The components that go into a node's output, beside its box.
pub(super) type Looks = (
    &'static Node,
    &'static UiTransform,
    Option<&'static LayoutConfig>,
    Option<&'static Outline>,
    Option<&'static ScrollPosition>,
    Option<&'static IgnoreScroll>,
);

/// The walk under one root. It recurses, within the tree's limit on depth.
pub(super) struct Walk<'a, 'w, 's> {
    pub(super) looks: &'a Query<'w, 's, Looks>,
    pub(super) boxes: &'a mut Query<'w, 's, &'static mut ComputedNode>,
    pub(super) places: &'a mut Query<'w, 's, &'static mut UiGlobalTransform>,
    pub(super) fonts: &'a Fonts<'w, 's>,
    pub(super) text_access: &'a mut TextAccess<'w, 's>,
    pub(super) tree: &'a mut Tree,
    pub(super) records: &'a mut Records,
    pub(super) rules: LayoutRules,
    pub(super) screen: Screen,
    /// The nodes to visit have this as their `visited_in`.
    pub(super) number: u32,
}

impl Walk<'_, '_, '_> {
    /// Unlike `Tree::children`, it does not keep the tree borrowed, so `visit` can scroll a box.
    #[inline]
    pub(super) fn for_each_child(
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
