//! What a cache holds under Yoga's rules.

use crate::fragment::TextFragment;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Size};
use crate::layout::yoga::{
    Answer, AvailableSpace, ExtraPasses, Measurement, SizingFlags, Validity,
};

/// A text's cached measurements. It is never measured with both axes exact, which leaves three
/// combinations of modes, with one measurement each.
#[derive(Clone, Copy)]
pub(super) struct YogaTextAnswers {
    /// Indexed by the `EXACT_X` and `EXACT_Y` bits, as `sizes` is.
    available_sizes: [[Maybe; 2]; 3],
    sizes: [Size; 3],
    pub(super) fragment: TextFragment,
}

impl YogaTextAnswers {
    pub(super) const NONE: Self = Self {
        available_sizes: [[Maybe::NONE; 2]; 3],
        sizes: [Size::ZERO; 3],
        fragment: TextFragment::NONE,
    };

    pub(super) fn measurements(&self) -> impl Iterator<Item = Measurement> {
        (self.available_sizes.iter().zip(&self.sizes).zip(0..)).filter_map(
            |((&[width, height], &size), exact)| {
                let available_size = Size::new(width.get()?, height.get()?);
                Some(Measurement {
                    available: AvailableSpace {
                        size: available_size,
                        flags: SizingFlags::from_bits_retain(exact),
                    },
                    size,
                })
            },
        )
    }

    /// Returns whether another measurement was evicted.
    pub(super) fn store(&mut self, Measurement { available, size }: Measurement) -> bool {
        let (index, new) = (usize::from(available.flags.bits()), available.size);
        let [width, height] = core::mem::replace(
            &mut self.available_sizes[index],
            [new.width, new.height].map(Maybe::some),
        );
        self.sizes[index] = size;
        width.is_some() && !(width.is(new.width) && height.is(new.height))
    }
}

/// A container's cached answers: the width, the height at an exact width, and one other height.
/// That is for a width that is not exact, or depends on [`SizingFlags::FINAL`].
#[derive(Clone, Copy)]
pub(super) struct YogaContainerAnswers(pub(super) [Option<Entry>; 3]);

const WIDTH: usize = 0;
const HEIGHT: usize = 1;
const OTHER_HEIGHT: usize = 2;

/// An answer, with those flags of its question that it depends on.
#[derive(Clone, Copy)]
// So that three are no larger than the answers under the browser's rules.
#[repr(C, packed)]
pub(super) struct Entry {
    size: f32,
    min_available: Size,
    max_available: Size,
    depends_on: SizingFlags,
    extra_passes: ExtraPasses,
    flags: SizingFlags,
}

impl YogaContainerAnswers {
    pub(super) const NONE: Self = Self([None; 3]);

    /// `key` has the flags that every answer on `axis` depends on.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn get(
        &self,
        axis: Axis,
        available: &AvailableSpace,
        key: SizingFlags,
    ) -> Option<Answer> {
        let read = |index: usize| self.0[index].filter(|entry| entry.is_valid_in(available, key));
        let entry = if axis == Horizontal {
            read(WIDTH)
        } else {
            read(HEIGHT).or_else(|| read(OTHER_HEIGHT))
        };
        entry.map(Entry::answer)
    }

    /// Returns whether another answer was evicted.
    pub(super) fn store(
        &mut self,
        axis: Axis,
        available: &AvailableSpace,
        key: SizingFlags,
        answer: &Answer,
    ) -> bool {
        let Answer {
            size,
            validity: Validity { min_available, max_available, depends_on, extra_passes },
        } = *answer;
        let flags = available.flags & (key | depends_on);
        let index = match axis {
            Horizontal => WIDTH,
            Vertical
                if flags & (SizingFlags::EXACT_X | SizingFlags::FINAL) == SizingFlags::EXACT_X =>
            {
                HEIGHT
            }
            Vertical => OTHER_HEIGHT,
        };
        self.0[index]
            .replace(Entry { size, min_available, max_available, depends_on, extra_passes, flags })
            .is_some()
    }

    /// Each answer, with the largest available space that it is valid for.
    pub(super) fn questions(&self) -> impl Iterator<Item = (Axis, AvailableSpace, Answer)> {
        self.0.iter().zip([Horizontal, Vertical, Vertical]).filter_map(|(entry, axis)| {
            let entry = (*entry)?;
            Some((
                axis,
                AvailableSpace { size: entry.max_available, flags: entry.flags },
                entry.answer(),
            ))
        })
    }
}

impl Entry {
    fn answer(self) -> Answer {
        let Self { size, min_available, max_available, depends_on, extra_passes, .. } = self;
        Answer {
            size,
            validity: Validity { min_available, max_available, depends_on, extra_passes },
        }
    }

    fn is_valid_in(self, available: &AvailableSpace, key: SizingFlags) -> bool {
        let Self { min_available, max_available, depends_on, flags, .. } = self;
        available.flags & (key | depends_on) == flags
            && (min_available.width..=max_available.width).contains(&available.size.width)
            && (min_available.height..=max_available.height).contains(&available.size.height)
    }
}
