//! The CSS names of the engine's keywords. Where a value has several, the first is written.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, GridAutoFlow, Isolation,
    Justify, Length, Overflow, PointerEvents, Position, Safety, Visibility,
};

pub(super) type Keywords<T> = &'static [(&'static str, T)];

pub(super) const DISPLAY: Keywords<Display> = &[
    ("flex", Display::Flex),
    ("none", Display::None),
    ("contents", Display::Contents),
    ("block", Display::Block),
    ("flow-root", Display::FlowRoot),
    ("grid", Display::Grid),
    ("-webkit-flex", Display::Flex),
];

/// What the inline values come to anywhere but in the flow of a block.
pub(super) const INLINE_DISPLAY: Keywords<Display> = &[
    ("inline-flex", Display::Flex),
    ("inline-block", Display::Block),
    ("inline-grid", Display::Grid),
    ("inline", Display::Block),
    ("-webkit-inline-flex", Display::Flex),
];

pub(super) const POSITION: Keywords<Position> = &[
    ("static", Position::Static),
    ("relative", Position::Relative),
    ("absolute", Position::Absolute),
    ("fixed", Position::Fixed),
    ("sticky", Position::Sticky),
];

pub(super) const ISOLATION: Keywords<Isolation> =
    &[("auto", Isolation::Auto), ("isolate", Isolation::Isolate)];

pub(super) const VISIBILITY: Keywords<Visibility> = &[
    ("visible", Visibility::Visible),
    ("hidden", Visibility::Hidden),
    ("collapse", Visibility::Hidden),
];

pub(super) const POINTER_EVENTS: Keywords<PointerEvents> =
    &[("auto", PointerEvents::Auto), ("none", PointerEvents::None), ("all", PointerEvents::Auto)];

pub(super) const DIRECTION: Keywords<Direction> =
    &[("ltr", Direction::Ltr), ("rtl", Direction::Rtl)];

pub(super) const BOX_SIZING: Keywords<BoxSizing> =
    &[("border-box", BoxSizing::BorderBox), ("content-box", BoxSizing::ContentBox)];

pub(super) const FLEX_DIRECTION: Keywords<FlexDirection> = &[
    ("row", FlexDirection::Row),
    ("row-reverse", FlexDirection::RowReverse),
    ("column", FlexDirection::Column),
    ("column-reverse", FlexDirection::ColumnReverse),
];

pub(super) const FLEX_WRAP: Keywords<FlexWrap> = &[
    ("nowrap", FlexWrap::NoWrap),
    ("wrap", FlexWrap::Wrap),
    ("wrap-reverse", FlexWrap::WrapReverse),
];

pub(super) const GRID_AUTO_FLOW: Keywords<GridAutoFlow> = &[
    ("row", GridAutoFlow::Row),
    ("column", GridAutoFlow::Column),
    ("row dense", GridAutoFlow::RowDense),
    ("column dense", GridAutoFlow::ColumnDense),
];

pub(super) const OVERFLOW: Keywords<Overflow> = &[
    ("visible", Overflow::Visible),
    ("hidden", Overflow::Hidden),
    ("clip", Overflow::Clip),
    ("scroll", Overflow::Scroll),
];

/// The values with which a scrollbar comes and goes.
pub(super) const AUTO_OVERFLOW: Keywords<Overflow> =
    &[("auto", Overflow::Scroll), ("overlay", Overflow::Scroll)];

pub(super) const SAFETY: Keywords<Safety> = &[("safe", Safety::Safe), ("unsafe", Safety::Unsafe)];

/// The values of `align-items` and `align-self` that may follow `safe` or `unsafe`.
pub(super) const SELF_POSITION: Keywords<Align> = &[
    ("flex-start", Align::FlexStart),
    ("flex-end", Align::FlexEnd),
    ("center", Align::Center),
    ("start", Align::Start),
    ("end", Align::End),
    ("self-start", Align::SelfStart),
    ("self-end", Align::SelfEnd),
];

/// Those that only `justify-items` and `justify-self` have.
pub(super) const SELF_SIDE: Keywords<Align> = &[("left", Align::Left), ("right", Align::Right)];

pub(super) const SELF_FILL: Keywords<Align> =
    &[("normal", Align::Normal), ("stretch", Align::Stretch)];

/// The values of `justify-content` and `align-content` that may follow `safe` or `unsafe`.
pub(super) const CONTENT_POSITION: Keywords<Justify> = &[
    ("flex-start", Justify::FlexStart),
    ("flex-end", Justify::FlexEnd),
    ("center", Justify::Center),
    ("start", Justify::Start),
    ("end", Justify::End),
];

pub(super) const CONTENT_SIDE: Keywords<Justify> =
    &[("left", Justify::Left), ("right", Justify::Right)];

pub(super) const CONTENT_DISTRIBUTION: Keywords<Justify> = &[
    ("normal", Justify::Normal),
    ("stretch", Justify::Stretch),
    ("space-between", Justify::SpaceBetween),
    ("space-around", Justify::SpaceAround),
    ("space-evenly", Justify::SpaceEvenly),
];

pub(super) const AUTO: Keywords<Length> = &[("auto", Length::AUTO)];
pub(super) const NO_MAXIMUM: Keywords<Length> = &[("none", Length::AUTO)];
pub(super) const NO_GAP: Keywords<Length> = &[("normal", Length::ZERO)];
pub(super) const BASIS: Keywords<Length> = &[("auto", Length::AUTO), ("content", Length::CONTENT)];

pub(super) const SIZE: Keywords<Length> = &[
    ("min-content", Length::MIN_CONTENT),
    ("max-content", Length::MAX_CONTENT),
    ("fit-content", Length::FIT_CONTENT),
    ("stretch", Length::STRETCH),
    ("-webkit-min-content", Length::MIN_CONTENT),
    ("-webkit-max-content", Length::MAX_CONTENT),
    ("-webkit-fit-content", Length::FIT_CONTENT),
    ("-webkit-fill-available", Length::STRETCH),
];

pub(super) const MEDIUM_BORDER: f32 = 3.0;
pub(super) const BORDER_WIDTH: Keywords<f32> =
    &[("thin", 1.0), ("medium", MEDIUM_BORDER), ("thick", 5.0)];

/// Whether a border of each style takes up its width.
pub(super) const BORDER_STYLE: Keywords<bool> = &[
    ("solid", true),
    ("none", false),
    ("hidden", false),
    ("dotted", true),
    ("dashed", true),
    ("double", true),
    ("groove", true),
    ("ridge", true),
    ("inset", true),
    ("outset", true),
];

/// Whether text may wrap, for `white-space` and `text-wrap`.
pub(super) const WHITE_SPACE: Keywords<bool> =
    &[("normal", true), ("wrap", true), ("nowrap", false)];

pub(super) fn value_of<T: Copy>(keywords: Keywords<T>, word: &str) -> Option<T> {
    keywords.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, value)| value)
}

pub(super) fn name_of<T: PartialEq>(keywords: Keywords<T>, value: &T) -> Option<&'static str> {
    keywords.iter().find(|(_, known)| known == value).map(|&(name, _)| name)
}
