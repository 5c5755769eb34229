//! A transform is stored as what its steps add up to.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::effects::{Matrix, Transform};
use crate::geometry::Point;
use crate::style::Length;

#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Transform", rename_all = "kebab-case")]
struct Form {
    matrix: Matrix,
    by_width: Point,
    by_height: Point,
    origin: [Length; 2],
}

impl Form {
    fn of(Transform { matrix, by_size: [by_width, by_height], origin }: Transform) -> Self {
        Self { matrix, by_width, by_height, origin }
    }
}

impl Default for Form {
    fn default() -> Self {
        Self::of(Transform::IDENTITY)
    }
}

/// Its `matrix` and `origin`, and in `by-width` and `by-height` how far its percentages move the box for
/// each pixel of its size.
impl Serialize for Transform {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Form::of(*self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Transform {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Form { matrix, by_width, by_height, origin: [x, y] } = Form::deserialize(deserializer)?;
        let by_size = [by_width, by_height].map(Point::sanitized);
        Ok(Self { by_size, ..Self::IDENTITY }.matrix(matrix).origin(x, y))
    }
}
