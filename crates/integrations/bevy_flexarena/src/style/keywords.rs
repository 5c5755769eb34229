//! Bevy's keywords, and the engine's for them.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, GridAutoFlow, Justify, Overflow,
    Position,
};

pub(super) trait Keyword {
    type Css;

    fn in_css(self) -> Self::Css;
}

/// A row has Bevy's type, the engine's, the keywords that they share, and one that Bevy calls otherwise.
macro_rules! keywords {
    ($($bevy:ident => $css:ident: $($shared:ident)* $(, $theirs:ident => $ours:ident)?;)*) => {$(
        impl Keyword for bevy_ui::$bevy {
            type Css = $css;

            fn in_css(self) -> $css {
                match self {
                    $(Self::$shared => $css::$shared,)*
                    $(Self::$theirs => $css::$ours,)?
                }
            }
        }
    )*};
}

keywords! {
    Display => Display: Flex Grid Block None;
    PositionType => Position: Relative Absolute;
    InlineDirection => Direction: Ltr Rtl;
    BoxSizing => BoxSizing: BorderBox ContentBox;
    OverflowAxis => Overflow: Visible Clip Hidden Scroll;
    FlexDirection => FlexDirection: Row RowReverse Column ColumnReverse;
    FlexWrap => FlexWrap: NoWrap Wrap WrapReverse;
    GridAutoFlow => GridAutoFlow: Row RowDense Column ColumnDense;
    AlignItems => Align: Start End FlexStart FlexEnd Center Baseline Stretch, Default => Normal;
    AlignSelf => Align: Auto Start End FlexStart FlexEnd Center Baseline Stretch;
    JustifyItems => Align: Start End Center Baseline Stretch, Default => Normal;
    JustifySelf => Align: Auto Start End Center Baseline Stretch;
    AlignContent => Justify:
        Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly, Default => Normal;
    JustifyContent => Justify:
        Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly, Default => Normal;
}
