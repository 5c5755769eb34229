//! Reading and filling a node's cache, under Yoga's rules.

use super::cache::Cache;
use super::node::Node;
use super::recheck::OldAnswers;
use crate::fragment::TextFragment;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::boundary::{BoxFacts, LayoutBox};
use crate::layout::yoga::{Answer, AvailableSpace, Measurement, SizingFlags, YogaTree};

impl Node {
    /// A cached measurement of a text that gives its size on `axis` in `available`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_measurement(
        &self,
        axis: Axis,
        available: &AvailableSpace,
    ) -> Option<Measurement> {
        let Cache::YogaText(text) = &self.cache else { return None };
        text.measurements().find(|measurement| measurement.answers(axis, available))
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
    pub(crate) fn cached_answer(&self, axis: Axis, available: &AvailableSpace) -> Option<Answer> {
        debug_assert!(!self.has_stale_cache());
        let Cache::YogaContainer(answers) = &self.cache else { return None };
        answers.get(axis, available, self.cache_key_flags(axis))
    }

    /// Caches an `answer`, and returns it with the validity that it is cached with.
    pub(crate) fn store_answer(
        &mut self,
        axis: Axis,
        available: &AvailableSpace,
        mut answer: Answer,
    ) -> Answer {
        let key = self.cache_key_flags(axis);
        for each_axis in [Horizontal, Vertical] {
            if !key.contains(SizingFlags::exact(each_axis)) {
                answer.validity.allow_any(each_axis);
            } else if available.is_exact(each_axis) {
                answer.validity.require_same(each_axis, available);
            }
        }
        let has_evicted = self.cache.yoga_container().store(axis, available, key, &answer);
        self.note_eviction(has_evicted);
        answer
    }

    /// The flags that every answer on `axis` depends on. Most widths do not depend on the height.
    fn cache_key_flags(&self, axis: Axis) -> SizingFlags {
        if axis == Horizontal && !self.facts.contains(BoxFacts::WIDTH_DEPENDS_ON_HEIGHT) {
            SizingFlags::EXACT_X | SizingFlags::WAS_UNDEFINED_X | SizingFlags::MAY_EXCEED
        } else {
            SizingFlags::EXACT | SizingFlags::WAS_UNDEFINED | SizingFlags::MAY_EXCEED
        }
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
            Cache::YogaContainer(answers) => answers.questions().any(|(axis, available, old)| {
                !tree.content_size(node, axis, &available).covers(&old)
            }),
            _ => false,
        }
    }
}
