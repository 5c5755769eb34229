//! Reading and filling a node's cache, under Yoga's rules.

use super::cache::Cache;
use super::node::Node;
use super::recheck::OldAnswers;
use crate::fragment::TextFragment;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::boundary::LayoutBox;
use crate::layout::yoga::{Answer, AvailableSpace, Measurement, Question, SizingFlags, YogaTree};

impl Node {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_measurement(
        &self,
        is_valid: impl Fn(&Measurement) -> bool,
    ) -> Option<Measurement> {
        let Cache::YogaText(text) = &self.cache else { return None };
        text.measurements().find(is_valid)
    }

    pub(crate) fn store_measurement(&mut self, measurement: Measurement) {
        let has_evicted = self.cache.yoga_text().store(measurement);
        self.note_eviction(has_evicted);
    }

    pub(crate) fn store_yoga_text_fragment(&mut self, fragment: TextFragment) {
        self.cache.yoga_text().fragment = fragment;
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_answer(&self, question: &Question) -> Option<Answer> {
        debug_assert!(!self.has_stale_cache());
        let Cache::YogaContainer(answers) = &self.cache else { return None };
        answers.get(question)
    }

    /// An old answer that can stand in for one to `question`.
    pub(crate) fn last_answer(&self, question: &Question) -> Option<Answer> {
        let Cache::YogaContainer(answers) = &self.cache else { return None };
        answers.last(question)
    }

    /// Caches an `answer`, and returns it with the validity that it is cached with.
    pub(crate) fn store_answer(&mut self, question: &Question, mut answer: Answer) -> Answer {
        for axis in [Horizontal, Vertical] {
            if question.available.is_exact(axis) {
                answer.validity.require_same(axis, &question.available);
            }
        }
        // An optional height that was given up is quick to find again, and must not evict a real one.
        let was_given_up = question.available.flags.contains(SizingFlags::OPTIONAL)
            && !answer.validity.extra_passes.allow_widths();
        let has_evicted = was_given_up || self.cache.yoga_container().store(question, &answer);
        self.note_eviction(has_evicted);
        answer
    }
}

impl OldAnswers {
    /// Whether any answer has changed, or is valid for fewer sizes. `measure` measures the node if
    /// it is a text.
    pub(crate) fn differ_under_yoga<T: YogaTree>(
        &self,
        tree: &mut T,
        node: LayoutBox,
        measure: impl Fn(&mut T, &AvailableSpace) -> Size,
    ) -> bool {
        match &self.0 {
            Cache::YogaText(text) => {
                text.measurements().any(|old| measure(tree, &old.available) != old.size)
            }
            Cache::YogaContainer(answers) => answers
                .questions()
                .any(|(question, old)| !tree.content_size(node, &question).covers(&old)),
            _ => false,
        }
    }
}
