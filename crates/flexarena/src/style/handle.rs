//! What a style holds in place of a value that is too long for it.

use core::hash::{Hash, Hasher};

/// Names a value among a tree's [definitions](crate::Definitions).
///
/// It is a hash of the value, or the next free number on a collision. So equal values make equal
/// styles, and a handle whose value was dropped almost surely names no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Handle(u32);

impl Handle {
    const BITS: u32 = 27;
    /// The number of different handles.
    pub(crate) const COUNT: u32 = 1 << Self::BITS;

    pub(crate) fn of(value: &impl Hash) -> Self {
        let mut digest = Digest(0);
        value.hash(&mut digest);
        Self((digest.finish() >> (u64::BITS - Self::BITS)) as u32)
    }

    pub(crate) fn next(self) -> Self {
        Self((self.0 + 1) % Self::COUNT)
    }

    #[inline]
    pub(crate) const fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub(crate) const fn from_bits(bits: u32) -> Option<Self> {
        if bits < Self::COUNT { Some(Self(bits)) } else { None }
    }
}

struct Digest(u64);

impl Hasher for Digest {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    fn write_u32(&mut self, word: u32) {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        self.0 = (self.0.rotate_left(23) ^ u64::from(word)).wrapping_add(1).wrapping_mul(ODD);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
