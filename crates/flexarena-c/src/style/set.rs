//! Setting one property.

use flexarena::{Align, Length, Style};
#[cfg(has_grid)]
use flexarena::{GridTemplate, NamedLine};

use super::convert::Convert;
use super::{Kind, Property, Value};
use crate::engine::Engine;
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
    engine: &Engine,
) -> Result<Style> {
    let (property, edge) = property.split();
    let length = |keywords| value.length_or(keywords, engine);
    #[cfg(has_grid)]
    let line = || value.defined_or::<NamedLine>(Kind::NamedLine, engine);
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
        Property::FlexBasis => style.flex_basis(value.any_length(engine)?),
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
        #[cfg(any(has_block, has_grid))]
        Property::JustifyItems => style.justify_items(value.to()?),
        #[cfg(any(has_block, has_grid))]
        Property::JustifyItemsSafety => style.justify_items_safety(value.to()?),
        #[cfg(any(has_block, has_grid))]
        Property::JustifySelf => style.justify_self(value.to()?),
        #[cfg(any(has_block, has_grid))]
        Property::JustifySelfSafety => style.justify_self_safety(value.to()?),
        #[cfg(has_image)]
        Property::AspectRatioAuto => style.aspect_ratio_auto(value.to()?),
        #[cfg(has_grid)]
        Property::GridTemplate => {
            style.grid_template(value.defined_or::<GridTemplate>(Kind::Template, engine)?)
        }
        #[cfg(has_yoga)]
        Property::YogaReferenceBaseline => style.yoga_reference_baseline(value.to()?),
        #[cfg(has_yoga)]
        Property::YogaStretchFlexBasis => style.yoga_stretch_flex_basis(value.to()?),
        #[cfg(has_yoga)]
        Property::YogaAbsoluteIgnoresPadding => style.yoga_absolute_ignores_padding(value.to()?),
        #[cfg(has_yoga)]
        Property::YogaAbsoluteInnerPercent => style.yoga_absolute_inner_percent(value.to()?),
        #[cfg(has_grid)]
        Property::GridAutoFlow => style.grid_auto_flow(value.to()?),
        #[cfg(has_grid)]
        Property::GridColumnStart => style.grid_column_start(line()?),
        #[cfg(has_grid)]
        Property::GridColumnEnd => style.grid_column_end(line()?),
        #[cfg(has_grid)]
        Property::GridRowStart => style.grid_row_start(line()?),
        #[cfg(has_grid)]
        Property::GridRowEnd => style.grid_row_end(line()?),
        #[cfg(has_order)]
        Property::Order => style.order(value.to()?),
        #[cfg(has_layers)]
        Property::ZIndex => {
            value.to::<Option<i32>>()?.map_or(style.z_index_auto(), |it| style.z_index(it))
        }
        #[cfg(has_layers)]
        Property::Isolation => style.isolation(value.to()?),
        #[cfg(has_layers)]
        Property::Visibility => style.visibility(value.to()?),
        #[cfg(has_layers)]
        Property::PointerEvents => style.pointer_events(value.to()?),
        #[cfg(has_scrollbar)]
        Property::ScrollbarWidth => style.scrollbar_width(value.number_in(Kind::Px)?),
        #[cfg(has_image)]
        Property::NaturalWidth | Property::NaturalHeight | Property::NaturalRatio => {
            style.natural_size(super::image::set(style.get_natural_size(), property, value)?)
        }
        Property::Margin => style.margin_at(edge, length(AUTO)?),
        #[cfg(has_percent_border)]
        Property::Border => style.border_length_at(edge, length(NO_KEYWORDS)?),
        #[cfg(not(has_percent_border))]
        Property::Border if value.kind()? != Kind::Percent => {
            style.border_at(edge, value.number_in(Kind::Px)?)
        }
        Property::Padding => style.padding_at(edge, length(NO_KEYWORDS)?),
        Property::Inset => style.inset_at(edge, length(AUTO)?),
        // `split` leaves no single side, so this is of a part that the build lacks.
        _ => return Err(Status::Unsupported),
    })
}

impl Value {
    fn to<T: Convert>(self) -> Result<T> {
        T::from_value(self)
    }

    /// The handle of a `T` if the value is of that `kind`, or else what needs no definition.
    #[cfg(any(has_calc, has_grid))]
    fn defined_or<T: flexarena::Definition<Handle: Convert>>(
        self,
        kind: Kind,
        engine: &Engine,
    ) -> Result<T::Handle> {
        if self.kind()? == kind { self.handle::<T>(engine.definitions()) } else { self.to() }
    }

    /// Pixels, a percentage, a calculation or one of `keywords`.
    fn length_or(self, keywords: &[Kind], engine: &Engine) -> Result<Length> {
        let kind = self.kind()?;
        let is_allowed =
            matches!(kind, Kind::Px | Kind::Percent | Kind::Calc) || keywords.contains(&kind);
        if is_allowed { self.any_length(engine) } else { Err(Status::InvalidValue) }
    }

    fn any_length(self, _engine: &Engine) -> Result<Length> {
        #[cfg(has_calc)]
        return self.defined_or::<flexarena::Calc>(Kind::Calc, _engine);
        #[cfg(not(has_calc))]
        self.to()
    }

    fn without_sides(self) -> Result<Align> {
        if matches!(self.kind()?, Kind::Left | Kind::Right) {
            Err(Status::InvalidValue)
        } else {
            self.to()
        }
    }
}
