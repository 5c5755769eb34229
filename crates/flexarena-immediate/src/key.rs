//! What tells an element from its siblings.

use core::fmt;

use arrayvec::ArrayString;

/// What makes an element the same as one of the last frame: a name, a number, or both, as in `("row", 7)`.
///
/// It only has to differ from the keys of its siblings. Keys are compared by a hash of 63 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key<'a> {
    name: &'a str,
    number: u64,
}

impl<'a> Key<'a> {
    /// A key of a `name`, which may be empty, and a `number`.
    pub const fn new(name: &'a str, number: u64) -> Self {
        Self { name, number }
    }

    #[inline]
    pub(crate) fn identity(self) -> Identity {
        let name = self.name.bytes().fold(0, |hash, byte| mix(hash ^ u64::from(byte)));
        Identity(mix(mix(self.number) ^ name) | Identity::KEYED)
    }
}

#[inline]
pub(crate) fn mix(bits: u64) -> u64 {
    let product = bits.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ product >> 29
}

impl<'a> From<&'a str> for Key<'a> {
    fn from(name: &'a str) -> Self {
        Self::new(name, 0)
    }
}

macro_rules! from_numbers {
    ($($number:ty)*) => {$(
        impl From<$number> for Key<'_> {
            fn from(number: $number) -> Self {
                Self::new("", number as u64)
            }
        }

        impl<'a> From<(&'a str, $number)> for Key<'a> {
            fn from((name, number): (&'a str, $number)) -> Self {
                Self::new(name, number as u64)
            }
        }
    )*};
}

from_numbers!(i32 u32 u64 usize);

/// The hash of a key, or else the number of earlier siblings that have none.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Identity(pub(crate) u64);

impl Identity {
    const KEYED: u64 = 1 << 63;

    pub(crate) fn is_keyed(self) -> bool {
        self.0 & Self::KEYED != 0
    }
}

/// A [`Key`] in an error. It displays as much of the name as fits in 32 bytes, and the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyName {
    name: ArrayString<32>,
    number: u64,
}

impl From<Key<'_>> for KeyName {
    fn from(key: Key<'_>) -> Self {
        let mut name = ArrayString::new();
        _ = key.name.chars().try_for_each(|it| name.try_push(it));
        Self { name, number: key.number }
    }
}

impl fmt::Display for KeyName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.name.as_str(), self.number) {
            ("", number) => write!(f, "{number}"),
            (name, 0) => write!(f, "{name:?}"),
            (name, number) => write!(f, "({name:?}, {number})"),
        }
    }
}
