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

/// Follows the two widths in their entry: how tall measured content is at its widest.
const UNWRAPPED_HEIGHT: usize = 2;
const ANY_HEIGHT: [f32; 1] = [HeightBound::NONE.to_key()];
const NO_BASELINE: f32 = f32::INFINITY;

impl Pass<'_> {
    /// The min- or max-content width.
    #[inline(always)]
    pub(super) fn content_width(
        &mut self,
        id: NodeId,
        bound: HeightBound,
        which: Intrinsic,
    ) -> f32 {
        if self.is_empty(id) {
            return 0.0;
        }
        let cached = self.arena[id].cache.entries[WIDTHS].get([bound.to_key()], which as usize);
        cached.unwrap_or_else(|| self.find_width(id, bound, which))
    }

    fn find_width(&mut self, id: NodeId, bound: HeightBound, which: Intrinsic) -> f32 {
        if self.arena[id].first_child.is_none() {
            return self.measured_width(id, which);
        }
        let width = self.container_width(id, bound, which);
        self.arena[id].remember(WIDTHS, [bound.to_key()], which as usize, width);
        width
    }

    #[inline(never)]
    fn measured_width(&mut self, id: NodeId, which: Intrinsic) -> f32 {
        if let Some(width) = self.arena[id].cache.entries[WIDTHS].get(ANY_HEIGHT, which as usize) {
            return width;
        }
        let size = self.measure(
            id,
            match which {
                Intrinsic::Min => Constraint::MinContent,
                Intrinsic::Max => Constraint::MaxContent,
            },
        );
        let node = &mut self.arena[id];
        node.remember(WIDTHS, ANY_HEIGHT, which as usize, size.width);
        if which == Intrinsic::Max {
            node.remember(WIDTHS, ANY_HEIGHT, UNWRAPPED_HEIGHT, size.height);
        }
        size.width
    }

    /// The height at `width`.
    #[inline(always)]
    pub(super) fn content_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        if self.is_empty(id) {
            return 0.0;
        }
        let cached = self.arena[id].cache.entries[HEIGHT].get([width, bound.to_key()], 0);
        cached.unwrap_or_else(|| self.find_height(id, width, bound))
    }

    fn find_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        if self.arena[id].first_child.is_none() {
            return self.measured_height(id, width);
        }
        let height = self.container_height(id, width, bound);
        self.arena[id].remember(HEIGHT, [width, bound.to_key()], 0, height);
        height
    }

    #[inline(never)]
    fn measured_height(&mut self, id: NodeId, width: f32) -> f32 {
        let limit = with_tolerance(width);
        let question = [width, HeightBound::NONE.to_key()];
        let entries = &self.arena[id].cache.entries;
        let fits_unwrapped = entries[WIDTHS]
            .get(ANY_HEIGHT, Intrinsic::Max as usize)
            .is_some_and(|widest| widest <= limit);
        let unwrapped =
            entries[WIDTHS].get(ANY_HEIGHT, UNWRAPPED_HEIGHT).filter(|_| fits_unwrapped);
        unwrapped.or(entries[HEIGHT].get(question, 0)).unwrap_or_else(|| {
            let height = self.measure(id, Constraint::AtMost(limit)).height;
            self.arena[id].remember(HEIGHT, question, 0, height);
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
        let question = [size.width, size.height, bound.to_key()];
        let node = &self.arena[id];
        let has_context = node.has(Flags::HAS_CONTEXT);
        let baseline =
            node.cache.entries[BASELINES].get(question, which as usize).unwrap_or_else(|| {
                let from_host =
                    has_context.then(|| self.content.baseline(id, size, which)).flatten();
                let baseline = from_host
                    .or_else(|| self.container_baseline(id, size, bound, which))
                    .unwrap_or(NO_BASELINE);
                self.arena[id].remember(BASELINES, question, which as usize, baseline);
                baseline
            });
        (baseline != NO_BASELINE).then_some(baseline)
    }

    /// Whether there is no content to ask about. That answer is not cached, so it counts as lost.
    #[inline(always)]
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
        let widths_differ = widths.question().is_some_and(|question @ [bound]| {
            [Intrinsic::Max, Intrinsic::Min].into_iter().any(|which| {
                let answer = widths.get(question, which as usize);
                answer.is_some_and(|old| {
                    old != self.content_width(id, HeightBound::from_key(bound), which)
                })
            })
        });
        let unwrapped = |cache: &Cache| cache.entries[WIDTHS].get(ANY_HEIGHT, UNWRAPPED_HEIGHT);
        widths_differ
            || unwrapped(old) != unwrapped(&self.arena[id].cache)
            || height.question().is_some_and(|question @ [width, bound]| {
                height.get(question, 0)
                    != Some(self.content_height(id, width, HeightBound::from_key(bound)))
            })
            || baselines.question().is_some_and(|question @ [width, height, bound]| {
                [Baseline::First, Baseline::Last].into_iter().any(|which| {
                    baselines.get(question, which as usize).is_some_and(|old| {
                        let new = self.content_baseline(
                            id,
                            Size::new(width, height),
                            HeightBound::from_key(bound),
                            which,
                        );
                        old != new.unwrap_or(NO_BASELINE)
                    })
                })
            })
    }
}
