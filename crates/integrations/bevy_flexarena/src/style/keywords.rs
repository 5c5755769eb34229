//! Bevy's keywords, and the engine's for them.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, GridAutoFlow, Justify, Overflow,
    Position, Safety,
};

pub(super) trait Keyword {
    type Css;

    fn in_css(self) -> Self::Css;

    fn safety(self) -> Safety;
}

/// A row has Bevy's type, the engine's, the keywords that they share, one that Bevy calls otherwise, and in
/// brackets the safe ones of Bevy 0.20.
macro_rules! keywords {
    ($($bevy:ident => $css:ident: $($shared:ident)* $(, $theirs:ident => $ours:ident)?
        $([$($safe:ident => $plain:ident),*])?;)*) => {$(
        impl Keyword for bevy_ui::$bevy {
            type Css = $css;

            fn in_css(self) -> $css {
                match self {
                    $(Self::$shared => $css::$shared,)*
                    $(Self::$theirs => $css::$ours,)?
                    $($(#[cfg(bevy_0_20)] Self::$safe => $css::$plain,)*)?
                }
            }

            fn safety(self) -> Safety {
                match self {
                    $($(#[cfg(bevy_0_20)] Self::$safe => Safety::Safe,)*)?
                    _ => Safety::Normal,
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
    AlignItems => Align: Start End FlexStart FlexEnd Center Baseline Stretch, Default => Normal
        [StartSafe => Start, EndSafe => End, CenterSafe => Center, FlexStartSafe => FlexStart, FlexEndSafe => FlexEnd];
    AlignSelf => Align: Auto Start End FlexStart FlexEnd Center Baseline Stretch
        [StartSafe => Start, EndSafe => End, CenterSafe => Center, FlexStartSafe => FlexStart, FlexEndSafe => FlexEnd];
    JustifyItems => Align: Start End Center Baseline Stretch, Default => Normal
        [StartSafe => Start, EndSafe => End, CenterSafe => Center];
    JustifySelf => Align: Auto Start End Center Baseline Stretch
        [StartSafe => Start, EndSafe => End, CenterSafe => Center];
    AlignContent => Justify:
        Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly, Default => Normal
        [StartSafe => Start, EndSafe => End, CenterSafe => Center, FlexStartSafe => FlexStart, FlexEndSafe => FlexEnd];
    JustifyContent => Justify:
        Start End FlexStart FlexEnd Center Stretch SpaceBetween SpaceAround SpaceEvenly, Default => Normal
        [StartSafe => Start, EndSafe => End, CenterSafe => Center, FlexStartSafe => FlexStart, FlexEndSafe => FlexEnd];
}
