//! Random templates, and lines in them.

use flexarena::{
    Definitions, Error, GridAreas, GridLine, GridLineKind, GridTemplate, GridTemplateId, Length,
    NamedLine, Repeat, Track, Tracks, fr, line, percent, px, span,
};

use crate::argument::Argument;
use crate::code::Code;
use crate::source::Source;

/// The most tracks that a template lists on one axis, and the most that repeat together.
pub(crate) const MOST_TRACKS: usize = 8;
pub(crate) const LONGEST_PATTERN: usize = 2;

const NAMES: &[&str] = &["a", "b", "a-start", "b-end"];
const AREAS: &[&[&str]] = &[&["a b"], &["a a .", ". b b", ". b b"], &["b", "a"]];

#[derive(Clone, Debug)]
pub(crate) enum AnyLine {
    Plain(GridLine),
    Named(NamedLine),
}

pub(crate) fn any_line(source: &mut Source<'_>) -> AnyLine {
    let number = source.pick(&[1, 2, 1, 2, 3, 4, 7, 40]);
    let which = match source.below(8) {
        0..3 => span(number),
        3..6 => line(number as i32),
        6 => line(-(number as i32)),
        _ => GridLine::AUTO,
    };
    if source.one_in(6) {
        let which = if source.one_in(2) { GridLine::AUTO } else { which };
        return AnyLine::Named(NamedLine::new(source.pick(NAMES)).counting(which));
    }
    AnyLine::Plain(which)
}

pub(crate) fn template(source: &mut Source<'_>) -> Box<GridTemplate> {
    let mut template = GridTemplate::new().columns(tracks(source));
    if source.one_in(2) {
        template = template.rows(tracks(source));
    }
    if source.one_in(3) {
        template = template.auto_rows(pattern(source, track));
    }
    if source.one_in(4) {
        template = template.auto_columns(pattern(source, track));
    }
    if source.one_in(6) {
        template = template.areas(source.pick(AREAS).iter().collect::<GridAreas>());
    }
    Box::new(template)
}

fn tracks(source: &mut Source<'_>) -> Tracks {
    let parts = source.pick(&[2, 1, 3, 0, MOST_TRACKS / LONGEST_PATTERN]);
    let filling = source.one_in(4).then(|| source.below(parts.max(1)));
    let track = if filling.is_some() { fixed_track } else { track };
    (0..parts).fold(Tracks::new(), |tracks, part| {
        let times = match filling {
            Some(filling) if filling == part => source.pick(&[Repeat::AutoFill, Repeat::AutoFit]),
            _ if source.one_in(4) => Repeat::Count(source.pick(&[2, 3, 7])),
            _ => return named(source, tracks).track(track(source)),
        };
        let pattern = pattern(source, track).into_iter();
        let pattern = pattern.fold(named(source, Tracks::new()), Tracks::track);
        tracks.repeat(times, named(source, pattern))
    })
}

fn named(source: &mut Source<'_>, tracks: Tracks) -> Tracks {
    if source.one_in(5) { tracks.line(source.pick(NAMES)) } else { tracks }
}

fn pattern(source: &mut Source<'_>, track: fn(&mut Source<'_>) -> Track) -> Vec<Track> {
    (0..source.pick(&[1, 1, LONGEST_PATTERN])).map(|_| track(source)).collect()
}

fn track(source: &mut Source<'_>) -> Track {
    let track = match source.below(8) {
        0..3 => fr(source.number(&[1.0, 1.0, 2.0, 0.0, 0.25])),
        3 => Track::fit_content(length(source)),
        _ => Track::new(breadth(source)),
    };
    if source.one_in(3) { track.at_least(breadth(source)) } else { track }
}

/// One that can stand beside a repetition that fills the grid.
fn fixed_track(source: &mut Source<'_>) -> Track {
    match source.below(4) {
        0 => Track::new(length(source)),
        1 => Track::new(length(source)).at_least(breadth(source)),
        2 => Track::new(breadth(source)).at_least(length(source)),
        _ => fr(1.0).at_least(length(source)),
    }
}

fn breadth(source: &mut Source<'_>) -> Length {
    match source.below(8) {
        0..3 => Length::AUTO,
        3 => Length::MIN_CONTENT,
        4 => Length::MAX_CONTENT,
        _ => length(source),
    }
}

fn length(source: &mut Source<'_>) -> Length {
    let is_share = source.one_in(4);
    let number = source.number(&[30.0, 0.0, 12.5, 50.0, 83.3]);
    // NaN would be a keyword.
    [px, percent][usize::from(is_share)](if number.is_nan() { 0.0 } else { number })
}

impl Argument for AnyLine {
    type Value = GridLine;

    fn value(&self, definitions: &mut Definitions) -> Result<GridLine, Error> {
        match self {
            Self::Plain(line) => Ok(*line),
            Self::Named(line) => definitions.define(line.clone()),
        }
    }
}

impl Code for AnyLine {
    fn code(&self) -> String {
        match self {
            Self::Plain(line) => match line.kind() {
                GridLineKind::Line(number) => format!("line({number})"),
                GridLineKind::Span(tracks) => format!("span({tracks})"),
                _ => "GridLine::AUTO".into(),
            },
            Self::Named(line) => {
                let which = Self::Plain(line.get_counting()).code();
                format!("tree.define(NamedLine::new({:?}).counting({which}))?", line.name())
            }
        }
    }
}

impl Argument for Box<GridTemplate> {
    type Value = GridTemplateId;

    fn value(&self, definitions: &mut Definitions) -> Result<GridTemplateId, Error> {
        definitions.define(GridTemplate::clone(self))
    }
}

impl Code for Box<GridTemplate> {
    fn code(&self) -> String {
        let none = Definitions::new();
        let list = |tracks: &Tracks| format!("\"{}\".parse::<Tracks>()?", none.css(tracks));
        let sizes = |tracks: &[Track]| {
            format!("{}.as_slice().unwrap().to_vec()", list(&tracks.iter().copied().collect()))
        };
        let areas = self.get_areas();
        let calls = [
            ("columns", *self.get_columns() != Tracks::new(), list(self.get_columns())),
            ("rows", *self.get_rows() != Tracks::new(), list(self.get_rows())),
            ("auto_columns", !self.get_auto_columns().is_empty(), sizes(self.get_auto_columns())),
            ("auto_rows", !self.get_auto_rows().is_empty(), sizes(self.get_auto_rows())),
            (
                "areas",
                areas.row_count() > 0,
                format!("{:?}.parse::<GridAreas>()?", areas.to_string()),
            ),
        ];
        let calls = calls.into_iter().filter(|(_, is_set, _)| *is_set);
        let calls: String =
            calls.map(|(builder, _, value)| format!(".{builder}({value})")).collect();
        format!("tree.define(GridTemplate::new(){calls})?")
    }
}
