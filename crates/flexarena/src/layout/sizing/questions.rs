//! The three questions that a parent asks about a child's content, and their caching.
//!
//! All are about the content box, so a change to a node's own size or edges leaves them standing.
//! None of them writes any layout.

use super::Intrinsic;
use crate::arena::{Cache, Flags, HeightBound, Node, NodeId, Slot, Text};
use crate::geometry::{Size, max, min};
use crate::layout::Pass;
use crate::layout::math::with_tolerance;
use crate::layout::mode::by_display;
use crate::measure::{Baseline, Constraint, Constraints};

// The cache entry of each question.
const WIDTHS: usize = 0;
const HEIGHT: usize = 1;
const BASELINES: usize = 2;

// What a measured leaf keeps in the spares of its height's entry.
const UNWRAPPED_HEIGHT: usize = 0;
const WRAPPED_WIDTH: usize = 1;

const NO_BASELINE: f32 = f32::INFINITY;

impl Cache {
    /// Widths under no bound have the spares to themselves. If bounded ones could evict them,
    /// nested aspect ratios, which ask for both in turn, would take exponential time.
    #[cfg_attr(for_speed, inline)]
    fn width(&self, bound: HeightBound, which: Intrinsic) -> Option<f32> {
        match bound {
            HeightBound::NONE => self.entries[WIDTHS].spare(which as usize),
            _ => self.entries[WIDTHS].get([bound.to_key()], which as usize),
        }
    }

    /// The size of measured content at `width`. What was measured at its widest answers every wider
    /// limit too.
    #[cfg_attr(for_speed, inline(always))]
    fn measured(&self, width: f32) -> Option<Size> {
        let entry = &self.entries[HEIGHT];
        if let Some(height) = entry.get([width, HeightBound::NONE.to_key()], 0) {
            return Some(Size::new(entry.spare(WRAPPED_WIDTH)?, height));
        }
        let widest = self.width(HeightBound::NONE, Intrinsic::Max)?;
        let height = entry.spare(UNWRAPPED_HEIGHT)?;
        (widest <= with_tolerance(width)).then_some(Size::new(widest, height))
    }
}

/// A block has margins as part of its answer about its height. Two go in the spares of that entry.
#[cfg(feature = "block")]
impl Cache {
    #[inline]
    pub(in crate::layout) fn margins(&self) -> Option<[f32; 4]> {
        let entry = &self.entries[HEIGHT];
        Some([entry.spare(0)?, entry.spare(1)?, self.annex[0], self.annex[1]])
    }

    #[inline]
    pub(in crate::layout) fn set_margins(&mut self, [first, second, rest @ ..]: [f32; 4]) {
        self.entries[HEIGHT].set_spare(0, first);
        self.entries[HEIGHT].set_spare(1, second);
        self.annex = rest;
    }
}

impl Node {
    /// Whether a leaf has no content to ask about. That answer is not cached, so it counts as lost.
    #[cfg_attr(for_speed, inline(always))]
    fn answers_nothing(&mut self) -> bool {
        let is_empty = !self.is_measured();
        if is_empty {
            self.flags |= Flags::FORGOT;
        }
        is_empty
    }

    /// Whether an `old` cache had something else beside the height, that a parent may rely on.
    #[inline]
    fn asides_differ(&self, old: &Cache) -> bool {
        #[cfg(feature = "block")]
        if !self.is_leaf() {
            return old.margins() != self.cache.margins();
        }
        old.entries[HEIGHT].spare(UNWRAPPED_HEIGHT)
            != self.cache.entries[HEIGHT].spare(UNWRAPPED_HEIGHT)
    }
}

#[cfg(feature = "grid")]
impl Node {
    /// Whether all that anybody relies on of the content's height and baselines is its height at `width`.
    pub(in crate::layout) fn was_asked_only_at(&self, width: f32) -> bool {
        let [_, height, baselines] = &self.cache.entries;
        !self.has(Flags::FORGOT)
            && height.question().is_none_or(|[asked]| asked == width)
            && baselines.question::<1>().is_none()
    }

    /// What a grid keeps about its items serves one width, so an answer at another counts as lost.
    pub(in crate::layout) fn note_arranged_at(&mut self, width: f32) {
        if self.cache.entries[HEIGHT].question().is_some_and(|[asked]| asked != width) {
            self.flags |= Flags::FORGOT;
        }
    }
}

