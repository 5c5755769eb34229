//! The walk from the root down, which writes each `ComputedNode` and `UiGlobalTransform`.

use bevy_ecs::prelude::*;
use bevy_math::{Affine2, BVec2, Vec2};
use bevy_sprite::BorderRect;
use bevy_ui::{
    ComputedNode, Display, Node, Outline, OverflowAxis, ScrollPosition, UiGlobalTransform, Val,
};
use flexarena::{Edges, Error, NodeId};

use super::{Walk, vector};
use crate::style::Screen;

/// All that the places of a node's children depend on.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Frame {
    /// Of its centre.
    transform: Affine2,
    size: Vec2,
    scroll: Vec2,
}

impl Walk<'_, '_, '_> {
    pub(super) fn place(
        &mut self,
        node: NodeId,
        parent: &Frame,
        has_parent_moved: bool,
    ) -> Result<(), Error> {
        let output = &self.records[node].output;
        let (is_visited, old) = (output.visited_in == self.number, output.frame);
        if !is_visited && !has_parent_moved {
            return Ok(());
        }
        let frame = self.write(node, parent)?.unwrap_or(old);
        self.records[node].output.frame = frame;
        let tree = self.tree;
        tree.children(node)?.try_for_each(|child| self.place(child, &frame, frame != old))
    }

    /// Returns the node's frame, unless its entity is disabled.
    fn write(&mut self, id: NodeId, parent: &Frame) -> Result<Option<Frame>, Error> {
        let (record, screen) = (&self.records[id], self.screen);
        let output = &record.output;
        let is_touched = output.touched_in == self.number;
        let layout = if is_touched { Some(self.layout(id)?) } else { None };
        let Ok((mut computed, mut global, looks)) = self.targets.nodes.get_mut(record.entity)
        else {
            return Ok(None);
        };
        let (node, transform, outline, scroll, ignored) = looks;

        if let Some(layout) = layout {
            let sizes =
                (output.size, vector(self.tree.unrounded_layout(id)?.size()), screen.scale.recip());
            // As in Bevy, only these three count as a change.
            if sizes != (computed.size, computed.unrounded_size, computed.inverse_scale_factor) {
                (computed.size, computed.unrounded_size, computed.inverse_scale_factor) = sizes;
            }
            let computed = computed.bypass_change_detection();
            (computed.border, computed.padding) =
                (insets(layout.border()), insets(layout.padding()));
            computed.scrollbar_size = vector(layout.scrollbars());
            decorate(computed, node, outline, screen);
        }
        let computed = computed.bypass_change_detection();
        if output.visited_in == self.number {
            computed.content_size = output.content_size;
            computed.scroll_position = scrolled(computed, node, scroll, screen);
        }

        let carried =
            Vec2::select(ignored.map_or(BVec2::FALSE, |it| it.0), Vec2::ZERO, parent.scroll);
        let mut local = transform.compute_affine(screen.scale, output.size, screen.size);
        local.translation += output.corner - carried + (output.size - parent.size) / 2.0;
        let transform = parent.transform * local;
        global.set_if_neq(UiGlobalTransform::from(transform));
        Ok(Some(Frame { transform, size: output.size, scroll: computed.scroll_position }))
    }
}

fn insets(edges: Edges) -> BorderRect {
    BorderRect {
        min_inset: Vec2::new(edges.left, edges.top),
        max_inset: Vec2::new(edges.right, edges.bottom),
    }
}

fn decorate(computed: &mut ComputedNode, node: &Node, outline: Option<&Outline>, screen: Screen) {
    let size = computed.size;
    computed.border_radius = node.border_radius.resolve(screen.scale, size, screen.size);
    if let Some(outline) = outline {
        let pixels = |it: Val| it.resolve(screen.scale, size.x, screen.size).unwrap_or(0.0);
        let is_shown = node.display != Display::None;
        computed.outline_width = if is_shown { pixels(outline.width).max(0.0) } else { 0.0 };
        computed.outline_offset = pixels(outline.offset).max(-size.min_element() / 2.0);
    }
}

/// The whole pixels that a node has scrolled by.
fn scrolled(
    computed: &ComputedNode,
    node: &Node,
    position: Option<&ScrollPosition>,
    screen: Screen,
) -> Vec2 {
    let scrolls =
        BVec2::from([node.overflow.x, node.overflow.y].map(|it| it == OverflowAxis::Scroll));
    let wanted =
        position.map_or(Vec2::ZERO, |it| Vec2::select(scrolls, it.0 * screen.scale, Vec2::ZERO));
    let travel = computed.content_size + computed.scrollbar_size - computed.size;
    wanted.min(travel).max(Vec2::ZERO).floor()
}
