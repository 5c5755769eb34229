//! The properties that hold one value each: how to read one, and how to copy one.

use flexarena::{AnchorSize, Edge, Length, Overflow, Style};
use flexarena_css::sides::side;

use super::alignment;
use super::anchor::{self, AnchorProperty};
use super::computed::Computed;
use super::grid::{self, ItemLine, Piece};
use super::keywords::{self, AUTO, BASIS, Keywords, NO_GAP, NO_MAXIMUM};
use super::values::{Sign, Values};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Longhand {
    Display,
    Position,
    Direction,
    BoxSizing,
    Width,
    Height,
    MinWidth,
    MinHeight,
    MaxWidth,
    MaxHeight,
    AspectRatio,
    FlexDirection,
    FlexWrap,
    FlexBasis,
    FlexGrow,
    FlexShrink,
    Order,
    JustifyContent,
    AlignContent,
    AlignItems,
    AlignSelf,
    JustifyItems,
    JustifySelf,
    RowGap,
    ColumnGap,
    OverflowX,
    OverflowY,
    Margin(Edge),
    Padding(Edge),
    Inset(Edge),
    BorderWidth(Edge),
    BorderStyle(Edge),
    GridTemplate(Piece),
    GridAutoFlow,
    GridLine(ItemLine),
    WhiteSpace,
    Anchor(AnchorProperty),
}

impl Longhand {
    pub(super) fn is_inherited(self) -> bool {
        matches!(self, Self::Direction | Self::WhiteSpace)
    }

    /// Its place among the sizes that can be an `anchor-size()`.
    fn index_as_size(self) -> Option<usize> {
        let sizes = [
            Self::Width,
            Self::Height,
            Self::MinWidth,
            Self::MinHeight,
            Self::MaxWidth,
            Self::MaxHeight,
        ];
        sizes.iter().position(|&it| it == self)
    }

    /// Reads one value into `computed`. On `None`, `values` knows what was wrong.
    pub(super) fn read(self, values: &mut Values<'_>, computed: &mut Computed) -> Option<()> {
        if let Some(index) = self.index_as_size() {
            computed.anchoring.sizes[index] =
                anchor::size(values, [AnchorSize::Width, AnchorSize::Height][index % 2]);
            if computed.anchoring.sizes[index].is_some() {
                computed.style =
                    self.copy_style(&Style::new(), computed.direction(), computed.style);
                return Some(());
            }
        }
        match self {
            Self::Anchor(property) => {
                computed.anchoring.read(property, values, computed.direction())?
            }
            Self::BorderStyle(edge) => {
                let is_drawn = values.keyword(keywords::BORDER_STYLE)?;
                computed.drawn_borders = computed.drawn_borders.border_at(edge, is_drawn.into());
            }
            Self::Display => {
                let inline = values.keyword(keywords::INLINE_DISPLAY);
                let display = inline.or_else(|| values.keyword(keywords::DISPLAY))?;
                (computed.style, computed.is_inline) =
                    (computed.style.display(display), inline.is_some());
            }
            Self::OverflowX => {
                computed.style =
                    computed.style.overflow_x(overflow(values, &mut computed.overflow_is_auto[0])?)
            }
            Self::OverflowY => {
                computed.style =
                    computed.style.overflow_y(overflow(values, &mut computed.overflow_is_auto[1])?)
            }
            Self::GridTemplate(piece) => computed.template.read(piece, values)?,
            Self::WhiteSpace => computed.text_may_wrap = values.keyword(keywords::WHITE_SPACE)?,
            _ => computed.style = self.read_style(values, computed.style)?,
        }
        Some(())
    }

