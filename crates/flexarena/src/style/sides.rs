//! Physical and logical sides of a box.

use super::Length;
use crate::geometry::Edges;

/// One or more sides of a box.
///
/// Where a physical and a logical edge name the same side, the one set last wins, as in CSS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edge {
    /// The left side.
    Left,
    /// The top side.
    Top,
    /// The right side.
    Right,
    /// The bottom side.
    Bottom,
    /// The side where the node's text begins: the left, or the right in RTL.
    Start,
    /// The side opposite `Start`.
    End,
    /// The left and the right.
    Horizontal,
    /// The top and the bottom.
    Vertical,
    /// All four sides.
    All,
}

/// A length for each physical side in each direction. Logical edges are resolved when they are set.
///
/// Every edge sets a side in both directions, so RTL has at most one length that LTR lacks. A
/// [`Mirror`] says which lengths RTL takes.
#[derive(Clone, Copy, PartialEq)]
#[repr(C)]
pub(crate) struct Sides {
    pub(crate) ltr: Edges<Length>,
    /// Zero unless the mirror uses it, so that equal sides have equal bits.
    only_in_rtl: Length,
}

/// Two bits for the left side in RTL and two for the right. Zero is the same as LTR.
pub(super) type Mirror = u8;

const SAME_SIDE: u8 = 0;
const OTHER_SIDE: u8 = 1;
const ONLY_IN_RTL: u8 = 2;

impl Sides {
    pub(super) const fn all(value: Length) -> Self {
        let ltr = Edges { left: value, top: value, right: value, bottom: value };
        Self { ltr, only_in_rtl: Length::ZERO }
    }

    #[inline]
    pub(super) const fn in_rtl(&self, mirror: Mirror) -> Edges<Length> {
        let Edges { left, top, right, bottom } = self.ltr;
        let (left, right) =
            (self.pick(mirror & 3, left, right), self.pick(mirror >> 2, right, left));
        Edges { left, top, right, bottom }
    }

    /// Sets `edge`, and returns the new mirror.
    #[inline]
    pub(super) const fn set(&mut self, mirror: Mirror, edge: Edge, value: Length) -> Mirror {
        let (mut ltr, mut rtl) = (self.ltr, self.in_rtl(mirror));
        match edge {
            Edge::Left => (ltr.left, rtl.left) = (value, value),
            Edge::Right => (ltr.right, rtl.right) = (value, value),
            Edge::Start => (ltr.left, rtl.right) = (value, value),
            Edge::End => (ltr.right, rtl.left) = (value, value),
            Edge::Top => ltr.top = value,
            Edge::Bottom => ltr.bottom = value,
            Edge::Horizontal => (ltr.left, ltr.right, rtl) = (value, value, Self::all(value).ltr),
            Edge::Vertical => (ltr.top, ltr.bottom) = (value, value),
            Edge::All => (ltr, rtl) = (Self::all(value).ltr, Self::all(value).ltr),
        }
        *self = Self { ltr, only_in_rtl: Length::ZERO };
        self.choice(rtl.left, ltr.left, ltr.right)
            | self.choice(rtl.right, ltr.right, ltr.left) << 2
    }

    #[inline]
    const fn pick(&self, choice: u8, same_side: Length, other_side: Length) -> Length {
        match choice {
            SAME_SIDE => same_side,
            OTHER_SIDE => other_side,
            _ => self.only_in_rtl,
        }
    }

    /// The choice for which [`Self::pick`] gives `wanted` from now on.
    #[inline]
    const fn choice(&mut self, wanted: Length, same_side: Length, other_side: Length) -> u8 {
        if wanted.bits() == same_side.bits() {
            SAME_SIDE
        } else if wanted.bits() == other_side.bits() {
            OTHER_SIDE
        } else {
            self.only_in_rtl = wanted;
            ONLY_IN_RTL
        }
    }

    /// Every length that a side has in either direction, and perhaps a zero.
    #[inline]
    pub(crate) fn lengths(&self) -> [Length; 5] {
        let Edges { left, top, right, bottom } = self.ltr;
        [left, top, right, bottom, self.only_in_rtl]
    }

    #[cfg(has_definitions)]
    pub(super) fn lengths_mut(&mut self) -> [&mut Length; 5] {
        let Edges { left, top, right, bottom } = &mut self.ltr;
        [left, top, right, bottom, &mut self.only_in_rtl]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::px;

    /// Four edges in any order reach every way in which the directions can differ.
    #[test]
    fn each_side_has_the_length_that_was_set_last() {
        const EDGES: [Edge; 5] = [Edge::Left, Edge::Right, Edge::Start, Edge::End, Edge::All];
        for order in 0..EDGES.len().pow(4) {
            let (mut sides, mut mirror) = (Sides::all(Length::ZERO), 0);
            // Left and right in LTR, then in RTL.
            let mut expected = [Length::ZERO; 4];
            for step in 0..4 {
                let (edge, value) = (order / EDGES.len().pow(step) % EDGES.len(), px(step as f32));
                mirror = sides.set(mirror, EDGES[edge], value);
                let set: [&[usize]; 5] = [&[0, 2], &[1, 3], &[0, 3], &[1, 2], &[0, 1, 2, 3]];
                set[edge].iter().for_each(|&side| expected[side] = value);
                let (ltr, rtl) = (sides.ltr, sides.in_rtl(mirror));
                assert_eq!([ltr.left, ltr.right, rtl.left, rtl.right], expected);
            }
        }
    }
}
