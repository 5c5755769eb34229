//! Reading a value that is stored as its CSS text.

use core::fmt;
use core::marker::PhantomData;
use core::str::FromStr;

use serde::de::{Error, Visitor};

use crate::style::ParseError;

pub(super) struct FromText<T>(PhantomData<T>);

impl<T> FromText<T> {
    pub(super) fn new() -> Self {
        Self(PhantomData)
    }
}

impl<T: FromStr<Err = ParseError>> Visitor<'_> for FromText<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string of CSS")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(|error: ParseError| {
            E::custom(format_args!("{error}, at byte {} of {text:?}", error.offset()))
        })
    }
}
