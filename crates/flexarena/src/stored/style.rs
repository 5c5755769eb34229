//! A style is stored as a map of the properties that differ from [`Style::new`].

use core::fmt;

use serde::de::{MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::OneOf;
use super::sides::{FromList, to_list};
use crate::style::{Style, with_properties};

/// The value of a property, as its builder takes it.
macro_rules! argument {
    ($value:expr, ratio) => {
        $value.unwrap_or(0.0)
    };
    ($value:expr, $kind:ident) => {
        $value
    };
}

macro_rules! stored {
    (
        values { $($(#[$doc:meta])* $name:literal: $set:ident, $get:ident: $type:ty = $kind:ident $how:tt;)* }
        sides { $($(#[$sides_doc:meta])* $sides_name:literal: $sides:ident, $set_at:ident, $get_all:ident: $side:ty = $sides_how:tt;)* }
    ) => {
        const NAMES: &[&str] = &[$($name,)* $($sides_name,)*];

        /// For each of [`NAMES`], whether the property differs from [`Style::new`].
        fn are_set(style: &Style) -> [bool; NAMES.len()] {
            [
                $(style.$get() != Style::new().$get(),)*
                $(!to_list(style, Style::$get_all).is_empty(),)*
            ]
        }

        fn write<M: SerializeMap>(name: &str, style: &Style, map: &mut M) -> Result<(), M::Error> {
            match name {
                $($name => map.serialize_entry(name, &argument!(style.$get(), $kind)),)*
                $($sides_name => map.serialize_entry(name, &*to_list(style, Style::$get_all)),)*
                _ => Ok(()),
            }
        }

        fn read<'de, M: MapAccess<'de>>(name: &str, style: Style, map: &mut M) -> Result<Style, M::Error> {
            match name {
                $($name => Ok(style.$set(map.next_value()?)),)*
                $($sides_name => map.next_value_seed(FromList(style, Style::$set_at)),)*
                _ => Ok(style),
            }
        }
    };
}

with_properties!(stored);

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
        let mut set = NAMES.iter().zip(are_set(self)).filter(|&(_, is_set)| is_set);
        let mut map = serializer.serialize_map(Some(set.clone().count()))?;
        set.try_for_each(|(name, _)| write(name, self, &mut map))?;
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
        while let Some(index) = map.next_key_seed(OneOf(NAMES))? {
            style = read(NAMES[index], style, &mut map)?;
        }
        Ok(style)
    }
}
