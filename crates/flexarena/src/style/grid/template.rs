//! All the tracks and areas of a grid.

use core::fmt;

use smallvec::SmallVec;

use super::{GridAreas, Track, Tracks};
use crate::geometry::Axis;
use crate::style::Handle;

/// The tracks and the named areas of a grid.
///
/// It is too long for a [`Style`](crate::Style), so [`Tree::define`](crate::Tree::define) turns it
/// into a handle. That call refuses what CSS would, with the reason.
///
/// ```
/// use flexarena::{GridTemplate, Rect, Style, Tree, fr, line, px};
///
/// let mut tree = Tree::new();
/// let template = tree.define(GridTemplate::new().columns([fr(1.0); 3]).auto_rows([px(40.0)]))?;
/// let grid = tree.insert(Style::grid(template).gap(px(6.0)))?;
/// let header = tree.insert_under(grid, Style::new().grid_column(line(1), line(-1)))?;
/// let cell = tree.insert_under(grid, Style::new())?;
/// tree.compute(grid, (312.0, 200.0))?;
/// assert_eq!(tree.layout(header)?.rect(), Rect::new(0.0, 0.0, 312.0, 40.0));
/// assert_eq!(tree.layout(cell)?.rect(), Rect::new(0.0, 46.0, 100.0, 40.0));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct GridTemplate {
    /// The columns, then the rows.
    pub(crate) explicit: [Tracks; 2],
    implicit: [SmallVec<[Track; 1]>; 2],
    areas: GridAreas,
}

impl GridTemplate {
    /// No tracks and no areas.
    pub const fn new() -> Self {
        let implicit = [SmallVec::new_const(), SmallVec::new_const()];
        Self { explicit: [Tracks::new(), Tracks::new()], implicit, areas: GridAreas::new() }
    }

    /// The columns: `grid-template-columns`. An array has tracks of one kind, and a tuple any.
    ///
    /// ```
    /// use flexarena::{GridTemplate, fr, px};
    ///
    /// let form = GridTemplate::new().columns((px(90.0), fr(1.0))).rows([px(24.0); 3]);
    /// assert_eq!(form.get_columns(), &"90px 1fr".parse().unwrap());
    /// ```
    pub fn columns(mut self, tracks: impl Into<Tracks>) -> Self {
        self.explicit[Axis::Horizontal] = tracks.into();
        self
    }

    /// The rows: `grid-template-rows`.
    pub fn rows(mut self, tracks: impl Into<Tracks>) -> Self {
        self.explicit[Axis::Vertical] = tracks.into();
        self
    }

    /// The sizes that implicit columns cycle through: `grid-auto-columns`. None means `auto`.
    pub fn auto_columns(mut self, tracks: impl IntoIterator<Item: Into<Track>>) -> Self {
        self.implicit[Axis::Horizontal] = tracks.into_iter().map(Into::into).collect();
        self
    }

    /// The sizes that implicit rows cycle through: `grid-auto-rows`. None means `auto`.
    pub fn auto_rows(mut self, tracks: impl IntoIterator<Item: Into<Track>>) -> Self {
        self.implicit[Axis::Vertical] = tracks.into_iter().map(Into::into).collect();
        self
    }

    /// The named areas: `grid-template-areas`.
    pub fn areas(self, areas: impl Into<GridAreas>) -> Self {
        Self { areas: areas.into(), ..self }
    }

    /// The value of [`GridTemplate::columns`].
    pub fn get_columns(&self) -> &Tracks {
        &self.explicit[Axis::Horizontal]
    }

    /// The value of [`GridTemplate::rows`].
    pub fn get_rows(&self) -> &Tracks {
        &self.explicit[Axis::Vertical]
    }

    /// The value of [`GridTemplate::auto_columns`].
    pub fn get_auto_columns(&self) -> &[Track] {
        &self.implicit[Axis::Horizontal]
    }

    /// The value of [`GridTemplate::auto_rows`].
    pub fn get_auto_rows(&self) -> &[Track] {
        &self.implicit[Axis::Vertical]
    }

    /// The value of [`GridTemplate::areas`].
    pub const fn get_areas(&self) -> &GridAreas {
        &self.areas
    }

    pub(crate) fn empty() -> &'static Self {
        static EMPTY: GridTemplate = GridTemplate::new();
        &EMPTY
    }

    /// The sizes that implicit tracks cycle through. There is always at least one.
    pub(crate) fn implicit(&self, axis: Axis) -> &[Track] {
        if self.implicit[axis].is_empty() { &[Track::AUTO] } else { &self.implicit[axis] }
    }

    pub(crate) fn tracks(&self) -> impl Iterator<Item = &Track> {
        self.explicit.iter().flat_map(|list| &list.tracks).chain(self.implicit.iter().flatten())
    }

    pub(crate) fn tracks_mut(&mut self) -> impl Iterator<Item = &mut Track> {
        let explicit = self.explicit.iter_mut().flat_map(|list| &mut list.tracks);
        explicit.chain(self.implicit.iter_mut().flatten())
    }

    /// Whether the columns, and the rows, have an `auto-fill` or `auto-fit` repetition.
    pub(crate) fn has_auto_repeat(&self) -> [bool; 2] {
        self.explicit.each_ref().map(Tracks::has_auto_repeat)
    }

    /// Why the template is invalid in CSS, if it is.
    pub(crate) fn fault(&self) -> Option<&'static str> {
        self.explicit.iter().find_map(Tracks::fault).or(self.areas.fault())
    }
}

/// The handle of a [`GridTemplate`], from [`Tree::define`](crate::Tree::define).
// Beside the handle, one bit tells it from `NONE`, and one for each axis marks an auto repetition.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct GridTemplateId(u32);

impl GridTemplateId {
    /// No tracks and no areas, which needs no definition.
    pub const NONE: Self = Self(0);

    /// `auto_repeats` says whether the columns, and the rows, have `auto-fill` or `auto-fit`.
    pub(crate) fn new(handle: Handle, auto_repeats: [bool; 2]) -> Self {
        Self(handle.bits() << 3 | 4 | u32::from(auto_repeats[1]) << 1 | u32::from(auto_repeats[0]))
    }

    #[inline]
    pub(crate) const fn handle(self) -> Option<Handle> {
        if self.0 == 0 { None } else { Handle::from_bits(self.0 >> 3) }
    }

    #[inline]
    pub(crate) const fn has_auto_repeat(self) -> [bool; 2] {
        [self.0 & 1 != 0, self.0 & 2 != 0]
    }

    pub(in crate::style) const fn bits(self) -> u32 {
        self.0
    }
}

impl fmt::Debug for GridTemplateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.handle() {
            Some(handle) => write!(f, "template(#{:x})", handle.bits()),
            None => f.write_str("none"),
        }
    }
}
