//! One getter a property.

use super::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Length, Overflow,
    Position, Safeties, Safety, Style,
};
use crate::geometry::Edges;

impl Style {
    /// The value of [`Style::display`].
    pub const fn get_display(&self) -> Display {
        self.display
    }

    /// The value of [`Style::position`].
    pub const fn get_position(&self) -> Position {
        self.position
    }

    /// The value of [`Style::always_containing_block`].
    pub const fn get_always_containing_block(&self) -> bool {
        self.always_containing_block
    }

    /// The value of [`Style::direction`].
    pub const fn get_direction(&self) -> Direction {
        self.direction
    }

    /// The value of [`Style::box_sizing`].
    pub const fn get_box_sizing(&self) -> BoxSizing {
        self.box_sizing
    }

    /// The value of [`Style::width`].
    pub const fn get_width(&self) -> Length {
        self.size[0]
    }

    /// The value of [`Style::height`].
    pub const fn get_height(&self) -> Length {
        self.size[1]
    }

    /// The value of [`Style::min_width`].
    pub const fn get_min_width(&self) -> Length {
        self.min_size[0]
    }

    /// The value of [`Style::min_height`].
    pub const fn get_min_height(&self) -> Length {
        self.min_size[1]
    }

    /// The value of [`Style::max_width`].
    pub const fn get_max_width(&self) -> Length {
        self.max_size[0]
    }

    /// The value of [`Style::max_height`].
    pub const fn get_max_height(&self) -> Length {
        self.max_size[1]
    }

    /// The value of [`Style::aspect_ratio`].
    pub const fn get_aspect_ratio(&self) -> Option<f32> {
        if self.aspect_ratio > 0.0 { Some(self.aspect_ratio) } else { None }
    }

    /// The value of [`Style::flex_direction`].
    pub const fn get_flex_direction(&self) -> FlexDirection {
        self.flex_direction
    }

    /// The value of [`Style::flex_wrap`].
    pub const fn get_flex_wrap(&self) -> FlexWrap {
        self.flex_wrap
    }

    /// The value of [`Style::flex_basis`].
    pub const fn get_flex_basis(&self) -> Length {
        self.flex_basis
    }

    /// The value of [`Style::flex_grow`].
    pub const fn get_flex_grow(&self) -> f32 {
        self.flex_grow
    }

    /// The value of [`Style::flex_shrink`].
    pub const fn get_flex_shrink(&self) -> f32 {
        self.flex_shrink
    }

    /// The value of [`Style::justify_content`].
    pub const fn get_justify_content(&self) -> Justify {
        self.justify_content
    }

    /// The value of [`Style::justify_content_safety`].
    pub const fn get_justify_content_safety(&self) -> Safety {
        self.safeties.get(Safeties::JUSTIFY_CONTENT)
    }

    /// The value of [`Style::align_content`].
    pub const fn get_align_content(&self) -> Justify {
        self.align_content
    }

    /// The value of [`Style::align_content_safety`].
    pub const fn get_align_content_safety(&self) -> Safety {
        self.safeties.get(Safeties::ALIGN_CONTENT)
    }

    /// The value of [`Style::align_items`].
    pub const fn get_align_items(&self) -> Align {
        self.align_items
    }

    /// The value of [`Style::align_items_safety`].
    pub const fn get_align_items_safety(&self) -> Safety {
        self.safeties.get(Safeties::ALIGN_ITEMS)
    }

    /// The value of [`Style::align_self`].
    pub const fn get_align_self(&self) -> Align {
        self.align_self
    }

    /// The value of [`Style::align_self_safety`].
    pub const fn get_align_self_safety(&self) -> Safety {
        self.safeties.get(Safeties::ALIGN_SELF)
    }

    /// The value of [`Style::column_gap`].
    pub const fn get_column_gap(&self) -> Length {
        self.gap[0]
    }

    /// The value of [`Style::row_gap`].
    pub const fn get_row_gap(&self) -> Length {
        self.gap[1]
    }

    /// The margin on each physical side of a node laid out in `direction`.
    pub const fn get_margin(&self, direction: Direction) -> Edges<Length> {
        self.margin.in_direction(direction)
    }

    /// The border on each physical side of a node laid out in `direction`.
    pub const fn get_border(&self, direction: Direction) -> Edges {
        self.border.in_direction(direction)
    }

    /// The padding on each physical side of a node laid out in `direction`.
    pub const fn get_padding(&self, direction: Direction) -> Edges<Length> {
        self.padding.in_direction(direction)
    }

    /// The inset on each physical side of a node laid out in `direction`.
    pub const fn get_inset(&self, direction: Direction) -> Edges<Length> {
        self.inset.in_direction(direction)
    }

    /// The value of [`Style::overflow_x`].
    pub const fn get_overflow_x(&self) -> Overflow {
        self.overflow[0]
    }

    /// The value of [`Style::overflow_y`].
    pub const fn get_overflow_y(&self) -> Overflow {
        self.overflow[1]
    }
}
