//! What a cache holds under Yoga's rules.

use core::num::NonZeroU16;

use crate::fragment::TextFragment;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Maybe, Size};
use crate::layout::yoga::{
    Answer, AvailableSpace, Dependencies, ExtraPasses, Measurement, OwnerSize, Question,
    SizingFlags, Validity,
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
        (self.available_sizes.iter().zip(&self.sizes).zip(0u16..)).filter_map(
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

/// A container's cached answers. Most have one where neither axis is exact, one width at an exact height,
/// and one height at an exact width.
#[derive(Clone, Copy)]
pub(super) struct YogaContainerAnswers([Option<Entry>; 3]);

/// An answer, with what it depends on of its question.
#[derive(Clone, Copy)]
// So that three are no larger than the answers under the browser's rules.
#[repr(C, packed)]
struct Entry {
    size: f32,
    /// The least available size that it is valid for. If it depends on the owner size, it is valid for
    /// only one, and this is the owner size instead.
    min_available: Size,
    max_available: Size,
    /// Its [`Dependencies`] in three bits, then its extra passes for widths in three and for
    /// baselines in two.
    details: u8,
    /// The question's [`SizingFlags`], and one of the next two bits.
    bits: NonZeroU16,
}

const WIDTH: NonZeroU16 = NonZeroU16::new(1 << 14).unwrap();
const HEIGHT: NonZeroU16 = NonZeroU16::new(1 << 15).unwrap();

impl YogaContainerAnswers {
    pub(super) const NONE: Self = Self([None; 3]);

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn get(&self, question: &Question) -> Option<Answer> {
        self.0.iter().flatten().find(|entry| entry.answers(question)).map(|entry| entry.answer())
    }

    /// Any answer on the same axis.
    pub(super) fn last(&self, question: &Question) -> Option<Answer> {
        self.questions().find(|(old, _)| old.axis == question.axis).map(|(_, answer)| answer)
    }

    /// Takes a free place, or else that of the most similar question. Returns whether an answer was evicted.
    pub(super) fn store(&mut self, question: &Question, answer: &Answer) -> bool {
        let dissimilarity = |place: &&mut Option<Entry>| {
            place.map(|entry| {
                let (old, new) = (entry.question(), question);
                let flags = old.available.flags ^ new.available.flags;
                (
                    old.axis != new.axis,
                    flags.intersects(SizingFlags::EXACT),
                    flags.intersects(SizingFlags::PURPOSE),
                )
            })
        };
        let place = self.0.iter_mut().min_by_key(dissimilarity);
        place.is_some_and(|it| it.replace(Entry::new(question, answer)).is_some())
    }

    /// Each answer, with the largest available space that it is valid for.
    pub(super) fn questions(&self) -> impl Iterator<Item = (Question, Answer)> {
        self.0.iter().flatten().map(|entry| (entry.question(), entry.answer()))
    }
}

impl Entry {
    fn new(question: &Question, &Answer { size, validity }: &Answer) -> Self {
        let Validity { mut min_available, max_available, depends_on, extra_passes } = validity;
        if depends_on.contains(Dependencies::OWNER_SIZE) {
            min_available = Size::new(question.owner_size.whole, question.owner_size.inner);
        }
        let details =
            depends_on.bits() | extra_passes.for_widths << 3 | extra_passes.for_baselines << 6;
        let bits = [WIDTH, HEIGHT][question.axis] | question.available.flags.bits();
        Self { size, min_available, max_available, details, bits }
    }

    fn depends_on(self) -> Dependencies {
        Dependencies::from_bits_truncate(self.details)
    }

    fn question(self) -> Question {
        let Self { min_available, max_available, bits, .. } = self;
        Question {
            axis: if bits.get() & WIDTH.get() != 0 { Horizontal } else { Vertical },
            available: AvailableSpace {
                size: max_available,
                flags: SizingFlags::from_bits_truncate(bits.get()),
            },
            owner_size: OwnerSize { whole: min_available.width, inner: min_available.height },
        }
    }

    fn answer(self) -> Answer {
        let Self { size, mut min_available, max_available, details, .. } = self;
        let depends_on = self.depends_on();
        if depends_on.contains(Dependencies::OWNER_SIZE) {
            min_available = max_available;
        }
        let extra_passes =
            ExtraPasses { for_widths: details >> 3 & 0b111, for_baselines: details >> 6 };
        Answer {
            size,
            validity: Validity { min_available, max_available, depends_on, extra_passes },
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn answers(self, new: &Question) -> bool {
        let (old, depends_on, Self { min_available, max_available, .. }) =
            (self.question(), self.depends_on(), self);
        let mut other_flags = old.available.flags ^ new.available.flags;
        if !depends_on.contains(Dependencies::PURPOSE) {
            other_flags -= SizingFlags::PURPOSE;
        }
        if !depends_on.contains(Dependencies::HISTORY) {
            other_flags -= SizingFlags::HISTORY;
        }
        let size = new.available.size;
        old.axis == new.axis
            && other_flags.is_empty()
            && match depends_on.contains(Dependencies::OWNER_SIZE) {
                true => old.owner_size == new.owner_size && old.available.size == size,
                false => {
                    (min_available.width..=max_available.width).contains(&size.width)
                        && (min_available.height..=max_available.height).contains(&size.height)
                }
            }
    }
}
