//! One getter a property.

use super::{
    Align, BoxSizing, Direction, Display, Field, FlexDirection, FlexWrap, Justify, Length,
    Overflow, Position, Safety, Style,
};
use crate::geometry::Edges;

impl Style {
    /// The value of [`Style::display`].
    #[inline]
    pub const fn get_display(&self) -> Display {
        self.display
    }

    /// The value of [`Style::position`].
    #[inline]
    pub const fn get_position(&self) -> Position {
        self.position
    }

    /// The value of [`Style::always_containing_block`].
    #[inline]
    pub const fn get_always_containing_block(&self) -> bool {
        self.packed.get(Field::AlwaysContainingBlock) != 0
    }

    /// The value of [`Style::direction`].
    #[inline]
    pub const fn get_direction(&self) -> Direction {
        self.direction
    }

    /// The value of [`Style::box_sizing`].
    #[inline]
    pub const fn get_box_sizing(&self) -> BoxSizing {
        self.box_sizing
    }

    /// The value of [`Style::width`].
    #[inline]
    pub const fn get_width(&self) -> Length {
        self.size[0]
    }

    /// The value of [`Style::height`].
    #[inline]
    pub const fn get_height(&self) -> Length {
        self.size[1]
    }

    /// The value of [`Style::min_width`].
    #[inline]
    pub const fn get_min_width(&self) -> Length {
        self.min_size[0]
    }

    /// The value of [`Style::min_height`].
    #[inline]
    pub const fn get_min_height(&self) -> Length {
        self.min_size[1]
    }

    /// The value of [`Style::max_width`].
    #[inline]
    pub const fn get_max_width(&self) -> Length {
        self.max_size[0]
    }

    /// The value of [`Style::max_height`].
    #[inline]
    pub const fn get_max_height(&self) -> Length {
        self.max_size[1]
    }

    /// The value of [`Style::aspect_ratio`].
    #[inline]
    pub const fn get_aspect_ratio(&self) -> Option<f32> {
        if self.aspect_ratio > 0.0 { Some(self.aspect_ratio) } else { None }
    }

    /// The value of [`Style::flex_direction`].
    #[inline]
    pub const fn get_flex_direction(&self) -> FlexDirection {
        self.flex_direction
    }

    /// The value of [`Style::flex_wrap`].
    #[inline]
    pub const fn get_flex_wrap(&self) -> FlexWrap {
        self.flex_wrap
    }

    /// The value of [`Style::flex_basis`].
    #[inline]
    pub const fn get_flex_basis(&self) -> Length {
        self.flex_basis
    }

    /// The value of [`Style::flex_grow`].
    #[inline]
    pub const fn get_flex_grow(&self) -> f32 {
        self.flex_grow
    }

    /// The value of [`Style::flex_shrink`].
    #[inline]
    pub const fn get_flex_shrink(&self) -> f32 {
        self.flex_shrink
    }

    /// The value of [`Style::justify_content`].
    #[inline]
    pub const fn get_justify_content(&self) -> Justify {
        self.justify_content
    }

    /// The value of [`Style::justify_content_safety`].
    #[inline]
    pub const fn get_justify_content_safety(&self) -> Safety {
        self.packed.safety(Field::JustifyContentSafety)
    }

    /// The value of [`Style::align_content`].
    #[inline]
    pub const fn get_align_content(&self) -> Justify {
        self.align_content
    }

    /// The value of [`Style::align_content_safety`].
    #[inline]
    pub const fn get_align_content_safety(&self) -> Safety {
        self.packed.safety(Field::AlignContentSafety)
    }

    /// The value of [`Style::align_items`].
    #[inline]
    pub const fn get_align_items(&self) -> Align {
        self.align_items
    }

    /// The value of [`Style::align_items_safety`].
    #[inline]
    pub const fn get_align_items_safety(&self) -> Safety {
        self.packed.safety(Field::AlignItemsSafety)
    }

    /// The value of [`Style::align_self`].
    #[inline]
    pub const fn get_align_self(&self) -> Align {
        self.align_self
    }

    /// The value of [`Style::align_self_safety`].
    #[inline]
    pub const fn get_align_self_safety(&self) -> Safety {
        self.packed.safety(Field::AlignSelfSafety)
    }

    /// The value of [`Style::column_gap`].
    #[inline]
    pub const fn get_column_gap(&self) -> Length {
        self.gap[0]
    }

    /// The value of [`Style::row_gap`].
    #[inline]
    pub const fn get_row_gap(&self) -> Length {
        self.gap[1]
    }

    /// The margin on each physical side of a node laid out in `direction`.
    #[inline]
    pub const fn get_margin(&self, direction: Direction) -> Edges<Length> {
        self.margin.in_direction(direction)
    }

    /// The border on each physical side of a node laid out in `direction`.
    #[inline]
    pub const fn get_border(&self, direction: Direction) -> Edges {
        self.border.in_direction(direction)
    }

    /// The padding on each physical side of a node laid out in `direction`.
    #[inline]
    pub const fn get_padding(&self, direction: Direction) -> Edges<Length> {
        self.padding.in_direction(direction)
    }

    /// The inset on each physical side of a node laid out in `direction`.
    #[inline]
    pub const fn get_inset(&self, direction: Direction) -> Edges<Length> {
        self.inset.in_direction(direction)
    }

    /// The value of [`Style::overflow_x`].
    #[inline]
    pub const fn get_overflow_x(&self) -> Overflow {
        self.packed.overflow(Field::OverflowX)
    }

    /// The value of [`Style::overflow_y`].
    #[inline]
    pub const fn get_overflow_y(&self) -> Overflow {
        self.packed.overflow(Field::OverflowY)
    }
}
