//! A builder and a getter for each row of the [table](super::properties), and the shorthands.

#[cfg(feature = "image")]
use super::NaturalSize;
use super::packed::Field;
use super::percent_border::pixel_sides;
use super::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Length, Overflow,
    Position, Safety, Style, limited, non_negative, px, with_properties,
};
#[cfg(feature = "grid")]
use super::{GridAutoFlow, GridLine, GridTemplateId};
#[cfg(feature = "layers")]
use super::{Isolation, PointerEvents, Visibility, rare::AUTO};
use crate::geometry::{Edges, max};

macro_rules! store {
    ($style:ident, $value:ident, keyword($field:ident $(, $sanitize:path)?)) => {
        $style.packed.set(Field::$field, $($sanitize)?($value) as u8)
    };
    ($style:ident, $value:ident, switch($field:ident)) => {
        $style.packed.set(Field::$field, $value as u8)
    };
    ($style:ident, $value:ident, rare($field:ident $([$index:literal])* $(, $sanitize:path)?)) => {{
        $style.packed.set(Field::MAY_HAVE_RARE, 1);
        $style.rare.$field $([$index])* = $($sanitize)?($value);
    }};
    ($style:ident, $value:ident, rare_or_auto($field:ident)) => {{
        let number = if $value == AUTO { AUTO + 1 } else { $value };
        store!($style, number, rare($field))
    }};
    ($style:ident, $value:ident, rare_keyword($field:ident)) => {{
        let keywords = $style.rare.keywords.with(Field::$field, $value as u8);
        store!($style, keywords, rare(keywords))
    }};
    ($style:ident, $value:ident, rare_switch($field:ident)) => {
        store!($style, $value, rare_keyword($field))
    };
    ($style:ident, $value:ident, $kind:ident($field:ident $([$axis:literal])?, $sanitize:path)) => {
        $style.$field $([$axis])? = $sanitize($value)
    };
}

macro_rules! load {
    ($style:ident, $type:ident, keyword($field:ident $(, $sanitize:path)?)) => {
        $type::from_code($style.packed.get(Field::$field))
    };
    ($style:ident, $type:ident, switch($field:ident)) => {
        $style.packed.get(Field::$field) != 0
    };
    ($style:ident, $type:ident, number($field:ident $([$axis:literal])?, $sanitize:path)) => {
        $style.$field $([$axis])?
    };
    ($style:ident, $type:ident, rare($field:ident $([$index:literal])* $(, $sanitize:path)?)) => {
        $style.rare.$field $([$index])*
    };
    ($style:ident, $type:ident, rare_or_auto($field:ident)) => {
        if $style.rare.$field == AUTO { None } else { Some($style.rare.$field) }
    };
    ($style:ident, $type:ident, rare_keyword($field:ident)) => {
        $type::from_code($style.rare.keywords.get(Field::$field))
    };
    ($style:ident, $type:ident, rare_switch($field:ident)) => {
        $style.rare.keywords.get(Field::$field) != 0
    };
    ($style:ident, $type:ident, ratio($field:ident, $sanitize:path)) => {
        if $style.$field > 0.0 { Some($style.$field) } else { None }
    };
}

macro_rules! loaded {
    ($type:ident, ratio) => { Option<$type> };
    ($type:ident, rare_or_auto) => { Option<$type> };
    ($type:ident, $kind:ident) => { $type };
}

