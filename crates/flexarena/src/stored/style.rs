//! A style is stored as a map of the properties that differ from [`Style::new`].

use core::fmt;

use serde::de::{MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::OneOf;
use super::form::Stored;
use super::sides::{self, FromList, to_list};
use crate::definitions::Definitions;
#[cfg(has_definitions)]
use crate::definitions::PortableStyle;
use crate::style::{Style, with_properties};

/// Stored in place of `border` if that has a percentage, because `border` is stored as numbers.
#[cfg(feature = "percent-border")]
const BORDER_LENGTH: &str = "border-length";

/// The value of a property, as its builder takes it.
macro_rules! argument {
    ($value:expr, ratio) => {
        $value.unwrap_or(0.0)
    };
    ($value:expr, rare_or_auto) => {
        $value.unwrap_or(0)
    };
    ($value:expr, $kind:ident) => {
        $value
    };
}

macro_rules! stored {
    (
        values { $($(#[$doc:meta])* $name:literal: $set:ident, $get:ident: $type:ty = $kind:ident $how:tt $(, if $cfg:meta)?;)* }
        sides { $($(#[$sides_doc:meta])* $sides_name:literal: $sides:ident, $set_at:ident, $get_all:ident: $side:ty = $sides_how:tt;)* }
    ) => {
        const NAMES: &[&str] = &[
            $($(#[cfg($cfg)])? $name,)*
            $($sides_name,)*
            #[cfg(feature = "percent-border")]
            BORDER_LENGTH,
        ];

        /// For each of [`NAMES`], whether the property differs from [`Style::new`].
        fn are_set(style: &Style) -> [bool; NAMES.len()] {
            [
                $($(#[cfg($cfg)])? { style.$get() != Style::new().$get() },)*
                $(!to_list(style, Style::$get_all).is_empty()
                    && !($sides_name == "border" && style.has_percent_border()),)*
                #[cfg(feature = "percent-border")]
                style.has_percent_border(),
            ]
        }

        fn write<M: SerializeMap>(
            name: &str,
            style: &Style,
            definitions: &Definitions,
            map: &mut M,
        ) -> Result<(), M::Error> {
            match name {
                $($(#[cfg($cfg)])? $name => {
                    map.serialize_entry(name, &argument!(style.$get(), $kind).store(definitions)?)
                })*
                $($sides_name => {
                    map.serialize_entry(name, &*sides::store(style, Style::$get_all, definitions)?)
                })*
                #[cfg(feature = "percent-border")]
                BORDER_LENGTH => {
                    map.serialize_entry(name, &*sides::store(style, Style::get_border_length, definitions)?)
                }
                _ => Ok(()),
            }
        }

        fn read<'de, M: MapAccess<'de>>(
            name: &str,
            style: Style,
            definitions: &mut Definitions,
            map: &mut M,
        ) -> Result<Style, M::Error> {
            match name {
                $($(#[cfg($cfg)])? $name => {
                    Ok(style.$set(Stored::load(map.next_value()?, definitions)?))
                })*
                $($sides_name => {
                    map.next_value_seed(FromList { style, set: Style::$set_at, definitions })
                })*
                #[cfg(feature = "percent-border")]
                BORDER_LENGTH => {
                    map.next_value_seed(FromList { style, set: Style::border_length_at, definitions })
                }
                _ => Ok(style),
            }
        }
    };
}

with_properties!(stored);

/// A map from the name of each property that differs from [`Style::new`] to its value. `margin`,
/// `border`, `padding` and `inset` are lists of edges to set, in order. One with the handle of a
/// definition is an error: store it as a `PortableStyle`.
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
        write_all(self, &Definitions::new(), serializer)
    }
}

/// Values go through the builders, and a missing property is as in [`Style::new`]. An unknown one
/// is an error: ignoring it would silently give a wrong layout.
impl<'de> Deserialize<'de> for Style {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut definitions = Definitions::new();
        let style = deserializer.deserialize_map(StyleVisitor(&mut definitions))?;
        #[cfg(has_definitions)]
        if style.has_handles() {
            return Err(serde::de::Error::custom(super::form::NEEDS_DEFINITIONS));
        }
        Ok(style)
    }
}

/// The form of a [`Style`], with each value in place of its handle. It reads any stored style.
///
/// ```
/// use flexarena::{PortableStyle, Tree};
///
/// let json = r#"{"width":"calc(50% - 12px)"}"#;
/// let stored: PortableStyle = serde_json::from_str(json)?;
/// let mut tree = Tree::<()>::new();
/// let style = tree.import(stored.style, &stored.definitions)?;
/// assert_eq!(serde_json::to_string(&PortableStyle::new(style, tree.definitions())?)?, json);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(has_definitions)]
impl Serialize for PortableStyle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        write_all(&self.style, &self.definitions, serializer)
    }
}

#[cfg(has_definitions)]
impl<'de> Deserialize<'de> for PortableStyle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut definitions = Definitions::new();
        let style = deserializer.deserialize_map(StyleVisitor(&mut definitions))?;
        Ok(Self { style, definitions })
    }
}

fn write_all<S: Serializer>(
    style: &Style,
    definitions: &Definitions,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut set = NAMES.iter().zip(are_set(style)).filter(|&(_, is_set)| is_set);
    let mut map = serializer.serialize_map(Some(set.clone().count()))?;
    set.try_for_each(|(name, _)| write(name, style, definitions, &mut map))?;
    map.end()
}

struct StyleVisitor<'a>(&'a mut Definitions);

impl<'de> Visitor<'de> for StyleVisitor<'_> {
    type Value = Style;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map of style properties")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Style, M::Error> {
        let mut style = Style::new();
        while let Some(index) = map.next_key_seed(OneOf(NAMES))? {
            style = read(NAMES[index], style, self.0, &mut map)?;
        }
        Ok(style)
    }
}
