//! The buffer for flex lines: inline for the first few, in a reserved arena for the rest.

use arrayvec::ArrayVec;
use bumpalo::Bump;
use bumpalo::collections::Vec as BumpVec;
use sync_wrapper::SyncWrapper;

use super::{Items, Nodes};

const INLINE_LINES: usize = 32;

/// A line whose items have their main sizes. It starts where the line before it ends.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Line {
    pub(crate) len: u32,
    /// The main size that the items, their margins and the gaps leave over.
    pub(crate) free_space: f64,
    pub(crate) cross_size: f32,
}

/// A line in the buffer. Its free space waits in its first item's weight, which flexing is done with.
#[derive(Clone, Copy)]
struct Stacked {
    len: u32,
    cross_size: f32,
}

/// Memory for the lines that do not fit inline.
///
/// Every line has an item, and no node is an item of two containers, so one line a node is enough
/// for all the containers that are being laid out at once.
pub(crate) struct LineArena {
    // `Bump` is not `Sync`. The wrapper is, because it lends the arena only through `&mut`.
    bump: SyncWrapper<Bump>,
    spill_capacity: usize,
}

impl LineArena {
    pub(crate) fn new() -> Self {
        Self { bump: SyncWrapper::new(Bump::new()), spill_capacity: 0 }
    }

    pub(crate) fn try_for_nodes(nodes: usize) -> Option<Self> {
        let spill_capacity = nodes.saturating_sub(INLINE_LINES);
        let bytes = spill_capacity.checked_mul(size_of::<Stacked>())?;
        Some(Self { bump: SyncWrapper::new(Bump::try_with_capacity(bytes).ok()?), spill_capacity })
    }

    /// At least the heap that [`Self::try_for_nodes`] takes, and only a few bytes more.
    pub(crate) const fn bytes_for(nodes: usize) -> usize {
        // Bumpalo adds a footer, then rounds up to a power of two or to whole pages.
        const OVERHEAD: usize = (6 * size_of::<usize>() + 16).next_multiple_of(16);
        const SMALLEST: usize = 512;
        const PAGE: usize = 4096;
        match nodes.saturating_sub(INLINE_LINES).saturating_mul(size_of::<Stacked>()) {
            0 => 0,
            bytes @ ..PAGE if bytes + OVERHEAD < SMALLEST => SMALLEST,
            bytes @ ..PAGE => (bytes + OVERHEAD).next_power_of_two(),
            bytes => bytes.saturating_add(OVERHEAD).div_ceil(PAGE).saturating_mul(PAGE),
        }
    }

    /// An empty stack for one layout pass.
    #[inline]
    pub(crate) fn stack(&mut self) -> LineStack<'_> {
        let bump = self.bump.get_mut();
        bump.reset();
        let spill = BumpVec::new_in(bump);
        LineStack { inline: ArrayVec::new(), spill, spill_capacity: self.spill_capacity }
    }
}

/// The lines of the containers being laid out, the innermost one's on top.
pub(crate) struct LineStack<'a> {
    inline: ArrayVec<Stacked, INLINE_LINES>,
    spill: BumpVec<'a, Stacked>,
    spill_capacity: usize,
}

impl LineStack<'_> {
    pub(crate) fn len(&self) -> usize {
        self.inline.len() + self.spill.len()
    }

    /// Adds the line that starts at `items`.
    pub(crate) fn push(&mut self, line: Line, mut items: Items, nodes: &mut Nodes) {
        if let Some((_, first)) = items.next(nodes) {
            first.flex.weight = line.free_space as f32;
        }
        let line = Stacked { len: line.len, cross_size: line.cross_size };
        if self.inline.try_push(line).is_err() {
            self.spill.reserve_exact(self.spill_capacity - self.spill.len());
            self.spill.push(line);
        }
    }

    /// The line at `index`, which starts at `items`.
    pub(crate) fn get(&self, index: usize, mut items: Items, nodes: &mut Nodes) -> Line {
        let stacked = self.inline.get(index).unwrap_or_else(|| &self.spill[index - INLINE_LINES]);
        let free_space = items.next(nodes).map_or(0.0, |(_, first)| first.flex.weight.into());
        Line { len: stacked.len, free_space, cross_size: stacked.cross_size }
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        self.inline.truncate(len);
        self.spill.truncate(len.saturating_sub(INLINE_LINES));
    }
}
