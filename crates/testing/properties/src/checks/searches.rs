//! The calls that leave most boxes out find what a walk of all of them does.

use flexarena::{Display, Error, NodeId, PaintBox, Point, Position, Rect, Rules, Tree};

use super::after_each_layout;
use crate::call::Script;
use crate::content::Content;
use crate::runner::Failure;
use crate::subtree;

/// Their edges are off every grid and every box, so that float error decides nothing.
const VIEWPORTS: [Rect; 3] = [
    Rect::new(-0.013, -0.013, 100.031, 100.031),
    Rect::new(21.017, 33.019, 9.02, 6.02),
    Rect::new(-500.013, 60.017, 5000.0, 700.0),
];

/// After each layout and at several scroll offsets, `paint_box`, `visible_boxes` and `hit_test` agree
/// with `paint_order`, which is in order-modified document order.
pub fn searches_equal_a_full_walk(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, _| {
        let found: Vec<_> = tree.paint_order(root)?.map(|item| item.node()).collect();
        let wanted = back_to_front(tree, root)?;
        ensure!(found == wanted, "{found:?} are painted instead of {wanted:?}");
        for share in [0.0, 0.37, 1.0] {
            for id in subtree(tree, root) {
                let range = tree.scroll_range(id)?;
                let Point { x, y } = range.min + range.max;
                tree.set_scroll_offset(id, (x * share, y * share))?;
            }
            searches_agree(tree, root)?;
        }
        Ok(())
    })
}

/// The box of `id`, then each child box with all its descendants.
fn back_to_front(tree: &Tree<Content>, id: NodeId) -> Result<Vec<NodeId>, Error> {
    let display = tree.style(id)?.get_display();
    if display == Display::None {
        return Ok(Vec::new());
    }
    let mut children = child_boxes(tree, id)?;
    if tree.rules() != Rules::Css || !matches!(display, Display::Block | Display::FlowRoot) {
        children.sort_by_key(|&(_, order)| order);
    }
    let mut boxes = vec![id];
    for (child, _) in children {
        boxes.extend(back_to_front(tree, child)?);
    }
    Ok(boxes)
}

/// In the tree's order, each with the `order` that it is painted by.
fn child_boxes(tree: &Tree<Content>, id: NodeId) -> Result<Vec<(NodeId, i32)>, Error> {
    let mut boxes = Vec::new();
    for child in tree.children(id)? {
        let style = tree.style(child)?;
        match (style.get_display(), style.get_position()) {
            (Display::Contents, _) => boxes.extend(child_boxes(tree, child)?),
            (_, Position::Absolute | Position::Fixed) => boxes.push((child, 0)),
            _ => boxes.push((child, style.get_order())),
        }
    }
    Ok(boxes)
}

fn searches_agree(tree: &Tree<Content>, root: NodeId) -> Result<(), Failure> {
    let all: Vec<_> = tree.paint_order(root)?.collect();
    for item in &all {
        let alone = tree.paint_box(item.node())?;
        let place = |item: &PaintBox| (item.rect(), item.clip(), item.depth());
        ensure!(alone.as_ref().map(place) == Some(place(item)), "{item:?} is {alone:?} on its own");
    }
    for viewport in VIEWPORTS {
        let shows = |item: &&PaintBox| item.visible_rect().is_some_and(|it| overlap(it, viewport));
        let wanted: Vec<_> = all.iter().filter(shows).map(PaintBox::node).collect();
        let found: Vec<_> = tree.visible_boxes(root, viewport)?.map(|item| item.node()).collect();
        ensure!(found == wanted, "{viewport:?} shows {found:?} instead of {wanted:?}");

        let point = Point::new(viewport.right() - 1.0, viewport.bottom() - 1.0);
        let wanted = all.iter().rfind(|item| item.contains(point)).map(PaintBox::node);
        let found = tree.hit_test(root, point)?;
        ensure!(found == wanted, "{point:?} hits {found:?} instead of {wanted:?}");
    }
    Ok(())
}

fn overlap(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}
