//! The CSS names of the engine's keywords. Where a value has several, the first is written.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, GridAutoFlow, Isolation,
    Justify, Length, Overflow, PointerEvents, Position, Safety, Visibility,
};

pub type Keywords<T> = &'static [(&'static str, T)];

pub const DISPLAY: Keywords<Display> = &[
    ("flex", Display::Flex),
    ("none", Display::None),
    ("contents", Display::Contents),
    ("block", Display::Block),
    ("flow-root", Display::FlowRoot),
    ("grid", Display::Grid),
    ("-webkit-flex", Display::Flex),
];

pub const POSITION: Keywords<Position> = &[
    ("static", Position::Static),
    ("relative", Position::Relative),
    ("absolute", Position::Absolute),
    ("fixed", Position::Fixed),
    ("sticky", Position::Sticky),
];

pub const ISOLATION: Keywords<Isolation> =
    &[("auto", Isolation::Auto), ("isolate", Isolation::Isolate)];

pub const VISIBILITY: Keywords<Visibility> = &[
    ("visible", Visibility::Visible),
    ("hidden", Visibility::Hidden),
    ("collapse", Visibility::Hidden),
];

pub const POINTER_EVENTS: Keywords<PointerEvents> =
    &[("auto", PointerEvents::Auto), ("none", PointerEvents::None), ("all", PointerEvents::Auto)];

pub const DIRECTION: Keywords<Direction> = &[("ltr", Direction::Ltr), ("rtl", Direction::Rtl)];

pub const BOX_SIZING: Keywords<BoxSizing> =
    &[("border-box", BoxSizing::BorderBox), ("content-box", BoxSizing::ContentBox)];

pub const FLEX_DIRECTION: Keywords<FlexDirection> = &[
    ("row", FlexDirection::Row),
    ("row-reverse", FlexDirection::RowReverse),
    ("column", FlexDirection::Column),
    ("column-reverse", FlexDirection::ColumnReverse),
];

pub const FLEX_WRAP: Keywords<FlexWrap> = &[
    ("nowrap", FlexWrap::NoWrap),
    ("wrap", FlexWrap::Wrap),
    ("wrap-reverse", FlexWrap::WrapReverse),
];

pub const GRID_AUTO_FLOW: Keywords<GridAutoFlow> = &[
    ("row", GridAutoFlow::Row),
    ("column", GridAutoFlow::Column),
    ("row dense", GridAutoFlow::RowDense),
    ("column dense", GridAutoFlow::ColumnDense),
];

pub const OVERFLOW: Keywords<Overflow> = &[
    ("visible", Overflow::Visible),
    ("hidden", Overflow::Hidden),
    ("clip", Overflow::Clip),
    ("scroll", Overflow::Scroll),
];

pub const SAFETY: Keywords<Safety> = &[("safe", Safety::Safe), ("unsafe", Safety::Unsafe)];

/// The values of `align-items` and `align-self` that may follow `safe` or `unsafe`.
pub const SELF_POSITION: Keywords<Align> = &[
    ("flex-start", Align::FlexStart),
    ("flex-end", Align::FlexEnd),
    ("center", Align::Center),
    ("start", Align::Start),
    ("end", Align::End),
    ("self-start", Align::SelfStart),
    ("self-end", Align::SelfEnd),
];

/// Those that only `justify-items` and `justify-self` have.
pub const SELF_SIDE: Keywords<Align> = &[("left", Align::Left), ("right", Align::Right)];

pub const SELF_FILL: Keywords<Align> = &[("normal", Align::Normal), ("stretch", Align::Stretch)];

const SELF_BASELINE: Keywords<Align> =
    &[("baseline", Align::Baseline), ("last baseline", Align::LastBaseline)];

/// The values of `justify-content` and `align-content` that may follow `safe` or `unsafe`.
pub const CONTENT_POSITION: Keywords<Justify> = &[
    ("flex-start", Justify::FlexStart),
    ("flex-end", Justify::FlexEnd),
    ("center", Justify::Center),
    ("start", Justify::Start),
    ("end", Justify::End),
];

pub const CONTENT_SIDE: Keywords<Justify> = &[("left", Justify::Left), ("right", Justify::Right)];

pub const CONTENT_DISTRIBUTION: Keywords<Justify> = &[
    ("normal", Justify::Normal),
    ("stretch", Justify::Stretch),
    ("space-between", Justify::SpaceBetween),
    ("space-around", Justify::SpaceAround),
    ("space-evenly", Justify::SpaceEvenly),
];

pub const NO_MAXIMUM: Keywords<Length> = &[("none", Length::AUTO)];

pub fn value_of<T: Copy>(keywords: Keywords<T>, word: &str) -> Option<T> {
    keywords.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|&(_, value)| value)
}

pub fn name_of<T: PartialEq>(keywords: Keywords<T>, value: &T) -> Option<&'static str> {
    keywords.iter().find(|(_, known)| known == value).map(|&(name, _)| name)
}

/// The name of a value of `justify-content` or `align-content`.
pub fn justify_name(value: Justify) -> &'static str {
    let tables = [CONTENT_POSITION, CONTENT_SIDE, CONTENT_DISTRIBUTION];
    tables.iter().find_map(|table| name_of(table, &value)).unwrap_or("normal")
}

/// The name of a value of `align-self`, `justify-self` or their `-items` forms.
pub fn align_name(value: Align) -> &'static str {
    let tables = [SELF_POSITION, SELF_SIDE, SELF_FILL, SELF_BASELINE];
    tables.iter().find_map(|table| name_of(table, &value)).unwrap_or("auto")
}
