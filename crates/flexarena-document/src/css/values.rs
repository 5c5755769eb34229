//! A cursor over the parts of a value, which remembers what it looked for to explain a failure.

use cssparser::Token;
use flexarena::{Calc, Definition, Definitions, Length, LengthKind, ParseError, percent, px};

use super::anchor_names::Names;
use super::colours::is_colour;
use super::functions;
use super::keywords::{Keywords, value_of};
use super::syntax::Part;
use super::units::pixels_in;
use crate::error::quoted;
use crate::names::{alternatives, likely_spelling};

const LENGTH: &str = "a length";
const PERCENTAGE: &str = "a percentage";
const NUMBER: &str = "a number";
const INTEGER: &str = "an integer";
const COLOUR: &str = "a colour";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sign {
    Any,
    NotNegative,
}

pub(super) struct Values<'a> {
    parts: &'a [Part<'a>],
    /// What would have been accepted in place of the next part.
    expected: Vec<&'static str>,
    /// What the engine has found wrong with what comes next.
    fault: Option<String>,
    definitions: &'a mut Definitions,
    names: Option<&'a mut Names>,
}

impl<'a> Values<'a> {
    pub(super) fn new(parts: &'a [Part<'a>], definitions: &'a mut Definitions) -> Self {
        Self { parts, expected: Vec::new(), fault: None, definitions, names: None }
    }

    /// The same, where a value may be the name of an anchor.
    pub(super) fn with_names(self, names: &'a mut Names) -> Self {
        Self { names: Some(names), ..self }
    }

    pub(super) fn names(&mut self) -> Option<&mut Names> {
        self.names.as_deref_mut()
    }

    /// Goes back to what [`Self::rest`] was.
    pub(super) fn rewind(&mut self, parts: &'a [Part<'a>]) {
        (self.parts, self.fault) = (parts, None);
        self.expected.clear();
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
            self.rewind(&self.parts[1..]);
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

    /// It stops at the ends of an `i32`, as in Chromium.
    pub(super) fn integer(&mut self) -> Option<i32> {
        self.take([INTEGER], |part| match part.token {
            Token::Number { int_value, .. } => int_value,
            _ => None,
        })
    }

    pub(super) fn pixels(&mut self, sign: Sign) -> Option<f32> {
        let calculated = self.calculation().and_then(|calc| calc.to_length());
        self.take([LENGTH], |part| match &part.token {
            Token::Function(_) => match calculated?.kind() {
                LengthKind::Px(value) => Some(in_range(value, sign).unwrap_or(0.0)),
                _ => None,
            },
            Token::Number { value, .. } if *value == 0.0 => Some(0.0),
            Token::Dimension { value, unit, .. } => in_range(value * pixels_in(unit).ok()?, sign),
            _ => None,
        })
    }

    /// The calculation that comes next, if one does. It does not move past that.
    fn calculation(&mut self) -> Option<Calc> {
        let part = self.parts.first().filter(|part| functions::is_calculation(part))?;
        self.by_engine(part.source, |_, text| text.parse())
    }

    /// A length or a percentage.
    pub(super) fn length(&mut self, sign: Sign) -> Option<Length> {
        if let Some(calc) = self.calculation() {
            let length = self.define(calc);
            return self.take([], |_| length);
        }
        let length = self.pixels(sign).map(px);
        length.or_else(|| {
            self.take([PERCENTAGE], |part| in_range(percentage(part)?, sign)).map(percent)
        })
    }

    /// The parts up to the next `/`, without a move past them.
    pub(super) fn up_to_slash(&self) -> &'a [Part<'a>] {
        self.parts.split(|part| part.token == Token::Delim('/')).next().unwrap_or_default()
    }

    /// Has the engine `read` some `css`. If it refuses, its reason is the complaint.
    pub(super) fn by_engine<T>(
        &mut self,
        css: &str,
        read: impl FnOnce(&mut Definitions, &str) -> Result<T, ParseError>,
    ) -> Option<T> {
        let value = functions::parse(css, |plain| read(self.definitions, plain));
        self.or_complain(value)
    }

    pub(super) fn define<T: Definition>(&mut self, value: T) -> Option<T::Handle> {
        let handle = self.definitions.define(value);
        self.or_complain(handle)
    }

    pub(super) fn definitions(&self) -> &Definitions {
        self.definitions
    }

    pub(super) fn or_complain<T>(&mut self, result: Result<T, impl ToString>) -> Option<T> {
        result.map_err(|fault| self.fault = Some(fault.to_string())).ok()
    }

    pub(super) fn colour(&mut self) -> bool {
        self.take([COLOUR], |part| is_colour(part).then_some(())).is_some()
    }

    /// Why the next part was not accepted.
    pub(super) fn complaint(&self) -> String {
        if let Some(fault) = &self.fault {
            return fault.clone();
        }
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
        _ if functions::is_calculation(part) => None,
        Token::Function(name) => Some(format!("{} is not supported", quoted(&format!("{name}()")))),
        Token::Delim('!') => Some("`!` may only start a final `!important`".to_owned()),
        Token::Comma => Some("values are separated by spaces, and decimals by `.`".to_owned()),
        Token::Number { value, .. } if wants(NUMBER) && *value < 0.0 => Some(negative()),
        Token::Number { .. } if wants(LENGTH) => {
            let with_unit = quoted(&format!("{}px", part.source));
            Some(format!("{found} needs a unit; did you mean {with_unit}?"))
        }
        Token::Percentage { .. } if wants(PERCENTAGE) => Some(negative()),
        Token::Dimension { unit, .. } if wants(LENGTH) => {
            Some(pixels_in(unit).err().unwrap_or_else(negative))
        }
        Token::Ident(word) => {
            let keywords = expected.iter().copied().filter(|name| !name.contains([' ', '`']));
            let name = likely_spelling(word, keywords)?;
            Some(format!("unknown value {found}; did you mean `{name}`?"))
        }
        _ => None,
    }
}
