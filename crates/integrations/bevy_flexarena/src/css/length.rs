//! `calc()` and the sizing keywords, in Bevy's units.

use std::borrow::Cow;
use std::ops::{Add, Sub};

use bevy_ui::Val;
use flexarena::{Calc, Error, Length, Tree};

use crate::style::Units;

/// A `Val`, a sizing keyword, or a [`calc`].
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct CssLength(Cow<'static, [Step]>);

/// An operator follows its two operands.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Step {
    Value(Val),
    Keyword(Length),
    Operator(Operator),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Min,
    Max,
}

/// Starts a sum of any units: `calc(percent(100)) - px(24)`. One that has `auto` or a keyword in it, or more
/// than 16 terms, is ignored with a warning.
pub fn calc(value: Val) -> CssLength {
    CssLength(vec![Step::Value(value)].into())
}

impl CssLength {
    /// As narrow as its content can be.
    pub const MIN_CONTENT: Self = Self(Cow::Borrowed(&[Step::Keyword(Length::MIN_CONTENT)]));
    /// As wide as its content is if nothing wraps.
    pub const MAX_CONTENT: Self = Self(Cow::Borrowed(&[Step::Keyword(Length::MAX_CONTENT)]));
    /// The room that there is, held between those two.
    pub const FIT_CONTENT: Self = Self(Cow::Borrowed(&[Step::Keyword(Length::FIT_CONTENT)]));
    /// The room that its margins leave.
    pub const STRETCH: Self = Self(Cow::Borrowed(&[Step::Keyword(Length::STRETCH)]));

    /// The smaller of the two.
    pub fn min(self, other: impl Into<Self>) -> Self {
        self.join(Operator::Min, other.into())
    }

    /// The larger of the two.
    pub fn max(self, other: impl Into<Self>) -> Self {
        self.join(Operator::Max, other.into())
    }

    /// Held between `least` and `most`. As in CSS, `least` wins if they cross.
    pub fn clamp(self, least: impl Into<Self>, most: impl Into<Self>) -> Self {
        self.min(most).max(least)
    }

    fn join(mut self, operator: Operator, other: Self) -> Self {
        self.0.to_mut().extend(other.0.iter().chain([&Step::Operator(operator)]));
        self
    }

    pub(super) fn define(&self, units: &mut Units, tree: &mut Tree) -> Result<Length, Error> {
        match *self.0 {
            [Step::Value(value)] => Ok(units.length(value)),
            [Step::Keyword(keyword)] => Ok(keyword),
            _ => tree.define(self.in_pixels(units)),
        }
    }

    fn in_pixels(&self, units: &mut Units) -> Calc {
        let mut operands = Vec::new();
        let pop = |operands: &mut Vec<Calc>| operands.pop().unwrap_or(Length::AUTO.into());
        for &step in &*self.0 {
            let value = match step {
                Step::Value(value) => units.length(value).into(),
                Step::Keyword(keyword) => keyword.into(),
                Step::Operator(operator) => {
                    let (second, first) = (pop(&mut operands), pop(&mut operands));
                    match operator {
                        Operator::Add => first + second,
                        Operator::Subtract => first - second,
                        Operator::Min => Calc::min(first, second),
                        Operator::Max => Calc::max(first, second),
                    }
                }
            };
            operands.push(value);
        }
        pop(&mut operands)
    }
}

impl From<Val> for CssLength {
    fn from(value: Val) -> Self {
        calc(value)
    }
}

impl<T: Into<Self>> Add<T> for CssLength {
    type Output = Self;

    fn add(self, other: T) -> Self {
        self.join(Operator::Add, other.into())
    }
}

impl<T: Into<Self>> Sub<T> for CssLength {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self.join(Operator::Subtract, other.into())
    }
}
