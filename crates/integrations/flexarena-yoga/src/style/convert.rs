//! Turning Yoga's style into the engine's.

use flexarena::{Edge, Length, percent, px};

use super::{EDGES, Property, Style, keywords};
use crate::config::Settings;
use crate::value::{Errata, Unit};

/// The width and the height that a root's percentages are of. Either may be NaN.
pub(crate) type Owner = [f32; 2];

const EDGES_IN_A_RUN: [Edge; EDGES as usize] = [
    Edge::All,
    Edge::Horizontal,
    Edge::Vertical,
    Edge::Left,
    Edge::Top,
    Edge::Right,
    Edge::Bottom,
    Edge::Start,
    Edge::End,
];

/// The percentages of a root become pixels, as the engine lays it out in what its margins leave.
pub(crate) fn convert(from: &Style, settings: Settings, owner: Option<Owner>) -> flexarena::Style {
    let mut style =
        keywords::in_engine(|it| from.keyword(it)).flex_shrink(settings.uses_web_defaults.into());
    if !settings.errata.is_empty() {
        let has = |erratum| settings.errata.contains(erratum);
        style = style
            .yoga_stretch_flex_basis(has(Errata::STRETCH_FLEX_BASIS))
            .yoga_absolute_ignores_padding(has(
                Errata::ABSOLUTE_POSITION_WITHOUT_INSETS_EXCLUDES_PADDING,
            ))
            .yoga_absolute_inner_percent(has(Errata::ABSOLUTE_PERCENT_AGAINST_INNER_SIZE));
    }
    let mut left_to_do = from.defined.get();
    while left_to_do != 0 {
        let property = Property(left_to_do.trailing_zeros() as u8);
        left_to_do &= left_to_do - 1;
        let (number, unit) = from.entry(property.0);
        let length = match unit {
            Unit::Point => px(number),
            Unit::Percent => match owner.zip(property.axis_of_percent()) {
                Some((owner, axis)) => px(number * owner[axis] * 0.01),
                None => percent(number),
            },
            _ if property.0 >= Property::WIDTH.0 => continue,
            _ => Length::AUTO,
        };
        apply(&mut style, property, number, length, settings.uses_web_defaults);
    }
    style
}

fn apply(
    style: &mut flexarena::Style,
    property: Property,
    number: f32,
    length: Length,
    uses_web_defaults: bool,
) {
    let edge = EDGES_IN_A_RUN[usize::from(property.0 % EDGES)];
    *style = match (property, Property(property.0 - property.0 % EDGES)) {
        (_, Property::MARGIN) => style.margin_at(edge, length),
        (_, Property::PADDING) => style.padding_at(edge, length),
        (_, Property::BORDER) => style.border_at(edge, number),
        (_, Property::POSITION) => style.inset_at(edge, length),
        (Property::GAP, _) => style.gap(length),
        (Property::COLUMN_GAP, _) => style.column_gap(length),
        (Property::ROW_GAP, _) => style.row_gap(length),
        (Property::FLEX, _) => match (number > 0.0, uses_web_defaults) {
            (true, true) => style.flex_grow(number),
            (true, false) => style.flex_grow(number).flex_basis(Length::ZERO),
            (false, true) => *style,
            (false, false) => style.flex_shrink(-number),
        },
        (Property::FLEX_GROW, _) => style.flex_grow(number),
        (Property::FLEX_SHRINK, _) => style.flex_shrink(number),
        (Property::FLEX_BASIS, _) => style.flex_basis(length),
        // Yoga takes a negative size for none.
        _ if number < 0.0 => *style,
        (Property::WIDTH, _) => style.width(length),
        (Property::HEIGHT, _) => style.height(length),
        (Property::MIN_WIDTH, _) => style.min_width(length),
        (Property::MIN_HEIGHT, _) => style.min_height(length),
        (Property::MAX_WIDTH, _) => style.max_width(length),
        (Property::MAX_HEIGHT, _) => style.max_height(length),
        _ => style.aspect_ratio(number),
    };
}

impl Property {
    const COLUMN_GAP: Self = Self(Self::GAP.0 + 1);
    const ROW_GAP: Self = Self(Self::GAP.0 + 2);

    /// Which side of its owner a percentage is of, if it is of the owner at all.
    fn axis_of_percent(self) -> Option<usize> {
        match self {
            Self::WIDTH | Self::MIN_WIDTH | Self::MAX_WIDTH => Some(0),
            Self::HEIGHT | Self::MIN_HEIGHT | Self::MAX_HEIGHT => Some(1),
            _ => (self.0 < Self::POSITION.0).then_some(0),
        }
    }
}
