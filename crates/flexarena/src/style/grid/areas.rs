//! Grid areas, and the named ones of `grid-template-areas`.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::GridLine;
use crate::style::text::is_ident_char;

/// A rectangle of cells, by the indices of its tracks from zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GridArea {
    /// Its columns, counted from the inline-start side.
    pub columns: Range<u32>,
    /// Its rows.
    pub rows: Range<u32>,
}

impl GridArea {
    /// The cells in some `columns` and `rows`.
    pub const fn new(columns: Range<u32>, rows: Range<u32>) -> Self {
        Self { columns, rows }
    }
}

/// The named areas of a template: CSS's `grid-template-areas`.
///
/// An array with a string for each row turns into one. A row has a name for each cell, or a dot for
/// none, and the cells of one name must make a rectangle.
///
/// ```
/// use flexarena::GridAreas;
///
/// let areas = GridAreas::from(["head head", ". main"]);
/// assert_eq!(areas.get("head").map(|area| area.columns), Some(0..2));
/// assert_eq!(r#""head head" ". main""#.parse(), Ok(areas));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct GridAreas {
    /// In the order of their names.
    named: Vec<(String, GridArea)>,
    columns: u32,
    rows: u32,
    fault: Option<Fault>,
}

/// Why some rows of areas are invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Fault {
    Character,
    Ragged,
    Shape,
    TooLarge,
}

impl GridAreas {
    /// No areas, which is CSS's `none`.
    pub const fn new() -> Self {
        Self { named: Vec::new(), columns: 0, rows: 0, fault: None }
    }

    /// The number of cells in a row.
    pub const fn column_count(&self) -> u32 {
        self.columns
    }

    /// The number of rows.
    pub const fn row_count(&self) -> u32 {
        self.rows
    }

    /// The area with a name.
    pub fn get(&self, name: &str) -> Option<GridArea> {
        Some(self.named[self.position(name).ok()?].1.clone())
    }

    /// Each area with its name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, GridArea)> {
        self.named.iter().map(|(name, area)| (&**name, area.clone()))
    }

    /// Why the areas are invalid in CSS, if they are.
    pub(crate) fn fault(&self) -> Option<&'static str> {
        self.fault.map(|fault| match fault {
            Fault::Character => "a row of areas has only names, dots and spaces",
            Fault::Ragged => "each row of areas needs as many cells as the first, and at least one",
            Fault::Shape => "the cells of an area must make a rectangle",
            Fault::TooLarge => "the areas have more than the limit of 100,000 columns or rows",
        })
    }

    fn position(&self, name: &str) -> Result<usize, usize> {
        self.named.binary_search_by(|(known, _)| (**known).cmp(name))
    }

    pub(crate) fn add_row(&mut self, text: &str) {
        if self.fault.is_none() {
            self.fault = self.try_add_row(text).err();
        }
    }

    fn try_add_row(&mut self, mut text: &str) -> Result<(), Fault> {
        let mut column = 0;
        while let Some(cell) = take_cell(&mut text)? {
            let start = column;
            column += 1;
            while take_cell(&mut { text })? == Some(cell) {
                take_cell(&mut text)?;
                column += 1;
            }
            if column.max(self.rows + 1) > GridLine::LIMIT {
                return Err(Fault::TooLarge);
            } else if !cell.starts_with('.') {
                self.add_cells(cell, start..column)?;
            }
        }
        if column == 0 || (self.rows > 0 && column != self.columns) {
            return Err(Fault::Ragged);
        }
        (self.columns, self.rows) = (column, self.rows + 1);
        Ok(())
    }

    fn add_cells(&mut self, name: &str, columns: Range<u32>) -> Result<(), Fault> {
        let row = self.rows;
        match self.position(name).map(|index| &mut self.named[index].1) {
            Ok(area) if area.columns == columns && area.rows.end == row => area.rows.end += 1,
            Ok(_) => return Err(Fault::Shape),
            Err(index) => {
                self.named.insert(index, (name.into(), GridArea { columns, rows: row..row + 1 }))
            }
        }
        Ok(())
    }
}

/// Takes a cell token: a name, or a run of dots.
fn take_cell<'a>(text: &mut &'a str) -> Result<Option<&'a str>, Fault> {
    let rest = text.trim_ascii_start();
    let belongs: fn(char) -> bool =
        if rest.starts_with('.') { |it| it == '.' } else { is_ident_char };
    let cell;
    (cell, *text) = rest.split_at(rest.find(|it| !belongs(it)).unwrap_or(rest.len()));
    if cell.is_empty() && !rest.is_empty() {
        Err(Fault::Character)
    } else {
        Ok(Some(cell).filter(|it| !it.is_empty()))
    }
}

impl<T: AsRef<str>> FromIterator<T> for GridAreas {
    fn from_iter<I: IntoIterator<Item = T>>(rows: I) -> Self {
        let mut areas = Self::new();
        rows.into_iter().for_each(|row| areas.add_row(row.as_ref()));
        areas
    }
}

impl<T: AsRef<str>, const N: usize> From<[T; N]> for GridAreas {
    fn from(rows: [T; N]) -> Self {
        rows.into_iter().collect()
    }
}

/// Writes the areas as CSS does: a string for each row, or `none`. Malformed ones are `invalid`.
impl fmt::Display for GridAreas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.fault.is_some() {
            return f.write_str("invalid");
        }
        for row in 0..self.rows {
            let mut cells = alloc::vec!["."; self.columns as usize];
            for (name, area) in self.iter().filter(|(_, area)| area.rows.contains(&row)) {
                area.columns.for_each(|column| cells[column as usize] = name);
            }
            write!(f, "{}\"{}\"", if row > 0 { " " } else { "" }, cells.join(" "))?;
        }
        f.write_str(if self.rows == 0 { "none" } else { "" })
    }
}
