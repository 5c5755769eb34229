//! A layout is stored as the values of its getters.

use core::fmt;

use serde::de::value::StrDeserializer;
use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geometry::{Edges, Rect, Size};
use crate::results::{Layout, OnGrid};
use crate::style::{Direction, limited};

/// The form for human-readable formats.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "Layout", default)]
struct Named {
    rect: Rect,
    margin: Edges,
    border: Edges,
    padding: Edges,
    direction: Direction,
    #[serde(skip_serializing_if = "Option::is_none")]
    scrollbars: Option<Size>,
}

/// Other formats may store fields by position alone, so none can be added here.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "Layout", default)]
struct Compact {
    rect: Rect,
    margin: Edges,
    border: Edges,
    padding: Edges,
    direction: DirectionAndScrollbars,
}

/// The direction, and after it any scrollbars: `ltr`, or `rtl 12 0`. They share the field
/// `direction` because [`Compact`] cannot gain one.
#[derive(Default)]
struct DirectionAndScrollbars(Direction, Option<Size>);

/// A struct of `rect`, `margin`, `border`, `padding`, `direction` and, if there are any, `scrollbars`.
impl Serialize for Layout {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { rect, margin, border, padding, direction, .. } = *self;
        let scrollbars = self.scrollbars.first().copied().filter(|&size| size != Size::ZERO);
        if serializer.is_human_readable() {
            Named { rect, margin, border, padding, direction, scrollbars }.serialize(serializer)
        } else {
            let direction = DirectionAndScrollbars(direction, scrollbars);
            Compact { rect, margin, border, padding, direction }.serialize(serializer)
        }
    }
}

/// A missing value is zero, or left to right. So is a value that no layout has: NaN, or a negative
/// size. Infinity is [`Length::LIMIT`](crate::Length::LIMIT).
impl<'de> Deserialize<'de> for Layout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Named { rect, margin, border, padding, direction, scrollbars } =
            if deserializer.is_human_readable() {
                Named::deserialize(deserializer)?
            } else {
                let Compact {
                    rect,
                    margin,
                    border,
                    padding,
                    direction: DirectionAndScrollbars(direction, scrollbars),
                } = Compact::deserialize(deserializer)?;
                Named { rect, margin, border, padding, direction, scrollbars }
            };
        if scrollbars.is_some() && !cfg!(feature = "scrollbar") {
            return Err(D::Error::custom("a layout with scrollbars needs the `scrollbar` feature"));
        }
        let scrollbars =
            scrollbars.map_or(Size::ZERO, |it| Size::new(size(it.width), size(it.height)));
        Ok(Self {
            rect: Rect::new(finite(rect.x), finite(rect.y), size(rect.width), size(rect.height)),
            margin: margin.map(finite),
            border: border.map(size),
            padding: padding.map(size),
            scrollbars: core::array::from_fn(|_| scrollbars),
            direction: if direction == Direction::Rtl { direction } else { Direction::Ltr },
            grid: OnGrid::UNKNOWN,
        })
    }
}

impl Serialize for DirectionAndScrollbars {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Some(Size { width, height }) = self.1 else { return self.0.serialize(serializer) };
        let direction = if self.0 == Direction::Rtl { "rtl" } else { "ltr" };
        serializer.collect_str(&format_args!("{direction} {width} {height}"))
    }
}

impl<'de> Deserialize<'de> for DirectionAndScrollbars {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Self::default())
    }
}

impl Visitor<'_> for DirectionAndScrollbars {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a direction, and perhaps the sizes of two scrollbars")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self, E> {
        let Some((direction, sizes)) = text.split_once(' ') else {
            return Ok(Self(Direction::deserialize(StrDeserializer::new(text))?, None));
        };
        let sizes = sizes.split_once(' ').and_then(|(x, y)| x.parse().ok().zip(y.parse().ok()));
        let sizes = sizes.ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))?;
        Ok(Self(Direction::deserialize(StrDeserializer::new(direction))?, Some(sizes.into())))
    }
}

/// Lengths add up, so a real layout may hold numbers past the limit, and those stay.
fn finite(value: f32) -> f32 {
    match value {
        _ if value.is_finite() => value,
        _ if value.is_nan() => 0.0,
        _ => limited(value),
    }
}

fn size(value: f32) -> f32 {
    finite(value).max(0.0)
}
