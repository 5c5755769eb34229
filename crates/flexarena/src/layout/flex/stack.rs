//! Stacking the lines of a container that wraps, and aligning them in it.

use super::Container;
use super::place::{Destination, Lane};
use crate::arena::{Items, Line, Traits};
use crate::geometry::{Rect, max};
use crate::layout::Pass;
use crate::layout::math::{MainAxis, Rail, is_same_size};
use crate::style::Justify;

/// The first lines of a container, added up.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Stack {
    /// Their cross sizes before stretching.
    pub(super) cross_sizes: f64,
    pub(super) count: u32,
    /// Those of [`Self::TELLING`] that any of their items has.
    pub(super) traits: Traits,
}

impl Stack {
    pub(super) const EMPTY: Self = Self { cross_sizes: 0.0, count: 0, traits: Traits::empty() };
    const TELLING: Traits = Traits::AUTO_MARGINS.union(Traits::FOLLOWS_HEIGHT);

    #[cfg_attr(for_speed, inline)]
    pub(super) fn add(&mut self, line: &Line, traits: Traits) {
        self.cross_sizes += f64::from(line.cross_size);
        self.count += 1;
        self.traits |= traits & Self::TELLING;
    }

    /// The cross size of the lines with a `gap` between each two.
    #[inline]
    pub(super) fn size(&self, gap: f32) -> f32 {
        (self.cross_sizes + f64::from(gap) * f64::from(self.count.saturating_sub(1))) as f32
    }
}

/// What `align-content` makes of a whole stack.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    rail: Rail,
    /// How much each line grows.
    growth: f32,
    /// The free space, or zero if that moves nothing.
    pub(super) free_space: f32,
    traits: Traits,
    count: u32,
}

impl<A: MainAxis> Container<'_, A> {
    /// Adds the lines from `items` on to `stack` and to the pass's buffer, until there are no more or
    /// `is_enough` says so of what is left.
    #[inline(never)]
    pub(super) fn stack_lines(
        &self,
        pass: &mut Pass<'_>,
        mut items: Items,
        mut stack: Stack,
        main_size: f32,
        mut is_enough: impl FnMut(&Pass<'_>, Items, &Stack) -> bool,
    ) -> Stack {
        loop {
            let first_item = items;
            let Some((line, traits)) = self.next_sized_line(pass, &mut items, Some(main_size))
            else {
                return stack;
            };
            pass.lines.push(line, first_item, pass.nodes);
            stack.add(&line, traits);
            if is_enough(pass, items, &stack) {
                return stack;
            }
        }
    }

    pub(super) fn spread(&self, pass: &Pass<'_>, all: &Stack, content_box: Rect) -> Spread {
        let packed = Rail::new(self.cross_flow(), content_box, self.cross_gap(pass));
        let size = content_box.size()[self.axis.cross()];
        let content = all.size(self.cross_gap(pass));
        let free_space = if is_same_size(content, size) { 0.0 } else { size - content };
        let (rail, growth) = match self.style.get_align_content() {
            Justify::Normal | Justify::Stretch => (packed, max(free_space, 0.0) / all.count as f32),
            align => (
                packed.justified(
                    align,
                    self.style.get_align_content_safety(),
                    free_space.into(),
                    all.count,
                ),
                0.0,
            ),
        };
        let free_space = if rail == packed && growth == 0.0 { 0.0 } else { free_space };
        Spread { rail, growth, free_space, traits: all.traits, count: all.count }
    }

    /// Places `all` the lines, which are in the buffer from `first_line` on.
    #[inline(never)]
    pub(super) fn place_all_lines(
        &self,
        pass: &mut Pass<'_>,
        first_line: usize,
        all: Stack,
        content_box: Rect,
        mut to: Destination<'_>,
    ) {
        let spread = self.spread(pass, &all, content_box);
        self.place_lines(
            pass,
            first_line,
            (self.items, Stack::EMPTY),
            &spread,
            content_box,
            to.reborrow(),
        );
        if matches!(to, Destination::Layout(_)) {
            self.keep_arrangement(pass, &all, spread.free_space);
        }
    }

    /// Takes the lines from `first_line` on out of the buffer, and places their items. They start at
    /// `items`, after the lines `before`. Returns the number of items.
    #[inline(never)]
    pub(super) fn place_lines(
        &self,
        pass: &mut Pass<'_>,
        first_line: usize,
        (mut items, mut before): (Items, Stack),
        spread: &Spread,
        content_box: Rect,
        mut to: Destination<'_>,
    ) -> u32 {
        let mut placed = 0;
        for index in first_line..pass.lines.len() {
            let (line, first_item) = (pass.lines.get(index, items, pass.nodes), items);
            let grown = Line { cross_size: line.cross_size + spread.growth, ..line };
            let sizes = before.cross_sizes + f64::from(spread.growth) * f64::from(before.count);
            let origin = spread.rail.past(sizes, before.count).take(grown.cross_size, (0.0, 0.0));
            if matches!(&to, Destination::Search(search) if !search.wants_line(before.count, spread.count))
            {
                (0..line.len).for_each(|_| _ = items.next(pass.nodes));
            } else {
                let lane = Lane { traits: spread.traits, ..Lane::new(content_box, origin) };
                items = self.place_line(pass, items, grown, lane, to.reborrow());
            }
            self.keep_line(pass, first_item, &before);
            before.add(&line, Traits::empty());
            placed += line.len;
        }
        pass.lines.truncate(first_line);
        placed
    }
}
