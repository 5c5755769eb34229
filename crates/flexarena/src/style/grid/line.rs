//! Where an item starts or ends in its grid.

use alloc::borrow::Cow;
use core::fmt;

use crate::style::Handle;

pub(super) const NOT_A_NAME: &str =
    "the name of a line must be a CSS identifier without escapes, and not `auto` or `span`";

/// One end of an item's columns or rows: a [`line()`], a [`span`], `AUTO`, or the handle of a
/// [`NamedLine`].
///
/// ```
/// use flexarena::{GridLine, Style, line, span};
///
/// const FULL_WIDTH: Style = Style::new().grid_column(line(1), line(-1));
/// const TWO_ROWS: Style = Style::new().grid_row(GridLine::AUTO, span(2));
/// ```
// Two bits for the kind, and a number.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct GridLine(u32);

/// What a [`GridLine`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GridLineKind {
    /// See [`GridLine::AUTO`].
    Auto,
    /// See [`line()`].
    Line(i32),
    /// See [`span`].
    Span(u32),
    /// The handle of a [`NamedLine`], which [`Definitions::named_line`](crate::Definitions::named_line)
    /// looks up.
    Named,
}

const LINE: u32 = 1;
const SPAN: u32 = 2;
const NAMED: u32 = 3;

/// The line with this number. The explicit grid's first is 1 and its last is -1, and lines beyond
/// those add implicit tracks. Zero means [`GridLine::AUTO`].
#[inline]
pub const fn line(number: i32) -> GridLine {
    let count = clamp_count(number.unsigned_abs()) as i32;
    if number == 0 {
        GridLine::AUTO
    } else {
        GridLine(((count * number.signum()) << 2) as u32 | LINE)
    }
}

/// A span of this many `tracks` from the item's other end, and at least one.
#[inline]
pub const fn span(tracks: u32) -> GridLine {
    GridLine(clamp_count(tracks) << 2 | SPAN)
}

const fn clamp_count(count: u32) -> u32 {
    match count {
        0 => 1,
        GridLine::LIMIT.. => GridLine::LIMIT,
        _ => count,
    }
}

impl GridLine {
    /// A span of one from the other end. If that is not a line either, the item is auto-placed.
    pub const AUTO: Self = Self(0);

    /// The limit on line numbers, on spans and on the number of explicit columns or rows. Implicit
    /// tracks stop at a hundred times as many, and items that would go further overlap there.
    pub const LIMIT: u32 = 100_000;

    /// What it is, with its number.
    #[inline]
    pub const fn kind(self) -> GridLineKind {
        match self.0 & 3 {
            LINE => GridLineKind::Line(self.0 as i32 >> 2),
            SPAN => GridLineKind::Span(self.0 >> 2),
            NAMED => GridLineKind::Named,
            _ => GridLineKind::Auto,
        }
    }

    pub(crate) const fn from_handle(handle: Handle) -> Self {
        Self(handle.bits() << 2 | NAMED)
    }

    #[inline]
    pub(crate) const fn handle(self) -> Option<Handle> {
        if self.0 & 3 == NAMED { Handle::from_bits(self.0 >> 2) } else { None }
    }

    pub(in crate::style) const fn bits(self) -> u32 {
        self.0
    }
}

/// Writes the line as CSS does: `2`, `span 3`, `auto`. A named one shows only its handle.
impl fmt::Display for GridLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind() {
            GridLineKind::Auto => f.write_str("auto"),
            GridLineKind::Line(number) => write!(f, "{number}"),
            GridLineKind::Span(tracks) => write!(f, "span {tracks}"),
            GridLineKind::Named => write!(f, "named(#{:x})", self.0 >> 2),
        }
    }
}

impl fmt::Debug for GridLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A line or an area by its name. [`Tree::define`](crate::Tree::define) turns it into a [`GridLine`].
///
/// ```
/// use flexarena::{GridTemplate, NamedLine, Rect, Style, Tree, fr, px};
///
/// let mut tree = Tree::new();
/// let page = GridTemplate::new().columns((px(200.0), fr(1.0))).areas(["side main"]);
/// let (page, main) = (tree.define(page)?, tree.define(NamedLine::new("main"))?);
/// let root = tree.insert(Style::grid(page))?;
/// let body = tree.insert_under(root, Style::new().grid_area(main))?;
/// tree.compute(root, (800.0, 600.0))?;
/// assert_eq!(tree.layout(body)?.rect(), Rect::new(200.0, 0.0, 600.0, 600.0));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct NamedLine {
    name: Cow<'static, str>,
    which: GridLine,
}

impl NamedLine {
    /// The start or end edge of the area `name`, according to where it is used, or else the first
    /// line called `name`.
    pub fn new(name: impl Into<Cow<'static, str>>) -> Self {
        Self { name: name.into(), which: GridLine::AUTO }
    }

    /// The [`line()`] or the [`span`] that counts only the lines with the name. If there are too
    /// few, implicit lines count too.
    pub fn counting(self, which: GridLine) -> Self {
        Self { which: if which.handle().is_some() { GridLine::AUTO } else { which }, ..self }
    }

    /// The name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value of [`NamedLine::counting`], or `AUTO`.
    pub const fn get_counting(&self) -> GridLine {
        self.which
    }

    pub(crate) fn fault(&self) -> Option<&'static str> {
        (!crate::style::text::is_name(&self.name)).then_some(NOT_A_NAME)
    }
}

/// Writes the line as CSS does: `main`, `2 main`, `span 2 main`.
impl fmt::Display for NamedLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.which {
            GridLine::AUTO => f.write_str(&self.name),
            which => write!(f, "{which} {}", self.name),
        }
    }
}
