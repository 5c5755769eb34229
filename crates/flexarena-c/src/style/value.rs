//! The value of any property.

#[cfg(any(has_calc, has_grid))]
use flexarena::{Definition, Definitions};
use strum::FromRepr;

use crate::status::{Result, Status};

/// A [`Kind`] as C passes it: any number.
pub(crate) type RawKind = u32;

/// A unit, or one of CSS's keywords.
/// cbindgen:prefix-with-name=false
/// cbindgen:rename-all=prefix:Flexarena_
// The numbers are apart from the properties', so that one passed for the other is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Kind {
    /// Logical pixels.
    Px = 1000,
    /// A percentage, where 100 is the whole.
    Percent = 1001,
    /// A plain number. The kinds after this one are keywords, unless a comment says otherwise.
    Number = 1002,
    Auto = 1003,
    MinContent = 1004,
    MaxContent = 1005,
    FitContent = 1006,
    Stretch = 1007,
    Content = 1008,
    Flex = 1009,
    None = 1010,
    Contents = 1011,
    Static = 1012,
    Relative = 1013,
    Absolute = 1014,
    False = 1015,
    True = 1016,
    Inherit = 1017,
    Ltr = 1018,
    Rtl = 1019,
    BorderBox = 1020,
    ContentBox = 1021,
    Row = 1022,
    RowReverse = 1023,
    Column = 1024,
    ColumnReverse = 1025,
    NoWrap = 1026,
    Wrap = 1027,
    WrapReverse = 1028,
    Normal = 1029,
    FlexStart = 1030,
    FlexEnd = 1031,
    Center = 1032,
    Start = 1033,
    End = 1034,
    SelfStart = 1035,
    SelfEnd = 1036,
    Left = 1037,
    Right = 1038,
    SpaceBetween = 1039,
    SpaceAround = 1040,
    SpaceEvenly = 1041,
    Baseline = 1042,
    LastBaseline = 1043,
    Safe = 1044,
    Unsafe = 1045,
    Visible = 1046,
    Clip = 1047,
    Hidden = 1048,
    Scroll = 1049,
    Block = 1050,
    FlowRoot = 1051,
    Grid = 1052,
    Fixed = 1053,
    RowDense = 1054,
    ColumnDense = 1055,
    /// A number of tracks.
    Span = 1056,
    /// A value from `flexarena_define_length`. Its number means nothing to the caller.
    Calc = 1057,
    /// One from `flexarena_define_grid_line`.
    NamedLine = 1058,
    /// One from `flexarena_define_grid_template`.
    Template = 1059,
    Sticky = 1060,
    Isolate = 1061,
}

/// The value of a property. `flexarena_px`, `flexarena_percent`, `flexarena_number` and
/// `flexarena_keyword` make one; a static table in C spells it out: `{Flexarena_Px, 8}`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct Value {
    pub(crate) kind: RawKind,
    /// Ignored with a keyword, and read back as zero.
    pub(crate) number: f32,
}

/// Makes the number of a handle an ordinary float, which passes through any register unchanged.
/// cbindgen:ignore
#[cfg(any(has_calc, has_grid))]
const ORDINARY: u32 = 1 << 30;

impl Value {
    pub(crate) const fn new(kind: Kind, number: f32) -> Self {
        Self { kind: kind as u32, number }
    }

    pub(crate) const fn keyword(kind: Kind) -> Self {
        Self::new(kind, 0.0)
    }

    pub(super) fn kind(self) -> Result<Kind> {
        Kind::from_repr(self.kind).ok_or(Status::InvalidValue)
    }

    /// The value for the handle of a `T`, if that needs a definition.
    #[cfg(any(has_calc, has_grid))]
    pub(super) fn defined<T: Definition>(kind: Kind, handle: T::Handle) -> Option<Self> {
        Some(Self::new(kind, f32::from_bits(Definitions::number_of::<T>(handle)? | ORDINARY)))
    }

    /// The inverse.
    #[cfg(any(has_calc, has_grid))]
    pub(super) fn handle<T: Definition>(self, definitions: &Definitions) -> Result<T::Handle> {
        definitions.handle_of::<T>(self.number.to_bits() ^ ORDINARY).ok_or(Status::StaleDefinition)
    }

    /// The number, if it has this unit.
    pub(super) fn number_in(self, unit: Kind) -> Result<f32> {
        if self.kind()? == unit { Ok(self.number) } else { Err(Status::InvalidValue) }
    }
}
