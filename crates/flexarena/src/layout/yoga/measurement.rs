//! One result of the measurer, and the other available sizes that it is valid for.

use super::available_space::{AvailableSpace, SizingFlags};
use super::validity::{Answer, Validity};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Size, max, min};
use crate::measure::Constraints;

/// Content must not wrap because padding was added to its size and taken off again.
const FLOAT_ERROR: f32 = Constraints::YOGA_SLACK;

/// What a measurer is given beyond a `width`. A round one has no error, and hosts expect it as it is.
fn slack(width: f32) -> f32 {
    let sixty_fourths = width * 64.0;
    if sixty_fourths == sixty_fourths as u32 as f32 { 0.0 } else { FLOAT_ERROR }
}

/// One call of the measurer.
#[derive(Clone, Copy)]
pub(crate) struct Measurement {
    pub(crate) available: AvailableSpace,
    pub(crate) size: Size,
}

impl Measurement {
    /// Calls `measure`, whose answer counts only on the axes where `available` is not exact.
    ///
    /// An earlier measurement would answer for a width that is short of its own by float error. So a
    /// new one allows for that too, or the lines would depend on what is cached.
    pub(crate) fn new(
        available: &AvailableSpace,
        measure: impl FnOnce(Constraints) -> Size,
    ) -> Self {
        let mut with_slack = *available;
        with_slack.size.width += slack(available.size.width);
        let mut size = measure(Constraints::new(
            with_slack.constraint(Horizontal),
            available.constraint(Vertical),
        ));
        // A measurer that takes all that it is offered must not bring the slack into the layout.
        if size.width == with_slack.size.width {
            size.width = available.size.width;
        }
        for axis in [Horizontal, Vertical] {
            if available.is_exact(axis) {
                size[axis] = available.size[axis];
            }
        }
        Self {
            available: AvailableSpace { flags: available.flags & SizingFlags::EXACT, ..*available },
            size,
        }
    }

    /// The range of "at most" sizes that give this size on `axis`: from the size to the one that it
    /// was measured under.
    ///
    /// Content that had room for twice its height lost no line, so any greater height will do.
    /// Content that overflowed its width may still wrap in a greater one, because measure functions
    /// often give up on a width near zero.
    fn valid_range(&self, axis: Axis) -> (f32, f32) {
        let (size, at_most) = (self.size[axis], self.available.size[axis]);
        let is_unconstrained = axis == Vertical && size > 0.0 && 2.0 * size <= at_most;
        let max_available = if axis == Horizontal { at_most } else { max(size, at_most) };
        (min(size, at_most), if is_unconstrained { f32::INFINITY } else { max_available })
    }

    pub(crate) fn is_valid_on(&self, axis: Axis, available: &AvailableSpace) -> bool {
        let asked = available.size[axis];
        if available.is_exact(axis) {
            // Where one long word has overflowed, the others were broken at less than its width.
            let has_overflowed =
                axis == Horizontal && self.size.width > self.available.size.width + FLOAT_ERROR;
            return (asked - self.size[axis]).abs() <= FLOAT_ERROR && !has_overflowed;
        }
        let (min_available, max_available) = self.valid_range(axis);
        !self.available.is_exact(axis)
            && min_available <= asked + FLOAT_ERROR
            && asked <= max_available
    }

    /// Whether it gives the size in `available`.
    pub(crate) fn is_valid_in(&self, available: &AvailableSpace) -> bool {
        self.is_valid_on(Horizontal, available) && self.is_valid_on(Vertical, available)
    }

    pub(crate) fn answer(&self, axis: Axis, available: &AvailableSpace) -> Answer {
        let mut answer = Answer { size: self.size[axis], validity: Validity::ANY };
        for each_axis in [Horizontal, Vertical] {
            if self.size[each_axis] <= available.size[each_axis] {
                answer.validity.min_available[each_axis] = self.size[each_axis];
                answer.validity.max_available[each_axis] = self.valid_range(each_axis).1;
            } else {
                answer.validity.require_same(each_axis, available);
            }
        }
        if answer.size <= available.size[axis] + FLOAT_ERROR {
            answer.size = min(answer.size, available.size[axis]);
        }
        answer
    }

    /// The width at which its lines were broken, which may differ from the final `width` by float
    /// error.
    pub(crate) fn wrap_width(&self, width: f32) -> f32 {
        if self.available.is_exact(Horizontal) {
            self.size.width + slack(self.size.width)
        } else {
            max(self.size.width, width)
        }
    }
}
