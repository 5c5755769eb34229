//! The numbers of the properties.

use flexarena::Edge;
use strum::FromRepr;

use crate::status::{Result, Status};

/// A [`Property`] as C passes it: any number.
pub(crate) type RawProperty = u32;

/// A style property, named as in CSS. Each comment lists the kinds of value that it takes, with the
/// CSS default first.
///
/// A negative number means zero, except in margins, insets, Order and ZIndex. NaN means CSS's initial value,
/// and numbers stop at 1e9. Whatever takes Percent takes Calc too.
/// cbindgen:prefix-with-name=false
/// cbindgen:rename-all=prefix:Flexarena_
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Property {
    /// Flex, Block, FlowRoot, Grid, None, Contents.
    Display = 1,
    /// Relative, Static, Absolute, Fixed, Sticky.
    Position = 2,
    /// False, True. Makes even a static box hold its absolute and fixed descendants, as a
    /// transform does.
    AlwaysContainingBlock = 3,
    /// Inherit, Ltr, Rtl.
    Direction = 4,
    /// BorderBox, ContentBox.
    BoxSizing = 5,
    /// Auto, Px, Percent, MinContent, MaxContent, FitContent, Stretch.
    Width = 6,
    /// As Width.
    Height = 7,
    /// As Width. Auto keeps a flex item from shrinking below its content.
    MinWidth = 8,
    /// As MinWidth.
    MinHeight = 9,
    /// As Width. Auto means no limit.
    MaxWidth = 10,
    /// As MaxWidth.
    MaxHeight = 11,
    /// Auto, Number: width over height. A number that is not positive and finite means Auto.
    AspectRatio = 12,
    /// Row, RowReverse, Column, ColumnReverse.
    FlexDirection = 13,
    /// NoWrap, Wrap, WrapReverse.
    FlexWrap = 14,
    /// As Width, or Content.
    FlexBasis = 15,
    /// Number, 0 by default.
    FlexGrow = 16,
    /// Number, 1 by default.
    FlexShrink = 17,
    /// Normal, Stretch, FlexStart, FlexEnd, Center, Start, End, Left, Right, SpaceBetween,
    /// SpaceAround, SpaceEvenly.
    JustifyContent = 18,
    /// Normal, Safe, Unsafe: CSS's overflow keyword in front of JustifyContent.
    JustifyContentSafety = 19,
    /// As JustifyContent.
    AlignContent = 20,
    /// Normal, Safe, Unsafe.
    AlignContentSafety = 21,
    /// Normal, Auto, Stretch, FlexStart, FlexEnd, Center, Start, End, SelfStart, SelfEnd, Baseline,
    /// LastBaseline.
    AlignItems = 22,
    /// Normal, Safe, Unsafe.
    AlignItemsSafety = 23,
    /// Auto, or as AlignItems.
    AlignSelf = 24,
    /// Normal, Safe, Unsafe.
    AlignSelfSafety = 25,
    /// The shorthand for ColumnGap and RowGap.
    Gap = 26,
    /// Px, Percent. 0 by default.
    ColumnGap = 27,
    /// As ColumnGap.
    RowGap = 28,
    /// The shorthand for OverflowX and OverflowY.
    Overflow = 29,
    /// Visible, Clip, Hidden, Scroll.
    OverflowX = 30,
    /// As OverflowX.
    OverflowY = 31,
    /// As AlignItems, or Left, Right.
    JustifyItems = 32,
    /// Normal, Safe, Unsafe.
    JustifyItemsSafety = 33,
    /// Auto, or as JustifyItems.
    JustifySelf = 34,
    /// Normal, Safe, Unsafe.
    JustifySelfSafety = 35,
    /// Px. 0 by default. The thickness of the scrollbar on each axis whose overflow is Scroll.
    ScrollbarWidth = 36,
    /// Auto, Px. With Px the node is an image, whose other side is zero until it is set. With Auto it is
    /// no image.
    NaturalWidth = 37,
    /// As NaturalWidth.
    NaturalHeight = 38,
    /// Auto, None, Number. An image has the ratio of its natural size, unless this is set after that.
    /// None leaves it only the size, and a Number only that ratio.
    NaturalRatio = 39,
    /// False, True: CSS's auto beside AspectRatio, which then yields to the ratio of an image.
    AspectRatioAuto = 40,
    /// None, Template.
    GridTemplate = 41,
    /// Row, Column, RowDense, ColumnDense.
    GridAutoFlow = 42,
    /// Auto, Number, Span, NamedLine. A Number is that of a line, from 1 or backwards from -1. It must be
    /// whole and not zero, and so must a Span. Both stop at 100,000.
    GridColumnStart = 43,
    /// As GridColumnStart.
    GridColumnEnd = 44,
    /// As GridColumnStart.
    GridRowStart = 45,
    /// As GridColumnStart.
    GridRowEnd = 46,
    /// False, True. Under Yoga's rules, the child that its parent takes its baseline from.
    YogaReferenceBaseline = 47,
    /// False, True. Under Yoga's rules, YGErrataStretchFlexBasis.
    YogaStretchFlexBasis = 48,
    /// False, True. Under Yoga's rules, YGErrataAbsolutePositionWithoutInsetsExcludesPadding.
    YogaAbsoluteIgnoresPadding = 49,
    /// False, True. Under Yoga's rules, YGErrataAbsolutePercentAgainstInnerSize, for the node's children.
    YogaAbsoluteInnerPercent = 50,
    /// Number, 0 by default. Where a flex or grid item is laid out and painted among the others: the
    /// lowest first. It must be whole, and stops at 1e9 like any number.
    Order = 51,
    /// Auto, or a whole Number. It makes a stacking context, and paints the box before or after the rest
    /// of the one that it is in. A change shows after the next compute, which lays nothing out for it.
    ZIndex = 52,
    /// Auto, Isolate.
    Isolation = 53,
    /// Inherit, Visible, Hidden.
    Visibility = 54,
    /// Inherit, Auto, None.
    PointerEvents = 55,

    /// Px, Percent, Auto. 0 by default.
    ///
    /// Here and below, the plain name is the shorthand for all four sides, and Horizontal and
    /// Vertical are those for two. Start is the side where text begins, and End the opposite one.
    /// Where two properties name the same side, the one set last wins.
    Margin = 100,
    MarginLeft = 101,
    MarginTop = 102,
    MarginRight = 103,
    MarginBottom = 104,
    MarginStart = 105,
    MarginEnd = 106,
    MarginHorizontal = 107,
    MarginVertical = 108,

    /// Px, Percent. 0 by default.
    Border = 200,
    BorderLeft = 201,
    BorderTop = 202,
    BorderRight = 203,
    BorderBottom = 204,
    BorderStart = 205,
    BorderEnd = 206,
    BorderHorizontal = 207,
    BorderVertical = 208,

    /// Px, Percent. 0 by default.
    Padding = 300,
    PaddingLeft = 301,
    PaddingTop = 302,
    PaddingRight = 303,
    PaddingBottom = 304,
    PaddingStart = 305,
    PaddingEnd = 306,
    PaddingHorizontal = 307,
    PaddingVertical = 308,

    /// Auto, Px, Percent: CSS's left, top and so on.
    Inset = 400,
    InsetLeft = 401,
    InsetTop = 402,
    InsetRight = 403,
    InsetBottom = 404,
    InsetStart = 405,
    InsetEnd = 406,
    InsetHorizontal = 407,
    InsetVertical = 408,
}

impl Property {
    pub(crate) fn parse(raw: RawProperty) -> Result<Self> {
        Self::from_repr(raw).ok_or(Status::UnknownProperty)
    }

    /// Splits `MarginLeft` into `Margin` and `Left`. A property without sides stays as it is.
    pub(super) fn split(self) -> (Self, Edge) {
        use Edge::{All, Bottom, End, Horizontal, Left, Right, Start, Top, Vertical};
        let edges = [All, Left, Top, Right, Bottom, Start, End, Horizontal, Vertical];
        [Self::Margin, Self::Border, Self::Padding, Self::Inset]
            .into_iter()
            .find_map(|all| Some((all, *edges.get((self as usize).checked_sub(all as usize)?)?)))
            .unwrap_or((self, All))
    }
}
