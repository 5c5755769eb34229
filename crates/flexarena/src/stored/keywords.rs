//! Keywords are stored as CSS spells them.

use super::by_name;
#[cfg(feature = "grid")]
use crate::style::GridAutoFlow;
use crate::style::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Overflow,
    Position, Safety,
};
#[cfg(feature = "layers")]
use crate::style::{Isolation, PointerEvents, Visibility};

by_name!(Display {
    Flex = "flex",
    None = "none",
    Contents = "contents",
    #[cfg(feature = "block")]
    Block = "block",
    #[cfg(feature = "block")]
    FlowRoot = "flow-root",
    #[cfg(feature = "grid")]
    Grid = "grid",
});

by_name!(Position {
    Static = "static",
    Relative = "relative",
    Absolute = "absolute",
    #[cfg(feature = "fixed")]
    Fixed = "fixed",
    #[cfg(feature = "sticky")]
    Sticky = "sticky",
});

by_name!(Direction {
    Inherit = "inherit",
    Ltr = "ltr",
    Rtl = "rtl",
});

by_name!(FlexDirection {
    Row = "row",
    RowReverse = "row-reverse",
    Column = "column",
    ColumnReverse = "column-reverse",
});

by_name!(FlexWrap {
    NoWrap = "nowrap",
    Wrap = "wrap",
    WrapReverse = "wrap-reverse",
});

by_name!(Align {
    Auto = "auto",
    Normal = "normal",
    Stretch = "stretch",
    FlexStart = "flex-start",
    FlexEnd = "flex-end",
    Center = "center",
    Start = "start",
    End = "end",
    SelfStart = "self-start",
    SelfEnd = "self-end",
    Baseline = "baseline",
    LastBaseline = "last baseline",
    #[cfg(has_justify_self)]
    Left = "left",
    #[cfg(has_justify_self)]
    Right = "right",
});

by_name!(Justify {
    Normal = "normal",
    Stretch = "stretch",
    FlexStart = "flex-start",
    FlexEnd = "flex-end",
    Center = "center",
    Start = "start",
    End = "end",
    Left = "left",
    Right = "right",
    SpaceBetween = "space-between",
    SpaceAround = "space-around",
    SpaceEvenly = "space-evenly",
});

by_name!(Safety {
    Normal = "normal",
    Safe = "safe",
    Unsafe = "unsafe",
});

by_name!(BoxSizing {
    BorderBox = "border-box",
    ContentBox = "content-box",
});

by_name!(Overflow {
    Visible = "visible",
    Clip = "clip",
    Hidden = "hidden",
    Scroll = "scroll",
});

by_name!(Edge {
    Left = "left",
    Top = "top",
    Right = "right",
    Bottom = "bottom",
    Start = "start",
    End = "end",
    Horizontal = "horizontal",
    Vertical = "vertical",
    All = "all",
});

#[cfg(feature = "grid")]
by_name!(GridAutoFlow {
    Row = "row",
    Column = "column",
    RowDense = "row dense",
    ColumnDense = "column dense",
});

#[cfg(feature = "layers")]
by_name!(Isolation {
    Auto = "auto",
    Isolate = "isolate",
});

#[cfg(feature = "layers")]
by_name!(Visibility {
    Inherit = "inherit",
    Visible = "visible",
    Hidden = "hidden",
});

#[cfg(feature = "layers")]
by_name!(PointerEvents {
    Inherit = "inherit",
    Auto = "auto",
    None = "none",
});
