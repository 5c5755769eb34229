//! Splits a declaration list into declarations, and their values into parts.

use cssparser::{ParseError, Parser, Token};

use crate::error::quoted;
use crate::names::is_among;

/// The most declarations in one style, and the most parts in one value.
const MAX_ITEMS: usize = 1000;

/// How deep a value is looked into. It is more than the engine takes, so that its refusal shows.
pub(super) const MOST_BRACKETS: usize = 40;

pub(super) struct Declaration<'a> {
    /// In lower case.
    pub(super) name: String,
    pub(super) parts: Vec<Part<'a>>,
    pub(super) is_important: bool,
    /// The declaration as written, without its semicolon.
    pub(super) source: &'a str,
}

/// One token of a value, or a whole function with its arguments.
pub(super) struct Part<'a> {
    pub(super) token: Token<'a>,
    pub(super) source: &'a str,
}

impl<'a> Part<'a> {
    pub(super) fn word(&self) -> Option<&str> {
        match &self.token {
            Token::Ident(word) => Some(word),
            _ => None,
        }
    }

    pub(super) fn is_word(&self, expected: &str) -> bool {
        self.word().is_some_and(|word| word.eq_ignore_ascii_case(expected))
    }

    pub(super) fn is_among(&self, words: &str) -> bool {
        self.word().is_some_and(|word| is_among(words, word))
    }

    /// What is inside a function, commas too. It is nothing if that cannot be read.
    pub(super) fn arguments(&self) -> Vec<Self> {
        let inside = self.source.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')'));
        value(inside.unwrap_or_default()).unwrap_or_default()
    }
}

pub(super) fn between_commas<'p, 'a>(parts: &'p [Part<'a>]) -> Vec<&'p [Part<'a>]> {
    parts.split(|it| it.token == Token::Comma).collect()
}

pub(super) fn declarations(css: &str) -> Result<Vec<Declaration<'_>>, String> {
    check_closed(css)?;
    let mut parser = Parser::new(css);
    let mut list = Vec::new();
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        let name = match parser.next() {
            Err(_) => return Ok(list),
            Ok(Token::Semicolon) => continue,
            Ok(Token::Ident(name)) => Some(name.clone()),
            Ok(_) => None,
        };
        let name = name.filter(|_| parser.try_parse(Parser::expect_colon).is_ok());
        let parts = parts(&mut parser);
        let source = parser.slice_from(start).trim_end_matches(';').trim_end();
        let declaration = match (name, parts) {
            (Some(name), Ok(parts)) => Declaration::new(&name, parts, source),
            (None, _) => Err("expected `property: value`"),
            (_, Err(reason)) => Err(reason),
        };
        list.push(declaration.map_err(|reason| format!("{}: {reason}", quoted(source)))?);
        if list.len() > MAX_ITEMS {
            return Err(format!("the style has more than the limit of {MAX_ITEMS} declarations"));
        }
    }
}

/// The parts of a value that stands alone.
pub(super) fn value(css: &str) -> Option<Vec<Part<'_>>> {
    let mut parser = Parser::new(css);
    let parts = parts(&mut parser).ok()?;
    (parser.is_exhausted() && !css.trim_end().ends_with(';') && check_closed(css).is_ok())
        .then_some(parts)
}

/// Reads up to and including the next semicolon.
fn parts<'a>(parser: &mut Parser<'a>) -> Result<Vec<Part<'a>>, &'static str> {
    let mut parts = Vec::new();
    loop {
        parser.skip_whitespace();
        let start = parser.position();
        let token = match parser.next() {
            Err(_) | Ok(Token::Semicolon) => return Ok(parts),
            Ok(token) if token.is_parse_error() => return Err("a bracket or a quote has no match"),
            Ok(token) => token.clone(),
        };
        if matches!(
            token,
            Token::Function(_)
                | Token::ParenthesisBlock
                | Token::SquareBracketBlock
                | Token::CurlyBracketBlock
        ) {
            // The parser skips, without recursion, whatever the closure leaves of the block.
            parser.parse_nested_block(|_| Ok::<_, ParseError<()>>(())).ok();
        }
        if parts.len() == MAX_ITEMS {
            return Err("the value has more than the limit of 1000 parts");
        }
        parts.push(Part { token, source: parser.slice_from(start) });
    }
}

/// Refuses a bracket, a quote or a comment that is left open. CSS would close it at the end, and
/// so swallow the declarations after it, as it does a semicolon added here to find out.
fn check_closed(css: &str) -> Result<(), String> {
    if !css.contains(['(', '[', '{', '"', '\'', '*']) {
        return Ok(());
    }
    let extended = format!("{css} ;");
    let mut parser = Parser::new(&extended);
    let mut declaration_start = 0;
    while let Ok(token) = parser.next() {
        if *token == Token::Semicolon {
            declaration_start = parser.position().byte_index();
        }
    }
    match css.get(declaration_start..) {
        Some(rest) => {
            Err(format!("{}: a bracket, quote or comment is not closed", quoted(rest.trim())))
        }
        None => Ok(()),
    }
}

impl<'a> Declaration<'a> {
    fn new(name: &str, mut parts: Vec<Part<'a>>, source: &'a str) -> Result<Self, &'static str> {
        let is_important = matches!(&parts[..], [.., bang, word]
            if bang.token == Token::Delim('!') && word.is_word("important"));
        if is_important {
            parts.truncate(parts.len() - 2);
        }
        // Checked here because it would hide a declaration inside one that is passed over.
        if !name.starts_with("--") && parts.iter().any(|part| part.token == Token::Colon) {
            return Err("a `;` is missing");
        }
        Ok(Self { name: name.to_ascii_lowercase(), parts, is_important, source })
    }
}
