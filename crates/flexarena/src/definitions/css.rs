//! The CSS text of the values that may have handles in them.

use core::fmt::{self, Display, Formatter};

use super::Definitions;
use super::sealed::Sealed;
#[cfg(feature = "grid")]
use crate::style::text::grid::AnyLine;
use crate::style::text::{Define, Parsed, Scanner};
#[cfg(feature = "grid")]
use crate::style::{GridLine, Repeat, Track, TrackMax, TrackRun, Tracks};
use crate::style::{Length, ParseError};

const NO_ROOM: &str = "there is no room for another definition";

/// A value that [`Definitions::parse`] reads and [`Definitions::css`] writes. It cannot be implemented
/// elsewhere.
pub trait CssValue: Sealed + Sized {
    #[doc(hidden)]
    fn read(text: &str, definitions: &mut Definitions) -> Result<Self, ParseError>;

    #[doc(hidden)]
    fn write(&self, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result;
}

impl Definitions {
    /// Reads a length, a list of tracks or a grid line, and defines here what it needs to.
    ///
    /// The only unit of length is `px`, and there are no comments or escapes.
    ///
    /// ```
    /// use flexarena::{Definitions, Length};
    ///
    /// let mut definitions = Definitions::new();
    /// let width: Length = definitions.parse("min(50% + 2 * 4px, 300px)")?;
    /// assert_eq!(definitions.css(&width).to_string(), "min(50% + 8px, 300px)");
    /// # Ok::<(), flexarena::ParseError>(())
    /// ```
    pub fn parse<T: CssValue>(&mut self, text: &str) -> Result<T, ParseError> {
        T::read(text, self)
    }

    /// The text that [`Definitions::parse`] reads as `value`. A handle that has no value here becomes
    /// something that it refuses.
    pub fn css<'a, T: CssValue>(&'a self, value: &'a T) -> impl Display + use<'a, T> {
        Css(self, value)
    }
}

struct Css<'a, T>(&'a Definitions, &'a T);

impl<T: CssValue> Display for Css<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1.write(self.0, f)
    }
}

impl Define for Definitions {
    #[cfg(feature = "calc")]
    fn calc(&mut self, calc: crate::Calc) -> Result<Length, &'static str> {
        self.define(calc).or(Err(NO_ROOM))
    }
}

impl CssValue for Length {
    fn read(text: &str, definitions: &mut Definitions) -> Parsed<Self> {
        Scanner::whole(text, |scanner| scanner.any_length(definitions))
    }

    #[cfg(feature = "calc")]
    fn write(&self, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
        definitions.calc(*self).map_or(self as &dyn Display, |calc| calc).fmt(f)
    }

    #[cfg(not(feature = "calc"))]
    fn write(&self, _: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt(f)
    }
}

#[cfg(feature = "grid")]
impl CssValue for GridLine {
    fn read(text: &str, definitions: &mut Definitions) -> Parsed<Self> {
        Scanner::whole(text, |scanner| match scanner.grid_line()? {
            AnyLine::Plain(line) => Ok(line),
            AnyLine::Named(line) => definitions.define(line).or_else(|_| scanner.fail(NO_ROOM)),
        })
    }

    fn write(&self, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
        definitions.named_line(*self).map_or(self as &dyn Display, |line| line).fmt(f)
    }
}

#[cfg(feature = "grid")]
impl CssValue for Tracks {
    fn read(text: &str, definitions: &mut Definitions) -> Parsed<Self> {
        Scanner::whole(text, |scanner| scanner.tracks(definitions))
    }

    fn write(&self, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
        let mut space = "";
        for run in self.runs() {
            f.write_str(core::mem::replace(&mut space, " "))?;
            match run.repeat() {
                Repeat::Count(1) => {}
                Repeat::Count(count) => write!(f, "repeat({count}, ")?,
                Repeat::AutoFill => f.write_str("repeat(auto-fill, ")?,
                Repeat::AutoFit => f.write_str("repeat(auto-fit, ")?,
            }
            write_run(run, definitions, f)?;
            f.write_str(if run.repeat() == Repeat::Count(1) { "" } else { ")" })?;
        }
        f.write_str(if space.is_empty() { "none" } else { "" })
    }
}

#[cfg(feature = "grid")]
fn write_run(run: TrackRun<'_>, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
    let (mut names, mut space) = (run.names().peekable(), "");
    for line in 0..=run.tracks().len() {
        if let Some((_, first)) = names.next_if(|&(offset, _)| offset == line) {
            write!(f, "{}[{first}", core::mem::replace(&mut space, " "))?;
            while let Some((_, name)) = names.next_if(|&(offset, _)| offset == line) {
                write!(f, " {name}")?;
            }
            f.write_str("]")?;
        }
        if let Some(track) = run.tracks().get(line) {
            f.write_str(core::mem::replace(&mut space, " "))?;
            write_track(*track, definitions, f)?;
        }
    }
    Ok(())
}

#[cfg(feature = "grid")]
fn write_track(track: Track, definitions: &Definitions, f: &mut Formatter<'_>) -> fmt::Result {
    let min = definitions.css(&track.min);
    match track.max {
        TrackMax::Length(max) if max == track.min => min.fmt(f),
        TrackMax::Length(max) => write!(f, "minmax({min}, {})", definitions.css(&max)),
        TrackMax::Fr(factor) if track.min.is_auto() => write!(f, "{factor}fr"),
        TrackMax::Fr(factor) => write!(f, "minmax({min}, {factor}fr)"),
        TrackMax::FitContent(limit) => write!(f, "fit-content({})", definitions.css(&limit)),
    }
}
