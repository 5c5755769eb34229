//! The grammar of `calc()`, `min()`, `max()` and `clamp()`.
//!
//! <https://www.w3.org/TR/css-values-4/#calc-syntax>

use core::str::FromStr;

use super::{ParseError, Parsed, Scanner};
use crate::style::Calc;

const FUNCTIONS: [&str; 4] = ["calc(", "min(", "max(", "clamp("];
/// The most brackets around a term, which bounds the recursion.
const MAX_NESTING: usize = 32;

#[derive(Clone, Copy)]
enum Operand {
    Number(f32),
    Length(Calc),
}

use Operand::{Length, Number};

impl Scanner<'_> {
    pub(super) fn is_at_calculation(&self) -> bool {
        FUNCTIONS.into_iter().any(|function| { *self }.eat(function))
    }

    /// One of the four functions, or a plain length.
    pub(super) fn calc(&mut self) -> Parsed<Calc> {
        let start = *self;
        match self.operand(0)? {
            Length(calc) => calc.fault().map_or(Ok(calc), |fault| start.fail(fault)),
            Number(_) => start.fail("expected a length, not a number"),
        }
    }

    fn sum(&mut self, depth: usize) -> Parsed<Operand> {
        let mut sum = self.product(depth)?;
        while let Some(sign) = self.sign()? {
            sum = self.combine(sum, depth, Self::product, |a, b| a + b * sign)?;
        }
        Ok(sum)
    }

    /// Takes a `+` or a `-`, as a factor.
    fn sign(&mut self) -> Parsed<Option<f32>> {
        let before = *self;
        let sign = match self.rest().as_bytes() {
            [b'+', ..] => 1.0,
            [b'-', ..] => -1.0,
            _ => return Ok(None),
        };
        self.take(1);
        let is_spaced = before.is_at_space() && self.is_at_space();
        if is_spaced {
            Ok(Some(sign))
        } else {
            before.fail("`+` and `-` need a space on each side")
        }
    }

    fn product(&mut self, depth: usize) -> Parsed<Operand> {
        let mut product = self.operand(depth)?;
        loop {
            let (before, divides) = (*self, self.eat("/"));
            if !divides && !self.eat("*") {
                return Ok(product);
            }
            product = match (product, divides, self.operand(depth)?) {
                (Number(a), false, Number(b)) => Number(a * b),
                (Number(a), true, Number(b)) => Number(a / b),
                (Length(a), false, Number(b)) | (Number(b), false, Length(a)) => Length(a * b),
                (Length(a), true, Number(b)) => Length(a / b),
                _ => return before.fail("a length can be multiplied or divided only by a number"),
            };
        }
    }

    fn operand(&mut self, depth: usize) -> Parsed<Operand> {
        if let Some(number) = self.number() {
            return Ok(self.unit(number).map_or(Number(number), |it| Length(it.into())));
        }
        if depth == MAX_NESTING {
            return self.fail("the calculation is nested deeper than the limit of 32 brackets");
        }
        let function =
            FUNCTIONS.into_iter().chain((depth > 0).then_some("(")).find(|it| self.eat(it));
        let Some(function) = function else {
            return self.fail("expected a number, a length, `calc(`, `min(`, `max(` or `clamp(`");
        };
        let mut value = self.sum(depth + 1)?;
        match function {
            "min(" | "max(" => {
                let pick = if function == "min(" { Calc::min } else { Calc::max };
                while self.eat(",") {
                    value = self.combine(value, depth + 1, Self::sum, pick)?;
                }
            }
            "clamp(" => value = self.combine(value, depth + 1, Self::value_and_max, Calc::max)?,
            _ => {}
        }
        if self.eat(")") { Ok(value) } else { self.fail("expected an operator or `)`") }
    }

    /// The last two arguments of `clamp()`, each after its comma.
    fn value_and_max(&mut self, depth: usize) -> Parsed<Operand> {
        let value = self.next_argument(depth)?;
        self.combine(value, depth, Self::next_argument, Calc::min)
    }

    fn next_argument(&mut self, depth: usize) -> Parsed<Operand> {
        if self.eat(",") { self.sum(depth) } else { self.fail("expected an operator or `,`") }
    }

    /// Reads an operand of the same kind as `first`, and joins the two.
    fn combine(
        &mut self,
        first: Operand,
        depth: usize,
        read: fn(&mut Self, usize) -> Parsed<Operand>,
        join: impl Fn(Calc, Calc) -> Calc,
    ) -> Parsed<Operand> {
        let (before, pixels) = (*self, |number| crate::px(number).into());
        match (first, read(self, depth)?) {
            (Length(a), Length(b)) => Ok(Length(join(a, b))),
            (Number(a), Number(b)) => Ok(Number(join(pixels(a), pixels(b)).resolve(0.0))),
            _ => before.fail("a number and a length do not go together; is a unit missing?"),
        }
    }
}

/// Reads one of CSS's four functions, or a plain length, in pixels and percentages.
impl FromStr for Calc {
    type Err = ParseError;

    fn from_str(text: &str) -> Parsed<Self> {
        Scanner::whole(text, Scanner::calc)
    }
}
