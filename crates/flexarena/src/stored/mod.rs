//! The `serde` feature. What users store must open forever, so these forms name what the public
//! API names and follow no private layout: a name may be added here, never changed.

#[cfg(has_definitions)]
mod defined;
mod form;
mod keywords;
mod layout;
mod length;
#[cfg(feature = "image")]
mod natural_size;
mod sides;
mod style;
#[cfg(feature = "transform")]
mod transform;

use core::fmt;

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, Unexpected, Visitor};

/// Reads one of a list of names, as its index.
struct OneOf(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for OneOf {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for OneOf {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("one of")?;
        self.0.iter().try_for_each(|name| write!(f, " `{name}`"))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<usize, E> {
        let index = self.0.iter().position(|&name| name == text);
        index.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

/// Stores each variant as a string. Unlike a derived form, that survives a new variant in the
/// middle even in the formats that would store its number.
macro_rules! by_name {
    ($type:ident { $($(#[$cfg:meta])? $variant:ident = $name:literal,)* }) => {
        impl super::form::Plain for $type {}

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(match self { $($(#[$cfg])? Self::$variant => $name,)* })
            }
        }

        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let index = deserializer.deserialize_str(super::OneOf(&[$($(#[$cfg])? $name),*]))?;
                Ok([$($(#[$cfg])? Self::$variant),*][index])
            }
        }
    };
}

use by_name;
