//! Telling a container's flex lines from its boxes, for a tree that the classic engine cannot lay out.

use flexarena::{Direction, Error, FlexDirection, FlexWrap, NodeId, Rect, Rules, Tree};

use crate::geometry::to_own_space;
use crate::items::items;

/// In the container's own space. A line of a container that wraps is only as thick as its items are.
pub(super) fn from_boxes<C>(tree: &Tree<C>, container: NodeId) -> Result<Vec<Rect>, Error> {
    let (style, layout) = (tree.style(container)?, tree.unrounded_layout(container)?);
    let content = to_own_space(&layout, layout.content_box());
    let mut items = items(tree, container)?;
    if style.get_flex_wrap() == FlexWrap::NoWrap {
        return Ok(Vec::from_iter((!items.is_empty()).then_some(content)));
    }
    if tree.rules() == Rules::Css {
        items.sort_by_key(|&item| tree.style(item).map_or(0, |style| style.get_order()));
    }
    let (is_row, is_backwards) = match style.get_flex_direction() {
        FlexDirection::Row => (true, layout.direction() == Direction::Rtl),
        FlexDirection::RowReverse => (true, layout.direction() != Direction::Rtl),
        direction => (false, direction == FlexDirection::ColumnReverse),
    };

    // Each line's two edges on the cross axis, and where the last item ended on the main one.
    let (mut lines, mut last_end) = (Vec::<[f32; 2]>::new(), f32::INFINITY);
    for item in items {
        let layout = tree.unrounded_layout(item)?;
        let (rect, margin) = (layout.rect(), layout.margin());
        let x = [rect.x - margin.left, rect.right() + margin.right];
        let y = [rect.y - margin.top, rect.bottom() + margin.bottom];
        let (main, cross) = if is_row { (x, y) } else { (y, x) };
        let [start, end] = if is_backwards { [-main[1], -main[0]] } else { main };
        match lines.last_mut() {
            Some(line) if start + 0.01 >= last_end => {
                *line = [line[0].min(cross[0]), line[1].max(cross[1])]
            }
            _ => lines.push(cross),
        }
        last_end = end;
    }
    let to_rect = |[start, end]: [f32; 2]| match is_row {
        true => Rect { y: start, height: end - start, ..content },
        false => Rect { x: start, width: end - start, ..content },
    };
    Ok(lines.into_iter().map(to_rect).collect())
}
