//! From the numbers of C's enums to the engine's variants of the same names.

/// `convert!(number, Enum: A B)` is the engine's `Enum::A` or `Enum::B`. Any other number is an error.
macro_rules! convert {
    ($number:expr, $name:ident: $($variant:ident)+) => {
        match $name::from_repr($number) {
            $(Some($name::$variant) => Ok(flexarena::$name::$variant),)+
            _ => Err($crate::status::Status::InvalidValue),
        }
    };
}

pub(crate) use convert;
