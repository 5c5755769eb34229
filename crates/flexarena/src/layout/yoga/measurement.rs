//! One answer of the measurer, and when it holds in another space.

use super::available::{Available, Modes};
use super::validity::{Answer, Validity};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Size, max, min};
use crate::measure::Constraints;

/// Content must not wrap because padding was added to its size and taken off again.
const FLOAT_ERROR: f32 = 0.000_5;

/// One call of the measurer.
#[derive(Clone, Copy)]
pub(crate) struct Measurement {
    pub(crate) space: Available,
    pub(crate) size: Size,
}

impl Measurement {
    /// Calls `measure`, whose answer counts only on the axes where `space` is not exact.
    pub(crate) fn new(space: &Available, measure: impl FnOnce(Constraints) -> Size) -> Self {
        let mut size =
            measure(Constraints::new(space.constraint(Horizontal), space.constraint(Vertical)));
        for axis in [Horizontal, Vertical] {
            if space.is_exact(axis) {
                size[axis] = space.size[axis];
            }
        }
        Self { space: Available { modes: space.modes & Modes::EXACT, ..*space }, size }
    }

    /// The limits that give this size on `axis`: any between the size and the limit that it was
    /// found under. Content with room for twice its height lost no line to the limit, either. But
    /// what was too wide may wrap in more room: Yoga's hosts often give up on a width near zero.
    #[cfg_attr(for_speed, inline(always))]
    fn limits(&self, axis: Axis) -> (f32, f32) {
        let (size, limit) = (self.size[axis], self.space.size[axis]);
        let is_free = axis == Vertical && size > 0.0 && 2.0 * size <= limit;
        let most = if axis == Horizontal { limit } else { max(size, limit) };
        (min(size, limit), if is_free { f32::INFINITY } else { most })
    }

    #[cfg_attr(for_speed, inline(always))]
    fn holds_on(&self, axis: Axis, space: &Available) -> bool {
        let wanted = space.size[axis];
        if space.is_exact(axis) {
            return (wanted - self.size[axis]).abs() <= FLOAT_ERROR;
        }
        let (least, most) = self.limits(axis);
        !self.space.is_exact(axis) && least <= wanted + FLOAT_ERROR && wanted <= most
    }

    /// Whether it tells the size on `axis` in `space`. As text does, content is taken to have the same
    /// width whatever its height may be.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn answers(&self, axis: Axis, space: &Available) -> bool {
        self.holds_on(Horizontal, space) && (axis == Horizontal || self.holds_on(Vertical, space))
    }

    pub(crate) fn answer(&self, axis: Axis, space: &Available) -> Answer {
        let mut answer = Answer { size: self.size[axis], validity: Validity::ANY };
        for side in [Horizontal, Vertical] {
            if self.size[side] <= space.size[side] {
                answer.validity.least[side] = self.size[side];
                answer.validity.most[side] = self.limits(side).1;
            } else {
                answer.validity.pin(side, space);
            }
        }
        if answer.size <= space.size[axis] + FLOAT_ERROR {
            answer.size = min(answer.size, space.size[axis]);
        }
        answer
    }

    /// The width at which its lines were broken, which float error may set apart from the final `width`.
    pub(crate) fn wrap_width(&self, width: f32) -> f32 {
        if self.space.is_exact(Horizontal) { self.size.width } else { max(self.size.width, width) }
    }
}
