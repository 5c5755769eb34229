//! Lengths are stored as CSS spells them.

use core::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::style::{Length, percent, px};

/// A string such as `"12px"`, `"50%"` or `"min-content"`.
impl Serialize for Length {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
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
        let number = |unit| text.strip_suffix(unit)?.parse().ok();
        let length = match text {
            "auto" => Some(Length::AUTO),
            "min-content" => Some(Length::MIN_CONTENT),
            "max-content" => Some(Length::MAX_CONTENT),
            "fit-content" => Some(Length::FIT_CONTENT),
            "stretch" => Some(Length::STRETCH),
            "content" => Some(Length::CONTENT),
            _ => number("px").map(px).or_else(|| number("%").map(percent)),
        };
        length.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}
