//! Between C's values and those of grids.

use flexarena::{GridLine, GridLineKind, GridTemplate, GridTemplateId, NamedLine, line, span};

use super::convert::Convert;
use super::{Kind, Value};
use crate::status::{Result, Status};

impl Convert for GridLine {
    fn from_value(value: Value) -> Result<Self> {
        let is_whole = value.number % 1.0 == 0.0;
        match value.kind()? {
            Kind::Auto => Ok(Self::AUTO),
            Kind::Number if is_whole && value.number != 0.0 => Ok(line(value.number as i32)),
            Kind::Span if is_whole && value.number > 0.0 => Ok(span(value.number as u32)),
            _ => Err(Status::InvalidValue),
        }
    }

    fn into_value(self) -> Result<Value> {
        match self.kind() {
            GridLineKind::Auto => Ok(Value::keyword(Kind::Auto)),
            GridLineKind::Line(number) => Ok(Value::new(Kind::Number, number as f32)),
            GridLineKind::Span(tracks) => Ok(Value::new(Kind::Span, tracks as f32)),
            _ => Value::defined::<NamedLine>(Kind::NamedLine, self).ok_or(Status::InternalError),
        }
    }
}

impl Convert for GridTemplateId {
    fn from_value(value: Value) -> Result<Self> {
        if value.kind()? == Kind::None { Ok(Self::NONE) } else { Err(Status::InvalidValue) }
    }

    fn into_value(self) -> Result<Value> {
        Ok(Value::defined::<GridTemplate>(Kind::Template, self)
            .unwrap_or(Value::keyword(Kind::None)))
    }
}
