//! Why a box, or its content, is shown away from where layout put it.

use std::iter::successors;

use flexarena::{Error, Matrix, NodeId, Overflow, PaintBox, Point, Position, Tree};

use crate::geometry::scroll_shift;
use crate::numbers::short;

pub(super) fn reasons<C>(
    tree: &Tree<C>,
    shown: &PaintBox,
    name: &dyn Fn(NodeId) -> String,
) -> Result<Vec<String>, Error> {
    let (node, mut reasons) = (shown.node(), Vec::new());
    let style = tree.style(node)?;
    let point = |Point { x, y }| format!("{}, {}", short(x), short(y));
    let place = || point(shown.rect().origin());
    match (style.get_position(), tree.anchor(node)?) {
        (Position::Absolute | Position::Fixed, Some(anchor)) => {
            reasons.push(format!(
                "shown at {} in the root, beside its anchor, {}",
                place(),
                name(anchor.node())
            ));
        }
        (Position::Sticky, _) => {
            let shift =
                sticky_shift(tree, shown).filter(|shift| shift.x.abs().max(shift.y.abs()) >= 0.01);
            reasons.extend(
                shift.map(|shift| format!("position: sticky moves it by {}", point(shift))),
            );
        }
        _ => {}
    }
    if tree
        .transform(node)?
        .is_some_and(|it| it.to_matrix(shown.layout().size()) != Matrix::IDENTITY)
    {
        reasons.push(format!("shown at {} in the root, after its transform", place()));
    }
    let offset = tree.scroll_offset(node)?;
    let scrolls = |overflow| matches!(overflow, Overflow::Hidden | Overflow::Scroll);
    if offset != Point::ZERO && (scrolls(style.get_overflow_x()) || scrolls(style.get_overflow_y()))
    {
        reasons.push(format!("its content is scrolled by {}", point(offset)));
    }
    Ok(reasons)
}

/// How far a box without a transform of its own is from its place in its parent's scrolled content.
fn sticky_shift<C>(tree: &Tree<C>, shown: &PaintBox) -> Option<Point> {
    let mut ancestors = successors(Some(shown.node()), |&node| tree.parent(node).ok()?).skip(1);
    let parent = ancestors.find_map(|ancestor| tree.paint_box(ancestor).ok()?)?;
    let corner = parent.to_local(shown.matrix().apply(Point::ZERO))?;
    tree.transform(shown.node())
        .ok()?
        .is_none()
        .then(|| corner - scroll_shift(&parent) - shown.layout().rect().origin())
}
