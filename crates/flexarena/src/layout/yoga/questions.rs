//! The two questions that a parent asks about a child's content, its width and its height in some
//! space, and their caching. Neither writes any layout.

use super::scope::{Answer, Scope};
use super::space::{Modes, Space};
use super::{leaf, measuring};
use crate::arena::{Cache, Flags, Node, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Size, min};
use crate::layout::Pass;
use crate::style::Length;

// The cache entries of a container.
const WIDTH: usize = 0;
/// The height at an exact width.
const HEIGHT: usize = 1;
/// The height under a limit on the width, or a final height that may differ from the first.
const OTHER_HEIGHT: usize = 2;

/// The size of a node's content on an axis where `space` is not exact.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn content_size(pass: &mut Pass<'_>, slot: Slot, axis: Axis, space: &Space) -> Answer {
    let node = &mut pass.nodes[slot];
    if pass.styles[node.style].traits.intersects(Traits::IMAGE) {
        let size = pass.styles[node.style].style.image_size().unwrap_or_default();
        Answer { size: size[axis], scope: Scope::ANY }
    } else if !node.is_leaf() {
        container_size(pass, slot, axis, space)
    } else if node.is_measured() {
        leaf::size(pass, slot, axis, space)
    } else {
        // This answer is not cached, so it counts as lost.
        node.flags |= Flags::FORGOT;
        Answer { size: 0.0, scope: Scope::ANY }
    }
}

#[cfg_attr(for_speed, inline(always))]
fn container_size(pass: &mut Pass<'_>, slot: Slot, axis: Axis, space: &Space) -> Answer {
    match recall(&pass.nodes[slot], axis, space) {
        Some(memo) => memo.answer,
        None => find(pass, slot, axis, space),
    }
}

#[cfg_attr(for_speed, inline(always))]
fn recall(node: &Node, axis: Axis, space: &Space) -> Option<Memo> {
    let key = key(node, axis);
    let read = |entry| Memo::read(&node.cache, entry).filter(|memo| memo.answers(space, key));
    if axis == Horizontal { read(WIDTH) } else { read(HEIGHT).or_else(|| read(OTHER_HEIGHT)) }
}

fn find(pass: &mut Pass<'_>, slot: Slot, axis: Axis, space: &Space) -> Answer {
    let mut answer = measuring::measure(pass, slot, axis, space);
    let node = &mut pass.nodes[slot];
    let key = key(node, axis);
    for side in [Horizontal, Vertical] {
        if !key.contains(Modes::exact(side)) {
            answer.scope.release(side);
        } else if space.is_exact(side) {
            answer.scope.pin(side, space);
        }
    }
    let modes = space.modes & (key | answer.scope.minds);
    let entry = match axis {
        Horizontal => WIDTH,
        Vertical if modes & (Modes::EXACT_X | Modes::FINAL) == Modes::EXACT_X => HEIGHT,
        Vertical => OTHER_HEIGHT,
    };
    Memo { answer, modes }.write(node, entry, space);
    answer
}

/// The modes that every answer on `axis` depends on. Most widths ignore the height altogether.
#[cfg_attr(for_speed, inline(always))]
fn key(node: &Node, axis: Axis) -> Modes {
    if axis == Horizontal && !node.has(Flags::WIDTH_FROM_HEIGHT) {
        Modes::EXACT_X | Modes::LOOSE_X | Modes::WAIVED
    } else {
        Modes::EXACT | Modes::LOOSE | Modes::WAIVED
    }
}

/// A container's answer as the cache holds it. Six numbers go into five, because the least height
/// gives up its last bits to the modes.
struct Memo {
    answer: Answer,
    modes: Modes,
}

impl Memo {
    const MODES: u32 = Modes::COSTLY.bits() - 1;
    /// What the answer minds begins at [`Modes::FINAL`], which this puts above the modes.
    const MINDS_SHIFT: u32 = 3;
    const TAG_BITS: u32 = 0x3fff;

    #[cfg_attr(for_speed, inline(always))]
    fn read(cache: &Cache, entry: usize) -> Option<Self> {
        let [width, height, tagged, least_width, size] = cache.entries[entry].question()?;
        let tag = tagged.to_bits();
        let least_height = min(f32::from_bits(tag & !Self::TAG_BITS), height);
        let minds = (tag & Self::TAG_BITS & !Self::MODES) >> Self::MINDS_SHIFT;
        let scope = Scope {
            least: Size::new(least_width, least_height),
            most: Size::new(width, height),
            minds: Modes::from_bits_retain(minds),
        };
        let modes = Modes::from_bits_retain(tag & Self::MODES);
        Some(Self { answer: Answer { size, scope }, modes })
    }

    #[cfg_attr(for_speed, inline(always))]
    fn write(&self, node: &mut Node, entry: usize, space: &Space) {
        let Scope { least, mut most, minds } = self.answer.scope;
        // Rounding up keeps the scope sound. It is shrunk to the question if that would be left out.
        let least_height = min(least.height, 2.0 * Length::LIMIT).to_bits() + Self::TAG_BITS;
        let least_height = least_height & !Self::TAG_BITS;
        if f32::from_bits(least_height) > space.size.height {
            most.height = space.size.height;
        }
        let tag = self.modes.bits() | minds.bits() << Self::MINDS_SHIFT;
        let question = [most.width, most.height, f32::from_bits(least_height | tag), least.width];
        node.remember(entry, question, 0, self.answer.size);
    }

    #[cfg_attr(for_speed, inline(always))]
    fn answers(&self, space: &Space, key: Modes) -> bool {
        let Scope { least, most, minds } = self.answer.scope;
        space.modes & (key | minds) == self.modes
            && (least.width..=most.width).contains(&space.size.width)
            && (least.height..=most.height).contains(&space.size.height)
    }

    /// Whether this gives the same answer as `old` to every question that `old` covers.
    fn covers(&self, old: &Self) -> bool {
        let (new_scope, old_scope) = (&self.answer.scope, &old.answer.scope);
        self.answer.size == old.answer.size
            && new_scope.minds == old_scope.minds
            && [Horizontal, Vertical].into_iter().all(|axis| {
                new_scope.least[axis] <= old_scope.least[axis]
                    && new_scope.most[axis] >= old_scope.most[axis]
            })
    }
}

/// Asks the questions in `old` again, until one gets a different answer.
pub(super) fn answers_differ(pass: &mut Pass<'_>, slot: Slot, old: &Cache) -> bool {
    (0..old.entries.len()).any(|entry| {
        let Some(memo) = Memo::read(old, entry) else { return false };
        if memo.modes.contains(Modes::LEAF) {
            return leaf::answer_differs(pass, slot, old, entry);
        }
        if pass.nodes[slot].is_leaf() {
            return true;
        }
        let axis = if entry == WIDTH { Horizontal } else { Vertical };
        let space = Space { size: memo.answer.scope.most, modes: memo.modes };
        container_size(pass, slot, axis, &space);
        !recall(&pass.nodes[slot], axis, &space).is_some_and(|new| new.covers(&memo))
    })
}
