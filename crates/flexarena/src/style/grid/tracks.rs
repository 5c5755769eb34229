//! A track list: the value of `grid-template-columns` or `grid-template-rows`.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use smallvec::SmallVec;

use super::{GridLine, Track};
use crate::sort::sort_by_key;
use crate::style::text::is_name;

/// A list of tracks, which may repeat and whose lines may have names.
///
/// An array of [`Track`]s or of lengths turns into one, and so does CSS's text. Up to four tracks
/// without names, in up to two [parts](Tracks::runs), take no heap.
///
/// ```
/// use flexarena::{Repeat, Tracks, fr, px};
///
/// let tracks = Tracks::new()
///     .track(px(200.0))
///     .line("tiles")
///     .repeat(Repeat::AutoFill, [fr(1.0).at_least(px(80.0))]);
/// assert_eq!("200px [tiles] repeat(auto-fill, minmax(80px, 1fr))".parse(), Ok(tracks));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Tracks {
    /// The tracks of all the runs, without their repetitions.
    pub(crate) tracks: SmallVec<[Track; 4]>,
    runs: SmallVec<[Run; 2]>,
    names: Vec<Name>,
    names_by_text: NameIndex,
    has_nested_repeat: bool,
}

/// How often some tracks repeat. A number turns into one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Repeat {
    /// So many times, and at least once.
    Count(u32),
    /// As often as fits the grid.
    AutoFill,
    /// Like `AutoFill`, but the tracks without an item collapse.
    AutoFit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Run {
    repeat: Repeat,
    /// Where its tracks end in the list.
    end: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Name {
    run: u32,
    /// The number of the run's tracks before it.
    offset: u32,
    text: Cow<'static, str>,
}

/// A part of some [`Tracks`]: one `repeat()`, or consecutive tracks outside any.
#[derive(Clone, Copy, Debug)]
pub struct TrackRun<'a> {
    repeat: Repeat,
    tracks: &'a [Track],
    names: &'a [Name],
}

/// The places of the distinct names in a list, in order of their texts and then of their lines. Only
/// a list that is [defined](crate::Tree::define) has it, so it is no part of the value.
#[derive(Clone, Debug, Default, Eq)]
struct NameIndex(Vec<u32>);

impl PartialEq for NameIndex {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for NameIndex {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// Where one name occurs in a list of tracks, in order.
#[derive(Clone, Copy)]
pub(crate) struct Occurrences<'a> {
    names: &'a [Name],
    indices: &'a [u32],
}

impl Occurrences<'_> {
    pub(crate) fn len(self) -> usize {
        self.indices.len()
    }

    pub(crate) fn in_run(self, run: usize) -> Self {
        let before =
            |run| self.indices.partition_point(|&at| (self.names[at as usize].run as usize) < run);
        Self { indices: &self.indices[before(run)..before(run + 1)], ..self }
    }

    /// The number of tracks before the `nth` in its run.
    pub(crate) fn offset(self, nth: usize) -> u32 {
        self.names[self.indices[nth] as usize].offset
    }

    /// How many in one run have at most that `offset`.
    pub(crate) fn count_up_to(self, offset: u32) -> usize {
        self.indices.partition_point(|&at| self.names[at as usize].offset <= offset)
    }
}

const ONCE: Repeat = Repeat::Count(1);

impl Tracks {
    /// No tracks, which is CSS's `none`.
    pub const fn new() -> Self {
        Self {
            tracks: SmallVec::new_const(),
            runs: SmallVec::new_const(),
            names: Vec::new(),
            names_by_text: NameIndex(Vec::new()),
            has_nested_repeat: false,
        }
    }

    /// Adds a track.
    pub fn track(mut self, track: impl Into<Track>) -> Self {
        self.unrepeated_run().end += 1;
        self.tracks.push(track.into());
        self
    }

    /// Gives a name to the line after the tracks so far.
    pub fn line(mut self, name: impl Into<Cow<'static, str>>) -> Self {
        self.unrepeated_run();
        let (run, offset) = (self.runs.len() - 1, self.run(self.runs.len() - 1).tracks.len());
        self.names.push(Name { run: run as u32, offset: offset as u32, text: name.into() });
        self
    }

    /// Adds `tracks` several times, with the names of their lines. They must not repeat themselves.
    ///
    /// Only one part of a list can repeat to fill the grid, and each track of that list then needs a
    /// length as its minimum or its maximum.
    pub fn repeat(mut self, times: impl Into<Repeat>, tracks: impl Into<Self>) -> Self {
        let inner = tracks.into();
        self.has_nested_repeat |=
            inner.has_nested_repeat || inner.runs().any(|it| it.repeat != ONCE);
        match times.into() {
            Repeat::Count(0 | 1) => _ = self.unrepeated_run(),
            repeat => self.runs.push(Run { repeat, end: self.tracks.len() as u32 }),
        }
        let (run, before) =
            (self.runs.len() - 1, self.run(self.runs.len() - 1).tracks.len() as u32);
        let moved = |name: Name| Name { run: run as u32, offset: before + name.offset, ..name };
        self.names.extend(inner.names.into_iter().map(moved));
        self.tracks.extend(inner.tracks);
        self.runs[run].end = self.tracks.len() as u32;
        self
    }

