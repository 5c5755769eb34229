//! What a user says about a node: [`Style`] and the values of its properties.

mod accessors;
#[cfg(feature = "calc")]
mod calc;
mod compare;
mod debug;
mod effects;
#[cfg(feature = "grid")]
mod grid;
#[cfg(has_definitions)]
mod handle;
mod keywords;
mod length;
#[cfg(feature = "image")]
mod natural_size;
mod packed;
mod percent_border;
mod properties;
mod rare;
mod sides;
pub(crate) mod text;

#[cfg(feature = "calc")]
pub use calc::Calc;
#[cfg(feature = "grid")]
pub(crate) use grid::Occurrences;
#[cfg(feature = "grid")]
pub use grid::{
    GridArea, GridAreas, GridLine, GridLineKind, GridTemplate, GridTemplateId, NamedLine, Repeat,
    Track, TrackMax, TrackRun, Tracks, fr, line, span,
};
#[cfg(has_definitions)]
pub(crate) use handle::Handle;
#[cfg(feature = "grid")]
pub use keywords::GridAutoFlow;
pub use keywords::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Overflow, Position,
    Safety,
};
#[cfg(feature = "layers")]
pub use keywords::{Isolation, PointerEvents, Visibility};
pub use length::{Length, LengthKind, percent, px};
pub(crate) use length::{finite, limited, non_negative};
#[cfg(feature = "image")]
pub use natural_size::NaturalSize;
use packed::{Field, Packed};
pub(crate) use properties::with_properties;
use rare::Rare;
pub use sides::Edge;
pub(crate) use sides::Sides;
pub use text::ParseError;

use crate::geometry::Axis;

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
#[derive(Clone, Copy)]
#[must_use]
// The fields stay in this order, from the most often read to the least.
#[repr(C)]
pub struct Style {
    packed: Packed,
    // Arrays of two hold the horizontal value, then the vertical one.
    pub(crate) size: [Length; 2],
    pub(crate) min_size: [Length; 2],
    pub(crate) max_size: [Length; 2],
    pub(crate) flex_basis: Length,
    pub(crate) flex_grow: f32,
    pub(crate) flex_shrink: f32,
    /// Zero for none.
    pub(crate) aspect_ratio: f32,
    pub(crate) gap: [Length; 2],
    pub(crate) margin: Sides,
    pub(crate) padding: Sides,
    pub(crate) border: Sides,
    pub(crate) inset: Sides,
    rare: Rare,
}

/// How a box lays its children out, under the browser's rules.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LayoutMode {
    Flex,
    Block,
    Grid,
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
        let first_keywords = Self {
            packed: Packed(0),
            size: [Length::AUTO; 2],
            min_size: [Length::AUTO; 2],
            max_size: [Length::AUTO; 2],
            flex_basis: Length::AUTO,
            flex_grow: 0.0,
            flex_shrink: 1.0,
            aspect_ratio: 0.0,
            margin: Sides::all(Length::ZERO),
            padding: Sides::all(Length::ZERO),
            border: Sides::all(Length::ZERO),
            gap: [Length::ZERO; 2],
            inset: Sides::all(Length::AUTO),
            rare: Rare::INITIAL,
        };
        first_keywords.position(Position::Relative).align_items(Align::Normal)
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

    /// [`Style::new`] with `display: block`.
    #[cfg(feature = "block")]
    #[inline]
    pub const fn block() -> Self {
        Self::new().display(Display::Block)
    }

    /// [`Style::new`] with `display: grid`, and a `template` that the tree has
    /// [defined](crate::Tree::define).
    #[cfg(feature = "grid")]
    #[inline]
    pub const fn grid(template: GridTemplateId) -> Self {
        Self::new().display(Display::Grid).grid_template(template)
    }

    /// [`Style::new`] for an image of `width` by `height` pixels. See [`NaturalSize`].
    #[cfg(feature = "image")]
    #[inline]
    pub const fn image(width: f32, height: f32) -> Self {
        Self::new().natural_size(NaturalSize::new(width, height))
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

    #[inline]
    pub(crate) const fn mode(&self) -> LayoutMode {
        match self.get_display() {
            // A root keeps its box under `contents`, and a node with `none` is never laid out.
            Display::Flex | Display::Contents | Display::None => LayoutMode::Flex,
            #[cfg(feature = "block")]
            Display::Block | Display::FlowRoot => LayoutMode::Block,
            #[cfg(feature = "grid")]
            Display::Grid => LayoutMode::Grid,
        }
    }

    /// Whether `display` is `block`, which unlike `flow-root` lets margins collapse through its edges.
    #[inline]
    pub(crate) fn is_display_block(&self) -> bool {
        #[cfg(feature = "block")]
        return self.get_display() == Display::Block;
        #[cfg(not(feature = "block"))]
        false
    }

    #[inline]
    pub(crate) const fn is_fixed(&self) -> bool {
        match self.get_position() {
            Position::Static | Position::Relative | Position::Absolute => false,
            #[cfg(feature = "fixed")]
            Position::Fixed => true,
            #[cfg(feature = "sticky")]
            Position::Sticky => false,
        }
    }

    /// Every length that may be a percentage.
    #[cfg(has_definitions)]
    pub(crate) fn lengths_mut(&mut self) -> impl Iterator<Item = &mut Length> {
        let pairs = [&mut self.size, &mut self.min_size, &mut self.max_size, &mut self.gap];
        let sides = [&mut self.margin, &mut self.border, &mut self.padding, &mut self.inset];
        (pairs.into_iter().flatten())
            .chain([&mut self.flex_basis])
            .chain(sides.into_iter().flat_map(Sides::lengths_mut))
    }

    /// The preferred, the minimum and the maximum size on `axis`.
    #[inline]
    pub(crate) fn sizes_on(&self, axis: Axis) -> [Length; 3] {
        [self.size[axis], self.min_size[axis], self.max_size[axis]]
    }

    /// The axis that flex items go along.
    #[inline]
    pub(crate) const fn main_axis(&self) -> Axis {
        match self.get_flex_direction() {
            FlexDirection::Row | FlexDirection::RowReverse => Axis::Horizontal,
            FlexDirection::Column | FlexDirection::ColumnReverse => Axis::Vertical,
        }
    }

    #[inline]
    pub(crate) const fn wraps(&self) -> bool {
        !matches!(self.get_flex_wrap(), FlexWrap::NoWrap)
    }

    /// Whether some inset is not `auto`, in either direction.
    #[inline]
    pub(crate) fn has_insets(&self) -> bool {
        self.inset.ltr.any(|inset| !inset.is_auto()) || self.packed.get(Field::INSET_IN_RTL) != 0
    }

    /// Whether the margin, the border or the padding depends on the direction.
    #[inline]
    pub(crate) const fn has_mirrored_edges(&self) -> bool {
        const MIRRORS: &[Field] =
            &[Field::MARGIN_IN_RTL, Field::BORDER_IN_RTL, Field::PADDING_IN_RTL];
        self.packed.0 & const { Field::mask_of(MIRRORS) } != 0
    }

    #[inline]
    pub(crate) const fn overflows(&self) -> [Overflow; 2] {
        [self.get_overflow_x(), self.get_overflow_y()]
    }
}
