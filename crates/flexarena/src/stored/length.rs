//! Lengths are stored as CSS spells them.

use core::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::style::{Length, percent, px};

/// A string such as `"12px"`, `"50%"` or `"min-content"`. The handle of a `calc()` is an error: store
/// a `PortableStyle`, or the `Calc`.
impl Serialize for Length {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[cfg(feature = "calc")]
        if self.handle().is_some() {
            return Err(serde::ser::Error::custom(super::form::NEEDS_DEFINITIONS));
        }
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Length {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(LengthVisitor)
    }
}

struct LengthVisitor;

impl Visitor<'_> for LengthVisitor {
    type Value = Length;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"a length such as "12px", "50%" or "auto""#)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Length, E> {
        // Unlike CSS, this form has `inf` and `NaN`.
        let number = |unit| text.strip_suffix(unit)?.parse().ok();
        let keyword = || text.parse::<Length>().ok().filter(|length| length.is_keyword());
        let length = number("px").map(px).or_else(|| number("%").map(percent)).or_else(keyword);
        length.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

/// A length in a style, where it may be a calculation.
#[cfg(feature = "calc")]
pub(super) enum AnyLength {
    Plain(Length),
    Calc(alloc::string::String),
}

#[cfg(feature = "calc")]
impl Serialize for AnyLength {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Plain(length) => length.serialize(serializer),
            Self::Calc(text) => text.serialize(serializer),
        }
    }
}

#[cfg(feature = "calc")]
impl<'de> Deserialize<'de> for AnyLength {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(AnyLengthVisitor)
    }
}

#[cfg(feature = "calc")]
struct AnyLengthVisitor;

#[cfg(feature = "calc")]
impl Visitor<'_> for AnyLengthVisitor {
    type Value = AnyLength;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        LengthVisitor.expecting(f)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<AnyLength, E> {
        if text.contains('(') {
            Ok(AnyLength::Calc(text.into()))
        } else {
            LengthVisitor.visit_str(text).map(AnyLength::Plain)
        }
    }
}
