//! Reading values from their CSS text, for `FromStr`, serde and the C API.
//!
//! The only unit of length is `px`, and there are no comments or escapes.

#[cfg(feature = "calc")]
mod calc;
#[cfg(feature = "grid")]
pub(crate) mod grid;

use core::fmt;
use core::str::FromStr;

use super::{Length, percent, px};

/// Why a text is not a value.
///
/// ```
/// use flexarena::Length;
///
/// let error = "12em".parse::<Length>().unwrap_err();
/// assert_eq!((error.to_string(), error.offset()), ("expected `px` or `%`".into(), 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError {
    offset: usize,
    message: &'static str,
}

impl ParseError {
    /// The byte of the text at which reading stopped.
    pub const fn offset(&self) -> usize {
        self.offset
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message)
    }
}

impl core::error::Error for ParseError {}

pub(crate) type Parsed<T> = Result<T, ParseError>;

/// A place in a text. Each function that takes something skips the white space before it, and
/// takes nothing if that is not what comes next.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Scanner<'a> {
    /// Reads all of `text` with `read`.
    pub(crate) fn whole<T>(text: &'a str, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let mut scanner = Self { text, offset: 0 };
        let value = read(&mut scanner)?;
        if scanner.rest().is_empty() { Ok(value) } else { scanner.fail("expected no more") }
    }

    fn rest(&self) -> &'a str {
        self.text[self.offset..].trim_ascii_start()
    }

    pub(crate) fn fail<T>(&self, message: &'static str) -> Parsed<T> {
        Err(ParseError { offset: self.text.len() - self.rest().len(), message })
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let rest = self.rest();
        self.offset = self.text.len() - rest.len() + bytes;
        &rest[..bytes]
    }

    /// Takes `expected`, in any letter case. A word must end there.
    fn eat(&mut self, expected: &str) -> bool {
        let is_there =
            self.rest().split_at_checked(expected.len()).is_some_and(|(found, after)| {
                found.eq_ignore_ascii_case(expected)
                    && !(found.ends_with(is_ident_char) && after.starts_with(is_ident_char))
            });
        is_there.then(|| self.take(expected.len())).is_some()
    }

    /// Takes a `unit` that follows at once.
    fn eat_unit(&mut self, unit: &str) -> bool {
        !self.is_at_space() && self.eat(unit)
    }

    fn is_at_space(&self) -> bool {
        self.rest().len() < self.text.len() - self.offset
    }

    fn number(&mut self) -> Option<f32> {
        let rest = self.rest();
        let end = rest.find(|it: char| !it.is_ascii_digit() && !"+-.eE".contains(it));
        let digits = rest[..end.unwrap_or(rest.len())].trim_end_matches(['e', 'E']);
        let number = digits.parse().ok()?;
        self.take(digits.len());
        Some(number)
    }

    /// The length of a `number` that was just taken, if a unit follows.
    fn unit(&mut self, number: f32) -> Option<Length> {
        let pixels = self.eat_unit("px").then(|| px(number));
        pixels.or_else(|| self.eat_unit("%").then(|| percent(number)))
    }

    fn length(&mut self) -> Parsed<Length> {
        const KEYWORDS: [(&str, Length); 6] = [
            ("auto", Length::AUTO),
            ("min-content", Length::MIN_CONTENT),
            ("max-content", Length::MAX_CONTENT),
            ("fit-content", Length::FIT_CONTENT),
            ("stretch", Length::STRETCH),
            ("content", Length::CONTENT),
        ];
        if let Some((_, keyword)) = KEYWORDS.into_iter().find(|(name, _)| self.eat(name)) {
            return Ok(keyword);
        }
        let Some(number) = self.number() else { return self.fail("expected a length") };
        match self.unit(number) {
            Some(length) => Ok(length),
            None if number == 0.0 => Ok(Length::ZERO),
            None => self.fail("expected `px` or `%`"),
        }
    }
}

/// Turns a calculation that was read into a length, or says why it cannot.
#[cfg(has_definitions)]
pub(crate) trait Define {
    #[cfg(feature = "calc")]
    fn calc(&mut self, calc: super::Calc) -> Result<Length, &'static str>;
}

/// Has no definitions, so it accepts only a calculation that simplifies to a plain length.
#[cfg(has_definitions)]
impl Define for () {
    #[cfg(feature = "calc")]
    fn calc(&mut self, calc: super::Calc) -> Result<Length, &'static str> {
        calc.to_length().ok_or("a calculation needs `Definitions::parse`")
    }
}

#[cfg(has_definitions)]
impl Scanner<'_> {
    /// A length, which may be a calculation.
    #[cfg(feature = "calc")]
    pub(crate) fn any_length(&mut self, define: &mut dyn Define) -> Parsed<Length> {
        let start = *self;
        if !self.is_at_calculation() {
            return self.length();
        }
        define.calc(self.calc()?).or_else(|reason| start.fail(reason))
    }

    #[cfg(not(feature = "calc"))]
    pub(crate) fn any_length(&mut self, _: &mut dyn Define) -> Parsed<Length> {
        self.length()
    }
}

/// Whether a line of a grid can be called `text`.
#[cfg(feature = "grid")]
pub(super) fn is_name(text: &str) -> bool {
    const RESERVED: [&str; 8] =
        ["auto", "span", "default", "inherit", "initial", "unset", "revert", "revert-layer"];
    let stem = text.strip_prefix('-').unwrap_or(text);
    stem.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(is_ident_char)
        && !RESERVED.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub(super) fn is_ident_char(character: char) -> bool {
    character.is_ascii_alphanumeric() || "-_".contains(character) || !character.is_ascii()
}

/// Reads `12px`, `50%`, `0` or a keyword such as `auto`.
impl FromStr for Length {
    type Err = ParseError;

    fn from_str(text: &str) -> Parsed<Self> {
        Scanner::whole(text, Scanner::length)
    }
}
