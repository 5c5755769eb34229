//! The walk from the leaves up, which writes each `ComputedNode`.

use bevy_ecs::prelude::*;
use bevy_math::{BVec2, Vec2};
use bevy_sprite::BorderRect;
use bevy_ui::{ComputedNode, Display, Node, Outline, OverflowAxis, PositionType, Val};
use flexarena::{Edges, Error, Layout, NodeId, Size};

use super::{Output, Walk};
use crate::content::Measurer;
use crate::style::Screen;

impl Walk<'_, '_, '_> {
    #[inline]
    pub(super) fn size(&mut self, id: NodeId, is_rounded: bool) -> Result<(), Error> {
        let is_due = self.records[id].output.visited_in == self.number;
        if is_due { self.size_anew(id, is_rounded) } else { Ok(()) }
    }

    fn size_anew(&mut self, id: NodeId, is_rounded: bool) -> Result<(), Error> {
        let (entity, screen) = (self.records[id].entity, self.screen);
        // A disabled entity is left as it is.
        let Ok((node, transform, config, outline, scroll, ignored)) = self.looks.get(entity) else {
            return Ok(());
        };
        let is_rounded = config.map_or(is_rounded, |it| it.use_rounding);
        let exact = self.tree.unrounded_layout(id)?;
        let layout = if is_rounded { self.tree.layout(id)? } else { exact };
        let (corner, size) = (Vec2::new(layout.x(), layout.y()), vector(layout.size()));

        let on_axes = |it| BVec2::new(node.overflow.x == it, node.overflow.y == it);
        let mut content_size = self.padded_content(id, &layout, &exact, is_rounded)?;
        let mut scrolled = Vec2::ZERO;
        if on_axes(OverflowAxis::Scroll).any() {
            // From the content size, Bevy's widgets work out the range that the browser has.
            let travel = self.tree.scroll_range(id)?.max;
            let (travel, seen) =
                (Vec2::new(travel.x, travel.y), size - vector(layout.scrollbars()));
            let scrollable =
                Vec2::select(travel.cmpgt(Vec2::ZERO), seen + travel, content_size.min(seen));
            let wanted = scroll.map_or(Vec2::ZERO, |it| it.0 * screen.scale);
            content_size = Vec2::select(on_axes(OverflowAxis::Scroll), scrollable, content_size);
            scrolled = Vec2::select(
                on_axes(OverflowAxis::Scroll),
                wanted.min(travel).max(Vec2::ZERO).floor(),
                scrolled,
            );
        }

        if let Ok(mut computed) = self.boxes.get_mut(entity) {
            let sizes = (size, vector(exact.size()), screen.scale.recip());
            // As in Bevy, only these three count as a change.
            if sizes != (computed.size, computed.unrounded_size, computed.inverse_scale_factor) {
                (computed.size, computed.unrounded_size, computed.inverse_scale_factor) = sizes;
            }
            let computed = computed.bypass_change_detection();
            (computed.border, computed.padding) =
                (insets(layout.border()), insets(layout.padding()));
            (computed.content_size, computed.scroll_position) = (content_size, scrolled);
            computed.scrollbar_size = vector(layout.scrollbars());
            decorate(computed, node, outline, screen);
        }

        let shown = Vec2::select(on_axes(OverflowAxis::Visible), size.max(content_size), size);
        let output = &mut self.records[id].output;
        output.reach = if shown.min_element() > 0.0 { corner + shown } else { Vec2::ZERO };
        output.is_absolute = node.position_type == PositionType::Absolute;
        output.ignores_scroll = ignored.map_or(BVec2::FALSE, |it| it.0);
        output.local = transform.compute_affine(screen.scale, size, screen.size);
        output.local.translation += corner + size / 2.0;
        (output.size, output.scroll) = (size, scrolled);
        Ok(())
    }

    /// Sizes a node's children, and returns what Bevy calls its content size.
    fn padded_content(
        &mut self,
        id: NodeId,
        layout: &Layout,
        exact: &Layout,
        is_rounded: bool,
    ) -> Result<Vec2, Error> {
        let (border, padding) = (insets(layout.border()), insets(layout.padding()));
        if self.tree.child_count(id)? == 0 {
            let room = vector(exact.content_box().size());
            let content =
                Measurer { records: self.records, rulers: self.rulers }.final_size(id, room);
            return Ok(padding.min_inset + content + padding.max_inset);
        }
        let mut children = Vec2::ZERO;
        for child in self.tree.children(id)? {
            self.size(child, is_rounded)?;
            // Bevy counts an absolute child from inside the border.
            let Output { reach, is_absolute, .. } = self.records[child].output;
            children = children.max(if is_absolute { reach - border.min_inset } else { reach });
        }
        Ok(children + padding.max_inset)
    }
}

fn vector(size: Size) -> Vec2 {
    Vec2::new(size.width, size.height)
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
