//! Counting the lines of the explicit grid that have a name, without a look at each.
//!
//! <https://www.w3.org/TR/css-grid-1/#named-lines>

use core::ops::Range;

use super::explicit::ExplicitGrid;
use crate::style::Occurrences;

/// The suffixes of the line names that a named area implies.
pub(super) const SUFFIXES: [&str; 2] = ["-start", "-end"];

/// The lines with one name.
pub(super) struct NamedLines<'a> {
    listed: ListedLines<'a>,
    /// The one that a named area implies, unless the track list names it too.
    implied: Option<i32>,
}

impl<'a> ExplicitGrid<'a> {
    /// The lines whose name is `name` followed by `suffix`.
    pub(super) fn lines_named(self, name: &str, suffix: &str) -> NamedLines<'a> {
        let occurrences = self.template.explicit[self.axis].occurrences(name, suffix);
        let listed = ListedLines { grid: self, occurrences };
        let implied = [0, 1].into_iter().find_map(|side| {
            let area = if suffix == SUFFIXES[side] {
                name
            } else {
                name.strip_suffix(SUFFIXES[side]).filter(|_| suffix.is_empty())?
            };
            let area = self.template.get_areas().get(area)?;
            let tracks = &[area.columns, area.rows][self.axis];
            Some([tracks.start, tracks.end][side] as i32)
        });
        let is_new = |&line: &i32| listed.count_up_to(line) == listed.count_up_to(line - 1);
        NamedLines { implied: implied.filter(is_new), listed }
    }
}

impl NamedLines<'_> {
    /// How many of them there are up to a `line`, and at it.
    pub(super) fn count_up_to(&self, line: i32) -> i32 {
        self.listed.count_up_to(line) + i32::from(self.implied.is_some_and(|it| it <= line))
    }

    /// The `nth` of them, counting from one.
    pub(super) fn nth(&self, nth: i32) -> Option<i32> {
        match self.implied.map(|line| self.count_up_to(line)) {
            Some(number) if number == nth => self.implied,
            Some(number) if number < nth => self.listed.nth(nth - 1),
            _ => self.listed.nth(nth),
        }
    }
}

/// The lines that have the name in the track list.
struct ListedLines<'a> {
    grid: ExplicitGrid<'a>,
    occurrences: Occurrences<'a>,
}

impl<'a> ListedLines<'a> {
    fn count_up_to(&self, line: i32) -> i32 {
        self.runs().map(|(run, shared)| (run.count_up_to(line) - shared).max(0)).sum()
    }

    fn nth(&self, nth: i32) -> Option<i32> {
        let mut index = Some(nth - 1).filter(|&it| it >= 0)?;
        self.runs().find_map(|(run, shared)| {
            let own = index + shared;
            index = own - run.count;
            (own < run.count).then(|| run.line(own))
        })
    }

    /// The runs that have the name, each with one if its first line is the last of the run before.
    fn runs(&self) -> impl Iterator<Item = (LinesInRun<'a>, i32)> {
        let (all, mut last) = (self.occurrences, None);
        let runs = self.grid.runs().take_while(move |_| all.len() > 0).enumerate();
        runs.filter_map(move |(index, (run, lines))| {
            let run = LinesInRun::new(all.in_run(index), lines, run.tracks().len() as i32)?;
            let is_shared = last.replace(run.line(run.count - 1)) == Some(run.line(0));
            Some((run, i32::from(is_shared)))
        })
    }
}

/// The lines with the name, in all the repetitions of one run of the track list.
struct LinesInRun<'a> {
    occurrences: Occurrences<'a>,
    start: i32,
    period: i32,
    /// How many each further repetition adds.
    per_period: i32,
    count: i32,
}

impl<'a> LinesInRun<'a> {
    fn new(occurrences: Occurrences<'a>, lines: Range<i32>, tracks: i32) -> Option<Self> {
        let (last, period) = (occurrences.len().checked_sub(1)?, tracks.max(1));
        let times = if tracks == 0 { 1 } else { (lines.end - lines.start) / tracks };
        // One repetition ends at the line where the next starts.
        let ends_meet =
            i32::from(occurrences.offset(last) - occurrences.offset(0) == period as u32);
        let per_period = occurrences.len() as i32 - ends_meet;
        let count = per_period * times + ends_meet;
        (times > 0).then_some(Self { occurrences, start: lines.start, period, per_period, count })
    }

    /// The line at an `index` among them, counting from zero.
    fn line(&self, index: i32) -> i32 {
        let offset = self.occurrences.offset((index % self.per_period) as usize);
        self.start + index / self.per_period * self.period + offset as i32
    }

    fn count_up_to(&self, line: i32) -> i32 {
        let Ok(tracks) = u32::try_from(line - self.start) else { return 0 };
        let (periods, offset) = (tracks / self.period as u32, tracks % self.period as u32);
        let in_periods = (periods as i32).saturating_mul(self.per_period);
        in_periods.saturating_add(self.occurrences.count_up_to(offset) as i32).min(self.count)
    }
}
