//! What a cache holds under the browser's rules: the last answer to each question.

use crate::fragment::TextFragment;
use crate::geometry::{Maybe, Size};
use crate::layout::boundary::IntrinsicSize::{self, MaxContent};
use crate::layout::boundary::{ContentSpace, EscapingMargins, with_tolerance};
use crate::measure::Baseline;

/// The min- and the max-content width, indexed by [`IntrinsicSize`].
pub(super) type Widths = [Maybe; 2];

#[derive(Clone, Copy)]
pub(super) struct TextAnswers {
    pub(super) widths: Widths,
    /// The height at the max-content width.
    pub(super) unwrapped_height: Maybe,
    /// The width that it was last wrapped at, and the size that it came to.
    pub(super) wrapped_at: Maybe,
    pub(super) wrapped: Size,
    pub(super) baselines: Baselines,
    pub(super) fragment: TextFragment,
}

impl TextAnswers {
    pub(super) const NONE: Self = Self {
        widths: [Maybe::NONE; 2],
        unwrapped_height: Maybe::NONE,
        wrapped_at: Maybe::NONE,
        wrapped: Size::ZERO,
        baselines: Baselines::NONE,
        fragment: TextFragment::NONE,
    };

    /// The size at `width`. The max-content size holds for every greater width too.
    pub(super) fn size_at(&self, width: f32) -> Option<Size> {
        if self.wrapped_at.is(width) {
            return Some(self.wrapped);
        }
        let widest =
            self.widths[MaxContent as usize].get().filter(|&it| it <= with_tolerance(width))?;
        Some(Size::new(widest, self.unwrapped_height.get()?))
    }
}

#[derive(Clone, Copy)]
pub(super) struct ContainerAnswers {
    /// The widths at an indefinite height. If other widths could evict these, nested aspect ratios,
    /// which ask for both in turn, would take exponential time.
    pub(super) widths: Widths,
    pub(super) has_widths_in_space: bool,
    pub(super) widths_space: ContentSpace,
    pub(super) widths_in_space: Widths,

    pub(super) height_at: Maybe,
    pub(super) height_space: ContentSpace,
    pub(super) height: f32,
    /// It has one element with the `block` feature, and takes no room without.
    pub(super) margins: [EscapingMargins; cfg!(feature = "block") as usize],

    pub(super) baselines_space: ContentSpace,
    pub(super) baselines: Baselines,
}

impl ContainerAnswers {
    pub(super) const NONE: Self = Self {
        widths: [Maybe::NONE; 2],
        has_widths_in_space: false,
        widths_space: ContentSpace::INDEFINITE,
        widths_in_space: [Maybe::NONE; 2],
        height_at: Maybe::NONE,
        height_space: ContentSpace::INDEFINITE,
        height: 0.0,
        margins: [EscapingMargins::NONE; cfg!(feature = "block") as usize],
        baselines_space: ContentSpace::INDEFINITE,
        baselines: Baselines::NONE,
    };

    pub(super) fn width(&self, space: ContentSpace, which: IntrinsicSize) -> Option<f32> {
        if space == ContentSpace::INDEFINITE {
            return self.widths[which as usize].get();
        }
        self.widths_in_space[which as usize].get().filter(|_| self.widths_space == space)
    }

    #[cfg(feature = "grid")]
    pub(super) fn only_widths(&self) -> Self {
        Self { height_at: Maybe::NONE, baselines: Baselines::NONE, ..*self }
    }

    pub(super) fn margins(&self) -> EscapingMargins {
        self.margins.first().copied().unwrap_or(EscapingMargins::NONE)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Baselines {
    /// The content box that they are in.
    width: Maybe,
    height: f32,
    /// Indexed by [`Baseline`]. One that is known not to exist is infinite.
    offsets: [Maybe; 2],
}

impl Baselines {
    pub(super) const NONE: Self =
        Self { width: Maybe::NONE, height: 0.0, offsets: [Maybe::NONE; 2] };

    pub(super) fn size(&self) -> Option<Size> {
        Some(Size::new(self.width.get()?, self.height))
    }

    /// The outer `Option` says whether the answer is known.
    pub(super) fn get(&self, which: Baseline) -> Option<Option<f32>> {
        self.offsets[which as usize].get().map(|offset| Some(offset).filter(|it| it.is_finite()))
    }

    pub(super) fn set(&mut self, size: Size, which: Baseline, offset: Option<f32>) {
        (self.width, self.height) = (Maybe::some(size.width), size.height);
        self.offsets[which as usize] = Maybe::some(offset.unwrap_or(f32::INFINITY));
    }
}
