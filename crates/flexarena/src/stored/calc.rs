//! Calculations are stored as CSS spells them.

use core::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::form::{Definitions, NEEDS_DEFINITIONS, Stored};
use super::length::LengthVisitor;
use super::text::FromText;
use crate::style::{Calc, Length};

/// A string such as `"calc(50% - 12px)"`.
impl Serialize for Calc {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.fault().map_or_else(|| serializer.collect_str(self), |it| Err(ser::Error::custom(it)))
    }
}

impl<'de> Deserialize<'de> for Calc {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(FromText::new())
    }
}

pub(super) enum AnyLength {
    Plain(Length),
    Calc(Calc),
}

impl Stored for Length {
    type Form = AnyLength;

    fn store<E: ser::Error>(self, definitions: &Definitions) -> Result<AnyLength, E> {
        match (self.handle(), definitions.calc(self)) {
            (None, _) => Ok(AnyLength::Plain(self)),
            (_, Some(calc)) => Ok(AnyLength::Calc(*calc)),
            (_, None) => Err(E::custom(NEEDS_DEFINITIONS)),
        }
    }

    fn load<E: de::Error>(form: AnyLength, definitions: &mut Definitions) -> Result<Self, E> {
        match form {
            AnyLength::Plain(length) => Ok(length),
            AnyLength::Calc(calc) => definitions.define(calc).map_err(E::custom),
        }
    }
}

impl Serialize for AnyLength {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Plain(length) => length.serialize(serializer),
            Self::Calc(calc) => calc.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for AnyLength {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(AnyLengthVisitor)
    }
}

struct AnyLengthVisitor;

impl Visitor<'_> for AnyLengthVisitor {
    type Value = AnyLength;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        LengthVisitor.expecting(f)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<AnyLength, E> {
        if text.contains('(') {
            FromText::new().visit_str(text).map(AnyLength::Calc)
        } else {
            LengthVisitor.visit_str(text).map(AnyLength::Plain)
        }
    }
}
