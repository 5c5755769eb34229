//! The three questions that a parent asks about a child's content, and their caching.
//!
//! All are about the content box, so a change to a node's own size or edges leaves them standing.
//! None of them writes any layout.

use super::Pass;
use super::lines::with_tolerance;
use super::offer::Intrinsic;
use crate::arena::{Cache, Flags, HeightBound, NodeId};
use crate::geometry::Size;
use crate::measure::{Baseline, Constraint, Constraints};

// The cache entry of each question.
const WIDTHS: usize = 0;
const HEIGHT: usize = 1;
const BASELINES: usize = 2;

const NO_BASELINE: f32 = f32::INFINITY;

impl Cache {
    /// Widths under no bound have the spares to themselves. If bounded ones could evict them,
    /// nested aspect ratios, which ask for both in turn, would take exponential time.
    pub(super) fn width(&self, bound: HeightBound, which: Intrinsic) -> Option<f32> {
        match bound {
            HeightBound::NONE => self.entries[WIDTHS].spare(which as usize),
            _ => self.entries[WIDTHS].get([bound.to_key()], which as usize),
        }
    }

    /// Text that was measured at its widest answers every wider limit too.
    pub(super) fn height(&self, width: f32, bound: HeightBound) -> Option<f32> {
        self.entries[HEIGHT].get([width, bound.to_key()], 0).or_else(|| {
            let height = self.unwrapped_height()?;
            (self.width(HeightBound::NONE, Intrinsic::Max)? <= with_tolerance(width))
                .then_some(height)
        })
    }

    /// How tall measured content is at its widest.
    fn unwrapped_height(&self) -> Option<f32> {
        self.entries[HEIGHT].spare(0)
    }
}

impl Pass<'_> {
    /// The min- or max-content width.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn content_width(
        &mut self,
        id: NodeId,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32 {
        if self.is_empty(id) {
            return 0.0;
        }
        let cached = self.arena[id].cache.width(bound, which);
        cached.unwrap_or_else(|| self.find_width(id, bound, which))
    }

    fn find_width(&mut self, id: NodeId, bound: HeightBound, which: Intrinsic) -> f32 {
        if self.arena[id].first_child.is_none() {
            return self.measured_width(id, which);
        }
        if let Some([old]) = self
            .stand_in(id, WIDTHS)
            .filter(|&[old]| bound != HeightBound::NONE && HeightBound::from_key(old) != bound)
        {
            return self.content_width(id, HeightBound::from_key(old), which);
        }
        self.budget.spend(1);
        let width = self.container_width(id, bound, which);
        let node = &mut self.arena[id];
        match bound {
            HeightBound::NONE => node.cache.entries[WIDTHS].set_spare(which as usize, width),
            _ => node.remember(WIDTHS, [bound.to_key()], which as usize, width),
        }
        width
    }

    #[inline(never)]
    fn measured_width(&mut self, id: NodeId, which: Intrinsic) -> f32 {
        if let Some(width) = self.arena[id].cache.width(HeightBound::NONE, which) {
            return width;
        }
        let limit =
            if which == Intrinsic::Min { Constraint::MinContent } else { Constraint::MaxContent };
        let size = self.measure(id, limit);
        let entries = &mut self.arena[id].cache.entries;
        entries[WIDTHS].set_spare(which as usize, size.width);
        if which == Intrinsic::Max {
            entries[HEIGHT].set_spare(0, size.height);
        }
        size.width
    }

    /// The height at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn content_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        if self.is_empty(id) {
            return 0.0;
        }
        let cached = self.arena[id].cache.height(width, bound);
        cached.unwrap_or_else(|| self.find_height(id, width, bound))
    }

    fn find_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        if self.arena[id].first_child.is_none() {
            return self.measured_height(id, width);
        }
        let old = self.stand_in::<2>(id, HEIGHT);
        if let Some(height) = old.and_then(|old| self.arena[id].cache.entries[HEIGHT].get(old, 0)) {
            return height;
        }
        let height = self.container_height(id, width, bound);
        self.arena[id].remember(HEIGHT, [width, bound.to_key()], 0, height);
        height
    }

    #[inline(never)]
    fn measured_height(&mut self, id: NodeId, width: f32) -> f32 {
        self.arena[id].cache.height(width, HeightBound::NONE).unwrap_or_else(|| {
            let height = self.measure(id, Constraint::AtMost(with_tolerance(width))).height;
            self.arena[id].remember(HEIGHT, [width, HeightBound::NONE.to_key()], 0, height);
            height
        })
    }

    /// A baseline in a content box of `size`, from its top.
    pub(super) fn content_baseline(
        &mut self,
        id: NodeId,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let question =
            self.stand_in(id, BASELINES).unwrap_or([size.width, size.height, bound.to_key()]);
        let cached = self.arena[id].cache.entries[BASELINES].get(question, which as usize);
        let baseline = cached.unwrap_or_else(|| self.find_baseline(id, question, which));
        (baseline != NO_BASELINE).then_some(baseline)
    }

    fn find_baseline(&mut self, id: NodeId, question: [f32; 3], which: Baseline) -> f32 {
        let [width, height, bound] = question;
        let (size, bound) = (Size::new(width, height), HeightBound::from_key(bound));
        let has_context = self.arena[id].has(Flags::HAS_CONTEXT);
        let from_host = has_context.then(|| self.content.baseline(id, size, which)).flatten();
        let baseline = from_host
            .or_else(|| self.container_baseline(id, size, bound, which))
            .unwrap_or(NO_BASELINE);
        self.arena[id].remember(BASELINES, question, which as usize, baseline);
        baseline
    }

    /// Whether there is no content to ask about. That answer is not cached, so it counts as lost.
    #[cfg_attr(for_speed, inline(always))]
    fn is_empty(&mut self, id: NodeId) -> bool {
        let node = &mut self.arena[id];
        let is_empty = node.first_child.is_none() && !node.is_measured();
        if is_empty {
            node.flags |= Flags::FORGOT;
        }
        is_empty
    }

    fn measure(&mut self, id: NodeId, width: Constraint) -> Size {
        self.content.measure(id, Constraints::new(width, Constraint::MaxContent))
    }

    /// Asks the questions in `old` again, until one gets a different answer.
    pub(super) fn answers_differ(&mut self, id: NodeId, old: &Cache) -> bool {
        let [widths, height, baselines] = &old.entries;
        let bounded = widths.question().map(|[bound]| HeightBound::from_key(bound));
        let widths_differ = [Some(HeightBound::NONE), bounded].into_iter().flatten().any(|bound| {
            [Intrinsic::Max, Intrinsic::Min].into_iter().any(|which| {
                old.width(bound, which)
                    .is_some_and(|old| old != self.content_width(id, bound, which))
            })
        });
        widths_differ
            || old.unwrapped_height() != self.arena[id].cache.unwrapped_height()
            || height.question().is_some_and(|question @ [width, bound]| {
                height.get(question, 0)
                    != Some(self.content_height(id, width, HeightBound::from_key(bound)))
            })
            || baselines.question().is_some_and(|question| {
                [Baseline::First, Baseline::Last].into_iter().any(|which| {
                    let old = baselines.get(question, which as usize);
                    old.is_some_and(|old| old != self.find_baseline(id, question, which))
                })
            })
    }
}
