//! The grammars of track lists, areas and lines.

use alloc::string::String;
use core::str::FromStr;

use super::{Define, ParseError, Parsed, Scanner, is_ident_char, is_name};
use crate::style::{GridAreas, GridLine, Length, NamedLine, Repeat, Track, Tracks, fr, line, span};

/// A parsed `<grid-line>`.
pub(crate) enum AnyLine {
    Plain(GridLine),
    Named(NamedLine),
}

impl<'a> Scanner<'a> {
    /// <https://www.w3.org/TR/css-grid-1/#track-sizing>
    pub(crate) fn tracks(&mut self, define: &mut dyn Define) -> Parsed<Tracks> {
        if self.eat("none") {
            return Ok(Tracks::new());
        }
        let (start, mut tracks) = (*self, Tracks::new());
        loop {
            tracks = if self.eat("repeat(") {
                let (repeat_count, mut inner) = (self.repeat_count()?, Tracks::new());
                while !self.eat(")") {
                    inner = self.track_or_names(inner, define)?;
                }
                tracks.repeat(repeat_count, inner)
            } else {
                self.track_or_names(tracks, define)?
            };
            if self.rest().is_empty() {
                return tracks.fault().map_or(Ok(tracks), |fault| start.fail(fault));
            }
        }
    }

    /// The first argument of `repeat()`, with its comma.
    fn repeat_count(&mut self) -> Parsed<Repeat> {
        let words = [("auto-fill", Repeat::AutoFill), ("auto-fit", Repeat::AutoFit)];
        let repeat_count = match words.into_iter().find(|(word, _)| self.eat(word)) {
            Some((_, repeat_count)) => repeat_count,
            None => match self.integer() {
                Some(count @ 1..) => Repeat::Count(count as u32),
                _ => return self.fail("expected a count of 1 or more, `auto-fill` or `auto-fit`"),
            },
        };
        self.expect(",", "expected `,`").map(|()| repeat_count)
    }

    fn track_or_names(&mut self, mut tracks: Tracks, define: &mut dyn Define) -> Parsed<Tracks> {
        if !self.eat("[") {
            return Ok(tracks.track(self.track(define)?));
        }
        while let Some(name) = self.name() {
            tracks = tracks.line(String::from(name));
        }
        self.expect("]", "expected a name or `]`").map(|()| tracks)
    }

    fn track(&mut self, define: &mut dyn Define) -> Parsed<Track> {
        let track = if self.eat("minmax(") {
            let min = self.inflexible_breadth(define)?;
            self.expect(",", "expected `,`")?;
            self.track_breadth(define)?.at_least(min)
        } else if self.eat("fit-content(") {
            let (start, limit) = (*self, self.inflexible_breadth(define)?);
            if limit.is_keyword() {
                return start.fail("expected a length or a percentage");
            }
            Track::fit_content(limit)
        } else {
            return self.track_breadth(define);
        };
        self.expect(")", "expected `)`").map(|()| track)
    }

    fn track_breadth(&mut self, define: &mut dyn Define) -> Parsed<Track> {
        let mut ahead = *self;
        match ahead.number().filter(|&flex_factor| flex_factor >= 0.0 && ahead.eat_unit("fr")) {
            Some(flex_factor) => {
                *self = ahead;
                Ok(fr(flex_factor))
            }
            None => self.inflexible_breadth(define).map(Track::new),
        }
    }

    fn inflexible_breadth(&mut self, define: &mut dyn Define) -> Parsed<Length> {
        let start = *self;
        if ["subgrid", "masonry"].into_iter().any(|word| self.eat(word)) {
            return start.fail("subgrids and masonry are not supported");
        } else if { start }.number().is_some_and(|number| number < 0.0) {
            return start.fail("the size of a track cannot be negative");
        }
        match self.any_length(define) {
            Err(error) if error.offset > start.text.len() - start.rest().len() => Err(error),
            Ok(Length::STRETCH | Length::FIT_CONTENT | Length::CONTENT) | Err(_) => {
                start.fail("expected the size of a track")
            }
            length => length,
        }
    }

    /// <https://www.w3.org/TR/css-grid-1/#grid-template-areas-property>
    fn areas(&mut self) -> Parsed<GridAreas> {
        let mut areas = GridAreas::new();
        if self.eat("none") {
            return Ok(areas);
        }
        loop {
            let start = *self;
            let quote = self.rest().chars().next().filter(|it| "\"'".contains(*it));
            let Some((row, _)) = quote.and_then(|quote| self.rest()[1..].split_once(quote)) else {
                return self.fail("expected a row of areas in quotes");
            };
            self.take(row.len() + 2);
            areas.add_row(row);
            if let Some(fault) = areas.fault() {
                return start.fail(fault);
            } else if self.rest().is_empty() {
                return Ok(areas);
            }
        }
    }

    /// `auto`, or a number, a name and `span`, in any order that keeps the first two together.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#line-placement>
    pub(crate) fn grid_line(&mut self) -> Parsed<AnyLine> {
        if self.eat("auto") {
            return Ok(AnyLine::Plain(GridLine::AUTO));
        }
        let (start, spans) = (*self, self.eat("span"));
        let (number, name) = (self.integer(), self.name());
        let (number, spans) = (number.or_else(|| self.integer()), spans || self.eat("span"));
        let which = match (number, spans) {
            (None, _) if name.is_none() => return self.fail("expected a number or a name"),
            (Some(0), _) | (Some(..0), true) => {
                return start.fail("there is no line 0, and a span is 1 or more");
            }
            (_, true) => span(number.unwrap_or(1) as u32),
            (_, false) => line(number.unwrap_or(0)),
        };
        let named = |name| AnyLine::Named(NamedLine::new(String::from(name)).counting(which));
        Ok(name.map_or(AnyLine::Plain(which), named))
    }

    fn word(&self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find(|it| !is_ident_char(it) && !"+.%".contains(it)).unwrap_or(rest.len())]
    }

    fn name(&mut self) -> Option<&'a str> {
        is_name(self.word()).then(|| self.take(self.word().len()))
    }

    /// An integer, which saturates at the limits of `i32`.
    fn integer(&mut self) -> Option<i32> {
        let digits = self.word().strip_prefix(['+', '-']).unwrap_or(self.word());
        let saturated = if self.word().starts_with('-') { i32::MIN } else { i32::MAX };
        let is_integer = !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit());
        is_integer.then(|| self.take(self.word().len()).parse().unwrap_or(saturated))
    }

    fn expect(&mut self, symbol: &str, message: &'static str) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { self.fail(message) }
    }
}

/// Reads the value of `grid-template-columns`. One with a calculation in it needs
/// [`Definitions::parse`](crate::Definitions::parse).
impl FromStr for Tracks {
    type Err = ParseError;

    fn from_str(text: &str) -> Parsed<Self> {
        Scanner::whole(text, |scanner| scanner.tracks(&mut ()))
    }
}

/// Reads the value of `grid-template-areas`.
impl FromStr for GridAreas {
    type Err = ParseError;

    fn from_str(text: &str) -> Parsed<Self> {
        Scanner::whole(text, Scanner::areas)
    }
}
