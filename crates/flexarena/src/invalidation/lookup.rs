//! Reading and filling a node's cache, under the browser's rules.

use super::answers::Baselines;
use super::cache::Cache;
use super::flags::{Kept, Status};
use super::node::Node;
use crate::fragment::TextFragment;
use crate::geometry::{Maybe, Size};
use crate::layout::boundary::{ContentSpace, EscapingMargins, IntrinsicSize};
use crate::measure::Baseline;

impl Node {
    pub(crate) fn clear_cache(&mut self) {
        (self.cache, self.kept) = (Cache::Empty, self.kept - Kept::WITH_ANSWERS);
    }

    /// Says that a result depends on the inside of this node in a way that its cache does not show.
    pub(crate) fn note_uncached_use(&mut self) {
        self.status |= Status::CACHE_EVICTED;
    }

    pub(super) fn note_eviction(&mut self, has_evicted: bool) {
        if has_evicted {
            self.note_uncached_use();
        }
    }

    pub(crate) fn cached_text_width(&self, which: IntrinsicSize) -> Option<f32> {
        debug_assert!(!self.has_stale_cache());
        let Cache::Text(text) = &self.cache else { return None };
        text.widths[which as usize].get()
    }

    pub(crate) fn cached_width(&self, space: ContentSpace, which: IntrinsicSize) -> Option<f32> {
        debug_assert!(!self.has_stale_cache());
        let Cache::Container(answers) = &self.cache else { return None };
        answers.width(space, which)
    }

    /// The last space other than an indefinite one in which a container was asked its width.
    pub(crate) fn last_width_question(&self) -> Option<ContentSpace> {
        let Cache::Container(answers) = &self.cache else { return None };
        answers.has_widths_in_space.then_some(answers.widths_space)
    }

    pub(crate) fn store_width(&mut self, space: ContentSpace, which: IntrinsicSize, width: f32) {
        let answers = self.cache.container();
        if space == ContentSpace::INDEFINITE {
            answers.widths[which as usize] = Maybe::some(width);
            return;
        }
        let evicts = answers.has_widths_in_space && answers.widths_space != space;
        if evicts {
            answers.widths_in_space = [Maybe::NONE; 2];
        }
        (answers.has_widths_in_space, answers.widths_space) = (true, space);
        answers.widths_in_space[which as usize] = Maybe::some(width);
        self.note_eviction(evicts);
    }

    pub(crate) fn cached_height(&self, width: f32, space: ContentSpace) -> Option<f32> {
        debug_assert!(!self.has_stale_cache());
        let Cache::Container(it) = &self.cache else { return None };
        (it.height_at.is(width) && it.height_space == space).then_some(it.height)
    }

    /// The width and the space in which a container was last asked its height, and that height.
    pub(crate) fn last_height(&self) -> Option<(f32, ContentSpace, f32)> {
        let Cache::Container(answers) = &self.cache else { return None };
        Some((answers.height_at.get()?, answers.height_space, answers.height))
    }

    /// Whether all that anybody relies on of the content's height and baselines is its height at `width`.
    #[cfg(feature = "grid")]
    pub(crate) fn was_measured_only_at(&self, width: f32) -> bool {
        !self.status.contains(Status::CACHE_EVICTED)
            && self.last_height().is_none_or(|(asked, ..)| asked == width)
            && self.last_baseline_question().is_none()
    }

    /// The escaping margins that were found with [`Self::last_height`].
    pub(crate) fn cached_margins(&self) -> EscapingMargins {
        match &self.cache {
            Cache::Container(answers) => answers.margins(),
            _ => EscapingMargins::NONE,
        }
    }

    pub(crate) fn store_height(
        &mut self,
        width: f32,
        space: ContentSpace,
        (height, margins): (f32, EscapingMargins),
    ) {
        let answers = self.cache.container();
        let evicts = answers.height_at.is_some();
        (answers.height_at, answers.height_space, answers.height) =
            (Maybe::some(width), space, height);
        answers.margins.fill(margins);
        self.note_eviction(evicts);
    }

    /// The content box and the space in which it was last asked for a baseline.
    pub(crate) fn last_baseline_question(&self) -> Option<(Size, ContentSpace)> {
        let (baselines, space) = self.cache.baselines()?;
        Some((baselines.size()?, space))
    }

    /// A baseline for the [last question](Self::last_baseline_question), if it is known.
    pub(crate) fn last_baseline(&self, which: Baseline) -> Option<Option<f32>> {
        self.cache.baselines()?.0.get(which)
    }

    pub(crate) fn store_baseline(
        &mut self,
        (size, space): (Size, ContentSpace),
        which: Baseline,
        offset: Option<f32>,
    ) {
        let evicts = self.last_baseline_question().is_some_and(|last| last != (size, space));
        let baselines = if self.is_text() {
            &mut self.cache.text().baselines
        } else {
            let answers = self.cache.container();
            answers.baselines_space = space;
            &mut answers.baselines
        };
        if evicts {
            *baselines = Baselines::NONE;
        }
        baselines.set(size, which, offset);
        self.note_eviction(evicts);
    }

    pub(crate) fn store_min_content_width(&mut self, width: f32) {
        self.cache.text().widths[IntrinsicSize::MinContent as usize] = Maybe::some(width);
    }

    pub(crate) fn store_max_content_size(&mut self, size: Size) {
        let text = self.cache.text();
        text.widths[IntrinsicSize::MaxContent as usize] = Maybe::some(size.width);
        text.unwrapped_height = Maybe::some(size.height);
    }

    /// The size of a text at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn cached_text_size(&self, width: f32) -> Option<Size> {
        debug_assert!(!self.has_stale_cache());
        let Cache::Text(text) = &self.cache else { return None };
        text.size_at(width)
    }

    pub(crate) fn store_wrapped_size(&mut self, width: f32, size: Size) {
        let text = self.cache.text();
        let evicts = text.wrapped_at.is_some();
        (text.wrapped_at, text.wrapped) = (Maybe::some(width), size);
        self.note_eviction(evicts);
    }

    pub(crate) fn store_text_fragment(&mut self, fragment: TextFragment) {
        self.cache.text().fragment = fragment;
    }

    /// How the last layout left a text.
    pub(crate) fn text_fragment(&self) -> Option<TextFragment> {
        match &self.cache {
            _ if !self.is_text() => None,
            Cache::Text(text) => Some(text.fragment),
            #[cfg(feature = "yoga")]
            Cache::YogaText(text) => Some(text.fragment),
            _ => None,
        }
    }
}

impl Cache {
    pub(super) fn baselines(&self) -> Option<(&Baselines, ContentSpace)> {
        match self {
            Self::Text(text) => Some((&text.baselines, ContentSpace::INDEFINITE)),
            Self::Container(answers) => Some((&answers.baselines, answers.baselines_space)),
            _ => None,
        }
    }
}
