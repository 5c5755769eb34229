//! Keys and plain values, with messages that name the key and suggest a spelling.

use std::borrow::Cow;
use std::fmt;

use flexarena::{Length, Point};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, Visitor};

use crate::css;
use crate::error::quoted;
use crate::names::advice;

const DOCUMENT_KEYS: &[&str] =
    &["root", "name", "width", "height", "defaults", "rules", "version", "points", "hits"];
const NODE_KEYS: &[&str] = &[
    "style",
    "children",
    "text",
    "sizes",
    "baselines",
    "image",
    "scrollbar",
    "id",
    "scroll",
    "expect",
    "shown",
    "range",
];

/// The keys that one object may have, each at most once.
pub(super) struct Keys {
    known: &'static [&'static str],
    seen: u16,
}

impl Keys {
    pub(super) fn of_document() -> Self {
        Self { known: DOCUMENT_KEYS, seen: 0 }
    }

    pub(super) fn of_node() -> Self {
        Self { known: NODE_KEYS, seen: 0 }
    }

    pub(super) fn next<'de, A: MapAccess<'de>>(
        &mut self,
        map: &mut A,
    ) -> Result<Option<&'static str>, A::Error> {
        map.next_key_seed(self)
    }

    fn unknown(&self, key: &str) -> String {
        let is_node = self.known == NODE_KEYS;
        let advice = if is_node && css::is_property(key) {
            "CSS properties go in the string under `style`".to_owned()
        } else if !is_node && NODE_KEYS.contains(&key) {
            "it belongs to a node, and the first node goes under `root`".to_owned()
        } else if is_node && key == "name" {
            "a node's label is its `id`".to_owned()
        } else {
            advice(key, self.known)
        };
        format!("unknown key {}; {advice}", quoted(key))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Keys {
    type Value = &'static str;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Self::Value, D::Error> {
        parser.deserialize_str(self)
    }
}

impl Visitor<'_> for &mut Keys {
    type Value = &'static str;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        let Some(index) = self.known.iter().position(|&known| known == key) else {
            return Err(E::custom(self.unknown(key)));
        };
        if self.seen & 1 << index != 0 {
            return Err(E::custom(format_args!("the key `{key}` is given twice")));
        }
        self.seen |= 1 << index;
        Ok(self.known[index])
    }
}

/// Reads the string or the number under a key. `null` is the same as leaving the key out.
pub(super) struct Scalar {
    key: &'static str,
}

pub(super) struct Field<'de> {
    scalar: Scalar,
    value: Value<'de>,
}

enum Value<'de> {
    String(Cow<'de, str>),
    Number(f64),
}

impl Scalar {
    pub(super) fn under(key: &'static str) -> Self {
        Self { key }
    }

    fn expected(&self) -> &'static str {
        match self.key {
            "width" | "height" | "scrollbar" => "a number of pixels from 0 to 1e9",
            "version" => "a number",
            "style" => "a string of CSS declarations, such as \"width: 10px; flex: 1\"",
            _ => "a string",
        }
    }

    fn holding<E>(self, value: Value<'_>) -> Result<Option<Field<'_>>, E> {
        Ok(Some(Field { scalar: self, value }))
    }
}

impl<'de> DeserializeSeed<'de> for Scalar {
    type Value = Option<Field<'de>>;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Self::Value, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Scalar {
    type Value = Option<Field<'de>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` to be {}", self.key, self.expected())
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_borrowed_str<E>(self, string: &'de str) -> Result<Self::Value, E> {
        self.holding(Value::String(string.into()))
    }

    fn visit_str<E>(self, string: &str) -> Result<Self::Value, E> {
        self.holding(Value::String(string.to_owned().into()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        self.holding(Value::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        self.holding(Value::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        self.holding(Value::Number(number as f64))
    }
}

impl Field<'_> {
    pub(super) fn string<E: Error>(&self) -> Result<&str, E> {
        match &self.value {
            Value::String(string) => Ok(string),
            Value::Number(_) => Err(self.mismatch()),
        }
    }

    pub(super) fn number<E: Error>(&self) -> Result<f64, E> {
        match self.value {
            Value::Number(number) => Ok(number),
            Value::String(_) => Err(self.mismatch()),
        }
    }

    pub(super) fn size<E: Error>(&self) -> Result<f32, E> {
        let size = self.number()? as f32;
        if (0.0..=Length::LIMIT).contains(&size) { Ok(size) } else { Err(self.mismatch()) }
    }

    pub(super) fn one_of<T: Copy, E: Error>(&self, choices: &[(&str, T)]) -> Result<T, E> {
        let word = self.string()?;
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        choice.map(|&(_, value)| value).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
            let (key, advice) = (self.scalar.key, advice(word, &names));
            E::custom(format_args!("`{key}` cannot be {}; {advice}", quoted(word)))
        })
    }

    fn mismatch<E: Error>(&self) -> E {
        let found = match &self.value {
            Value::String(string) => format!("the string {}", quoted(string)),
            Value::Number(number) => format!("the number {number:?}"),
        };
        let (key, expected) = (self.scalar.key, self.scalar.expected());
        E::custom(format_args!("`{key}` must be {expected}, not {found}"))
    }
}

pub(super) fn point_within_limits([x, y]: [f32; 2]) -> Option<Point> {
    (x.abs().max(y.abs()) <= Length::LIMIT).then_some(Point::new(x, y))
}
