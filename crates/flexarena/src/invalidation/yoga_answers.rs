//! What a cache holds under Yoga's rules.

use crate::fragment::TextFragment;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Size};
use crate::layout::yoga::{Answer, Available, Cost, Measurement, Modes, Validity};

/// A question is never exact on both axes, so the three other cases have a measurement each.
#[derive(Clone, Copy)]
pub(super) struct YogaTextAnswers {
    /// By the bits of their exact axes.
    limits: [[Maybe; 2]; 3],
    sizes: [Size; 3],
    pub(super) fragment: TextFragment,
}

impl YogaTextAnswers {
    pub(super) const NONE: Self = Self {
        limits: [[Maybe::NONE; 2]; 3],
        sizes: [Size::ZERO; 3],
        fragment: TextFragment::NONE,
    };

    #[inline]
    pub(super) fn measurements(&self) -> impl Iterator<Item = Measurement> {
        (self.limits.iter().zip(&self.sizes).zip(0..)).filter_map(
            |((&[width, height], &size), exact)| {
                let limits = Size::new(width.get()?, height.get()?);
                Some(Measurement {
                    space: Available { size: limits, modes: Modes::from_bits_retain(exact) },
                    size,
                })
            },
        )
    }

    /// Returns whether another measurement had to make room.
    pub(super) fn store(&mut self, Measurement { space, size }: Measurement) -> bool {
        let (index, new) = (usize::from(space.modes.bits()), space.size);
        let [width, height] =
            core::mem::replace(&mut self.limits[index], [new.width, new.height].map(Maybe::some));
        self.sizes[index] = size;
        width.is_some() && !(width.is(new.width) && height.is(new.height))
    }
}

/// The width, the height at an exact width, and one other height: under a limit on the width, or a
/// final one that may differ from the first.
#[derive(Clone, Copy)]
pub(super) struct YogaContainerAnswers(pub(super) [Option<Entry>; 3]);

const WIDTH: usize = 0;
const HEIGHT: usize = 1;
const OTHER_HEIGHT: usize = 2;

/// An answer, with those modes of its question that it depends on.
#[derive(Clone, Copy)]
// So that three are no larger than the answers under the browser's rules.
#[repr(C, packed)]
pub(super) struct Entry {
    size: f32,
    least: Size,
    most: Size,
    depends_on: Modes,
    cost: Cost,
    modes: Modes,
}

impl YogaContainerAnswers {
    pub(super) const NONE: Self = Self([None; 3]);

    /// `key` has the modes that every answer on `axis` depends on.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn get(&self, axis: Axis, space: &Available, key: Modes) -> Option<Answer> {
        let read = |index: usize| self.0[index].filter(|entry| entry.holds_in(space, key));
        let entry = if axis == Horizontal {
            read(WIDTH)
        } else {
            read(HEIGHT).or_else(|| read(OTHER_HEIGHT))
        };
        entry.map(Entry::answer)
    }

    /// Returns whether another answer had to make room.
    pub(super) fn store(
        &mut self,
        axis: Axis,
        space: &Available,
        key: Modes,
        answer: &Answer,
    ) -> bool {
        let Answer { size, validity: Validity { least, most, depends_on, cost } } = *answer;
        let modes = space.modes & (key | depends_on);
        let index = match axis {
            Horizontal => WIDTH,
            Vertical if modes & (Modes::EXACT_X | Modes::FINAL) == Modes::EXACT_X => HEIGHT,
            Vertical => OTHER_HEIGHT,
        };
        self.0[index].replace(Entry { size, least, most, depends_on, cost, modes }).is_some()
    }

    /// Each answer, with the widest question that it holds for.
    pub(super) fn questions(&self) -> impl Iterator<Item = (Axis, Available, Answer)> {
        self.0.iter().zip([Horizontal, Vertical, Vertical]).filter_map(|(entry, axis)| {
            let entry = (*entry)?;
            Some((axis, Available { size: entry.most, modes: entry.modes }, entry.answer()))
        })
    }
}

impl Entry {
    #[inline]
    fn answer(self) -> Answer {
        let Self { size, least, most, depends_on, cost, .. } = self;
        Answer { size, validity: Validity { least, most, depends_on, cost } }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn holds_in(self, space: &Available, key: Modes) -> bool {
        let Self { least, most, depends_on, modes, .. } = self;
        space.modes & (key | depends_on) == modes
            && (least.width..=most.width).contains(&space.size.width)
            && (least.height..=most.height).contains(&space.size.height)
    }
}
