//! Each node's `ComputedNode`.

use bevy_math::{Affine2, BVec2, Vec2};
use bevy_ui::{BorderRadius, ComputedNode, Display, Node, Outline, UiTransform, Val};
use flexarena::{Error, NodeId};

use super::overflow;
use super::rounding::{Geometry, fraction, length_from};
use super::walk::Walk;
use crate::mirror::{Extent, Measurer, Placement};
use crate::rules::LayoutRules;
use crate::screen::Screen;
use crate::version::{self, FontSizes};

/// What a node's output needs to know about its parent.
pub(super) struct FromParent {
    placement: Placement,
    has_moved: bool,
    is_rounded: bool,
    /// How far its corner is past the pixel grid.
    off_grid: Vec2,
    /// Whether either of those two has changed, so that each child must be rounded again.
    has_new_rounding: bool,
}

impl FromParent {
    pub(super) fn viewport() -> Self {
        Self {
            placement: Placement::default(),
            has_moved: false,
            is_rounded: true,
            off_grid: Vec2::ZERO,
            has_new_rounding: false,
        }
    }
}

impl<'w, 's> Walk<'_, 'w, 's> {
    /// Writes a node's box if that may have changed, or only its place if its parent has moved.
    #[inline]
    pub(super) fn visit(&mut self, id: NodeId, parent: &FromParent) -> Result<(), Error> {
        if parent.has_new_rounding || self.records[id].output.visited_in == self.number {
            self.copy_box(id, parent)
        } else if parent.has_moved {
            self.place_subtree(id, &parent.placement)
        } else {
            Ok(())
        }
    }

    fn copy_box(&mut self, id: NodeId, parent: &FromParent) -> Result<(), Error> {
        let (entity, screen) = (self.records[id].entity, self.screen);
        // A disabled entity is left as it is.
        let Ok((node, transform, config, outline, scroll, ignored)) = self.looks.get(entity) else {
            return Ok(());
        };
        let (exact, fonts) = (self.exact_box(id)?, self.fonts.sizes_of(entity));
        let is_rounded = config.map_or(parent.is_rounded, |it| it.use_rounding);
        let off_grid = fraction(parent.off_grid + exact.corner);
        let shown = match self.rules {
            _ if !is_rounded => exact,
            LayoutRules::Bevy => exact.rounded(off_grid),
            LayoutRules::Browser => self.tree.layout(id)?.into(),
        };

        let (has_radius, is_transformed) =
            (node.border_radius != BorderRadius::ZERO, *transform != UiTransform::IDENTITY);
        let mut local = if is_transformed {
            fonts.matrix(transform, shown.size, screen)
        } else {
            Affine2::IDENTITY
        };
        local.translation += shown.corner + shown.size / 2.0;
        let output = &mut self.records[id].output;
        let has_new_rounding = (output.is_rounded, output.off_grid) != (is_rounded, off_grid);
        let is_resized = output.placement.size != shown.size;
        (output.is_rounded, output.off_grid, output.placement.size) =
            (is_rounded, off_grid, shown.size);
        output.is_decorated = has_radius || is_transformed || outline.is_some();
        output.ignores_scroll = ignored.map_or(BVec2::FALSE, |it| it.0);
        output.local = local.to_cols_array();
        let has_moved = self.place(id, &parent.placement)? || is_resized;

        // How far it can scroll depends on its content, so that is first placed as it was scrolled before.
        let placement = self.records[id].output.placement;
        let reach = self.visit_content(
            id,
            node,
            &exact,
            &FromParent { placement, has_moved, is_rounded, off_grid, has_new_rounding },
        )?;
        let content = overflow::content_size(node, &exact, reach);
        self.records[id].output.extent = Extent::new(node, &exact, content);
        let mut content_size = if is_rounded { length_from(off_grid, content) } else { content };
        let wanted = scroll.map_or(Vec2::ZERO, |it| it.0 * screen.scale);
        let scroll_position = self.scroll(id, node, wanted, &shown, &mut content_size)?;

        let mut new = ComputedNode {
            size: shown.size,
            unrounded_size: exact.size,
            content_size,
            scrollbar_size: shown.scrollbars,
            scroll_position,
            border: shown.border,
            padding: shown.padding,
            inverse_scale_factor: screen.scale.recip(),
            ..ComputedNode::DEFAULT
        };
        if has_radius {
            new.border_radius = fonts.radii(&node.border_radius, shown.size, screen);
        }
        if let Some(outline) = outline {
            set_outline(&mut new, node, outline, fonts, screen);
        }
        if let Ok(mut computed) = self.boxes.get_mut(entity) {
            version::write(&mut computed, new, outline, fonts);
        }
        Ok(())
    }

    /// Its box before rounding, narrowed to its text if it hugs that.
    fn exact_box(&mut self, id: NodeId) -> Result<Geometry, Error> {
        let mut exact = Geometry::from(self.tree.unrounded_layout(id)?);
        if let Some(hugging) = self.records[id].hugging.filter(|_| exact.size != Vec2::ZERO) {
            let room = exact.content_box().x;
            let spare = room - self.measurer().size(id, room).x;
            (exact.corner.x, exact.size.x) = hugging.apply(exact.corner.x, exact.size.x, spare);
        }
        Ok(exact)
    }

    /// Visits a node's children, and returns how far they or its own content reach.
    fn visit_content(
        &mut self,
        id: NodeId,
        node: &Node,
        exact: &Geometry,
        parent: &FromParent,
    ) -> Result<Vec2, Error> {
        let mut reach = None;
        self.for_each_child(id, |walk, child| {
            walk.visit(child, parent)?;
            let own = walk.records[child].output.extent.reach_in(node, exact);
            reach = Some(own.max(reach.unwrap_or_default()));
            Ok(())
        })?;
        Ok(reach.or((exact.size == Vec2::ZERO).then_some(Vec2::ZERO)).unwrap_or_else(|| {
            let is_specified = BVec2::new(node.width != Val::Auto, node.height != Val::Auto);
            exact.padding.min_inset
                + self.measurer().final_size(id, exact.content_box(), is_specified)
        }))
    }

    fn measurer(&mut self) -> Measurer<'_, 'w, 's> {
        Measurer { records: self.records, text_access: self.text_access, rules: self.rules }
    }
}

fn set_outline(
    computed: &mut ComputedNode,
    node: &Node,
    outline: &Outline,
    fonts: FontSizes,
    screen: Screen,
) {
    let size = computed.size;
    let pixels = |it| fonts.length(it, size.x, screen).unwrap_or(0.0);
    let is_shown = node.display != Display::None;
    computed.outline_width = if is_shown { pixels(outline.width).max(0.0) } else { 0.0 };
    computed.outline_offset = pixels(outline.offset).max(-size.min_element() / 2.0);
}
