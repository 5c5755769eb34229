//! The values that the engine parses itself, once they are in its plain CSS: pixels, and no comments.

use std::fmt::Write;

use cssparser::{ParseError, Parser, Token};

use super::syntax::{MOST_BRACKETS, Part};
use super::units::pixels_in;
use crate::error::quoted;
use crate::names::is_among;

pub(super) fn is_calculation(part: &Part<'_>) -> bool {
    matches!(&part.token, Token::Function(name) if is_among("calc min max clamp -webkit-calc", name))
}

pub(super) fn parse<T>(
    css: &str,
    read: impl FnOnce(&str) -> Result<T, flexarena::ParseError>,
) -> Result<T, String> {
    let mut plain = String::new();
    simplify(&mut Parser::new(css), 0, &mut plain)?;
    read(&plain).map_err(|error| match &plain[error.offset()..] {
        "" => error.to_string(),
        rest => format!("{error}, at {}", quoted(rest)),
    })
}

fn simplify(parser: &mut Parser<'_>, depth: usize, plain: &mut String) -> Result<(), String> {
    loop {
        let start = parser.position();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else {
            return Ok(());
        };
        let source = parser.slice_from(start);
        _ = match &token {
            Token::Comment(_) => plain.write_char(' '),
            Token::Dimension { value, unit, .. } if !unit.eq_ignore_ascii_case("fr") => {
                let sign = if source.starts_with('+') { "+" } else { "" };
                write!(plain, "{sign}{}px", (value * pixels_in(unit)?).clamp(f32::MIN, f32::MAX))
            }
            Token::Function(name) => write!(plain, "{}(", name.trim_start_matches("-webkit-")),
            _ => plain.write_str(source),
        };
        let closer = match token {
            Token::Function(_) | Token::ParenthesisBlock => ')',
            Token::SquareBracketBlock => ']',
            _ => continue,
        };
        if depth < MOST_BRACKETS {
            let mut outcome = Ok(());
            _ = parser.parse_nested_block(|inner| {
                outcome = simplify(inner, depth + 1, plain);
                Ok::<_, ParseError<()>>(())
            });
            outcome?;
        }
        plain.push(closer);
    }
}
