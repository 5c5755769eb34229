//! Physical and logical sides of a box.

use super::Direction;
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

/// A value for each side in each direction, which settles logical edges when they are set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sides<T> {
    /// Left and right in LTR, then left and right in RTL.
    horizontal: [[T; 2]; 2],
    top: T,
    bottom: T,
}

impl<T: Copy> Sides<T> {
    pub(super) const fn all(value: T) -> Self {
        Self { horizontal: [[value; 2]; 2], top: value, bottom: value }
    }

    #[inline]
    pub(super) const fn set(&mut self, edge: Edge, value: T) {
        let [[ltr_left, ltr_right], [rtl_left, rtl_right]] = &mut self.horizontal;
        match edge {
            Edge::Left => (*ltr_left, *rtl_left) = (value, value),
            Edge::Right => (*ltr_right, *rtl_right) = (value, value),
            Edge::Start => (*ltr_left, *rtl_right) = (value, value),
            Edge::End => (*ltr_right, *rtl_left) = (value, value),
            Edge::Top => self.top = value,
            Edge::Bottom => self.bottom = value,
            Edge::Horizontal => self.horizontal = [[value; 2]; 2],
            Edge::Vertical => (self.top, self.bottom) = (value, value),
            Edge::All => *self = Self::all(value),
        }
    }

    #[inline]
    pub(crate) const fn physical(&self, is_rtl: bool) -> Edges<T> {
        let [left, right] = self.horizontal[is_rtl as usize];
        Edges { left, top: self.top, right, bottom: self.bottom }
    }

    /// Whether `test` holds on some side in either direction. It has no branches.
    #[inline]
    pub(crate) fn any(&self, test: impl Fn(T) -> bool) -> bool {
        let [[a, b], [c, d]] = self.horizontal;
        test(a) | test(b) | test(c) | test(d) | test(self.top) | test(self.bottom)
    }

    pub(super) const fn in_direction(&self, direction: Direction) -> Edges<T> {
        self.physical(matches!(direction, Direction::Rtl))
    }
}
