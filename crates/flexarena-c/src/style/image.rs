//! The three properties that make up the natural size of an image.

use flexarena::{NaturalSize, Size};

use super::{Kind, Property, Value};
use crate::status::{Result, Status};

pub(super) fn get(natural: NaturalSize, property: Property) -> Value {
    match (property, natural.size(), natural.ratio()) {
        (Property::NaturalWidth, Some(size), _) => Value::new(Kind::Px, size.width),
        (Property::NaturalHeight, Some(size), _) => Value::new(Kind::Px, size.height),
        (Property::NaturalRatio, Some(_), None) => Value::keyword(Kind::None),
        (Property::NaturalRatio, None, Some(ratio)) => Value::new(Kind::Number, ratio),
        _ => Value::keyword(Kind::Auto),
    }
}

pub(super) fn set(natural: NaturalSize, property: Property, value: Value) -> Result<NaturalSize> {
    let Size { width, height } = natural.size().unwrap_or_default();
    Ok(match (property, value.kind()?) {
        (Property::NaturalWidth, Kind::Px) => NaturalSize::new(value.number, height),
        (Property::NaturalHeight, Kind::Px) => NaturalSize::new(width, value.number),
        (Property::NaturalRatio, Kind::Number) => NaturalSize::from_ratio(value.number),
        (Property::NaturalRatio, Kind::None) => NaturalSize::without_ratio(width, height),
        (Property::NaturalRatio, Kind::Auto) if natural.size().is_some() => {
            NaturalSize::new(width, height)
        }
        (_, Kind::Auto) => NaturalSize::NONE,
        _ => return Err(Status::InvalidValue),
    })
}
