//! The walk from the leaves up, which finds each box's `content_size`.

use bevy_math::{BVec2, Vec2};
use flexarena::{Error, Layout, NodeId, Overflow, Position};

use super::{Output, Walk, vector};

impl Walk<'_, '_, '_> {
    #[inline]
    pub(super) fn find_extent(&mut self, node: NodeId, is_rounded: bool) -> Result<(), Error> {
        if self.records[node].output.visited_in == self.number {
            self.update_extent(node, is_rounded)
        } else {
            Ok(())
        }
    }

    fn update_extent(&mut self, node: NodeId, is_rounded: bool) -> Result<(), Error> {
        let record = &mut self.records[node];
        let config = self.targets.configs.get(record.entity);
        let is_rounded = config.map_or(is_rounded, |it| it.use_rounding);
        record.output.is_rounded = is_rounded;

        let (layout, style) = (self.layout(node)?, self.tree.style(node)?);
        let (border, mut children) =
            (Vec2::new(layout.border().left, layout.border().top), Vec2::ZERO);
        for child in self.tree.children(node)? {
            self.find_extent(child, is_rounded)?;
            // Bevy counts an absolute child from inside the border.
            let Output { reach, is_absolute, .. } = self.records[child].output;
            children = children.max(if is_absolute { reach - border } else { reach });
        }
        let on_axes =
            |it: Overflow| BVec2::new(style.get_overflow_x() == it, style.get_overflow_y() == it);
        let (corner, size) = (Vec2::new(layout.x(), layout.y()), vector(layout.size()));
        let mut content_size = self.padded_content(node, &layout, children)?;
        if on_axes(Overflow::Scroll).any() {
            content_size = Vec2::select(
                on_axes(Overflow::Scroll),
                self.scrollable(node, &layout, content_size)?,
                content_size,
            );
        }
        let shown = Vec2::select(on_axes(Overflow::Visible), size.max(content_size), size);
        let output = &mut self.records[node].output;
        (output.corner, output.size, output.content_size) = (corner, size, content_size);
        output.reach = if shown.min_element() > 0.0 { corner + shown } else { Vec2::ZERO };
        output.is_absolute = style.get_position() == Position::Absolute;
        Ok(())
    }

    /// What Bevy calls the content size, of a node whose `children` reach so far.
    fn padded_content(&self, node: NodeId, layout: &Layout, children: Vec2) -> Result<Vec2, Error> {
        let padding = layout.padding();
        let (before, after) =
            (Vec2::new(padding.left, padding.top), Vec2::new(padding.right, padding.bottom));
        Ok(if self.tree.child_count(node)? > 0 {
            children + after
        } else if self.tree.is_measured(node)? {
            before + self.records[node].output.measured + after
        } else if self.tree.style(node)?.get_natural_size().size().is_some() {
            before + vector(layout.content_box().size()) + after
        } else {
            before + after
        })
    }

    /// The content size from which Bevy works out the browser's range of scrolling.
    fn scrollable(&self, node: NodeId, layout: &Layout, content_size: Vec2) -> Result<Vec2, Error> {
        let (travel, seen) = (
            self.tree.scroll_range(node)?.max,
            vector(layout.size()) - vector(layout.scrollbars()),
        );
        let travel = Vec2::new(travel.x, travel.y);
        Ok(Vec2::select(travel.cmpgt(Vec2::ZERO), seen + travel, content_size.min(seen)))
    }
}
