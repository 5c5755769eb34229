//! Reading and filling a node's cache, under Yoga's rules.

use super::cache::Cache;
use super::node::Node;
use super::recheck::OldAnswers;
use crate::fragment::TextFragment;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::boundary::{BoxFacts, LayoutBox};
use crate::layout::yoga::{Answer, Available, Measurement, Modes, YogaTree};

impl Node {
    /// A measurement of a text that tells its size on `axis` in `space`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_measurement(&self, axis: Axis, space: &Available) -> Option<Measurement> {
        let Cache::YogaText(text) = &self.cache else { return None };
        text.measurements().find(|measurement| measurement.answers(axis, space))
    }

    pub(crate) fn store_measurement(&mut self, measurement: Measurement) {
        let has_evicted = self.cache.yoga_text().store(measurement);
        self.note_eviction(has_evicted);
    }

    pub(crate) fn store_yoga_text_fragment(&mut self, fragment: TextFragment) {
        self.cache.yoga_text().fragment = fragment;
    }

    /// The size of a container's content on `axis`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_answer(&self, axis: Axis, space: &Available) -> Option<Answer> {
        debug_assert!(!self.has_stale_cache());
        let Cache::YogaContainer(answers) = &self.cache else { return None };
        answers.get(axis, space, self.modes_that_count(axis))
    }

    /// Keeps an `answer`, and returns it with the range of spaces that it is kept for.
    pub(crate) fn store_answer(
        &mut self,
        axis: Axis,
        space: &Available,
        mut answer: Answer,
    ) -> Answer {
        let key = self.modes_that_count(axis);
        for side in [Horizontal, Vertical] {
            if !key.contains(Modes::exact(side)) {
                answer.validity.release(side);
            } else if space.is_exact(side) {
                answer.validity.pin(side, space);
            }
        }
        let has_evicted = self.cache.yoga_container().store(axis, space, key, &answer);
        self.note_eviction(has_evicted);
        answer
    }

    /// Those that every answer on `axis` depends on. Most widths ignore the height altogether.
    #[inline]
    fn modes_that_count(&self, axis: Axis) -> Modes {
        if axis == Horizontal && !self.facts.contains(BoxFacts::WIDTH_DEPENDS_ON_HEIGHT) {
            Modes::EXACT_X | Modes::LOOSE_X | Modes::WAIVED
        } else {
            Modes::EXACT | Modes::LOOSE | Modes::WAIVED
        }
    }
}

impl OldAnswers {
    /// Whether any is different now, or holds in fewer spaces. `measure` measures the node if it is a text.
    pub(crate) fn differ_under_yoga<T: YogaTree>(
        &self,
        tree: &mut T,
        node: LayoutBox,
        measure: impl Fn(&mut T, &Available) -> Size,
    ) -> bool {
        match &self.0 {
            Cache::YogaText(text) => {
                text.measurements().any(|old| measure(tree, &old.space) != old.size)
            }
            Cache::YogaContainer(answers) => answers
                .questions()
                .any(|(axis, space, old)| !tree.content_size(node, axis, &space).covers(&old)),
            _ => false,
        }
    }
}
