//! The properties that layout seldom reads, at two bits each.

use super::{Overflow, Safety};

#[derive(Clone, Copy)]
pub(super) enum Field {
    JustifyContentSafety,
    AlignContentSafety,
    AlignItemsSafety,
    AlignSelfSafety,
    OverflowX,
    OverflowY,
    AlwaysContainingBlock,
}

/// Zero is the initial value of every field.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Packed(u16);

impl Packed {
    pub(super) const INITIAL: Self = Self(0);

    #[inline]
    pub(super) const fn get(self, field: Field) -> u8 {
        (self.0 >> (2 * field as u8)) as u8 & 0b11
    }

    #[inline]
    pub(super) const fn set(&mut self, field: Field, value: u8) {
        let shift = 2 * field as u8;
        self.0 = self.0 & !(0b11 << shift) | (value as u16) << shift;
    }

    #[inline]
    pub(super) const fn safety(self, field: Field) -> Safety {
        match self.get(field) {
            0 => Safety::Normal,
            1 => Safety::Safe,
            _ => Safety::Unsafe,
        }
    }

    #[inline]
    pub(super) const fn overflow(self, field: Field) -> Overflow {
        match self.get(field) {
            0 => Overflow::Visible,
            1 => Overflow::Clip,
            2 => Overflow::Hidden,
            _ => Overflow::Scroll,
        }
    }
}
