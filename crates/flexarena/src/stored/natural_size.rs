//! A natural size is stored as the values of its getters.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geometry::Size;
use crate::style::NaturalSize;

#[derive(Serialize, Deserialize)]
#[serde(rename = "NaturalSize")]
struct Stored {
    size: Option<Size>,
    ratio: Option<f32>,
}

impl super::form::Plain for NaturalSize {}

/// A struct of `size` and `ratio`, each of which may be none.
impl Serialize for NaturalSize {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stored { size: self.size(), ratio: self.ratio() }.serialize(serializer)
    }
}

/// If there is a size, any ratio stands for the ratio of that size.
impl<'de> Deserialize<'de> for NaturalSize {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Stored { size, ratio } = Stored::deserialize(deserializer)?;
        Ok(match (size, ratio) {
            (Some(size), Some(_)) => Self::new(size.width, size.height),
            (Some(size), None) => Self::without_ratio(size.width, size.height),
            (None, ratio) => ratio.map_or(Self::NONE, Self::from_ratio),
        })
    }
}
