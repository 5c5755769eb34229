//! Turning a `Node` into a `Style`.

mod axis;
mod container;
mod content;
mod keywords;
mod measuring;
mod pin;
pub(crate) mod quirks;
pub(crate) mod root;
mod tracks;
mod units;

use bevy_ui::{GridPlacement, Node, UiRect, Val};
use flexarena::{Edge, GridLine, Length, Style, line, span};

use crate::version::IS_0_19;
pub(crate) use container::{Container, Mode};
pub(crate) use content::for_content;
use keywords::Keyword;
pub(crate) use pin::Pin;
pub(crate) use tracks::{KeptTracks, template};
pub(crate) use units::Units;

/// A node's style, without the grid's template and without what comes from its content.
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
        .align_content(node.align_content.in_css())
        .align_items(node.align_items.in_css())
        .align_self(node.align_self.in_css());
    if !IS_0_19 {
        style = style
            .justify_content_safety(node.justify_content.safety())
            .align_content_safety(node.align_content.safety())
            .align_items_safety(node.align_items.safety())
            .align_self_safety(node.align_self.safety());
    }
    // The engine is quicker to compare a style that was never given one of these.
    let rare = (
        node.justify_items,
        node.justify_self,
        node.scrollbar_width,
        node.grid_auto_flow,
        node.grid_column,
        node.grid_row,
    );
    if rare != Default::default() {
        style = with_rare_properties(style, node, units.screen.scale);
    }
    let inset = UiRect { left: node.left, right: node.right, top: node.top, bottom: node.bottom };
    set_sides(&mut style, Style::inset_at, inset, Val::Auto, units);
    set_sides(&mut style, Style::margin_at, node.margin, Val::ZERO, units);
    set_sides(&mut style, Style::border_length_at, node.border, Val::ZERO, units);
    set_sides(&mut style, Style::padding_at, node.padding, Val::ZERO, units);
    style
}

fn with_rare_properties(style: Style, node: &Node, scale: f32) -> Style {
    let ([left, right], [top, bottom]) = (lines(node.grid_column), lines(node.grid_row));
    style
        .justify_items(node.justify_items.in_css())
        .justify_items_safety(node.justify_items.safety())
        .justify_self(node.justify_self.in_css())
        .justify_self_safety(node.justify_self.safety())
        .scrollbar_width(node.scrollbar_width * scale)
        .grid_auto_flow(node.grid_auto_flow.in_css())
        .grid_column(left, right)
        .grid_row(top, bottom)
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
