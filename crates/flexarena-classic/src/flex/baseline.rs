//! Items that share a baseline (8.3), and the baselines of the container itself (8.5).

use flexarena::Baseline;

use super::item::Alignment;
use super::{Container, Item, Line};
use crate::geometry::{Axis, Pair};

/// Items lined up on one baseline. Those on the first baseline sit against the start of their
/// line, and those on the last against its end.
#[derive(Clone, Copy)]
pub(super) struct Group {
    /// From the side that the group sits against to the baseline.
    pub(super) ascent: f64,
    /// From the baseline to the other side.
    descent: f64,
}

impl Group {
    pub(super) fn size(self) -> f64 {
        self.ascent + self.descent
    }
}

impl Container<'_> {
    pub(super) fn baseline_group(&self, items: &[Item<'_>], which: Baseline) -> Option<Group> {
        let mut group = None;
        for item in items.iter().filter(|item| item.alignment == Alignment::Baseline(which)) {
            let ascent = self.ascent(item, which);
            let descent = item.outer(self.flow.cross) - ascent;
            let so_far = group.unwrap_or(Group { ascent, descent });
            group = Some(Group {
                ascent: so_far.ascent.max(ascent),
                descent: so_far.descent.max(descent),
            });
        }
        group
    }

    /// The distance to an item's baseline from the margin edge that its group sits against.
    pub(super) fn ascent(&self, item: &Item<'_>, which: Baseline) -> f64 {
        let cross = self.flow.cross;
        // Text has no baseline that runs down a column, so the left border edge stands in.
        let baseline = if cross == Axis::Y { item.sizer.baseline(which) } else { 0.0 };
        let from_top = item.sizer.margins(cross)[0] + baseline;
        let sits_at_top = self.flow.is_flipped[cross] == (which == Baseline::Last);
        if sits_at_top { from_top } else { item.outer(cross) - from_top }
    }

    /// How far below the top of a content box of `size` a baseline is, if there are any items.
    ///
    /// The browser takes "first" and "last" in reading order, however the flex axes run.
    pub(super) fn own_baseline(&self, size: Pair, which: Baseline) -> Option<f64> {
        let lines = self.arrange_lines(size);
        let line = self.outermost(&lines, self.flow.cross, which)?;
        if let Some(shared) = self.shared_baseline(line, size, which) {
            return Some(shared);
        }
        let item = self.outermost(&line.items, self.flow.main, which)?;
        Some(self.physical(item.spans, size).y.start + item.sizer.baseline(which))
    }

    fn outermost<'t, T>(&self, things: &'t [T], axis: Axis, which: Baseline) -> Option<&'t T> {
        let is_first = self.flow.is_reversed[axis] == (which == Baseline::Last);
        if is_first { things.first() } else { things.last() }
    }

    /// The baseline of a group in a row: by preference the upper for `First`, the lower for `Last`.
    fn shared_baseline(&self, line: &Line<'_>, size: Pair, which: Baseline) -> Option<f64> {
        if self.flow.cross == Axis::X {
            return None;
        }
        let at_start = line.first_baseline.map(|ascent| line.cross.start + ascent);
        let at_end = line.last_baseline.map(|ascent| line.cross.end() - ascent);
        let [upper, lower] = self.flow.in_order(Axis::Y, [at_start, at_end]);
        let offset = if which == Baseline::First { upper.or(lower) } else { lower.or(upper) }?;
        Some(if self.flow.is_flipped.y { size.y - offset } else { offset })
    }
}
