//! A style is stored as a map of the properties that differ from [`Style::new`].

use core::fmt;

use serde::de::{MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::by_name;
use super::sides::{FromList, to_list};
use crate::style::Style;

/// Defines `Property` from each one's name, builder and getter.
macro_rules! properties {
    (
        values { $($value:ident = $value_name:literal: $set:ident, $get:ident;)* }
        sides { $($sides:ident = $sides_name:literal: $set_at:ident, $get_all:ident;)* }
    ) => {
        #[derive(Clone, Copy)]
        enum Property { $($value,)* $($sides,)* }

        by_name!(Property { $($value = $value_name,)* $($sides = $sides_name,)* });

        impl Property {
            const ALL: &[Self] = &[$(Self::$value,)* $(Self::$sides,)*];

            fn is_set(self, style: &Style) -> bool {
                match self {
                    $(Self::$value => style.$get() != Style::new().$get(),)*
                    $(Self::$sides => !to_list(style, Style::$get_all).is_empty(),)*
                }
            }

            fn write<M: SerializeMap>(self, style: &Style, map: &mut M) -> Result<(), M::Error> {
                match self {
                    $(Self::$value => map.serialize_entry(&self, &style.$get()),)*
                    $(Self::$sides => map.serialize_entry(&self, &*to_list(style, Style::$get_all)),)*
                }
            }

            fn read<'de, M: MapAccess<'de>>(self, style: Style, map: &mut M) -> Result<Style, M::Error> {
                match self {
                    $(Self::$value => Ok(style.$set(map.next_value()?)),)*
                    $(Self::$sides => map.next_value_seed(FromList(style, Style::$set_at)),)*
                }
            }
        }
    };
}

properties! {
    values {
        Display = "display": display, get_display;
        Position = "position": position, get_position;
        AlwaysContainingBlock = "always-containing-block": always_containing_block, get_always_containing_block;
        Direction = "direction": direction, get_direction;
        BoxSizing = "box-sizing": box_sizing, get_box_sizing;
        Width = "width": width, get_width;
        Height = "height": height, get_height;
        MinWidth = "min-width": min_width, get_min_width;
        MinHeight = "min-height": min_height, get_min_height;
        MaxWidth = "max-width": max_width, get_max_width;
        MaxHeight = "max-height": max_height, get_max_height;
        AspectRatio = "aspect-ratio": aspect_ratio, ratio_or_zero;
        FlexDirection = "flex-direction": flex_direction, get_flex_direction;
        FlexWrap = "flex-wrap": flex_wrap, get_flex_wrap;
        FlexBasis = "flex-basis": flex_basis, get_flex_basis;
        FlexGrow = "flex-grow": flex_grow, get_flex_grow;
        FlexShrink = "flex-shrink": flex_shrink, get_flex_shrink;
        JustifyContent = "justify-content": justify_content, get_justify_content;
        JustifyContentSafety = "justify-content-safety": justify_content_safety, get_justify_content_safety;
        AlignContent = "align-content": align_content, get_align_content;
        AlignContentSafety = "align-content-safety": align_content_safety, get_align_content_safety;
        AlignItems = "align-items": align_items, get_align_items;
        AlignItemsSafety = "align-items-safety": align_items_safety, get_align_items_safety;
        AlignSelf = "align-self": align_self, get_align_self;
        AlignSelfSafety = "align-self-safety": align_self_safety, get_align_self_safety;
        ColumnGap = "column-gap": column_gap, get_column_gap;
        RowGap = "row-gap": row_gap, get_row_gap;
        OverflowX = "overflow-x": overflow_x, get_overflow_x;
        OverflowY = "overflow-y": overflow_y, get_overflow_y;
    }
    sides {
        Margin = "margin": margin_at, get_margin;
        Border = "border": border_at, get_border;
        Padding = "padding": padding_at, get_padding;
        Inset = "inset": inset_at, get_inset;
    }
}

impl Style {
    /// The aspect ratio as its builder takes it.
    fn ratio_or_zero(&self) -> f32 {
        self.get_aspect_ratio().unwrap_or(0.0)
    }
}

/// A map from the name of each property that differs from [`Style::new`] to its value. `margin`,
/// `border`, `padding` and `inset` are lists of edges to set, in order.
///
/// ```
/// use flexarena::{Edge, Style, percent, px};
///
/// let style = Style::column().width(percent(50.0)).padding_at(Edge::Start, px(12.0));
/// let json = r#"{"width":"50%","flex-direction":"column","padding":[["start","12px"]]}"#;
/// assert_eq!(serde_json::to_string(&style)?, json);
/// assert_eq!(serde_json::from_str::<Style>(json)?, style);
/// # Ok::<(), serde_json::Error>(())
/// ```
impl Serialize for Style {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut set = Property::ALL.iter().filter(|property| property.is_set(self));
        let mut map = serializer.serialize_map(Some(set.clone().count()))?;
        set.try_for_each(|property| property.write(self, &mut map))?;
        map.end()
    }
}

/// Values go through the builders, and a missing property is as in [`Style::new`]. An unknown one
/// is an error: passing over it would give a wrong layout without a word.
impl<'de> Deserialize<'de> for Style {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(StyleVisitor)
    }
}

struct StyleVisitor;

impl<'de> Visitor<'de> for StyleVisitor {
    type Value = Style;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map of style properties")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Style, M::Error> {
        let mut style = Style::new();
        while let Some(property) = map.next_key::<Property>()? {
            style = property.read(style, &mut map)?;
        }
        Ok(style)
    }
}
