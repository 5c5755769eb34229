//! Turning a `Node` into a `Style`.

mod keywords;
mod tracks;
mod units;

use bevy_math::{BVec2, Vec2};
use bevy_ui::{GridPlacement, Node, PositionType, UiRect, Val, VisualBox};
use flexarena::{
    BoxSizing, Direction, Edge, Edges, GridLine, Length, LengthKind, NaturalSize, Style, line, span,
};

use keywords::Keyword;
pub(crate) use tracks::{KeptTracks, template};
pub(crate) use units::{Screen, Units};

/// All but the grid's template, and what comes from the content.
pub(crate) fn of_node(node: &Node, units: &mut Units) -> Style {
    let mut style = Style::new()
        .display(node.display.in_css())
        .position(node.position_type.in_css())
        .direction(node.direction.in_css())
        .box_sizing(node.box_sizing.in_css())
        .overflow_x(node.overflow.x.in_css())
        .overflow_y(node.overflow.y.in_css())
        .size(units.length(node.width), units.length(node.height))
        .min_width(units.length(node.min_width))
        .min_height(units.length(node.min_height))
        .max_width(units.length(node.max_width))
        .max_height(units.length(node.max_height))
        .aspect_ratio(node.aspect_ratio.unwrap_or(0.0))
        .flex_direction(node.flex_direction.in_css())
        .flex_wrap(node.flex_wrap.in_css())
        .flex_basis(units.length(node.flex_basis))
        .flex_grow(node.flex_grow)
        .flex_shrink(node.flex_shrink)
        .column_gap(units.length(node.column_gap))
        .row_gap(units.length(node.row_gap))
        .justify_content(node.justify_content.in_css())
        .justify_items(node.justify_items.in_css())
        .justify_self(node.justify_self.in_css())
        .align_content(node.align_content.in_css())
        .align_items(node.align_items.in_css())
        .align_self(node.align_self.in_css())
        .scrollbar_width(node.scrollbar_width * units.screen.scale)
        .grid_auto_flow(node.grid_auto_flow.in_css());
    if (node.grid_column, node.grid_row) != Default::default() {
        let ([left, right], [top, bottom]) = (lines(node.grid_column), lines(node.grid_row));
        style = style.grid_column(left, right).grid_row(top, bottom);
    }
    let inset = UiRect { left: node.left, right: node.right, top: node.top, bottom: node.bottom };
    set_sides(&mut style, Style::inset_at, inset, Val::Auto, units);
    set_sides(&mut style, Style::margin_at, node.margin, Val::ZERO, units);
    set_sides(&mut style, Style::border_length_at, node.border, Val::ZERO, units);
    set_sides(&mut style, Style::padding_at, node.padding, Val::ZERO, units);
    style
}

#[inline(always)]
fn set_sides(
    style: &mut Style,
    set: impl Fn(Style, Edge, Length) -> Style,
    sides: UiRect,
    initial: Val,
    units: &mut Units,
) {
    let UiRect { left, right, top, bottom } = sides;
    for (edge, value) in
        [(Edge::Left, left), (Edge::Right, right), (Edge::Top, top), (Edge::Bottom, bottom)]
    {
        if value != initial {
            *style = set(*style, edge, units.length(value));
        }
    }
}

fn lines(placement: GridPlacement) -> [GridLine; 2] {
    let tracks =
        placement.get_span().filter(|&it| it > 1).map_or(GridLine::AUTO, |it| span(it.into()));
    match [placement.get_start(), placement.get_end()].map(|it| it.map(|it| line(it.into()))) {
        [None, None] => [tracks, GridLine::AUTO],
        ends => ends.map(|end| end.unwrap_or(tracks)),
    }
}

/// The style of a picture of `size` that covers its node's `visual_box`. In CSS that is always the
/// content box.
pub(crate) fn as_image(style: Style, size: Vec2, visual_box: VisualBox) -> Style {
    let pixels = |it: Length| if let LengthKind::Px(pixels) = it.kind() { pixels } else { 0.0 };
    let sums = |it: Edges| Vec2::new(it.left + it.right, it.top + it.bottom);
    let padding = sums(style.get_padding(Direction::Ltr).map(pixels));
    let frame = padding + sums(style.get_border(Direction::Ltr));
    let covered = match visual_box {
        VisualBox::ContentBox => Vec2::ZERO,
        VisualBox::PaddingBox => padding,
        VisualBox::BorderBox => frame,
    };
    let style = style.natural_size(NaturalSize::new(size.x - covered.x, size.y - covered.y));
    let is_of_border_box =
        covered != Vec2::ZERO && covered == frame && style.get_box_sizing() == BoxSizing::BorderBox;
    match style.get_aspect_ratio() {
        None if is_of_border_box => style.aspect_ratio(size.x / size.y),
        _ => style,
    }
}

/// The style of content that takes all the room on some `axes`, which no content does in CSS. Along
/// a flex line it gets none in Bevy.
pub(crate) fn filling(style: Style, axes: BVec2, parent: Option<&Node>) -> Style {
    use bevy_ui::FlexDirection::{Row, RowReverse};
    let is_in_flow = style.get_position() == PositionType::Relative.in_css();
    let line = parent.filter(|it| is_in_flow && it.display == bevy_ui::Display::Flex);
    let is_row = line.map(|it| matches!(it.flex_direction, Row | RowReverse));
    let stretched =
        |size, fills: bool| if fills && size == Length::AUTO { Length::STRETCH } else { size };
    style.size(
        stretched(style.get_width(), axes.x && is_row != Some(true)),
        stretched(style.get_height(), axes.y && is_row != Some(false)),
    )
}
