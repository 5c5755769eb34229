//! Setting one property.

use flexarena::{Align, Calc, Definition, Definitions, GridTemplate, Length, NamedLine, Style};

use super::convert::Convert;
use super::{Kind, Property, Value, image};
use crate::status::{Result, Status};

// The engine gives the initial value for a keyword that a property does not have. C has no types
// to catch such a slip, so it is refused here.
const NO_KEYWORDS: &[Kind] = &[];
const AUTO: &[Kind] = &[Kind::Auto];
const SIZE_KEYWORDS: &[Kind] =
    &[Kind::Auto, Kind::MinContent, Kind::MaxContent, Kind::FitContent, Kind::Stretch];

pub(super) fn set(
    style: Style,
    property: Property,
    value: Value,
    definitions: &Definitions,
) -> Result<Style> {
    let (property, edge) = property.split();
    let length = |keywords| value.length_or(keywords, definitions);
    let line = || value.defined_or::<NamedLine>(Kind::NamedLine, definitions);
    Ok(match property {
        Property::Display => style.display(value.to()?),
        Property::Position => style.position(value.to()?),
        Property::AlwaysContainingBlock => style.always_containing_block(value.to()?),
        Property::Direction => style.direction(value.to()?),
        Property::BoxSizing => style.box_sizing(value.to()?),
        Property::Width => style.width(length(SIZE_KEYWORDS)?),
        Property::Height => style.height(length(SIZE_KEYWORDS)?),
        Property::MinWidth => style.min_width(length(SIZE_KEYWORDS)?),
        Property::MinHeight => style.min_height(length(SIZE_KEYWORDS)?),
        Property::MaxWidth => style.max_width(length(SIZE_KEYWORDS)?),
        Property::MaxHeight => style.max_height(length(SIZE_KEYWORDS)?),
        Property::AspectRatio => style.aspect_ratio(value.to::<Option<f32>>()?.unwrap_or(0.0)),
        Property::FlexDirection => style.flex_direction(value.to()?),
        Property::FlexWrap => style.flex_wrap(value.to()?),
        Property::FlexBasis => style.flex_basis(value.defined_or::<Calc>(Kind::Calc, definitions)?),
        Property::FlexGrow => style.flex_grow(value.to()?),
        Property::FlexShrink => style.flex_shrink(value.to()?),
        Property::JustifyContent => style.justify_content(value.to()?),
        Property::JustifyContentSafety => style.justify_content_safety(value.to()?),
        Property::AlignContent => style.align_content(value.to()?),
        Property::AlignContentSafety => style.align_content_safety(value.to()?),
        Property::AlignItems => style.align_items(value.without_sides()?),
        Property::AlignItemsSafety => style.align_items_safety(value.to()?),
        Property::AlignSelf => style.align_self(value.without_sides()?),
        Property::AlignSelfSafety => style.align_self_safety(value.to()?),
        Property::Gap => style.gap(length(NO_KEYWORDS)?),
        Property::ColumnGap => style.column_gap(length(NO_KEYWORDS)?),
        Property::RowGap => style.row_gap(length(NO_KEYWORDS)?),
        Property::Overflow => style.overflow(value.to()?),
        Property::OverflowX => style.overflow_x(value.to()?),
        Property::OverflowY => style.overflow_y(value.to()?),
        Property::JustifyItems => style.justify_items(value.to()?),
        Property::JustifyItemsSafety => style.justify_items_safety(value.to()?),
        Property::JustifySelf => style.justify_self(value.to()?),
        Property::JustifySelfSafety => style.justify_self_safety(value.to()?),
        Property::AspectRatioAuto => style.aspect_ratio_auto(value.to()?),
        Property::GridTemplate => {
            style.grid_template(value.defined_or::<GridTemplate>(Kind::Template, definitions)?)
        }
        Property::YogaReferenceBaseline => style.yoga_reference_baseline(value.to()?),
        Property::YogaStretchFlexBasis => style.yoga_stretch_flex_basis(value.to()?),
        Property::YogaAbsoluteIgnoresPadding => style.yoga_absolute_ignores_padding(value.to()?),
        Property::YogaAbsoluteInnerPercent => style.yoga_absolute_inner_percent(value.to()?),
        Property::GridAutoFlow => style.grid_auto_flow(value.to()?),
        Property::GridColumnStart => style.grid_column_start(line()?),
        Property::GridColumnEnd => style.grid_column_end(line()?),
        Property::GridRowStart => style.grid_row_start(line()?),
        Property::GridRowEnd => style.grid_row_end(line()?),
        Property::ScrollbarWidth => style.scrollbar_width(value.number_in(Kind::Px)?),
        Property::NaturalWidth | Property::NaturalHeight | Property::NaturalRatio => {
            style.natural_size(image::set(style.get_natural_size(), property, value)?)
        }
        Property::Margin => style.margin_at(edge, length(AUTO)?),
        Property::Border => style.border_length_at(edge, length(NO_KEYWORDS)?),
        Property::Padding => style.padding_at(edge, length(NO_KEYWORDS)?),
        Property::Inset => style.inset_at(edge, length(AUTO)?),
        // `split` leaves no single side.
        _ => return Err(Status::InternalError),
    })
}

impl Value {
    fn to<T: Convert>(self) -> Result<T> {
        T::from_value(self)
    }

    /// The handle of a `T` if the value is of that `kind`, or else what needs no definition.
    fn defined_or<T: Definition<Handle: Convert>>(
        self,
        kind: Kind,
        definitions: &Definitions,
    ) -> Result<T::Handle> {
        if self.kind()? == kind { self.handle::<T>(definitions) } else { self.to() }
    }

    /// Pixels, a percentage, a calculation or one of `keywords`.
    fn length_or(self, keywords: &[Kind], definitions: &Definitions) -> Result<Length> {
        let kind = self.kind()?;
        let is_allowed =
            matches!(kind, Kind::Px | Kind::Percent | Kind::Calc) || keywords.contains(&kind);
        if is_allowed {
            self.defined_or::<Calc>(Kind::Calc, definitions)
        } else {
            Err(Status::InvalidValue)
        }
    }

    fn without_sides(self) -> Result<Align> {
        if matches!(self.kind()?, Kind::Left | Kind::Right) {
            Err(Status::InvalidValue)
        } else {
            self.to()
        }
    }
}
