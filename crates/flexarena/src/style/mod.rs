//! What a user says about a node: [`Style`] and the values of its properties.

mod builders;
mod debug;
mod getters;
mod keywords;
mod length;
mod packed;
mod sides;

pub use keywords::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Overflow, Position,
    Safety,
};
pub use length::{Length, LengthKind, percent, px};
pub(crate) use length::{limited, non_negative};
use packed::{Field, Packed};
pub use sides::Edge;
use sides::Sides;

/// The layout properties of one node, named as in CSS.
///
/// Each property has a `const` builder, and a getter that starts with `get_`. A builder takes any
/// value: NaN, or a keyword that the property does not have, means the CSS initial value; a
/// negative number means zero, except in margins and insets; and numbers stop at
/// [`Length::LIMIT`].
///
/// ```
/// use flexarena::{Align, Edge, Style, percent, px};
///
/// const TOOLBAR: Style = Style::row()
///     .width(percent(100.0))
///     .align_items(Align::Center)
///     .padding(px(4.0))
///     .padding_at(Edge::Start, px(12.0));
/// assert_eq!(TOOLBAR.get_width(), percent(100.0));
/// ```
#[derive(Clone, Copy, PartialEq)]
#[must_use]
// In declaration order, so that what every flex item is asked for shares a cache line.
#[repr(C)]
pub struct Style {
    pub(crate) inset: Sides<Length>,
    pub(crate) border: Sides<f32>,
    pub(crate) padding: Sides<Length>,
    /// Zero for none.
    pub(crate) aspect_ratio: f32,
    // Arrays of two hold the horizontal value, then the vertical one.
    pub(crate) gap: [Length; 2],
    pub(crate) min_size: [Length; 2],
    pub(crate) max_size: [Length; 2],
    pub(crate) margin: Sides<Length>,
    pub(crate) size: [Length; 2],
    pub(crate) flex_basis: Length,
    pub(crate) flex_grow: f32,
    pub(crate) flex_shrink: f32,
    pub(crate) display: Display,
    pub(crate) position: Position,
    pub(crate) direction: Direction,
    pub(crate) flex_direction: FlexDirection,
    pub(crate) flex_wrap: FlexWrap,
    pub(crate) justify_content: Justify,
    pub(crate) align_content: Justify,
    pub(crate) align_items: Align,
    pub(crate) align_self: Align,
    pub(crate) box_sizing: BoxSizing,
    packed: Packed,
}

impl Default for Style {
    fn default() -> Self {
        Self::new()
    }
}

impl Style {
    /// CSS's initial values, but with `display: flex`, `position: relative` and
    /// `box-sizing: border-box`.
    #[inline]
    pub const fn new() -> Self {
        Self {
            size: [Length::AUTO; 2],
            min_size: [Length::AUTO; 2],
            max_size: [Length::AUTO; 2],
            flex_basis: Length::AUTO,
            flex_grow: 0.0,
            flex_shrink: 1.0,
            aspect_ratio: 0.0,
            gap: [Length::ZERO; 2],
            margin: Sides::all(Length::ZERO),
            padding: Sides::all(Length::ZERO),
            border: Sides::all(0.0),
            inset: Sides::all(Length::AUTO),
            display: Display::Flex,
            position: Position::Relative,
            direction: Direction::Inherit,
            flex_direction: FlexDirection::Row,
            flex_wrap: FlexWrap::NoWrap,
            justify_content: Justify::Normal,
            align_content: Justify::Normal,
            align_items: Align::Normal,
            align_self: Align::Auto,
            packed: Packed::INITIAL,
            box_sizing: BoxSizing::BorderBox,
        }
    }

    /// [`Style::new`], under a name that says which way the children go.
    #[inline]
    pub const fn row() -> Self {
        Self::new()
    }

    /// [`Style::new`] with the children going downwards.
    #[inline]
    pub const fn column() -> Self {
        Self::new().flex_direction(FlexDirection::Column)
    }

    /// The style that a Yoga node starts with: a column that does not shrink, packs its lines at
    /// the start and has no automatic minimum size.
    #[inline]
    pub const fn yoga() -> Self {
        Self::column()
            .flex_shrink(0.0)
            .align_content(Justify::FlexStart)
            .min_width(Length::ZERO)
            .min_height(Length::ZERO)
    }

    /// Equality, compiled once: it is a long list of comparisons.
    #[inline(never)]
    pub(crate) fn same_as(&self, other: &Self) -> bool {
        self == other
    }

    /// Whether a parent lays both styles out alike, given the same answers about their content.
    pub(crate) fn same_as_item(&self, other: &Self) -> bool {
        let Self { inset, gap, justify_content, align_content, align_items, .. } = *other;
        Self { inset, gap, justify_content, align_content, align_items, ..*self }.same_as(other)
    }

    /// For Yoga's rules: whether the user may scroll the box, and whether it then grows too.
    #[inline]
    pub(crate) fn scrolling(&self) -> (bool, bool) {
        let scrolls = self.overflows().contains(&Overflow::Scroll);
        (scrolls, scrolls && self.flex_grow > 0.0)
    }

    #[inline]
    pub(crate) const fn overflows(&self) -> [Overflow; 2] {
        [self.get_overflow_x(), self.get_overflow_y()]
    }

    /// Whether both styles lay children out alike in the same content box.
    pub(crate) fn same_as_container(&self, other: &Self) -> bool {
        let key = |style: &Self| {
            let flow = (style.flex_direction, style.flex_wrap, style.gap, style.packed);
            (flow, style.justify_content, style.align_content, style.align_items, style.scrolling())
        };
        key(self) == key(other)
    }
}
