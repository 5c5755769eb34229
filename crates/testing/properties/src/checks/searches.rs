//! The calls that leave most boxes out find what a walk of all of them does.

use flexarena::{NodeId, PaintBox, Point, Rect, Tree};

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
/// with `paint_order`.
pub fn searches_equal_a_full_walk(script: &Script) -> Result<(), Failure> {
    after_each_layout(script, |tree, root, _| {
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
