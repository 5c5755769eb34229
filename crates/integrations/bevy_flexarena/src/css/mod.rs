//! The component for what CSS has and Bevy's `Node` lacks.

mod length;

use std::borrow::Cow;

use bevy_ecs::prelude::*;
use bevy_ui::Node;
use flexarena::{Display, Edge, Error, GridAreas, Length, NamedLine, Position, Style, Tree};

use crate::style::Units;
pub use length::{CssLength, calc};

/// What CSS has and a `Node` lacks. What it sets takes the place of the node's own value.
///
/// ```
/// use bevy_flexarena::{CssLength, CssStyle, calc};
/// use bevy_ui::{Node, percent, px};
///
/// let mut world = bevy_ecs::world::World::new();
/// world.spawn(CssStyle::new().width(calc(percent(100)) - px(24)).min_height(CssLength::MAX_CONTENT));
/// world.spawn((Node { top: px(0), ..Node::DEFAULT }, CssStyle::new().sticky()));
/// ```
#[derive(Component, Clone, Debug, Default, PartialEq)]
#[require(Node)]
#[must_use]
pub struct CssStyle {
    lengths: Vec<(Property, CssLength)>,
    is_contents: bool,
    is_sticky: bool,
    order: i32,
    pub(crate) areas: GridAreas,
    area: Option<NamedLine>,
}

macro_rules! lengths {
    ($($name:ident $variant:ident: $set:ident $(($edge:ident))?;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Property {
            $($variant,)*
        }

        impl Property {
            fn set(self, style: Style, value: Length) -> Style {
                match self {
                    $(Self::$variant => style.$set($(Edge::$edge,)? value),)*
                }
            }
        }

        impl CssStyle {$(
            #[doc = concat!("Sets the node's `", stringify!($name), "`.")]
            pub fn $name(self, value: impl Into<CssLength>) -> Self {
                self.with(Property::$variant, value.into())
            }
        )*}
    };
}

lengths! {
    width Width: width;
    height Height: height;
    min_width MinWidth: min_width;
    min_height MinHeight: min_height;
    max_width MaxWidth: max_width;
    max_height MaxHeight: max_height;
    flex_basis FlexBasis: flex_basis;
    column_gap ColumnGap: column_gap;
    row_gap RowGap: row_gap;
    left Left: inset_at(Left);
    right Right: inset_at(Right);
    top Top: inset_at(Top);
    bottom Bottom: inset_at(Bottom);
    margin_left MarginLeft: margin_at(Left);
    margin_right MarginRight: margin_at(Right);
    margin_top MarginTop: margin_at(Top);
    margin_bottom MarginBottom: margin_at(Bottom);
    padding_left PaddingLeft: padding_at(Left);
    padding_right PaddingRight: padding_at(Right);
    padding_top PaddingTop: padding_at(Top);
    padding_bottom PaddingBottom: padding_at(Bottom);
}

impl CssStyle {
    /// One that sets nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// `display: contents`: the node has no box, and its children are laid out in its place. `Display::None`
    /// still hides them.
    pub fn contents(self) -> Self {
        Self { is_contents: true, ..self }
    }

    /// `position: sticky`: the node keeps its insets from the edges of the nearest ancestor that scrolls, for
    /// as long as it stays within its parent. Give it a `ZIndex` to paint it over later siblings.
    pub fn sticky(self) -> Self {
        Self { is_sticky: true, ..self }
    }

    /// Sorts it among the items of a flex container or a grid. Bevy paints them as before.
    pub fn order(self, order: i32) -> Self {
        Self { order, ..self }
    }

    /// `grid-template-areas`: a string for each row of a grid, with a name for each cell or a dot for none.
    pub fn grid_template_areas(self, rows: impl IntoIterator<Item: AsRef<str>>) -> Self {
        Self { areas: rows.into_iter().collect(), ..self }
    }

    /// Puts it in the area of this name in its grid.
    pub fn grid_area(self, name: impl Into<Cow<'static, str>>) -> Self {
        Self { area: Some(NamedLine::new(name)), ..self }
    }

    fn with(mut self, property: Property, value: CssLength) -> Self {
        self.lengths.retain(|(it, _)| *it != property);
        self.lengths.push((property, value));
        self
    }

    /// Sets all but the areas, which are part of the grid's template. As in CSS, a value that makes no sense is
    /// dropped, and the others stand.
    pub(crate) fn apply(
        &self,
        mut style: Style,
        units: &mut Units,
        tree: &mut Tree,
        mut warn: impl FnMut(Error),
    ) -> Style {
        for (property, value) in &self.lengths {
            match value.define(units, tree) {
                Ok(length) => style = property.set(style, length),
                Err(error) => warn(error),
            }
        }
        match self.area.clone().map(|name| tree.define(name)) {
            Some(Ok(name)) => style = style.grid_area(name),
            Some(Err(error)) => warn(error),
            None => {}
        }
        if self.is_contents && style.get_display() != Display::None {
            style = style.display(Display::Contents);
        }
        if self.is_sticky {
            style = style.position(Position::Sticky);
        }
        style.order(self.order)
    }
}