    fn read_style(self, values: &mut Values<'_>, style: Style) -> Option<Style> {
        Some(match self {
            Self::Position => style.position(values.keyword(keywords::POSITION)?),
            Self::Direction => style.direction(values.keyword(keywords::DIRECTION)?),
            Self::BoxSizing => style.box_sizing(values.keyword(keywords::BOX_SIZING)?),
            Self::Width => style.width(size(values, AUTO)?),
            Self::Height => style.height(size(values, AUTO)?),
            Self::MinWidth => style.min_width(size(values, AUTO)?),
            Self::MinHeight => style.min_height(size(values, AUTO)?),
            Self::MaxWidth => style.max_width(size(values, NO_MAXIMUM)?),
            Self::MaxHeight => style.max_height(size(values, NO_MAXIMUM)?),
            Self::AspectRatio => aspect_ratio(values, style)?,
            Self::FlexDirection => style.flex_direction(values.keyword(keywords::FLEX_DIRECTION)?),
            Self::FlexWrap => style.flex_wrap(values.keyword(keywords::FLEX_WRAP)?),
            Self::FlexBasis => style.flex_basis(size(values, BASIS)?),
            Self::FlexGrow => style.flex_grow(values.number()?),
            Self::FlexShrink => style.flex_shrink(values.number()?),
            Self::Order => style.order(values.integer()?),
            Self::JustifyContent => alignment::justify_content(values)
                .map(|(to, safety)| style.justify_content(to).justify_content_safety(safety))?,
            Self::AlignContent => alignment::align_content(values)
                .map(|(to, safety)| style.align_content(to).align_content_safety(safety))?,
            Self::AlignItems => alignment::align_items(values)
                .map(|(to, safety)| style.align_items(to).align_items_safety(safety))?,
            Self::AlignSelf => alignment::align_self(values)
                .map(|(to, safety)| style.align_self(to).align_self_safety(safety))?,
            Self::JustifyItems => alignment::justify_items(values)
                .map(|(to, safety)| style.justify_items(to).justify_items_safety(safety))?,
            Self::JustifySelf => alignment::justify_self(values)
                .map(|(to, safety)| style.justify_self(to).justify_self_safety(safety))?,
            Self::RowGap => style.row_gap(length(values, Sign::NotNegative, NO_GAP)?),
            Self::ColumnGap => style.column_gap(length(values, Sign::NotNegative, NO_GAP)?),
            Self::Margin(edge) => style.margin_at(edge, length(values, Sign::Any, AUTO)?),
            Self::Padding(edge) => style.padding_at(edge, values.length(Sign::NotNegative)?),
            Self::Inset(edge) => style.inset_at(edge, length(values, Sign::Any, AUTO)?),
            Self::GridAutoFlow => style.grid_auto_flow(grid::auto_flow(values)?),
            Self::GridLine(end) => grid::lines(&[end], values, style)?,
            Self::BorderWidth(edge) => style.border_at(edge, border_width(values)?),
            Self::BorderStyle(_)
            | Self::Display
            | Self::GridTemplate(_)
            | Self::OverflowX
            | Self::OverflowY
            | Self::Anchor(_)
            | Self::WhiteSpace => style,
        })
    }

    /// Gives `to` the value that this property has in `from`.
    pub(super) fn copy(self, from: &Computed, to: &mut Computed) {
        let direction = to.direction();
        match self {
            Self::Display => to.is_inline = from.is_inline,
            Self::OverflowX => to.overflow_is_auto[0] = from.overflow_is_auto[0],
            Self::OverflowY => to.overflow_is_auto[1] = from.overflow_is_auto[1],
            Self::BorderStyle(edge) => {
                let drawn = side(from.drawn_borders.get_border(direction), edge, direction);
                to.drawn_borders = to.drawn_borders.border_at(edge, drawn);
            }
            Self::GridTemplate(piece) => to.template.copy(piece, &from.template),
            Self::WhiteSpace => to.text_may_wrap = from.text_may_wrap,
            Self::Anchor(property) => to.anchoring.copy(property, &from.anchoring),
            _ => {}
        }
        if let Some(index) = self.index_as_size() {
            to.anchoring.sizes[index] = from.anchoring.sizes[index];
        }
        to.style = self.copy_style(&from.style, direction, to.style);
    }

