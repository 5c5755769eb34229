//! Values as Rust source.

use flexarena::{
    Align, AnchorSize, AreaColumn, AreaRow, AvailableSpace, Baseline, BoxSizing, Direction,
    Display, Edge, FlexDirection, FlexWrap, Flip, GridAutoFlow, Isolation, Justify, Length,
    LengthKind, NaturalSize, Overflow, PointerEvents, Position, Rules, Safety, ScrollAlign,
    Visibility,
};

/// A value that can be written as an expression.
pub(crate) trait Code {
    fn code(&self) -> String;
}

/// An argument of a builder that needs no definition.
pub(crate) trait Plain: Code + Copy {}

macro_rules! keywords {
    ($($keyword:ident)*) => {$(
        impl Plain for $keyword {}

        impl Code for $keyword {
            fn code(&self) -> String {
                format!("{}::{self:?}", stringify!($keyword))
            }
        }
    )*};
}

keywords!(Align Baseline BoxSizing Direction Display Edge FlexDirection FlexWrap Justify Overflow);
keywords!(GridAutoFlow Isolation PointerEvents Position Rules Safety Visibility);
keywords!(AnchorSize AreaColumn AreaRow Flip ScrollAlign);

impl Plain for bool {}
impl Plain for f32 {}
impl Plain for i32 {}
impl Plain for NaturalSize {}

impl Code for NaturalSize {
    fn code(&self) -> String {
        format!("{self:?}")
    }
}

impl Code for bool {
    fn code(&self) -> String {
        self.to_string()
    }
}

impl Code for i32 {
    fn code(&self) -> String {
        self.to_string()
    }
}

impl Code for f32 {
    fn code(&self) -> String {
        match *self {
            Self::INFINITY => "f32::INFINITY".into(),
            Self::NEG_INFINITY => "f32::NEG_INFINITY".into(),
            number if number.is_nan() => "f32::NAN".into(),
            number => format!("{number:?}"),
        }
    }
}

impl Code for Length {
    fn code(&self) -> String {
        match self.kind() {
            LengthKind::Px(number) => format!("px({number:?})"),
            LengthKind::Percent(number) => format!("percent({number:?})"),
            _ => format!("Length::{}", self.to_string().to_uppercase().replace('-', "_")),
        }
    }
}

impl Code for AvailableSpace {
    fn code(&self) -> String {
        let bound = |size: Option<f32>| size.unwrap_or(f32::INFINITY).code();
        format!("({}, {})", bound(self.width()), bound(self.height()))
    }
}

/// As an argument that may also be the value itself.
impl<T: Code> Code for Option<T> {
    fn code(&self) -> String {
        self.as_ref().map_or("None".into(), T::code)
    }
}

impl<T: Code> Code for [T] {
    fn code(&self) -> String {
        format!("[{}]", self.iter().map(T::code).collect::<Vec<_>>().join(", "))
    }
}
