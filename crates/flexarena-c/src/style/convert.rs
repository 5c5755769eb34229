//! Between C's one type of value and the engine's many.
//!
//! The engine's enums may grow. A value that has no number here yet is an internal error.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Length, LengthKind,
    Overflow, Position, Safety, percent, px,
};

use super::{Kind, Value};
use crate::status::{Result, Status};

/// A type of the engine that properties take. A defined value converts from C only with its tree, which
/// setting a property sees to.
pub(crate) trait Convert: Sized {
    fn from_value(value: Value) -> Result<Self>;
    fn into_value(self) -> Result<Value>;
}

/// Pairs each variant of an enum with the [`Kind`] of the same name. Those after `if` are only in builds
/// with that `cfg`.
macro_rules! keywords {
    ($($name:ty: $($variant:ident)+ $(, if $part:meta: $($rare:ident)+)*;)+) => {$(
        impl Convert for $name {
            fn from_value(value: Value) -> Result<Self> {
                match value.kind()? {
                    $(Kind::$variant => Ok(Self::$variant),)+
                    $($(
                        #[cfg($part)]
                        Kind::$rare => Ok(Self::$rare),
                        #[cfg(not($part))]
                        Kind::$rare => Err(Status::Unsupported),
                    )+)*
                    _ => Err(Status::InvalidValue),
                }
            }

            fn into_value(self) -> Result<Value> {
                match self {
                    $(Self::$variant => Ok(Value::keyword(Kind::$variant)),)+
                    $($(
                        #[cfg($part)]
                        Self::$rare => Ok(Value::keyword(Kind::$rare)),
                    )+)*
                    _ => Err(Status::InternalError),
                }
            }
        }
    )+};
}

keywords! {
    Display: Flex None Contents, if has_block: Block FlowRoot, if has_grid: Grid;
    Position: Static Relative Absolute, if has_fixed: Fixed, if has_sticky: Sticky;
    Direction: Inherit Ltr Rtl;
    BoxSizing: BorderBox ContentBox;
    FlexDirection: Row RowReverse Column ColumnReverse;
    FlexWrap: NoWrap Wrap WrapReverse;
    Justify: Normal Stretch FlexStart FlexEnd Center Start End Left Right
        SpaceBetween SpaceAround SpaceEvenly;
    Align: Auto Normal Stretch FlexStart FlexEnd Center Start End SelfStart SelfEnd
        Baseline LastBaseline, if any(has_block, has_grid): Left Right;
    Safety: Normal Safe Unsafe;
    Overflow: Visible Clip Hidden Scroll;
}

#[cfg(has_grid)]
keywords! {
    flexarena::GridAutoFlow: Row Column RowDense ColumnDense;
}

#[cfg(has_layers)]
keywords! {
    flexarena::Isolation: Auto Isolate;
    flexarena::Visibility: Inherit Visible Hidden;
    flexarena::PointerEvents: Inherit Auto None;
}

impl Convert for bool {
    fn from_value(value: Value) -> Result<Self> {
        match value.kind()? {
            Kind::False => Ok(false),
            Kind::True => Ok(true),
            _ => Err(Status::InvalidValue),
        }
    }

    fn into_value(self) -> Result<Value> {
        Ok(Value::keyword(if self { Kind::True } else { Kind::False }))
    }
}

impl Convert for f32 {
    fn from_value(value: Value) -> Result<Self> {
        value.number_in(Kind::Number)
    }

    fn into_value(self) -> Result<Value> {
        Ok(Value::new(Kind::Number, self))
    }
}

/// A whole number. Like any other it stops at the limit, and NaN is the initial value.
#[cfg(any(has_order, has_layers))]
impl Convert for i32 {
    fn from_value(value: Value) -> Result<Self> {
        let number = f32::from_value(value)?.clamp(-Length::LIMIT, Length::LIMIT);
        let whole = number as Self;
        if whole as f32 == number || number.is_nan() {
            Ok(whole)
        } else {
            Err(Status::InvalidValue)
        }
    }

    fn into_value(self) -> Result<Value> {
        (self as f32).into_value()
    }
}

/// A number, or `auto`.
impl<T: Convert> Convert for Option<T> {
    fn from_value(value: Value) -> Result<Self> {
        if value.kind()? == Kind::Auto { Ok(None) } else { T::from_value(value).map(Some) }
    }

    fn into_value(self) -> Result<Value> {
        self.map_or(Ok(Value::keyword(Kind::Auto)), T::into_value)
    }
}

impl Convert for Length {
    fn from_value(value: Value) -> Result<Self> {
        match value.kind()? {
            Kind::Px => Ok(px(value.number)),
            Kind::Percent => Ok(percent(value.number)),
            Kind::Auto => Ok(Self::AUTO),
            Kind::MinContent => Ok(Self::MIN_CONTENT),
            Kind::MaxContent => Ok(Self::MAX_CONTENT),
            Kind::FitContent => Ok(Self::FIT_CONTENT),
            Kind::Stretch => Ok(Self::STRETCH),
            Kind::Content => Ok(Self::CONTENT),
            _ => Err(Status::InvalidValue),
        }
    }

    fn into_value(self) -> Result<Value> {
        match self.kind() {
            LengthKind::Px(number) => Ok(Value::new(Kind::Px, number)),
            LengthKind::Percent(number) => Ok(Value::new(Kind::Percent, number)),
            LengthKind::Auto => Ok(Value::keyword(Kind::Auto)),
            LengthKind::MinContent => Ok(Value::keyword(Kind::MinContent)),
            LengthKind::MaxContent => Ok(Value::keyword(Kind::MaxContent)),
            LengthKind::FitContent => Ok(Value::keyword(Kind::FitContent)),
            LengthKind::Stretch => Ok(Value::keyword(Kind::Stretch)),
            LengthKind::Content => Ok(Value::keyword(Kind::Content)),
            #[cfg(has_calc)]
            LengthKind::Calc => {
                Value::defined::<flexarena::Calc>(Kind::Calc, self).ok_or(Status::InternalError)
            }
            _ => Err(Status::InternalError),
        }
    }
}
