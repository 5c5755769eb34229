//! The keys that give a node's content its size.

use std::fmt;

use flexarena::{Length, NaturalSize};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::recorded::RecordedSize;

pub(super) const IMAGE: &str = "`image` must be `[width, height]`, in pixels from 0 to 1e9, or \
    `{\"size\": [width, height]}` without a ratio, or `{\"ratio\": number}` without a size";
pub(super) const SIZES: &str = "`sizes` must be one or more of `[limit, width, height]` with rising \
    limits, in pixels from 0 to 1e9; a width may be `null`";
pub(super) const BASELINES: &str =
    "`baselines` must be `[first, last]`, each in pixels from -1e9 to 1e9 or `null`";

fn is_size(pixels: &f32) -> bool {
    (0.0..=Length::LIMIT).contains(pixels)
}

pub(super) fn sizes(list: Vec<(f32, Option<f32>, f32)>) -> Option<Vec<RecordedSize>> {
    let is_valid = !list.is_empty()
        && list.is_sorted_by(|a, b| a.0 < b.0)
        && list
            .iter()
            .all(|(from, width, height)| [from, height].into_iter().chain(width).all(is_size));
    let sizes = list.into_iter().map(|(from, width, height)| RecordedSize { from, width, height });
    is_valid.then(|| sizes.collect())
}

pub(super) fn baselines(pair: [Option<f32>; 2]) -> Option<[Option<f32>; 2]> {
    pair.iter().flatten().all(|baseline| is_size(&baseline.abs())).then_some(pair)
}

/// The value of `image`, which is `None` if a number in it is out of range.
pub(super) struct Image(Option<NaturalSize>);

pub(super) fn image(Image(size): Image) -> Option<NaturalSize> {
    size
}

impl<'de> Deserialize<'de> for Image {
    fn deserialize<D: Deserializer<'de>>(parser: D) -> Result<Self, D::Error> {
        parser.deserialize_any(ImageReader).map(Self)
    }
}

struct ImageReader;

impl<'de> Visitor<'de> for ImageReader {
    type Value = Option<NaturalSize>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(IMAGE)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, sides: A) -> Result<Self::Value, A::Error> {
        let size @ [x, y] = <[f32; 2]>::deserialize(de::value::SeqAccessDeserializer::new(sides))?;
        Ok(size.iter().all(is_size).then(|| NaturalSize::new(x, y)))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        Ok(match map.next_key::<String>()?.as_deref() {
            Some("size") => {
                let size @ [x, y] = map.next_value::<[f32; 2]>()?;
                size.iter().all(is_size).then(|| NaturalSize::without_ratio(x, y))
            }
            Some("ratio") => Some(map.next_value()?).filter(is_size).map(NaturalSize::from_ratio),
            _ => None,
        })
    }
}