macro_rules! accessors {
    (
        values {$(
            $(#[$doc:meta])* $name:literal: $set:ident, $get:ident: $type:ident = $kind:ident $how:tt
                $(, if $cfg:meta)?;
        )*}
        sides {$(
            $(#[$sides_doc:meta])* $sides_name:literal: $sides:ident, $set_at:ident, $get_all:ident:
                $side:ident = ($mirror:ident, $to_length:path, $from_lengths:path);
        )*}
    ) => {
        impl Style {
            $(
                $(#[$doc])*
                $(#[cfg($cfg)])?
                #[inline]
                pub const fn $set(mut self, value: $type) -> Self {
                    store!(self, value, $kind $how);
                    self
                }

                #[doc = concat!("The value of [`Style::", stringify!($set), "`].")]
                $(#[cfg($cfg)])?
                #[inline]
                pub const fn $get(&self) -> loaded!($type, $kind) {
                    load!(self, $type, $kind $how)
                }
            )*
            $(
                #[doc = concat!("[`Style::", stringify!($set_at), "`] on all four sides.")]
                #[inline]
                pub const fn $sides(self, value: $side) -> Self {
                    self.$set_at(Edge::All, value)
                }

                $(#[$sides_doc])*
                #[inline]
                pub const fn $set_at(mut self, edge: Edge, value: $side) -> Self {
                    let mirror = self.packed.get(Field::$mirror);
                    self.packed.set(Field::$mirror, self.$sides.set(mirror, edge, $to_length(value)));
                    self
                }

                #[doc = concat!("The ", $sides_name, " on each physical side of a node laid out in `direction`.")]
                #[inline]
                pub const fn $get_all(&self, direction: Direction) -> Edges<$side> {
                    $from_lengths(match direction {
                        Direction::Rtl => self.$sides.in_rtl(self.packed.get(Field::$mirror)),
                        _ => self.$sides.ltr,
                    })
                }
            )*
        }
    };
}

with_properties!(accessors);

impl Style {
    /// The preferred width and height.
    #[inline]
    pub const fn size(self, width: Length, height: Length) -> Self {
        self.width(width).height(height)
    }

    /// Grows by `grow` from a basis of zero pixels, and may shrink.
    ///
    /// **This is not CSS's `flex: 1`**, which is [`Style::css_flex`]. In a column whose height fits
    /// its content, an item with this that scrolls is 0 px high.
    #[inline]
    pub const fn flex(self, grow: f32) -> Self {
        self.flex_grow(grow).flex_shrink(1.0).flex_basis(Length::ZERO)
    }

    /// CSS's `flex: <grow>`, whose basis is 0%. That is zero if the container has a size, and otherwise the
    /// item's content, which is what the scrolling body of a modal needs.
    ///
    /// ```
    /// use flexarena::{AvailableSpace, Overflow, Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let modal = tree.insert(Style::column().max_height(px(300.0)))?;
    /// let body = tree.insert_under(modal, Style::column().css_flex(1.0).overflow(Overflow::Scroll))?;
    /// tree.insert_under(body, Style::new().height(px(120.0)))?;
    /// tree.compute(modal, AvailableSpace::new(Some(400.0), None))?;
    /// assert_eq!(tree.rect(body)?.height, 120.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    #[inline]
    pub const fn css_flex(self, grow: f32) -> Self {
        self.flex(grow).flex_basis(super::percent(0.0))
    }

    /// The space between children, on both axes.
    #[inline]
    pub const fn gap(self, value: Length) -> Self {
        self.column_gap(value).row_gap(value)
    }

    /// What happens to content that does not fit, on both axes.
    #[inline]
    pub const fn overflow(self, value: Overflow) -> Self {
        self.overflow_x(value).overflow_y(value)
    }
}

#[cfg(feature = "layers")]
impl Style {
    /// Takes the [`Style::z_index`] away.
    #[inline]
    pub const fn z_index_auto(mut self) -> Self {
        self.rare.z_index = AUTO;
        self
    }
}

#[cfg(feature = "grid")]
impl Style {
    /// The two lines between which this item's columns are.
    #[inline]
    pub const fn grid_column(self, start: GridLine, end: GridLine) -> Self {
        self.grid_column_start(start).grid_column_end(end)
    }

    /// The two lines between which this item's rows are.
    #[inline]
    pub const fn grid_row(self, start: GridLine, end: GridLine) -> Self {
        self.grid_row_start(start).grid_row_end(end)
    }

    /// Puts this item in an area, given as a [`NamedLine`](crate::NamedLine) with its name.
    #[inline]
    pub const fn grid_area(self, name: GridLine) -> Self {
        self.grid_column(name, name).grid_row(name, name)
    }
}

#[inline]
pub(super) const fn as_ratio(value: f32) -> f32 {
    if value > 0.0 && value.is_finite() { max(limited(value), 1.0 / Length::LIMIT) } else { 0.0 }
}

#[inline]
const fn as_shrink(value: f32) -> f32 {
    if value.is_nan() { 1.0 } else { non_negative(value) }
}

#[inline]
const fn as_border(width: f32) -> Length {
    px(non_negative(width))
}

#[cfg(feature = "scrollbar")]
#[inline]
const fn as_thickness(width: f32) -> f32 {
    as_border(width).as_px()
}