impl Pass<'_> {
    /// The min- or max-content width.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn content_width(
        &mut self,
        slot: Slot,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32 {
        let node = &mut self.nodes[slot];
        if !node.is_leaf() {
            node.cache.width(bound, which).unwrap_or_else(|| self.find_width(slot, bound, which))
        } else if node.answers_nothing() {
            if self.is_grid(slot) { self.find_width_afresh(slot, bound, which) } else { 0.0 }
        } else {
            let leaf = node.id(slot);
            node.cache
                .width(HeightBound::NONE, which)
                .unwrap_or_else(|| self.measure_width(leaf, which))
        }
    }

    #[inline(never)]
    fn find_width(&mut self, slot: Slot, bound: HeightBound, which: Intrinsic) -> f32 {
        let container = self.parent(slot);
        let work_out = |pass: &mut Self, bound| {
            pass.spend(1);
            by_display!(container.style, width(pass, container, bound, which))
        };
        if bound != HeightBound::NONE {
            return self.answer(slot, WIDTHS, [bound.to_key()], which as usize, |pass, [bound]| {
                work_out(pass, HeightBound::from_key(bound))
            });
        }
        let width = work_out(self, bound);
        self.nodes[slot].cache.entries[WIDTHS].set_spare(which as usize, width);
        width
    }

    /// A grid has its tracks even without children.
    #[inline]
    fn is_grid(&self, _slot: Slot) -> bool {
        #[cfg(feature = "grid")]
        return self.grids.key(_slot).is_some();
        #[cfg(not(feature = "grid"))]
        false
    }

    #[cold]
    fn find_width_afresh(&mut self, leaf: Slot, bound: HeightBound, which: Intrinsic) -> f32 {
        let container = self.parent(leaf);
        by_display!(container.style, width(self, container, bound, which))
    }

    #[cold]
    fn find_height_afresh(&mut self, leaf: Slot, width: f32, bound: HeightBound) -> f32 {
        let container = self.parent(leaf);
        by_display!(container.style, height(self, container, width, bound))
    }

    #[inline(never)]
    fn measure_width(&mut self, leaf: NodeId, which: Intrinsic) -> f32 {
        let limit =
            if which == Intrinsic::Min { Constraint::MinContent } else { Constraint::MaxContent };
        let size = self.measure_under(leaf, limit);
        let entries = &mut self.nodes[leaf.slot()].cache.entries;
        entries[WIDTHS].set_spare(which as usize, size.width);
        if which == Intrinsic::Max {
            entries[HEIGHT].set_spare(UNWRAPPED_HEIGHT, size.height);
        }
        size.width
    }

    /// The height that a container was last found to have, if that was at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn last_height(&self, container: Slot, width: f32) -> Option<f32> {
        let [asked, _, height] = self.nodes[container].cache.entries[HEIGHT].question()?;
        (asked == width).then_some(height)
    }

    /// Whether the height that a container was last asked for was that at `width`, under a `bound`.
    #[cfg(feature = "block")]
    #[inline]
    pub(in crate::layout) fn was_last_asked(
        &self,
        container: Slot,
        width: f32,
        bound: HeightBound,
    ) -> bool {
        self.nodes[container].cache.entries[HEIGHT].asks([width, bound.to_key()])
    }

    /// The height at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn content_height(&mut self, slot: Slot, width: f32, bound: HeightBound) -> f32 {
        let node = &mut self.nodes[slot];
        if !node.is_leaf() {
            let cached = node.cache.entries[HEIGHT].get([width, bound.to_key()], 0);
            cached.unwrap_or_else(|| self.find_height(slot, width, bound))
        } else if node.answers_nothing() {
            if self.is_grid(slot) { self.find_height_afresh(slot, width, bound) } else { 0.0 }
        } else {
            let leaf = node.id(slot);
            node.cache.measured(width).unwrap_or_else(|| self.measure_wrapped(leaf, width)).height
        }
    }

    #[inline(never)]
    fn find_height(&mut self, slot: Slot, width: f32, bound: HeightBound) -> f32 {
        self.answer(slot, HEIGHT, [width, bound.to_key()], 0, |pass, [width, bound]| {
            let container = pass.parent(slot);
            by_display!(
                container.style,
                height(pass, container, width, HeightBound::from_key(bound))
            )
        })
    }

    #[inline(never)]
    fn measure_wrapped(&mut self, leaf: NodeId, width: f32) -> Size {
        let size = self.measure_under(leaf, Constraint::AtMost(with_tolerance(width)));
        let node = &mut self.nodes[leaf.slot()];
        node.remember(HEIGHT, [width, HeightBound::NONE.to_key()], 0, size.height);
        node.cache.entries[HEIGHT].set_spare(WRAPPED_WIDTH, size.width);
        size
    }

    /// The content of a measured leaf at its final `width`. It is measured for this only if it can
    /// be scrolled to.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn text(&mut self, leaf: Slot, width: f32, is_scrolled: bool) -> Text {
        let (known, leaf) = (self.nodes[leaf].cache.measured(width), self.nodes.id(leaf));
        let known = known.or_else(|| is_scrolled.then(|| self.measure_wrapped(leaf, width)));
        let limit = with_tolerance(width);
        let wrap_width = known.map_or(limit, |size| max(min(size.width, limit), width));
        let size = known.filter(|_| is_scrolled).unwrap_or_default();
        let fitted = if size.width <= limit { min(size.width, width) } else { size.width };
        Text { wrap_width, size: Size::new(fitted, size.height) }
    }

    /// A baseline in a content box of `size`, from its top.
    pub(super) fn content_baseline(
        &mut self,
        slot: Slot,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let node = &self.nodes[slot];
        let question = [
            size.width,
            size.height,
            if node.is_leaf() { HeightBound::NONE } else { bound }.to_key(),
        ];
        let cached = node.cache.entries[BASELINES].get(question, which as usize);
        let baseline = cached.unwrap_or_else(|| self.find_baseline(slot, question, which));
        (baseline != NO_BASELINE).then_some(baseline)
    }

    #[inline(never)]
    fn find_baseline(&mut self, slot: Slot, question: [f32; 3], which: Baseline) -> f32 {
        self.answer(slot, BASELINES, question, which as usize, |pass, [width, height, bound]| {
            let (size, bound) = (Size::new(width, height), HeightBound::from_key(bound));
            let baseline = pass.baseline_from_host(slot, size, which).or_else(|| {
                let container = Some(pass.parent(slot)).filter(|it| !it.items.is_done())?;
                by_display!(container.style, baseline(pass, container, size, bound, which))
            });
            baseline.unwrap_or(NO_BASELINE)
        })
    }

    /// Works out answer `index` to a `question` that a cache `entry` lacks, and keeps it there. The
    /// budget may put another question in its place.
    #[cfg_attr(for_speed, inline(always))]
    fn answer<const Q: usize>(
        &mut self,
        slot: Slot,
        entry: usize,
        question: [f32; Q],
        index: usize,
        work_out: impl FnOnce(&mut Self, [f32; Q]) -> f32,
    ) -> f32 {
        let stand_in = self.stand_in(slot, entry, question);
        let question = stand_in.unwrap_or(question);
        stand_in
            .and_then(|_| self.nodes[slot].cache.entries[entry].get(question, index))
            .unwrap_or_else(|| {
                let answer = work_out(self, question);
                self.nodes[slot].remember(entry, question, index, answer);
                answer
            })
    }

    #[inline]
    fn measure_under(&mut self, leaf: NodeId, width: Constraint) -> Size {
        self.measure(leaf, Constraints::new(width, Constraint::MaxContent))
    }

    /// Asks the questions in `old` again, until one gets a different answer.
    pub(super) fn answers_differ(&mut self, slot: Slot, old: &Cache) -> bool {
        let [widths, height, baselines] = &old.entries;
        let bounded = widths.question().map(|[bound]| HeightBound::from_key(bound));
        let widths_differ = [Some(HeightBound::NONE), bounded].into_iter().flatten().any(|bound| {
            [Intrinsic::Max, Intrinsic::Min].into_iter().any(|which| {
                old.width(bound, which)
                    .is_some_and(|old| old != self.content_width(slot, bound, which))
            })
        });
        widths_differ
            || height.question().is_some_and(|question @ [width, bound]| {
                height.get(question, 0)
                    != Some(self.content_height(slot, width, HeightBound::from_key(bound)))
            })
            || self.nodes[slot].asides_differ(old)
            || baselines.question().is_some_and(|question @ [width, height, bound]| {
                let (size, bound) = (Size::new(width, height), HeightBound::from_key(bound));
                [Baseline::First, Baseline::Last].into_iter().any(|which| {
                    baselines.get(question, which as usize).is_some_and(|old| {
                        old != self
                            .content_baseline(slot, size, bound, which)
                            .unwrap_or(NO_BASELINE)
                    })
                })
            })
    }
}
