//! One builder a property. Each makes its value safe for layout, so that layout checks nothing.

use super::{
    Align, BoxSizing, Direction, Display, Edge, Field, FlexDirection, FlexWrap, Justify, Length,
    Overflow, Position, Safety, Style, limited, non_negative,
};
use crate::geometry::max;

impl Style {
    /// Whether the node makes a box.
    #[inline]
    pub const fn display(mut self, value: Display) -> Self {
        self.display = value;
        self
    }

    /// Whether the box is in the flow, and what its insets mean.
    #[inline]
    pub const fn position(mut self, value: Position) -> Self {
        self.position = value;
        self
    }

    /// Makes even a static box hold its absolute descendants, as a CSS transform does.
    #[inline]
    pub const fn always_containing_block(mut self, value: bool) -> Self {
        self.packed.set(Field::AlwaysContainingBlock, value as u8);
        self
    }

    /// The direction of text, which descendants inherit.
    #[inline]
    pub const fn direction(mut self, value: Direction) -> Self {
        self.direction = value;
        self
    }

    /// Which box the sizes describe.
    #[inline]
    pub const fn box_sizing(mut self, value: BoxSizing) -> Self {
        self.box_sizing = value;
        self
    }

    /// The preferred width.
    #[inline]
    pub const fn width(mut self, value: Length) -> Self {
        self.size[0] = value.as_size();
        self
    }

    /// The preferred height.
    #[inline]
    pub const fn height(mut self, value: Length) -> Self {
        self.size[1] = value.as_size();
        self
    }

    /// The preferred width and height.
    #[inline]
    pub const fn size(self, width: Length, height: Length) -> Self {
        self.width(width).height(height)
    }

    /// The least width. `AUTO` keeps a flex item from shrinking below its content.
    #[inline]
    pub const fn min_width(mut self, value: Length) -> Self {
        self.min_size[0] = value.as_size();
        self
    }

    /// The least height. `AUTO` keeps a flex item from shrinking below its content.
    #[inline]
    pub const fn min_height(mut self, value: Length) -> Self {
        self.min_size[1] = value.as_size();
        self
    }

    /// The greatest width. `AUTO` means no limit.
    #[inline]
    pub const fn max_width(mut self, value: Length) -> Self {
        self.max_size[0] = value.as_size();
        self
    }

    /// The greatest height. `AUTO` means no limit.
    #[inline]
    pub const fn max_height(mut self, value: Length) -> Self {
        self.max_size[1] = value.as_size();
        self
    }

    /// The preferred width over height. Zero, or anything else not positive and finite, means none.
    #[inline]
    pub const fn aspect_ratio(mut self, value: f32) -> Self {
        let is_usable = value > 0.0 && value.is_finite();
        self.aspect_ratio = if is_usable { max(limited(value), 1.0 / Length::LIMIT) } else { 0.0 };
        self
    }

    /// The axis that the children go along.
    #[inline]
    pub const fn flex_direction(mut self, value: FlexDirection) -> Self {
        self.flex_direction = value;
        self
    }

    /// Whether the children break into lines.
    #[inline]
    pub const fn flex_wrap(mut self, value: FlexWrap) -> Self {
        self.flex_wrap = value;
        self
    }

    /// The main size before growing or shrinking. `AUTO` takes the width or the height.
    #[inline]
    pub const fn flex_basis(mut self, value: Length) -> Self {
        self.flex_basis = value.at_least_zero();
        self
    }

    /// The item's share of the space left over in its line.
    #[inline]
    pub const fn flex_grow(mut self, value: f32) -> Self {
        self.flex_grow = non_negative(value);
        self
    }

    /// The item's share of its line's overflow, weighted by its basis.
    #[inline]
    pub const fn flex_shrink(mut self, value: f32) -> Self {
        self.flex_shrink = if value.is_nan() { 1.0 } else { non_negative(value) };
        self
    }

    /// Grows by `grow` from a basis of zero pixels, and may shrink.
    #[inline]
    pub const fn flex(self, grow: f32) -> Self {
        self.flex_grow(grow).flex_shrink(1.0).flex_basis(Length::ZERO)
    }

    /// Where the children go along their line.
    #[inline]
    pub const fn justify_content(mut self, value: Justify) -> Self {
        self.justify_content = value;
        self
    }