    fn copy_style(self, from: &Style, direction: flexarena::Direction, to: Style) -> Style {
        let at = |edge, edges| side(edges, edge, direction);
        match self {
            Self::Display => to.display(from.get_display()),
            Self::Position => to.position(from.get_position()),
            Self::Direction => to.direction(from.get_direction()),
            Self::BoxSizing => to.box_sizing(from.get_box_sizing()),
            Self::Width => to.width(from.get_width()),
            Self::Height => to.height(from.get_height()),
            Self::MinWidth => to.min_width(from.get_min_width()),
            Self::MinHeight => to.min_height(from.get_min_height()),
            Self::MaxWidth => to.max_width(from.get_max_width()),
            Self::MaxHeight => to.max_height(from.get_max_height()),
            Self::AspectRatio => to
                .aspect_ratio(from.get_aspect_ratio().unwrap_or(0.0))
                .aspect_ratio_auto(from.get_aspect_ratio_auto()),
            Self::FlexDirection => to.flex_direction(from.get_flex_direction()),
            Self::FlexWrap => to.flex_wrap(from.get_flex_wrap()),
            Self::FlexBasis => to.flex_basis(from.get_flex_basis()),
            Self::FlexGrow => to.flex_grow(from.get_flex_grow()),
            Self::FlexShrink => to.flex_shrink(from.get_flex_shrink()),
            Self::Order => to.order(from.get_order()),
            Self::JustifyContent => to
                .justify_content(from.get_justify_content())
                .justify_content_safety(from.get_justify_content_safety()),
            Self::AlignContent => to
                .align_content(from.get_align_content())
                .align_content_safety(from.get_align_content_safety()),
            Self::AlignItems => to
                .align_items(from.get_align_items())
                .align_items_safety(from.get_align_items_safety()),
            Self::AlignSelf => {
                to.align_self(from.get_align_self()).align_self_safety(from.get_align_self_safety())
            }
            Self::JustifyItems => to
                .justify_items(from.get_justify_items())
                .justify_items_safety(from.get_justify_items_safety()),
            Self::JustifySelf => to
                .justify_self(from.get_justify_self())
                .justify_self_safety(from.get_justify_self_safety()),
            Self::RowGap => to.row_gap(from.get_row_gap()),
            Self::ColumnGap => to.column_gap(from.get_column_gap()),
            Self::OverflowX => to.overflow_x(from.get_overflow_x()),
            Self::OverflowY => to.overflow_y(from.get_overflow_y()),
            Self::Margin(edge) => to.margin_at(edge, at(edge, from.get_margin(direction))),
            Self::Padding(edge) => to.padding_at(edge, at(edge, from.get_padding(direction))),
            Self::Inset(edge) => to.inset_at(edge, at(edge, from.get_inset(direction))),
            Self::BorderWidth(edge) => {
                to.border_at(edge, side(from.get_border(direction), edge, direction))
            }
            Self::GridAutoFlow => to.grid_auto_flow(from.get_grid_auto_flow()),
            Self::GridLine(end) => end.set(to, end.get(from)),
            Self::BorderStyle(_) | Self::GridTemplate(_) | Self::Anchor(_) | Self::WhiteSpace => to,
        }
    }
}

fn length(values: &mut Values<'_>, sign: Sign, keywords: Keywords<Length>) -> Option<Length> {
    values.length(sign).or_else(|| values.keyword(keywords))
}

fn size(values: &mut Values<'_>, keywords: Keywords<Length>) -> Option<Length> {
    length(values, Sign::NotNegative, keywords).or_else(|| values.keyword(keywords::SIZE))
}

fn border_width(values: &mut Values<'_>) -> Option<f32> {
    values.pixels(Sign::NotNegative).or_else(|| values.keyword(keywords::BORDER_WIDTH))
}

/// `auto`, a ratio, or both in either order.
fn aspect_ratio(values: &mut Values<'_>, style: Style) -> Option<Style> {
    let auto_comes_first = values.word("auto");
    let ratio = match values.number() {
        Some(width) if values.slash() => width / values.number()?,
        Some(ratio) => ratio,
        None => auto_comes_first.then_some(0.0)?,
    };
    let (style, has_auto) = (style.aspect_ratio(ratio), auto_comes_first || values.word("auto"));
    Some(style.aspect_ratio_auto(has_auto && style.get_aspect_ratio().is_some()))
}

fn overflow(values: &mut Values<'_>, is_auto: &mut bool) -> Option<Overflow> {
    let stated = values.keyword(keywords::OVERFLOW);
    *is_auto = stated.is_none();
    stated.or_else(|| values.keyword(keywords::AUTO_OVERFLOW))
}
