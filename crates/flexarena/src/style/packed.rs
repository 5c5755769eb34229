//! The keywords of a style, packed into 64 bits, and those of its rare properties into 32 more.

#[cfg(feature = "grid")]
use super::GridAutoFlow;
use super::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Overflow, Position,
    Safety,
};
#[cfg(feature = "layers")]
use super::{Isolation, PointerEvents, Visibility};

/// Where one value is in [`Packed`], or among the rare keywords.
#[derive(Clone, Copy)]
pub(super) struct Field {
    shift: u32,
    bits: u32,
}

/// Lays the fields out one after another, and checks that they fit a `$word`.
macro_rules! fields {
    ($word:ident, $shift:expr;) => {
        const _: () = assert!($word::BITS.checked_sub($shift).is_some());
    };
    ($word:ident, $shift:expr; $(#[$cfg:meta])? $name:ident: $bits:literal, $($rest:tt)*) => {
        $(#[$cfg])?
        impl Field {
            pub(super) const $name: Self = Self { shift: $shift, bits: $bits };
        }
        fields!($word, $shift + $bits; $($rest)*);
    };
}

// No field straddles bit 32, which would cost a 32-bit target code at every use.
fields!(u64, 0;
    ALIGN_SELF: 4,
    ALIGN_ITEMS: 4,
    JUSTIFY_CONTENT: 4,
    ALIGN_CONTENT: 4,
    FLEX_DIRECTION: 2,
    FLEX_WRAP: 2,
    DISPLAY: 3,
    POSITION: 3,
    DIRECTION: 2,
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
    BOX_SIZING: 1,
    MAY_HAVE_RARE: 1,
);

fields!(u32, 0;
    #[cfg(has_justify_self)] JUSTIFY_SELF: 4,
    #[cfg(has_justify_self)] JUSTIFY_SELF_SAFETY: 2,
    #[cfg(has_justify_self)] JUSTIFY_ITEMS: 4,
    #[cfg(has_justify_self)] JUSTIFY_ITEMS_SAFETY: 2,
    #[cfg(feature = "image")] ASPECT_RATIO_AUTO: 1,
    #[cfg(feature = "grid")] GRID_AUTO_FLOW: 2,
    #[cfg(feature = "yoga")] YOGA_REFERENCE_BASELINE: 1,
    #[cfg(feature = "yoga")] YOGA_STRETCH_FLEX_BASIS: 1,
    #[cfg(feature = "yoga")] YOGA_ABSOLUTE_IGNORES_PADDING: 1,
    #[cfg(feature = "yoga")] YOGA_ABSOLUTE_INNER_PERCENT: 1,
    #[cfg(feature = "layers")] ISOLATION: 1,
    #[cfg(feature = "layers")] VISIBILITY: 2,
    #[cfg(feature = "layers")] POINTER_EVENTS: 2,
);

impl Field {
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

#[cfg(has_rare_keywords)]
#[derive(Clone, Copy, PartialEq)]
pub(super) struct RareKeywords(pub(super) u32);

#[cfg(has_rare_keywords)]
impl RareKeywords {
    pub(super) const INITIAL: Self = {
        let first_keywords = Self(0);
        #[cfg(has_justify_self)]
        let first_keywords = first_keywords.with(Field::JUSTIFY_ITEMS, Align::Normal as u8);
        first_keywords
    };

    #[inline]
    pub(super) const fn get(self, field: Field) -> u8 {
        Packed(self.0 as u64).get(field)
    }

    #[inline]
    pub(super) const fn with(self, field: Field, code: u8) -> Self {
        let mut wide = Packed(self.0 as u64);
        wide.set(field, code);
        Self(wide.0 as u32)
    }
}

/// Gives each keyword type the inverse of `as u8`. Its last variant stands for any other code.
macro_rules! from_code {
    ($($type:ident: $($(#[$cfg:meta])? $variant:ident)*;)*) => {$(
        impl $type {
            #[inline]
            pub(super) const fn from_code(code: u8) -> Self {
                // Mapping any other code to the last variant lets this compile to a `min`.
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
    Position: Static Relative Absolute #[cfg(feature = "fixed")] Fixed
        #[cfg(feature = "sticky")] Sticky;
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

#[cfg(feature = "grid")]
from_code! {
    GridAutoFlow: Row Column RowDense ColumnDense;
}

#[cfg(feature = "layers")]
from_code! {
    Isolation: Auto Isolate;
    Visibility: Inherit Visible Hidden;
    PointerEvents: Inherit Auto None;
}
