//! Content that sticks out of a box's padding box, where it cannot be scrolled to.

use flexarena::{Constraint, Direction, Error, NodeId, Overflow, Rect};

use crate::geometry::to_own_space;
use crate::items::items;
use crate::live::Live;
use crate::numbers::short;

/// Less than this rounds to nothing.
const NOTICEABLE: f32 = 0.5;

/// One message for each side, with the item that goes furthest there.
pub(super) fn of_content<C>(
    live: &mut Live<'_, C>,
    node: NodeId,
    name: &dyn Fn(NodeId) -> String,
) -> Result<Vec<String>, Error> {
    let (style, layout) = (*live.tree.style(node)?, live.tree.unrounded_layout(node)?);
    let mut parts = Vec::new();
    for item in items(live.tree, node)? {
        parts.push((Some(item), live.tree.unrounded_layout(item)?.rect()));
    }
    if live.tree.is_measured(node)? {
        let size = live.measure(node, Constraint::AtMost(live.wrap_width(node)?));
        let room = to_own_space(&layout, layout.content_box());
        let x =
            if layout.direction() == Direction::Rtl { room.right() - size.width } else { room.x };
        parts.push((None, Rect::new(x, room.y, size.width, size.height)));
    }

    let (across, down) = (style.get_overflow_x(), style.get_overflow_y());
    // Scrolling on one axis turns `visible` on the other into `auto`.
    let scrolls = [across, down].iter().any(|it| matches!(it, Overflow::Hidden | Overflow::Scroll));
    let bounds = outwards(to_own_space(&layout, layout.padding_box()));
    let sides = [("left", across), ("top", down), ("right", across), ("bottom", down)];
    let messages = sides.into_iter().enumerate().filter_map(|(index, (side, overflow))| {
        let fate = match overflow {
            Overflow::Scroll => return None,
            Overflow::Visible if !scrolls => "",
            _ => ", and is cut off",
        };
        let distances =
            parts.iter().map(|&(item, rect)| (item, outwards(rect)[index] - bounds[index]));
        let (item, distance) =
            distances.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|it| it.1 >= NOTICEABLE)?;
        let what = item.map_or("its text".into(), name);
        Some(format!("overflow: {what} sticks out by {} at the {side}{fate}", short(distance)))
    });
    Ok(messages.collect())
}

/// The left, top, right and bottom edges, each so that further out is greater.
fn outwards(rect: Rect) -> [f32; 4] {
    [-rect.x, -rect.y, rect.right(), rect.bottom()]
}
