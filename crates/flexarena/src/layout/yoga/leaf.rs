//! Asking the measurer, and telling when one of its answers holds in another space.

use super::scope::{Answer, Scope};
use super::space::{Modes, Space};
use crate::arena::{Cache, Slot, Text};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, max, min};
use crate::layout::Pass;
use crate::measure::Constraints;

/// Content must not wrap because padding was added to its size and taken off again.
const FLOAT_ERROR: f32 = 0.000_5;

/// One call of the measurer.
#[derive(Clone, Copy)]
struct Measurement {
    space: Space,
    size: Size,
}

impl Measurement {
    #[cfg_attr(for_speed, inline(always))]
    fn read(cache: &Cache, entry: usize) -> Option<Self> {
        let [most_width, most_height, modes, width, height] = cache.entries[entry].question()?;
        let modes = Modes::from_bits_retain(modes.to_bits());
        let space = Space { size: Size::new(most_width, most_height), modes };
        Some(Self { space, size: Size::new(width, height) })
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
    fn holds_on(&self, axis: Axis, space: &Space) -> bool {
        let wanted = space.size[axis];
        if space.is_exact(axis) {
            return (wanted - self.size[axis]).abs() <= FLOAT_ERROR;
        }
        let (least, most) = self.limits(axis);
        !self.space.is_exact(axis) && least <= wanted + FLOAT_ERROR && wanted <= most
    }
}

/// The size of a measured leaf's content on `axis`. As text does, it is taken to have the same
/// width whatever its height may be.
pub(super) fn size(pass: &mut Pass<'_>, slot: Slot, axis: Axis, space: &Space) -> Answer {
    let cache = &pass.nodes[slot].cache;
    let found = (0..cache.entries.len())
        .filter_map(|entry| Measurement::read(cache, entry))
        .find(|found| {
            found.holds_on(Horizontal, space)
                && (axis == Horizontal || found.holds_on(Vertical, space))
        })
        .unwrap_or_else(|| measure(pass, slot, space));

    let mut answer = Answer { size: found.size[axis], scope: Scope::ANY };
    for side in [Horizontal, Vertical] {
        if found.size[side] <= space.size[side] {
            answer.scope.least[side] = found.size[side];
            answer.scope.most[side] = found.limits(side).1;
        } else {
            answer.scope.pin(side, space);
        }
    }
    if answer.size <= space.size[axis] + FLOAT_ERROR {
        answer.size = min(answer.size, space.size[axis]);
    }
    answer
}

/// The content of a measured leaf at its final `width`. Only a leaf that scrolls is measured for
/// this, since Yoga's hosts count on its calls.
pub(super) fn text(pass: &mut Pass<'_>, leaf: Slot, width: f32, scrolls: bool) -> Text {
    let mut whole = Size::ZERO;
    if scrolls {
        let space = Space { size: Size::new(width, f32::INFINITY), modes: Modes::empty() };
        whole.height = size(pass, leaf, Vertical, &space).size;
        whole.width = size(pass, leaf, Horizontal, &space).size;
    }
    // The width at which the lines were broken, where float error sets that apart from `width`.
    let exact = Space { size: Size::new(width, f32::INFINITY), modes: Modes::exact(Horizontal) };
    let cache = &pass.nodes[leaf].cache;
    let mut measured = (0..cache.entries.len()).filter_map(|entry| Measurement::read(cache, entry));
    let wrap_width = match measured.find(|found| found.holds_on(Horizontal, &exact)) {
        Some(found) if found.space.is_exact(Horizontal) => found.size.width,
        found => found.map_or(width, |found| max(found.size.width, width)),
    };
    Text { wrap_width, size: whole }
}

fn measure(pass: &mut Pass<'_>, slot: Slot, space: &Space) -> Measurement {
    let constraints = Constraints::new(space.constraint(Horizontal), space.constraint(Vertical));
    let mut size = pass.measure(pass.nodes.id(slot), constraints);
    for axis in [Horizontal, Vertical] {
        if space.is_exact(axis) {
            size[axis] = space.size[axis];
        }
    }
    // A question is never exact on both axes, so the three other cases get an entry each.
    let exact = space.modes & Modes::EXACT;
    let modes = f32::from_bits((exact | Modes::LEAF).bits());
    let (entry, question) = (exact.bits() as usize, [space.size.width, space.size.height, modes]);
    let node = &mut pass.nodes[slot];
    node.remember(entry, question, 0, size.width);
    node.remember(entry, question, 1, size.height);
    Measurement { space: *space, size }
}

/// Whether the measurement in an entry of `old` would now come out differently.
pub(super) fn answer_differs(pass: &mut Pass<'_>, slot: Slot, old: &Cache, entry: usize) -> bool {
    Measurement::read(old, entry).is_some_and(|old| {
        !pass.nodes[slot].is_measured() || measure(pass, slot, &old.space).size != old.size
    })
}
