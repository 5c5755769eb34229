//! After an edit, going over only some lines of a container that wraps.
//!
//! Once a line is placed, its first item's scratch space keeps what the lines before it add up to.
//! The steps can then start again at the first edited line, and stop at a later one that has the
//! same first item and the same sum as before. The very first item keeps the sum of all the lines.

use super::Container;
use super::place::Destination;
use super::stack::Stack;
use crate::arena::{Flags, FlexInfo, Items, Slot, Traits};
use crate::geometry::Axis::Vertical;
use crate::geometry::{Limits, Rect};
use crate::layout::math::MainAxis;
use crate::layout::pass::{Pass, Placed, Visit};

/// What the first item of a line keeps.
#[derive(Clone, Copy)]
struct Note {
    stack: Stack,
    /// In the first line only: the free space that the lines were spread over when last placed.
    free_space: f32,
}

impl Note {
    /// The count gives up its top bits to the two traits.
    const TRAITS: [(Traits, u32); 2] =
        [(Traits::AUTO_MARGINS, 1 << 31), (Traits::FOLLOWS_HEIGHT, 1 << 30)];
    const MOST_LINES: u32 = (1 << 30) - 1;

    fn pack(self) -> FlexInfo {
        let Stack { cross_sizes, count, traits } = self.stack;
        let marks = Self::TRAITS.map(|(it, bit)| if traits.contains(it) { bit } else { 0 });
        let [high, low, count] = [
            (cross_sizes.to_bits() >> 32) as u32,
            cross_sizes.to_bits() as u32,
            count | marks[0] | marks[1],
        ]
        .map(f32::from_bits);
        FlexInfo { size: high, weight: low, limits: Limits { min: count, max: self.free_space } }
    }

    fn unpack(flex: &FlexInfo) -> Self {
        let [high, low, count] = [flex.size, flex.weight, flex.limits.min].map(f32::to_bits);
        let traits = Self::TRAITS
            .into_iter()
            .filter(|(_, bit)| count & bit != 0)
            .map(|(it, _)| it)
            .collect();
        let cross_sizes = f64::from_bits(u64::from(high) << 32 | u64::from(low));
        Self {
            stack: Stack { cross_sizes, count: count & Self::MOST_LINES, traits },
            free_space: flex.limits.max,
        }
    }
}

/// The lines that were gone over again, which are in the pass's buffer from `first_line` on.
struct Restacked {
    first_line: usize,
    /// Where they start, and the lines before them.
    start: (Items, Stack),
    /// All the lines of the container, as they are now and as they were.
    all: Stack,
    old: Note,
}

