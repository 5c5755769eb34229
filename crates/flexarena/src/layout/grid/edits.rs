//! The shortcut for edits inside cells.
//!
//! A track goes by the most that any of its items asks. So an item may ask something else without a
//! change to any track, as long as another in the same tracks asks at least as much, before and after.

use super::container::Container;
use crate::arena::grids::{Ask, GridItem, Heeds, Need};
use crate::arena::{Flags, Slot};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, max};
use crate::layout::mode::{Parent, Reach};
use crate::layout::pass::{Pass, Placed, Visit};

impl Container<'_> {
    /// Brings the record up to date with the edited items.
    pub(super) fn update_items(&self, pass: &mut Pass<'_>, grid: Parent<'_>) -> Reach {
        let record = &pass.grids[self.key];
        if record.heeds_rows || record.has_baselines != [false; 2] {
            return Reach::Everything;
        }
        let (mut marked, mut reach) = (pass.nodes[grid.slot].visits(false), Reach::Items);
        // Beyond this, sizing the tracks again is quicker than finding out that they stay.
        let mut looks = 8 * record.items.len();
        while let Some((slot, node)) = marked.next(pass.nodes) {
            if node.has(Flags::EDITED) && node.has(Flags::ITEM | Flags::CONTENTS) {
                reach = reach
                    .max(self.update_item(pass, slot, &mut looks).unwrap_or(Reach::Everything));
            }
            if reach == Reach::Everything {
                return reach;
            }
        }
        let record = &mut pass.grids[self.key];
        // The items have asked at the width that they were placed in, and no other.
        let is_witnessed = record.lines.are_current
            && pass.nodes[grid.slot].was_asked_only_at(record.lines.content_box.width);
        if reach == Reach::Items && is_witnessed {
            return reach;
        }
        (record.axes[Horizontal].sized_in, record.lines.are_current) = (None, false);
        Reach::Answers
    }

    /// It gives `None` if the item needs another area, or more steps than the grid has taken.
    fn update_item(&self, pass: &mut Pass<'_>, slot: Slot, looks: &mut usize) -> Option<Reach> {
        let index = pass.grids[self.key].index_of(slot, &pass.nodes[slot])?;
        let (old, style) = (pass.grids[self.key].items[index], pass.style(slot));
        let is_alike = old.lines == *style.grid_lines()
            && !(self.is_on_baseline(style, Horizontal) || self.is_on_baseline(style, Vertical))
            && self.heeds(pass, slot) == Heeds::Nothing;
        is_alike.then_some(())?;
        let mut reach = Reach::Items;
        for axis in
            [Horizontal, Vertical].into_iter().filter(|&it| old.asks[it].known > Need::Nothing)
        {
            let ask = self.ask(pass, slot, axis, old.asks[axis].across(), old.asks[axis].known);
            let items = &mut pass.grids[self.key].items;
            // Where tracks repeat to fill, the same items need not share a column at every width.
            let may_hide = axis == Vertical || self.style.repeats_to_fill() == [false; 2];
            if ask != old.asks[axis] && !(may_hide && is_hidden(items, index, axis, &ask, looks)) {
                reach = Reach::Answers;
            }
            items[index].asks[axis] = ask;
            if reach == Reach::Answers {
                // The columns may change, so there is no use in asking at their old width.
                items[index].asks[Vertical] = Ask::NOTHING;
                break;
            }
        }
        Some(reach)
    }

    /// Places the edited items in the tracks as they are.
    pub(super) fn place_edited(
        &self,
        pass: &mut Pass<'_>,
        grid: Parent<'_>,
        visit: &mut Visit,
    ) -> Placed {
        let (mut marked, mut first, mut end) = (pass.nodes[grid.slot].visits(false), usize::MAX, 0);
        while let Some((slot, node)) = marked.next(pass.nodes) {
            let index =
                pass.grids[self.key].index_of(slot, node).filter(|_| node.has(Flags::EDITED));
            if let Some(index) = index {
                self.place_in_area(pass, visit, index);
                (first, end) = (first.min(index), end.max(index + 1));
            }
        }
        let items = &pass.grids[self.key].items;
        Placed {
            first: items.get(first).map(|item| item.slot),
            count: end.saturating_sub(first) as u32,
        }
    }
}

/// Whether others in the same tracks ask at least as much as an item did, and as it does now. The
/// nearest are the likeliest, so the search goes outwards, while there are `looks` left.
fn is_hidden(items: &[GridItem], index: usize, axis: Axis, new: &Ask, looks: &mut usize) -> bool {
    let (item, old) = (&items[index], &items[index].asks[axis]);
    let mut is_open: [bool; 4] = core::array::from_fn(|at| old.sizes[at] != new.sizes[at]);
    let outwards =
        (1..items.len()).flat_map(|distance| [index + distance, index.wrapping_sub(distance)]);
    let others = outwards
        .filter_map(|at| items.get(at))
        .take(*looks)
        .inspect(|_| {
            #[cfg(test)]
            crate::cost::count_visit();
            *looks -= 1;
        })
        .filter(|it| it.placed[axis] == item.placed[axis]);
    others.map(|it| &it.asks[axis]).filter(|it| it.known >= old.known).any(|other| {
        for (at, is_open) in is_open.iter_mut().enumerate() {
            *is_open &= other.sizes[at] < max(old.sizes[at], new.sizes[at]);
        }
        is_open == [false; 4]
    })
}
