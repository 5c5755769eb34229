//! The small types of Yoga's ABI. An enum is an `int` there, which a caller may give any number.

use core::ffi::c_int;

/// `YGUnit`.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(u8)]
pub(crate) enum Unit {
    #[default]
    Undefined,
    Point,
    Percent,
    Auto,
}

/// `YGValue`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Value {
    value: f32,
    unit: c_int,
}

impl Value {
    pub(crate) const fn new(value: f32, unit: Unit) -> Self {
        Self { value, unit: unit as c_int }
    }

    pub(crate) const fn number(self) -> f32 {
        self.value
    }
}

impl Default for Value {
    fn default() -> Self {
        Self::new(f32::NAN, Unit::Undefined)
    }
}

/// `YGSize`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Size {
    pub(crate) width: f32,
    pub(crate) height: f32,
}

/// The values of `YGMeasureMode`.
pub(crate) mod mode {
    use core::ffi::c_int;

    pub(crate) const UNDEFINED: c_int = 0;
    pub(crate) const EXACTLY: c_int = 1;
    pub(crate) const AT_MOST: c_int = 2;
}

bitflags::bitflags! {
    /// `YGErrata`.
    #[derive(Clone, Copy, PartialEq)]
    pub(crate) struct Errata: c_int {
        const STRETCH_FLEX_BASIS = 1;
        const ABSOLUTE_POSITION_WITHOUT_INSETS_EXCLUDES_PADDING = 2;
        const ABSOLUTE_PERCENT_AGAINST_INNER_SIZE = 4;
    }
}