impl<A: MainAxis> Container<'_, A> {
    /// Notes that a line starts at `items`, after the lines `before`.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn keep_line(&self, pass: &mut Pass<'_>, mut items: Items, before: &Stack) {
        if cfg!(for_size) {
            return;
        }
        if let Some((_, first)) = items.next(pass.nodes) {
            first.flex = Note { stack: *before, free_space: 0.0 }.pack();
            first.flags |= Flags::STARTS_LINE;
        }
    }

    /// Notes that every line is kept, and what they `all` come to.
    pub(super) fn keep_arrangement(&self, pass: &mut Pass<'_>, all: &Stack, free_space: f32) {
        if cfg!(for_size) || !(2..Note::MOST_LINES).contains(&all.count) {
            return;
        }
        if let Some((_, first)) = { self.items }.next(pass.nodes) {
            first.flex = Note { stack: *all, free_space }.pack();
            pass.nodes[self.slot].flags |= Flags::KEEPS_ARRANGEMENT;
        }
    }

    /// All the lines of a row at `width`, if it has kept them at that width.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn restack(&self, pass: &mut Pass<'_>, width: f32) -> Option<Stack> {
        let is_kept =
            || self.flags & (Flags::KEEPS_ARRANGEMENT | Flags::ARRANGE) == Flags::KEEPS_ARRANGEMENT;
        if cfg!(for_size) || !self.style.wraps() || !is_kept() {
            None
        } else {
            self.restack_kept(pass, width)
        }
    }

    #[inline(never)]
    fn restack_kept(&self, pass: &mut Pass<'_>, width: f32) -> Option<Stack> {
        let size = pass.nodes[self.slot].spot.rect.size();
        if pass.placed_model(self.slot).content_box(size).width != width {
            return None;
        }
        let Restacked { first_line, start: (mut items, mut before), all, old } =
            self.restack_edited(pass, width)?;
        // The lines are kept as they are now, and the next arrangement must place them.
        let mut last_start = None;
        for index in first_line..pass.lines.len() {
            let line = pass.lines.get(index, items, pass.nodes);
            last_start = items.peek(pass.nodes);
            self.keep_line(pass, items, &before);
            before.add(&line, Traits::empty());
            (0..line.len).for_each(|_| _ = items.next(pass.nodes));
        }
        pass.lines.truncate(first_line);
        last_start.inspect(|&item| pass.nodes.owe_placement(item));
        self.keep_arrangement(pass, &all, spread_over(&old, &all));
        Some(all)
    }

    /// Places the lines that edits have changed or moved, unless that is all of them.
    #[inline(never)]
    pub(super) fn rearrange(
        &self,
        pass: &mut Pass<'_>,
        visit: &mut Visit,
        content_box: Rect,
        is_resized: bool,
    ) -> Option<Placed> {
        let height_matters = !self.axis.is_row() || self.cross_flow().is_reversed();
        if is_resized && height_matters {
            return None;
        }
        let Restacked { first_line, start, all, old } =
            self.restack_edited(pass, content_box.size()[self.axis.main()])?;
        let spread = self.spread(pass, &all, content_box);
        if spread.free_space != spread_over(&old, &all) {
            pass.lines.truncate(first_line);
            return None;
        }
        let first = start.0.peek(pass.nodes).filter(|_| pass.lines.len() > first_line);
        let count = self.place_lines(
            pass,
            first_line,
            start,
            &spread,
            content_box,
            Destination::Layout(visit),
        );
        self.keep_arrangement(pass, &all, spread.free_space);
        Some(Placed { first, count })
    }

    /// Goes over the lines from the first edited one, until they come out as they were.
    fn restack_edited(&self, pass: &mut Pass<'_>, main_size: f32) -> Option<Restacked> {
        let first_item = self.items.peek(pass.nodes)?;
        let (old, first_line) = (Note::unpack(&pass.nodes[first_item].flex), pass.lines.len());
        let is_bound_new = pass.nodes[self.slot].bound() != self.bound;
        let minds_bound = |stack: &Stack| {
            !self.axis.is_row()
                || self.style.gap[Vertical].is_percent()
                || stack.traits.contains(Traits::FOLLOWS_HEIGHT)
        };
        if is_bound_new && minds_bound(&old.stack) {
            return None;
        }
        let Some((start, last_edited)) = self.edited_lines(pass, first_item) else {
            return Some(Restacked {
                first_line,
                start: (self.items, Stack::EMPTY),
                all: old.stack,
                old,
            });
        };

        pass.nodes[self.slot].flags -= Flags::KEEPS_ARRANGEMENT;
        let mut is_as_before = false;
        let stack = self.stack_lines(pass, start.0, start.1, main_size, |pass, rest, stack| {
            let next = rest.peek(pass.nodes).map(|slot| &pass.nodes[slot]);
            let kept =
                next.filter(|it| it.has(Flags::STARTS_LINE)).map(|it| Note::unpack(&it.flex).stack);
            is_as_before = kept.is_some_and(|kept| {
                kept.count > last_edited
                    && (kept.count, kept.cross_sizes) == (stack.count, stack.cross_sizes)
            });
            is_as_before
        });
        let all = Stack {
            traits: old.stack.traits | stack.traits,
            ..if is_as_before { old.stack } else { stack }
        };
        if is_bound_new && minds_bound(&all) {
            pass.lines.truncate(first_line);
            return None;
        }
        Some(Restacked { first_line, start, all, old })
    }

    /// Where the first line starts that an edit may change, and the index of the last edited line.
    fn edited_lines(&self, pass: &Pass<'_>, first_item: Slot) -> Option<((Items, Stack), u32)> {
        let nodes = &*pass.nodes;
        let before = |start: Slot| {
            if start == first_item { Stack::EMPTY } else { Note::unpack(&nodes[start].flex).stack }
        };
        let starts_line =
            |&slot: &Slot| nodes[slot].flags.contains(Flags::ITEM | Flags::STARTS_LINE);
        let (mut first, mut last) = (None::<Slot>, 0);
        let mut marked = nodes[self.slot].visits(false);
        while let Some((slot, node)) = marked.next(nodes) {
            if !node.flags.contains(Flags::ITEM | Flags::EDITED) {
                continue;
            }
            let mut starts = nodes.back_from(slot).filter(starts_line);
            let own = starts.next()?;
            // The first item of a line may now fit the line before.
            let start = if own == slot { starts.next().unwrap_or(own) } else { own };
            last = last.max(before(own).count);
            first =
                first.filter(|&first| before(first).count < before(start).count).or(Some(start));
        }
        first.map(|first| ((self.items.at(first), before(first)), last))
    }
}

/// The free space that the lines of `old` were spread over, or NaN if it is now shared among another
/// number of them.
fn spread_over(old: &Note, all: &Stack) -> f32 {
    if old.free_space == 0.0 || old.stack.count == all.count { old.free_space } else { f32::NAN }
}
