//! The properties of grids and of their items, and their shorthands.

use cssparser::Token;
use flexarena::{
    Definitions, Error, GridAreas, GridAutoFlow, GridLine, GridTemplate, GridTemplateId, Style,
    Track, Tracks,
};

use super::functions::is_calculation;
use super::syntax::Part;
use super::values::Values;

/// The properties that make up one [`GridTemplate`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Piece {
    Columns,
    Rows,
    Areas,
    AutoColumns,
    AutoRows,
}

/// For each [`Piece`], a template that has its value. They cascade apart, and are joined at the end.
#[derive(Clone, Copy)]
pub(super) struct Pieces([GridTemplateId; 5]);

impl Pieces {
    pub(super) const fn of(template: GridTemplateId) -> Self {
        Self([template; 5])
    }

    pub(super) fn copy(&mut self, piece: Piece, from: &Self) {
        self.0[piece as usize] = from.0[piece as usize];
    }

    pub(super) fn join(&self, definitions: &mut Definitions) -> Result<GridTemplateId, Error> {
        if self.0 == [self.0[0]; 5] {
            return Ok(self.0[0]);
        }
        let of = |piece: Piece| {
            definitions.grid_template(self.0[piece as usize]).ok_or(Error::StaleDefinition)
        };
        let template = GridTemplate::new()
            .columns(of(Piece::Columns)?.get_columns().clone())
            .rows(of(Piece::Rows)?.get_rows().clone())
            .areas(of(Piece::Areas)?.get_areas().clone())
            .auto_columns(of(Piece::AutoColumns)?.get_auto_columns().iter().copied())
            .auto_rows(of(Piece::AutoRows)?.get_auto_rows().iter().copied());
        definitions.define(template)
    }

    /// Reads one piece, up to the next `/`.
    pub(super) fn read(&mut self, piece: Piece, values: &mut Values<'_>) -> Option<()> {
        let parts = values.up_to_slash();
        self.set(piece, &joined(parts), values)?;
        values.rewind(&values.rest()[parts.len()..]);
        Some(())
    }

    fn set(&mut self, piece: Piece, css: &str, values: &mut Values<'_>) -> Option<()> {
        let (empty, tracks) = (GridTemplate::new(), Definitions::parse::<Tracks>);
        let template = match piece {
            Piece::Columns => empty.columns(values.by_engine(css, tracks)?),
            Piece::Rows => empty.rows(values.by_engine(css, tracks)?),
            Piece::Areas => {
                empty.areas(values.by_engine(css, |_, text| text.parse::<GridAreas>())?)
            }
            Piece::AutoColumns => empty.auto_columns(sizes(css, values)?),
            Piece::AutoRows => empty.auto_rows(sizes(css, values)?),
        };
        self.0[piece as usize] = values.define(template)?;
        Some(())
    }

    /// `grid-template`: `none`, rows and columns, or rows of areas and perhaps columns.
    pub(super) fn read_template(&mut self, values: &mut Values<'_>) -> Option<()> {
        for piece in [Piece::Columns, Piece::Rows, Piece::Areas] {
            self.0[piece as usize] = GridTemplateId::NONE;
        }
        let rows = values.up_to_slash();
        let has_areas = rows.iter().any(is_string);
        if has_areas {
            let areas: Vec<_> =
                rows.iter().filter(|part| is_string(part)).map(|part| part.source).collect();
            self.set(Piece::Areas, &areas.join(" "), values)?;
            let sizes = values.or_complain(sizes_between_areas(rows))?;
            self.set(Piece::Rows, &sizes, values)?;
            values.rewind(&values.rest()[rows.len()..]);
        } else {
            self.read(Piece::Rows, values)?;
        }
        let needs_no_columns = has_areas || matches!(rows, [only] if only.is_word("none"));
        if values.slash() {
            self.read(Piece::Columns, values)
        } else {
            needs_no_columns.then_some(())
        }
    }

    /// `grid`: a template, or `auto-flow` and the sizes of the tracks that it adds on one axis.
    pub(super) fn read_grid(&mut self, values: &mut Values<'_>) -> Option<GridAutoFlow> {
        *self = Self::of(GridTemplateId::NONE);
        let is_flow = |part: &Part<'_>| part.is_word("auto-flow");
        if values.up_to_slash().iter().any(is_flow) {
            let is_dense = self.read_flow(Piece::AutoRows, values)?;
            values.slash().then(|| self.read(Piece::Columns, values))??;
            Some(flow(false, is_dense))
        } else if values.rest().iter().any(is_flow) {
            self.read(Piece::Rows, values)?;
            Some(flow(true, values.slash().then(|| self.read_flow(Piece::AutoColumns, values))??))
        } else {
            self.read_template(values).map(|()| GridAutoFlow::Row)
        }
    }

