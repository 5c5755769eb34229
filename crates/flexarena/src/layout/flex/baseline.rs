//! Aligning items on their baselines, and finding a container's own.

use super::Container;
use crate::arena::{BoxModel, HeightBound, Items, Slot};
use crate::geometry::{Axis, Size, max};
use crate::layout::math::{Flow, MainAxis, Side};
use crate::layout::mode::Parent;
use crate::layout::pass::{Pass, Placement};
use crate::measure::Baseline;
use crate::style::{Length, Style};

/// Whether an item's height can change once its line's is known, even without stretching.
fn height_follows_line(style: &Style) -> bool {
    style.sizes_on(Axis::Vertical).contains(&Length::STRETCH)
}

/// The items of a line that share one of their baselines.
#[derive(Clone, Copy)]
struct Group {
    /// False for a lone item that keeps the size it was measured at. It lines up with nothing, so
    /// its baseline is never asked for.
    is_needed: bool,
    /// How far the group reaches on the near side of its baseline.
    ascent: f32,
    descent: f32,
}

/// The groups of the first and of the last baseline.
pub(super) struct BaselineGroups([Group; 2]);

impl BaselineGroups {
    /// The cross size that the groups need.
    fn extent(&self) -> f32 {
        let [first, last] = self.0;
        max(first.ascent + first.descent, last.ascent + last.descent)
    }

    /// Where the baseline of a group is in a line of `cross_size`, if it is needed. The group
    /// keeps to one side of the line.
    pub(super) fn baseline(&self, which: Baseline, cross: Flow, cross_size: f32) -> Option<f32> {
        let group = self.0[which as usize];
        group.is_needed.then(|| match cross.flex_start.flipped_if(which == Baseline::Last) {
            Side::Far => cross_size - group.descent,
            _ => group.ascent,
        })
    }
}

/// Picks the item that a container takes its baseline from.
///
/// That is in the top line for the first baseline, and in the bottom one for the last: an item
/// that is aligned on a baseline if there is one, or else the item at that end of the line.
pub(super) struct BaselineSearch {
    which: Baseline,
    takes_first_line: bool,
    takes_first_item: bool,
    /// The group that keeps to the wanted side of the line.
    best_group: Baseline,
    found: Option<(Slot, Placement, Option<Baseline>)>,
}

impl BaselineSearch {
    pub(super) fn new(container: Parent<'_>, which: Baseline) -> Self {
        let is_first = which == Baseline::First;
        let takes_first_line =
            is_first != Flow::cross(container.style, container.is_rtl()).is_reversed();
        Self {
            which,
            takes_first_line,
            takes_first_item: is_first
                != Flow::main(container.style, container.is_rtl()).is_reversed(),
            best_group: if takes_first_line { Baseline::First } else { Baseline::Last },
            found: None,
        }
    }

    pub(super) fn wants_line(&self, index: u32, count: u32) -> bool {
        index == if self.takes_first_line { 0 } else { count - 1 }
    }

    /// Looks at the next item of the wanted line, which may be aligned in a `group`.
    pub(super) fn consider(&mut self, slot: Slot, placement: &Placement, group: Option<Baseline>) {
        let rank = |group: Option<Baseline>| group.map(|group| group == self.best_group);
        let is_better = self.found.is_none_or(|(_, _, found)| {
            rank(group) > rank(found) || (rank(group) == rank(found) && !self.takes_first_item)
        });
        if is_better {
            self.found = Some((slot, *placement, group));
        }
    }

    /// The baseline that was found in a content box of `width`.
    pub(super) fn finish(self, pass: &mut Pass<'_>, width: f32) -> Option<f32> {
        let (slot, Placement { position, size, bound, .. }, group) = self.found?;
        let baseline =
            pass.baseline(&pass.model(slot, width), size, bound, group.unwrap_or(self.which));
        Some(position[Axis::Vertical] as f32 + baseline.unwrap_or(size.height))
    }
}

impl<A: MainAxis> Container<'_, A> {
    /// The distance from an item's near margin edge to the line that it is aligned on. Without a
    /// baseline that is its bottom border edge, and in a column its left one.
    pub(super) fn ascent(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> f32 {
        if self.axis.is_row() {
            item.margin.top + pass.baseline(item, size, bound, which).unwrap_or(size.height)
        } else {
            item.margin.left
        }
    }

    /// The cross size that those of the `len` items from `first_item` on need that share baselines.
    #[inline(never)]
    pub(super) fn shared_baselines_extent(
        &self,
        pass: &mut Pass<'_>,
        first_item: Items,
        len: u32,
    ) -> f32 {
        let (mut items, mut count) = (first_item, 0);
        for _ in 0..len {
            let Some((slot, _)) = items.next(pass.nodes) else { break };
            count += u32::from(self.align(&self.item(pass, slot)).baseline().is_some());
        }
        if count > 1 { self.baseline_groups(pass, first_item, len, 0.0).extent() } else { 0.0 }
    }

    /// The baseline groups among the `len` items from `first_item` on, which flexed by `per_weight`.
    #[inline(never)]
    pub(super) fn baseline_groups(
        &self,
        pass: &mut Pass<'_>,
        first_item: Items,
        len: u32,
        per_weight: f32,
    ) -> BaselineGroups {
        let cross = self.axis.cross();
        let mut groups =
            [Group { is_needed: false, ascent: f32::NEG_INFINITY, descent: f32::NEG_INFINITY }; 2];
        let (mut items, mut seen) = (first_item, [false; 2]);
        for _ in 0..len {
            let Some((slot, _)) = items.next(pass.nodes) else { break };
            let item = self.item(pass, slot);
            let Some(which) = self.align(&item).baseline() else { continue };
            let has_company = core::mem::replace(&mut seen[which as usize], true);
            groups[which as usize].is_needed |=
                has_company || !self.axis.is_row() || height_follows_line(item.style);
        }
        items = first_item;
        for _ in 0..len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let (main_size, item) = (node.flex.flexed(per_weight), self.item(pass, slot));
            let Some(which) = self.align(&item).baseline() else { continue };
            let group = &mut groups[which as usize];
            if group.is_needed {
                let (size, bound) = self.item_size(pass, &item, main_size, None);
                let ascent = self.ascent(pass, &item, size, bound, which);
                group.ascent = max(group.ascent, ascent);
                group.descent = max(group.descent, size[cross] + item.margins(cross) - ascent);
            }
        }
        BaselineGroups(groups)
    }
}
