//! The keywords of a style, packed into 64 bits.

use super::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Overflow, Position,
    Safety,
};

/// Where one value is in [`Packed`].
#[derive(Clone, Copy)]
pub(super) struct Field {
    shift: u32,
    bits: u32,
}

/// Lays the fields out one after another.
macro_rules! fields {
    ($shift:expr;) => {
        const _FITS: () = assert!(u64::BITS.checked_sub($shift).is_some());
    };
    ($shift:expr; $(#[$cfg:meta])? $name:ident: $bits:literal, $($rest:tt)*) => {
        $(#[$cfg])?
        pub(super) const $name: Self = Self { shift: $shift, bits: $bits };
        fields!($shift + $bits; $($rest)*);
    };
}

impl Field {
    fields!(0;
        ALIGN_SELF: 4,
        ALIGN_ITEMS: 4,
        JUSTIFY_CONTENT: 4,
        ALIGN_CONTENT: 4,
        FLEX_DIRECTION: 2,
        FLEX_WRAP: 2,
        DISPLAY: 3,
        POSITION: 2,
        DIRECTION: 2,
        BOX_SIZING: 1,
        OVERFLOW_X: 2,
        OVERFLOW_Y: 2,
        JUSTIFY_CONTENT_SAFETY: 2,
        ALIGN_CONTENT_SAFETY: 2,
        ALIGN_ITEMS_SAFETY: 2,
        ALIGN_SELF_SAFETY: 2,
        ALWAYS_CONTAINING_BLOCK: 1,
        MARGIN_IN_RTL: 4,
        BORDER_IN_RTL: 4,
        PADDING_IN_RTL: 4,
        INSET_IN_RTL: 4,
        #[cfg(has_justify_self)] JUSTIFY_SELF: 4,
        #[cfg(has_justify_self)] JUSTIFY_SELF_SAFETY: 2,
        MAY_HAVE_RARE: 1,
    );

    const fn mask(self) -> u64 {
        ((1 << self.bits) - 1) << self.shift
    }

    /// The bits that `fields` take.
    pub(super) const fn mask_of(fields: &[Self]) -> u64 {
        match fields {
            [] => 0,
            [first, rest @ ..] => first.mask() | Self::mask_of(rest),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
// So that a style needs no padding.
#[repr(C, packed(4))]
pub(super) struct Packed(pub(super) u64);

impl Packed {
    #[inline]
    pub(super) const fn get(self, field: Field) -> u8 {
        ((self.0 & field.mask()) >> field.shift) as u8
    }

    #[inline]
    pub(super) const fn set(&mut self, field: Field, code: u8) {
        self.0 = self.0 & !field.mask() | (code as u64) << field.shift;
    }
}

/// Gives each keyword type the inverse of `as u8`. Its last variant stands for any other code.
macro_rules! from_code {
    ($($type:ident: $($(#[$cfg:meta])? $variant:ident)*;)*) => {$(
        impl $type {
            #[inline]
            pub(super) const fn from_code(code: u8) -> Self {
                // With the highest for any other code, this is no more than a minimum.
                const LAST: $type = *[$($(#[$cfg])? $type::$variant),*].last().unwrap();
                // A variant that is missing from the list fails to compile here.
                match LAST {
                    $($(#[$cfg])? Self::$variant => {})*
                }
                match code {
                    $($(#[$cfg])? _ if code == Self::$variant as u8 => Self::$variant,)*
                    _ => LAST,
                }
            }
        }
    )*};
}

from_code! {
    Display: Flex None Contents #[cfg(feature = "block")] Block #[cfg(feature = "block")] FlowRoot
        #[cfg(feature = "grid")] Grid;
    Position: Static Relative Absolute #[cfg(feature = "fixed")] Fixed;
    Direction: Inherit Ltr Rtl;
    BoxSizing: BorderBox ContentBox;
    FlexDirection: Row RowReverse Column ColumnReverse;
    FlexWrap: NoWrap Wrap WrapReverse;
    Align: Auto Normal Stretch FlexStart FlexEnd Center Start End SelfStart SelfEnd Baseline
        LastBaseline #[cfg(has_justify_self)] Left #[cfg(has_justify_self)] Right;
    Justify: Normal Stretch FlexStart FlexEnd Center Start End Left Right SpaceBetween SpaceAround
        SpaceEvenly;
    Safety: Normal Safe Unsafe;
    Overflow: Visible Clip Hidden Scroll;
}
