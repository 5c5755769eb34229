//! A node as CSS: its style, and the effects that a tree keeps beside that.

use flexarena::{
    Anchor, AnchorSize, AreaColumn, AreaRow, Error, Flip, Matrix, NodeId, PositionArea, Style, Tree,
};

use crate::live::Screen;

/// The declarations of a `node` that has a `style`. An anchor is named by its index in the `screen`.
pub(crate) fn declarations<C>(
    tree: &Tree<C>,
    screen: &Screen,
    node: NodeId,
    style: &Style,
) -> Result<String, Error> {
    let mut list = vec![flexarena_css::declarations(style, tree.definitions())];
    if let Some(transform) = tree.transform(node)? {
        let Matrix(numbers) = transform.to_matrix(tree.unrounded_layout(node)?.size());
        let numbers = numbers.map(|number| (number + 0.0).to_string()).join(", ");
        list.push(format!("transform: matrix({numbers}); transform-origin: 0 0"));
    }
    if let Some(anchor) = tree.anchor(node)? {
        list.extend(
            screen
                .index_of(anchor.node())
                .map(|index| format!("position-anchor: {}", anchor_name(index))),
        );
        list.extend(of_popup(&anchor));
    }
    list.retain(|declarations| !declarations.is_empty());
    Ok(list.join("; "))
}

pub(crate) fn anchor_name(index: usize) -> String {
    format!("--node-{index}")
}

fn of_popup(anchor: &Anchor) -> Vec<String> {
    let mut list = vec![format!("position-area: {}", area(anchor.area()))];
    let fallbacks = anchor.fallbacks().map(|flip| match flip {
        Flip::Block => "flip-block",
        Flip::Inline => "flip-inline",
        _ => "flip-block flip-inline",
    });
    let fallbacks = fallbacks.collect::<Vec<_>>().join(", ");
    list.extend((!fallbacks.is_empty()).then(|| format!("position-try-fallbacks: {fallbacks}")));
    list.extend(
        anchor.get_hides_when_clipped().then(|| "position-visibility: anchors-visible".into()),
    );
    let sizes = [
        ("width", anchor.get_width()),
        ("height", anchor.get_height()),
        ("min-width", anchor.get_min_width()),
        ("min-height", anchor.get_min_height()),
        ("max-width", anchor.get_max_width()),
        ("max-height", anchor.get_max_height()),
    ];
    list.extend(sizes.into_iter().filter_map(|(property, side)| {
        let side = if side? == AnchorSize::Width { "width" } else { "height" };
        Some(format!("{property}: anchor-size({side})"))
    }));
    list
}

fn area(PositionArea { row, column }: PositionArea) -> String {
    let row = match row {
        AreaRow::Top => "top",
        AreaRow::SpanTop => "span-top",
        AreaRow::Center => "center",
        AreaRow::SpanBottom => "span-bottom",
        AreaRow::Bottom => "bottom",
        _ => "span-all",
    };
    let column = match column {
        AreaColumn::Left => "left",
        AreaColumn::SpanLeft => "span-left",
        AreaColumn::Center => "center",
        AreaColumn::SpanRight => "span-right",
        AreaColumn::Right => "right",
        AreaColumn::Start => "x-start",
        AreaColumn::SpanStart => "span-x-start",
        AreaColumn::SpanEnd => "span-x-end",
        AreaColumn::End => "x-end",
        _ => "span-all",
    };
    format!("{row} {column}")
}