    /// What [`Style::justify_content`] does on overflow.
    #[inline]
    pub const fn justify_content_safety(mut self, value: Safety) -> Self {
        self.packed.set(Field::JustifyContentSafety, value as u8);
        self
    }

    /// Where the lines of a wrapping container go.
    #[inline]
    pub const fn align_content(mut self, value: Justify) -> Self {
        self.align_content = value;
        self
    }

    /// What [`Style::align_content`] does on overflow.
    #[inline]
    pub const fn align_content_safety(mut self, value: Safety) -> Self {
        self.packed.set(Field::AlignContentSafety, value as u8);
        self
    }

    /// Where the children go across their line, unless they say otherwise.
    #[inline]
    pub const fn align_items(mut self, value: Align) -> Self {
        self.align_items = value;
        self
    }

    /// What [`Style::align_items`] does on overflow.
    #[inline]
    pub const fn align_items_safety(mut self, value: Safety) -> Self {
        self.packed.set(Field::AlignItemsSafety, value as u8);
        self
    }

    /// Where this item goes across its line.
    #[inline]
    pub const fn align_self(mut self, value: Align) -> Self {
        self.align_self = value;
        self
    }

    /// What [`Style::align_self`] does on overflow.
    #[inline]
    pub const fn align_self_safety(mut self, value: Safety) -> Self {
        self.packed.set(Field::AlignSelfSafety, value as u8);
        self
    }

    /// The space between children, on both axes.
    #[inline]
    pub const fn gap(self, value: Length) -> Self {
        self.column_gap(value).row_gap(value)
    }

    /// The horizontal space between children or lines.
    #[inline]
    pub const fn column_gap(mut self, value: Length) -> Self {
        self.gap[0] = value.number_or(Length::ZERO).at_least_zero();
        self
    }

    /// The vertical space between children or lines.
    #[inline]
    pub const fn row_gap(mut self, value: Length) -> Self {
        self.gap[1] = value.number_or(Length::ZERO).at_least_zero();
        self
    }

    /// [`Style::margin_at`] on all four sides.
    #[inline]
    pub const fn margin(self, value: Length) -> Self {
        self.margin_at(Edge::All, value)
    }

    /// The space outside the border on `edge`. `AUTO` takes up free space.
    #[inline]
    pub const fn margin_at(mut self, edge: Edge, value: Length) -> Self {
        let value = if value.is_auto() { value } else { value.number_or(Length::ZERO) };
        self.margin.set(edge, value);
        self
    }

    /// [`Style::border_at`] on all four sides.
    #[inline]
    pub const fn border(self, value: f32) -> Self {
        self.border_at(Edge::All, value)
    }

    /// The border's width on `edge`, in pixels.
    #[inline]
    pub const fn border_at(mut self, edge: Edge, value: f32) -> Self {
        self.border.set(edge, non_negative(value));
        self
    }

    /// [`Style::padding_at`] on all four sides.
    #[inline]
    pub const fn padding(self, value: Length) -> Self {
        self.padding_at(Edge::All, value)
    }

    /// The space inside the border on `edge`.
    #[inline]
    pub const fn padding_at(mut self, edge: Edge, value: Length) -> Self {
        self.padding.set(edge, value.number_or(Length::ZERO).at_least_zero());
        self
    }

    /// [`Style::inset_at`] on all four sides.
    #[inline]
    pub const fn inset(self, value: Length) -> Self {
        self.inset_at(Edge::All, value)
    }

    /// The offset of a relative box from `edge`, or an absolute box's distance from it.
    #[inline]
    pub const fn inset_at(mut self, edge: Edge, value: Length) -> Self {
        self.inset.set(edge, value.number_or(Length::AUTO));
        self
    }

    /// What happens to content that does not fit, on both axes.
    #[inline]
    pub const fn overflow(self, value: Overflow) -> Self {
        self.overflow_x(value).overflow_y(value)
    }

    /// What happens to content that is too wide.
    #[inline]
    pub const fn overflow_x(mut self, value: Overflow) -> Self {
        self.packed.set(Field::OverflowX, value as u8);
        self
    }

    /// What happens to content that is too tall.
    #[inline]
    pub const fn overflow_y(mut self, value: Overflow) -> Self {
        self.packed.set(Field::OverflowY, value as u8);
        self
    }
}
