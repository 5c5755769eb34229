//! Reading one property.

use flexarena::{Direction, Edge, Edges, Style};

use super::convert::Convert;
use super::{Property, Value};
use crate::status::{Result, Status};

/// Only the properties with sides ask for the node's `direction`, which costs its depth.
pub(crate) fn get(
    style: &Style,
    property: Property,
    direction: impl FnOnce() -> Direction,
) -> Result<Value> {
    let (property, edge) = property.split();
    match property {
        Property::Display => style.get_display().into_value(),
        Property::Position => style.get_position().into_value(),
        Property::AlwaysContainingBlock => style.get_always_containing_block().into_value(),
        Property::Direction => style.get_direction().into_value(),
        Property::BoxSizing => style.get_box_sizing().into_value(),
        Property::Width => style.get_width().into_value(),
        Property::Height => style.get_height().into_value(),
        Property::MinWidth => style.get_min_width().into_value(),
        Property::MinHeight => style.get_min_height().into_value(),
        Property::MaxWidth => style.get_max_width().into_value(),
        Property::MaxHeight => style.get_max_height().into_value(),
        Property::AspectRatio => style.get_aspect_ratio().into_value(),
        Property::FlexDirection => style.get_flex_direction().into_value(),
        Property::FlexWrap => style.get_flex_wrap().into_value(),
        Property::FlexBasis => style.get_flex_basis().into_value(),
        Property::FlexGrow => style.get_flex_grow().into_value(),
        Property::FlexShrink => style.get_flex_shrink().into_value(),
        Property::JustifyContent => style.get_justify_content().into_value(),
        Property::JustifyContentSafety => style.get_justify_content_safety().into_value(),
        Property::AlignContent => style.get_align_content().into_value(),
        Property::AlignContentSafety => style.get_align_content_safety().into_value(),
        Property::AlignItems => style.get_align_items().into_value(),
        Property::AlignItemsSafety => style.get_align_items_safety().into_value(),
        Property::AlignSelf => style.get_align_self().into_value(),
        Property::AlignSelfSafety => style.get_align_self_safety().into_value(),
        Property::ColumnGap => style.get_column_gap().into_value(),
        Property::RowGap => style.get_row_gap().into_value(),
        Property::OverflowX => style.get_overflow_x().into_value(),
        Property::OverflowY => style.get_overflow_y().into_value(),
        #[cfg(any(has_block, has_grid))]
        Property::JustifyItems => style.get_justify_items().into_value(),
        #[cfg(any(has_block, has_grid))]
        Property::JustifyItemsSafety => style.get_justify_items_safety().into_value(),
        #[cfg(any(has_block, has_grid))]
        Property::JustifySelf => style.get_justify_self().into_value(),
        #[cfg(any(has_block, has_grid))]
        Property::JustifySelfSafety => style.get_justify_self_safety().into_value(),
        #[cfg(has_image)]
        Property::AspectRatioAuto => style.get_aspect_ratio_auto().into_value(),
        #[cfg(has_grid)]
        Property::GridTemplate => style.get_grid_template().into_value(),
        #[cfg(has_yoga)]
        Property::YogaReferenceBaseline => style.get_yoga_reference_baseline().into_value(),
        #[cfg(has_yoga)]
        Property::YogaStretchFlexBasis => style.get_yoga_stretch_flex_basis().into_value(),
        #[cfg(has_yoga)]
        Property::YogaAbsoluteIgnoresPadding => {
            style.get_yoga_absolute_ignores_padding().into_value()
        }
        #[cfg(has_yoga)]
        Property::YogaAbsoluteInnerPercent => style.get_yoga_absolute_inner_percent().into_value(),
        #[cfg(has_grid)]
        Property::GridAutoFlow => style.get_grid_auto_flow().into_value(),
        #[cfg(has_grid)]
        Property::GridColumnStart => style.get_grid_column_start().into_value(),
        #[cfg(has_grid)]
        Property::GridColumnEnd => style.get_grid_column_end().into_value(),
        #[cfg(has_grid)]
        Property::GridRowStart => style.get_grid_row_start().into_value(),
        #[cfg(has_grid)]
        Property::GridRowEnd => style.get_grid_row_end().into_value(),
        #[cfg(has_order)]
        Property::Order => style.get_order().into_value(),
        #[cfg(has_layers)]
        Property::ZIndex => style.get_z_index().into_value(),
        #[cfg(has_layers)]
        Property::Isolation => style.get_isolation().into_value(),
        #[cfg(has_layers)]
        Property::Visibility => style.get_visibility().into_value(),
        #[cfg(has_layers)]
        Property::PointerEvents => style.get_pointer_events().into_value(),
        #[cfg(has_scrollbar)]
        Property::ScrollbarWidth => Ok(Value::new(super::Kind::Px, style.get_scrollbar_width())),
        #[cfg(has_image)]
        Property::NaturalWidth | Property::NaturalHeight | Property::NaturalRatio => {
            Ok(super::image::get(style.get_natural_size(), property))
        }
        Property::Gap | Property::Overflow => Err(Status::Shorthand),
        Property::Margin => side(style, Style::get_margin, edge, direction())?.into_value(),
        Property::Padding => side(style, Style::get_padding, edge, direction())?.into_value(),
        Property::Inset => side(style, Style::get_inset, edge, direction())?.into_value(),
        #[cfg(has_percent_border)]
        Property::Border => side(style, Style::get_border_length, edge, direction())?.into_value(),
        #[cfg(not(has_percent_border))]
        Property::Border => {
            Ok(Value::new(super::Kind::Px, side(style, Style::get_border, edge, direction())?))
        }
        // `split` leaves no single side, so this is of a part that the build lacks.
        _ => Err(Status::Unsupported),
    }
}

fn side<T>(
    style: &Style,
    getter: fn(&Style, Direction) -> Edges<T>,
    edge: Edge,
    direction: Direction,
) -> Result<T> {
    let Edges { left, top, right, bottom } = getter(style, direction);
    match (edge, direction == Direction::Rtl) {
        (Edge::Left, _) | (Edge::Start, false) | (Edge::End, true) => Ok(left),
        (Edge::Right, _) | (Edge::Start, true) | (Edge::End, false) => Ok(right),
        (Edge::Top, _) => Ok(top),
        (Edge::Bottom, _) => Ok(bottom),
        _ => Err(Status::Shorthand),
    }
}
