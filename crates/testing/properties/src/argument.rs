//! What the builders of a style are given, which may first have to be defined.

use flexarena::{Calc, Definitions, Error, Length, percent, px};

use crate::code::{Code, Plain};
use crate::source::Source;

pub(crate) trait Argument: Code {
    type Value;

    fn value(&self, definitions: &mut Definitions) -> Result<Self::Value, Error>;
}

impl<T: Plain> Argument for T {
    type Value = Self;

    fn value(&self, _: &mut Definitions) -> Result<Self, Error> {
        Ok(*self)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum AnyLength {
    Plain(Length),
    Calc(Calc),
}

impl AnyLength {
    pub(crate) fn calc(source: &mut Source<'_>) -> Self {
        // NaN would be a keyword, which no calculation takes.
        let mut number = |tame| Some(source.number(tame)).filter(|it| !it.is_nan()).unwrap_or(0.0);
        let share = percent(number(&[50.0, 0.0, 10.0, 100.0, -25.0]));
        let [near, far] =
            [&[10.0, 0.0, 2.5, 40.0], &[60.0, 5.0, 33.3, 200.0]].map(|it| px(number(it)));
        Self::Calc(match source.below(6) {
            0 | 1 => share - near,
            2 => share / 3.0 + near,
            3 => Calc::min(share, far),
            4 => Calc::clamp(near, share, far),
            _ => far - Calc::max(near, share - near),
        })
    }
}

impl Argument for AnyLength {
    type Value = Length;

    fn value(&self, definitions: &mut Definitions) -> Result<Length, Error> {
        match *self {
            Self::Plain(length) => Ok(length),
            Self::Calc(calc) => definitions.define(calc),
        }
    }
}

impl Code for AnyLength {
    fn code(&self) -> String {
        match self {
            Self::Plain(length) => length.code(),
            Self::Calc(calc) => format!("tree.define(\"{calc}\".parse::<Calc>()?)?"),
        }
    }
}
