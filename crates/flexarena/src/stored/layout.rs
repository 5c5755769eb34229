//! A layout is stored as the values of its getters.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geometry::{Edges, Rect};
use crate::layout::{Layout, OnGrid};
use crate::style::{Direction, limited};

// Some formats store fields by position alone, so none can be added here.
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "Layout", default)]
struct Stored {
    rect: Rect,
    margin: Edges,
    border: Edges,
    padding: Edges,
    direction: Direction,
}

/// A struct of `rect`, `margin`, `border`, `padding` and `direction`.
impl Serialize for Layout {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { rect, margin, border, padding, direction, .. } = *self;
        Stored { rect, margin, border, padding, direction }.serialize(serializer)
    }
}

/// What is missing is zero or left to right, and so is what no layout gives: NaN, a negative size.
/// Infinity is [`Length::LIMIT`](crate::Length::LIMIT).
impl<'de> Deserialize<'de> for Layout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Stored { rect, margin, border, padding, direction } =
            Stored::deserialize(deserializer)?;
        Ok(Self {
            rect: Rect::new(finite(rect.x), finite(rect.y), size(rect.width), size(rect.height)),
            margin: margin.map(finite),
            border: border.map(size),
            padding: padding.map(size),
            direction: if direction == Direction::Rtl { direction } else { Direction::Ltr },
            grid: OnGrid::UNKNOWN,
        })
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
