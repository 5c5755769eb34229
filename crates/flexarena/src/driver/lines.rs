//! The buffer for flex lines: inline for the first few, in a reserved arena for the rest.

use arrayvec::ArrayVec;
use bumpalo::Bump;
use sync_wrapper::SyncWrapper;

use crate::layout::boundary::Line;
use crate::storage::dead_link;

const INLINE_LINES: usize = 32;
/// Enough for a line in each of the most nodes that a tree can have.
const MOST_SEGMENTS: usize = (u32::BITS - INLINE_LINES.ilog2()) as usize;

/// Memory for the lines that do not fit inline.
///
/// Every line has an item, and no node is an item of two containers, so one line a node is enough
/// for all the containers that are being laid out at once.
pub(super) struct LineArena {
    // `Bump` is not `Sync`. The wrapper is, because it lends the arena only through `&mut`.
    bump: SyncWrapper<Bump>,
    most_lines: usize,
}

const fn spilled_bytes(lines: usize) -> usize {
    lines.saturating_sub(INLINE_LINES).saturating_mul(size_of::<Line>())
}

/// It holds nothing between two layouts.
impl Clone for LineArena {
    fn clone(&self) -> Self {
        let bytes = spilled_bytes(self.most_lines);
        Self { bump: SyncWrapper::new(Bump::with_capacity(bytes)), ..*self }
    }
}

impl LineArena {
    pub(super) fn new() -> Self {
        Self { bump: SyncWrapper::new(Bump::new()), most_lines: 0 }
    }

    pub(super) fn try_for_nodes(nodes: usize) -> Option<Self> {
        let bytes = spilled_bytes(nodes);
        Some(Self {
            bump: SyncWrapper::new(Bump::try_with_capacity(bytes).ok()?),
            most_lines: nodes,
        })
    }

    /// At least the heap that [`Self::try_for_nodes`] takes, and only a few bytes more.
    pub(super) const fn bytes_for(nodes: usize) -> usize {
        // Bumpalo adds a footer, then rounds up to a power of two or to whole pages.
        const OVERHEAD: usize = (6 * size_of::<usize>() + 16).next_multiple_of(16);
        const SMALLEST: usize = 512;
        const PAGE: usize = 4096;
        match spilled_bytes(nodes) {
            0 => 0,
            bytes @ ..PAGE if bytes + OVERHEAD < SMALLEST => SMALLEST,
            bytes @ ..PAGE => (bytes + OVERHEAD).next_power_of_two(),
            bytes => bytes.saturating_add(OVERHEAD).div_ceil(PAGE).saturating_mul(PAGE),
        }
    }

    /// An empty stack for one layout pass.
    pub(super) fn stack(&mut self) -> LineStack<'_> {
        let bump = self.bump.get_mut();
        bump.reset();
        let (inline, spill) = (ArrayVec::new(), ArrayVec::new());
        LineStack { inline, spill, len: 0, bump, most_lines: self.most_lines }
    }
}

/// The lines of the containers being laid out, the innermost one's on top.
pub(super) struct LineStack<'a> {
    inline: ArrayVec<Line, INLINE_LINES>,
    /// Each segment is as long as all the lines before it, so a pass clears little that it does not use.
    spill: ArrayVec<&'a mut [Line], MOST_SEGMENTS>,
    len: usize,
    bump: &'a Bump,
    most_lines: usize,
}

impl LineStack<'_> {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn push(&mut self, line: Line) {
        if self.inline.try_push(line).is_err() {
            *self.spilled(self.len) = line;
        }
        self.len += 1;
    }

    pub(super) fn get(&mut self, index: usize) -> Line {
        self.inline.get(index).copied().unwrap_or_else(|| *self.spilled(index))
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.inline.truncate(len);
        self.len = len;
    }

    /// The place of a line that does not fit inline. The first line of a segment sets that up.
    fn spilled(&mut self, index: usize) -> &mut Line {
        let segment = (index / INLINE_LINES).checked_ilog2().unwrap_or(0) as usize;
        let start = INLINE_LINES << segment;
        if segment == self.spill.len() {
            self.add_segment(start.min(self.most_lines - start));
        }
        let line = self.spill.get_mut(segment).and_then(|lines| lines.get_mut(index - start));
        line.unwrap_or_else(|| dead_link())
    }

    #[cold]
    fn add_segment(&mut self, len: usize) {
        _ = self.spill.try_push(self.bump.try_alloc_slice_fill_default(len).unwrap_or_default());
    }
}