    /// Reads `auto-flow` and perhaps a `piece`, and returns whether `dense` was beside it.
    fn read_flow(&mut self, piece: Piece, values: &mut Values<'_>) -> Option<bool> {
        let is_dense = values.word("dense");
        let is_dense = values.word("auto-flow").then(|| is_dense || values.word("dense"))?;
        if !values.up_to_slash().is_empty() {
            self.read(piece, values)?;
        }
        Some(is_dense)
    }
}

/// The value of `grid-auto-columns` or `grid-auto-rows`, where a lone `auto` is the same as none.
fn sizes(css: &str, values: &mut Values<'_>) -> Option<Vec<Track>> {
    let tracks = values.by_engine(css, Definitions::parse::<Tracks>)?;
    let sizes = tracks.as_slice().filter(|sizes| !sizes.is_empty());
    let sizes =
        values.or_complain(sizes.ok_or("expected sizes of tracks, without names or `repeat()`"))?;
    Some(if sizes == [Track::AUTO] { Vec::new() } else { sizes.to_vec() })
}

/// The rows of a `grid-template` with areas: each has the size that follows its string, or `auto`.
fn sizes_between_areas(parts: &[Part<'_>]) -> Result<String, &'static str> {
    let is_size = |part: &Part<'_>| !is_string(part) && part.token != Token::SquareBracketBlock;
    let mut list = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        if is_size(part) && (is_repeat(part) || !parts[..index].last().is_some_and(is_string)) {
            return Err("each row of areas takes at most one size, after its string");
        } else if !is_string(part) {
            list.push(part.source);
        } else if !parts.get(index + 1).is_some_and(is_size) {
            list.push("auto");
        }
    }
    Ok(list.join(" "))
}

fn is_repeat(part: &Part<'_>) -> bool {
    matches!(&part.token, Token::Function(name) if name.eq_ignore_ascii_case("repeat"))
}

fn is_string(part: &Part<'_>) -> bool {
    matches!(part.token, Token::QuotedString(_))
}

fn joined(parts: &[Part<'_>]) -> String {
    parts.iter().map(|part| part.source).collect::<Vec<_>>().join(" ")
}

/// `grid-auto-flow`: `row` or `column`, `dense`, or both in either order.
pub(super) fn auto_flow(values: &mut Values<'_>) -> Option<GridAutoFlow> {
    let is_dense = values.word("dense");
    let is_column =
        values.keyword(&[("row", false), ("column", true)]).or(is_dense.then_some(false))?;
    Some(flow(is_column, is_dense || values.word("dense")))
}

fn flow(is_column: bool, is_dense: bool) -> GridAutoFlow {
    match (is_column, is_dense) {
        (false, false) => GridAutoFlow::Row,
        (true, false) => GridAutoFlow::Column,
        (false, true) => GridAutoFlow::RowDense,
        (true, true) => GridAutoFlow::ColumnDense,
    }
}

/// Whether a part of a value is a number of lines or tracks that the engine cuts down.
pub(super) fn is_past_limit(part: &Part<'_>) -> bool {
    match part.token {
        Token::Number { value, .. } => value.abs() > GridLine::LIMIT as f32,
        _ => is_repeat(part) && part.arguments().first().is_some_and(is_past_limit),
    }
}

/// One of the four lines around an item.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ItemLine {
    RowStart,
    ColumnStart,
    RowEnd,
    ColumnEnd,
}

impl ItemLine {
    pub(super) fn get(self, style: &Style) -> GridLine {
        match self {
            Self::RowStart => style.get_grid_row_start(),
            Self::ColumnStart => style.get_grid_column_start(),
            Self::RowEnd => style.get_grid_row_end(),
            Self::ColumnEnd => style.get_grid_column_end(),
        }
    }

    pub(super) fn set(self, style: Style, line: GridLine) -> Style {
        match self {
            Self::RowStart => style.grid_row_start(line),
            Self::ColumnStart => style.grid_column_start(line),
            Self::RowEnd => style.grid_row_end(line),
            Self::ColumnEnd => style.grid_column_end(line),
        }
    }
}

/// A line for each of `ends`, with `/` between. One that is left out is the name at the opposite end,
/// if that is only a name, and otherwise `auto`.
pub(super) fn lines(ends: &[ItemLine], values: &mut Values<'_>, mut style: Style) -> Option<Style> {
    for (index, end) in ends.iter().enumerate() {
        let line = if index == 0 || values.slash() {
            let parts = values.up_to_slash();
            if parts.iter().any(is_calculation) {
                return values.or_complain(Err(
                    "a calculation is not supported as a grid line; write the number that it comes to",
                ));
            }
            let line = values.by_engine(&joined(parts), Definitions::parse)?;
            values.rewind(&values.rest()[parts.len()..]);
            line
        } else {
            let opposite = ends[index.saturating_sub(2)].get(&style);
            let name = values.definitions().named_line(opposite);
            if name.is_some_and(|it| it.get_counting() == GridLine::AUTO) {
                opposite
            } else {
                GridLine::AUTO
            }
        };
        style = end.set(style, line);
    }
    Some(style)
}