    /// The parts of the list, in order.
    pub fn runs(&self) -> impl Iterator<Item = TrackRun<'_>> + Clone {
        (0..self.runs.len()).map(|index| self.run(index))
    }

    /// The tracks, if none repeats and no line has a name.
    pub fn as_slice(&self) -> Option<&[Track]> {
        (self.names.is_empty() && self.runs().all(|run| run.repeat == ONCE)).then_some(&self.tracks)
    }

    fn run(&self, index: usize) -> TrackRun<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.runs[before].end);
        let Run { repeat, end } = self.runs[index];
        let names_before =
            |run: usize| self.names.partition_point(|name| (name.run as usize) < run);
        let names = &self.names[names_before(index)..names_before(index + 1)];
        TrackRun { repeat, tracks: &self.tracks[start as usize..end as usize], names }
    }

    /// Sorts the names for [`Self::occurrences`], unless there is no memory for that.
    pub(crate) fn index_names(&mut self) -> Option<()> {
        let (names, NameIndex(indices)) = (&self.names, &mut self.names_by_text);
        indices.clear();
        indices.try_reserve_exact(names.len()).ok()?;
        indices.extend(0..names.len() as u32);
        let key = |&at: &u32| {
            let Name { run, offset, text } = &names[at as usize];
            (&**text, *run, *offset)
        };
        sort_by_key(indices, key);
        indices.dedup_by_key(|at| key(at));
        Some(())
    }

    /// Those of the line name that is `name` followed by `suffix`.
    pub(crate) fn occurrences(&self, name: &str, suffix: &str) -> Occurrences<'_> {
        let (names, NameIndex(indices)) = (&self.names, &self.names_by_text);
        let order = |&at: &u32| {
            crate::hints::count_lookup();
            names[at as usize].text.bytes().cmp(name.bytes().chain(suffix.bytes()))
        };
        let from_first = &indices[indices.partition_point(|at| order(at).is_lt())..];
        Occurrences {
            names,
            indices: &from_first[..from_first.partition_point(|at| order(at).is_eq())],
        }
    }

    /// The last run if it does not repeat, or else a new one that does not.
    fn unrepeated_run(&mut self) -> &mut Run {
        if self.runs.last().is_none_or(|run| run.repeat != ONCE) {
            self.runs.push(Run { repeat: ONCE, end: self.tracks.len() as u32 });
        }
        let last = self.runs.len() - 1;
        &mut self.runs[last]
    }

    /// The greatest number of tracks in one `repeat()`.
    pub(crate) fn longest_pattern(&self) -> usize {
        self.runs().filter(|run| run.repeat != ONCE).map(|run| run.tracks.len()).max().unwrap_or(0)
    }

    /// Whether it has an `auto-fill` or `auto-fit` repetition.
    pub(crate) fn has_auto_repeat(&self) -> bool {
        self.runs().any(|run| run.is_auto_repeat())
    }

    /// Why the list is invalid in CSS, if it is.
    pub(crate) fn fault(&self) -> Option<&'static str> {
        let auto_repeats = self.runs().filter(TrackRun::is_auto_repeat).count();
        let is_empty = |run: TrackRun<'_>| run.tracks.is_empty() && run.repeat != ONCE;
        let faults = [
            (self.has_nested_repeat, "a repetition of tracks cannot hold another"),
            (self.runs().any(is_empty), "a repetition needs a track"),
            (self.tracks.is_empty() && !self.names.is_empty(), "named lines need a track"),
            (
                self.tracks.len() > GridLine::LIMIT as usize,
                "the list has more than the limit of 100,000 tracks",
            ),
            (
                auto_repeats > 1,
                "only one part of a list of tracks can have `auto-fill` or `auto-fit`",
            ),
            (
                auto_repeats == 1 && !self.tracks.iter().all(|track| track.is_fixed_size()),
                "with `auto-fill` or `auto-fit`, each track needs a length as its minimum or maximum",
            ),
            (!self.names.iter().all(|name| is_name(&name.text)), super::line::NOT_A_NAME),
        ];
        faults.into_iter().find_map(|(is_invalid, reason)| is_invalid.then_some(reason))
    }
}

impl<'a> TrackRun<'a> {
    /// How often it repeats.
    pub const fn repeat(&self) -> Repeat {
        self.repeat
    }

    /// Its tracks, each once.
    pub const fn tracks(&self) -> &'a [Track] {
        self.tracks
    }

    /// The names of its lines in order, each with the number of its tracks before that line.
    pub fn names(&self) -> impl Iterator<Item = (usize, &'a str)> + Clone + use<'a> {
        self.names.iter().map(|name| (name.offset as usize, &*name.text))
    }

    fn is_auto_repeat(&self) -> bool {
        !matches!(self.repeat, Repeat::Count(_))
    }
}

impl From<u32> for Repeat {
    fn from(count: u32) -> Self {
        Self::Count(count)
    }
}

impl<T: Into<Track>> FromIterator<T> for Tracks {
    fn from_iter<I: IntoIterator<Item = T>>(tracks: I) -> Self {
        tracks.into_iter().fold(Self::new(), Self::track)
    }
}

impl<T: Into<Track>, const N: usize> From<[T; N]> for Tracks {
    fn from(tracks: [T; N]) -> Self {
        tracks.into_iter().collect()
    }
}

/// An array cannot mix lengths and flexible tracks, but a tuple can: `(px(90.0), fr(1.0))`.
macro_rules! from_tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Into<Track>, $($rest: Into<Track>),*> From<($first, $($rest),*)> for Tracks {
            #[allow(non_snake_case, reason = "each part is named after its type")]
            fn from(($first, $($rest),*): ($first, $($rest),*)) -> Self {
                Self::from([$first.into(), $($rest.into()),*])
            }
        }

        from_tuples!($($rest)*);
    };
}

from_tuples!(A B C D E F G H I J K L);
