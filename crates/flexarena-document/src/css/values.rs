//! A cursor over the parts of a value, which remembers what it looked for to explain a failure.

use cssparser::Token;
use flexarena::{Length, percent, px};

use super::keywords::{Keywords, UNITS, value_of};
use super::syntax::Part;
use crate::error::quoted;
use crate::names::{alternatives, is_among, likely_spelling};

const LENGTH: &str = "a length";
const PERCENTAGE: &str = "a percentage";
const NUMBER: &str = "a number";
const COLOUR: &str = "a colour";

const COLOUR_FUNCTIONS: &str =
    "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark contrast-color";
const OTHER_COLOURS: &str = "transparent currentcolor canvas canvastext linktext buttonface \
    buttontext buttonborder field fieldtext graytext highlight highlighttext accentcolor";
const RELATIVE_UNITS: &str = "em rem ex rex ch rch cap ic lh rlh vw vh vi vb vmin vmax svw svh \
    lvw lvh dvw dvh cqw cqh cqi cqb cqmin cqmax fr";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    Any,
    NotNegative,
}

pub(super) struct Values<'a> {
    parts: &'a [Part<'a>],
    /// What would have been accepted in place of the next part.
    expected: Vec<&'static str>,
}

impl<'a> Values<'a> {
    pub(super) fn new(parts: &'a [Part<'a>]) -> Self {
        Self { parts, expected: Vec::new() }
    }

    pub(super) fn rest(&self) -> &'a [Part<'a>] {
        self.parts
    }

    pub(super) fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// Moves past the next part if `read` accepts it.
    pub(super) fn take<T>(
        &mut self,
        names: impl IntoIterator<Item = &'static str>,
        read: impl FnOnce(&Part<'a>) -> Option<T>,
    ) -> Option<T> {
        let value = self.parts.first().and_then(read);
        if value.is_some() {
            self.parts = &self.parts[1..];
            self.expected.clear();
        } else {
            self.expected.extend(names);
        }
        value
    }

    pub(super) fn keyword<T: Copy>(&mut self, keywords: Keywords<T>) -> Option<T> {
        let names = keywords.iter().map(|&(name, _)| name).filter(|name| !name.starts_with('-'));
        self.take(names, |part| value_of(keywords, part.word()?))
    }

    pub(super) fn word(&mut self, word: &'static str) -> bool {
        self.take([word], |part| part.is_word(word).then_some(())).is_some()
    }

    pub(super) fn slash(&mut self) -> bool {
        self.take(["`/`"], |part| (part.token == Token::Delim('/')).then_some(())).is_some()
    }

    pub(super) fn number(&mut self) -> Option<f32> {
        self.take([NUMBER], |part| match part.token {
            Token::Number { value, .. } => in_range(value, Sign::NotNegative),
            _ => None,
        })
    }

    pub(super) fn pixels(&mut self, sign: Sign) -> Option<f32> {
        self.take([LENGTH], |part| match &part.token {
            Token::Number { value, .. } if *value == 0.0 => Some(0.0),
            Token::Dimension { value, unit, .. } => in_range(value * value_of(UNITS, unit)?, sign),
            _ => None,
        })
    }

    /// A length or a percentage.
    pub(super) fn length(&mut self, sign: Sign) -> Option<Length> {
        let length = self.pixels(sign).map(px);
        length.or_else(|| {
            self.take([PERCENTAGE], |part| in_range(percentage(part)?, sign)).map(percent)
        })
    }

    pub(super) fn colour(&mut self) -> bool {
        let is_colour = |part: &Part<'_>| match &part.token {
            Token::Hash(digits) | Token::IDHash(digits) => {
                cssparser::color::parse_hash_color(digits.as_bytes()).is_ok()
            }
            Token::Ident(name) => {
                cssparser::color::parse_named_color(name).is_ok() || is_among(OTHER_COLOURS, name)
            }
            Token::Function(name) => is_among(COLOUR_FUNCTIONS, name),
            _ => false,
        };
        self.take([COLOUR], |part| is_colour(part).then_some(())).is_some()
    }

    /// Why the next part was not accepted.
    pub(super) fn complaint(&self) -> String {
        let mut expected = Vec::new();
        for &name in &self.expected {
            if !expected.contains(&name) {
                expected.push(name);
            }
        }
        let Some(part) = self.parts.first() else {
            return format!("a value is missing; expected {}", alternatives(&expected));
        };
        let found = quoted(part.source);
        match diagnosis(part, &expected) {
            Some(reason) => reason,
            None if expected.is_empty() => format!("{found} is one value too many"),
            None => format!("{found} is not supported here; expected {}", alternatives(&expected)),
        }
    }
}

/// The token holds a hundredth of this, which does not always multiply back exactly.
fn percentage(part: &Part<'_>) -> Option<f32> {
    let is_percentage = matches!(part.token, Token::Percentage { .. });
    part.source.strip_suffix('%').filter(|_| is_percentage)?.parse().ok()
}

fn in_range(value: f32, sign: Sign) -> Option<f32> {
    (sign == Sign::Any || value >= 0.0).then_some(value)
}

/// Names the common mistakes.
fn diagnosis(part: &Part<'_>, expected: &[&'static str]) -> Option<String> {
    let found = quoted(part.source);
    let wants = |kind| expected.contains(&kind);
    let negative = || format!("{found} cannot be negative here");
    match &part.token {
        Token::Function(name) => Some(format!("{} is not supported", quoted(&format!("{name}()")))),
        Token::Delim('!') => Some("`!` may only start a final `!important`".to_owned()),
        Token::Comma => Some("values are separated by spaces, and decimals by `.`".to_owned()),
        Token::Number { value, .. } if wants(NUMBER) && *value < 0.0 => Some(negative()),
        Token::Number { .. } if wants(LENGTH) => {
            let with_unit = quoted(&format!("{}px", part.source));
            Some(format!("{found} needs a unit; did you mean {with_unit}?"))
        }
        Token::Percentage { .. } if wants(PERCENTAGE) => Some(negative()),
        Token::Dimension { unit, .. } if wants(LENGTH) => Some(match quoted(unit) {
            _ if value_of(UNITS, unit).is_some() => negative(),
            name if is_among(RELATIVE_UNITS, unit) => {
                format!("the unit {name} is not supported; use `px` or `%`")
            }
            name => format!("unknown unit {name}; did you mean `px`?"),
        }),
        Token::Ident(word) => {
            let keywords = expected.iter().copied().filter(|name| !name.contains([' ', '`']));
            let name = likely_spelling(word, keywords)?;
            Some(format!("unknown value {found}; did you mean `{name}`?"))
        }
        _ => None,
    }
}
