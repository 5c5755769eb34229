//! The kinds of quantity in the values that are only checked, never worked out.

use cssparser::Token;

use super::syntax::{MOST_BRACKETS, Part, between_commas};
use super::units::{is_angle_unit, is_length_unit};
use crate::names::is_among;

const CONSTANTS: &str = "e pi infinity -infinity nan";

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Length,
    /// A length that is not negative.
    Distance,
    /// A length or a percentage.
    Offset,
    Number,
    Percentage,
    /// A number or a percentage.
    Factor,
    /// A factor that is not negative.
    Amount,
    Angle,
    /// An angle, or a plain 0.
    Turn,
    /// An angle or a number.
    Hue,
}

impl Kind {
    pub(super) fn fits(self, part: &Part<'_>) -> bool {
        self.fits_with("", part)
    }

    /// The same, where some `variables` stand for numbers.
    pub(super) fn fits_with(self, variables: &str, part: &Part<'_>) -> bool {
        let percent = if let Self::Offset = self { LENGTH } else { PERCENT };
        match part.token {
            Token::Number { value: 0.0, .. } => !matches!(self, Self::Angle | Self::Percentage),
            Token::Number { value, .. }
            | Token::Dimension { value, .. }
            | Token::Percentage { unit_value: value, .. }
                if value < 0.0 && matches!(self, Self::Distance | Self::Amount) =>
            {
                false
            }
            Token::Ident(ref word) if !is_among(variables, word) => false,
            Token::ParenthesisBlock => false,
            _ => Scope { percent, variables, depth: 0 }.term(part).is_some_and(|it| self.takes(it)),
        }
    }

    fn takes(self, unit: Unit) -> bool {
        match self {
            Self::Length | Self::Distance | Self::Offset => unit == LENGTH,
            Self::Number => unit == NUMBER,
            Self::Percentage => unit == PERCENT,
            Self::Factor | Self::Amount => unit == NUMBER || unit == PERCENT,
            Self::Angle | Self::Turn => unit == ANGLE,
            Self::Hue => unit == NUMBER || unit == ANGLE,
        }
    }
}

/// Whether `parts` are at least the `fewest` of some `kinds`, in order and with commas between.
pub(super) fn are_listed(parts: &[Part<'_>], fewest: usize, kinds: &[Kind]) -> bool {
    let list = if parts.is_empty() { Vec::new() } else { between_commas(parts) };
    (fewest..=kinds.len()).contains(&list.len())
        && list.iter().zip(kinds).all(|(it, kind)| matches!(it, [part] if kind.fits(part)))
}

/// The powers of length, angle, time and percent, which a product adds up.
type Unit = [i64; 4];

const NUMBER: Unit = [0; 4];
const LENGTH: Unit = [1, 0, 0, 0];
const ANGLE: Unit = [0, 1, 0, 0];
const TIME: Unit = [0, 0, 1, 0];
const PERCENT: Unit = [0, 0, 0, 1];

/// Finds the unit of a calculation, which has none unless it is valid.
#[derive(Clone, Copy)]
struct Scope<'a> {
    percent: Unit,
    variables: &'a str,
    depth: usize,
}

impl Scope<'_> {
    fn term(self, part: &Part<'_>) -> Option<Unit> {
        let inner = Self { depth: self.depth + 1, ..self };
        match &part.token {
            _ if self.depth > MOST_BRACKETS => None,
            Token::Number { .. } => Some(NUMBER),
            Token::Ident(it) if is_among(CONSTANTS, it) || is_among(self.variables, it) => {
                Some(NUMBER)
            }
            Token::Percentage { .. } => Some(self.percent),
            Token::Dimension { unit, .. } if is_length_unit(unit) => Some(LENGTH),
            Token::Dimension { unit, .. } if is_angle_unit(unit) => Some(ANGLE),
            Token::Dimension { unit, .. } if is_among("s ms", unit) => Some(TIME),
            Token::ParenthesisBlock => inner.sum(&part.arguments()),
            Token::Function(name) => inner.call(&name.to_ascii_lowercase(), &part.arguments()),
            _ => None,
        }
    }

    fn call(self, name: &str, parts: &[Part<'_>]) -> Option<Unit> {
        if parts.is_empty() {
            return is_among("sibling-index sibling-count", name).then_some(NUMBER);
        }
        let mut list = between_commas(parts);
        let is_word = |words, argument: &[Part<'_>]| matches!(argument, [it] if it.is_among(words));
        if name == "round" && is_word("nearest up down to-zero", list[0]) {
            list.remove(0);
        }
        let is_open_end = |index, it| name == "clamp" && index != 1 && is_word("none", it);
        let values = list.iter().enumerate().filter(|&(index, it)| !is_open_end(index, it));
        let unit = common(values.map(|(_, it)| self.sum(it)))?;
        match (name, list.len(), unit) {
            ("calc" | "-webkit-calc" | "abs", 1, _)
            | ("min" | "max" | "hypot", ..)
            | ("round" | "mod" | "rem", 2, _)
            | ("clamp", 3, _) => Some(unit),
            ("round" | "sqrt" | "exp" | "log", 1, NUMBER)
            | ("pow" | "log", 2, NUMBER)
            | ("sin" | "cos" | "tan", 1, NUMBER | ANGLE)
            | ("sign", 1, _)
            | ("progress", 3, _) => Some(NUMBER),
            ("asin" | "acos" | "atan", 1, NUMBER) | ("atan2", 2, _) => Some(ANGLE),
            _ => None,
        }
    }

    fn sum(self, parts: &[Part<'_>]) -> Option<Unit> {
        let products = parts.split(|it| matches!(it.token, Token::Delim('+' | '-')));
        common(products.map(|it| self.product(it)))
    }

    fn product(self, parts: &[Part<'_>]) -> Option<Unit> {
        let (first, rest) = parts.split_first()?;
        rest.chunks(2).try_fold(self.term(first)?, |so_far, step| {
            let [operator, factor] = step else { return None };
            let sign = match operator.token {
                Token::Delim('*') => 1,
                Token::Delim('/') => -1,
                _ => return None,
            };
            let factor = self.term(factor)?;
            Some(std::array::from_fn(|base| so_far[base] + sign * factor[base]))
        })
    }
}

/// The unit that all have.
fn common(mut units: impl Iterator<Item = Option<Unit>>) -> Option<Unit> {
    let first = units.next()?;
    first.filter(|_| units.all(|it| it == first))
}
