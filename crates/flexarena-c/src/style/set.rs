//! Setting one property.

use flexarena::{Length, Style};

use super::convert::Convert;
use super::{Kind, Property, Value};
use crate::status::{Result, Status};

// The engine gives the initial value for a keyword that a property does not have. C has no types
// to catch such a slip, so it is refused here.
const NO_KEYWORDS: &[Kind] = &[];
const AUTO: &[Kind] = &[Kind::Auto];
const SIZE_KEYWORDS: &[Kind] =
    &[Kind::Auto, Kind::MinContent, Kind::MaxContent, Kind::FitContent, Kind::Stretch];

pub(super) fn set(style: Style, property: Property, value: Value) -> Result<Style> {
    let (property, edge) = property.split();
    Ok(match property {
        Property::Display => style.display(value.to()?),
        Property::Position => style.position(value.to()?),
        Property::AlwaysContainingBlock => style.always_containing_block(value.to()?),
        Property::Direction => style.direction(value.to()?),
        Property::BoxSizing => style.box_sizing(value.to()?),
        Property::Width => style.width(value.length_or(SIZE_KEYWORDS)?),
        Property::Height => style.height(value.length_or(SIZE_KEYWORDS)?),
        Property::MinWidth => style.min_width(value.length_or(SIZE_KEYWORDS)?),
        Property::MinHeight => style.min_height(value.length_or(SIZE_KEYWORDS)?),
        Property::MaxWidth => style.max_width(value.length_or(SIZE_KEYWORDS)?),
        Property::MaxHeight => style.max_height(value.length_or(SIZE_KEYWORDS)?),
        Property::AspectRatio => style.aspect_ratio(value.to::<Option<f32>>()?.unwrap_or(0.0)),
        Property::FlexDirection => style.flex_direction(value.to()?),
        Property::FlexWrap => style.flex_wrap(value.to()?),
        Property::FlexBasis => style.flex_basis(value.to()?),
        Property::FlexGrow => style.flex_grow(value.to()?),
        Property::FlexShrink => style.flex_shrink(value.to()?),
        Property::JustifyContent => style.justify_content(value.to()?),
        Property::JustifyContentSafety => style.justify_content_safety(value.to()?),
        Property::AlignContent => style.align_content(value.to()?),
        Property::AlignContentSafety => style.align_content_safety(value.to()?),
        Property::AlignItems => style.align_items(value.to()?),
        Property::AlignItemsSafety => style.align_items_safety(value.to()?),
        Property::AlignSelf => style.align_self(value.to()?),
        Property::AlignSelfSafety => style.align_self_safety(value.to()?),
        Property::Gap => style.gap(value.length_or(NO_KEYWORDS)?),
        Property::ColumnGap => style.column_gap(value.length_or(NO_KEYWORDS)?),
        Property::RowGap => style.row_gap(value.length_or(NO_KEYWORDS)?),
        Property::Overflow => style.overflow(value.to()?),
        Property::OverflowX => style.overflow_x(value.to()?),
        Property::OverflowY => style.overflow_y(value.to()?),
        Property::Margin => style.margin_at(edge, value.length_or(AUTO)?),
        Property::Border => style.border_at(edge, value.number_in(Kind::Px)?),
        Property::Padding => style.padding_at(edge, value.length_or(NO_KEYWORDS)?),
        Property::Inset => style.inset_at(edge, value.length_or(AUTO)?),
        // `split` leaves no single side.
        _ => return Err(Status::InternalError),
    })
}

impl Value {
    fn to<T: Convert>(self) -> Result<T> {
        T::from_value(self)
    }

    /// Pixels, a percentage or one of `keywords`.
    fn length_or(self, keywords: &[Kind]) -> Result<Length> {
        let kind = self.kind()?;
        let is_allowed = matches!(kind, Kind::Px | Kind::Percent) || keywords.contains(&kind);
        if is_allowed { self.to() } else { Err(Status::InvalidValue) }
    }
}
