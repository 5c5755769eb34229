//! Whether two engines give the same boxes.

use flexarena::Rect;

/// Engines round in different ways or not at all, so boxes this close count as the same.
const SAME_WITHIN: f32 = 1.0;

/// The index of each node whose box is not the same in two layouts of one scene.
pub fn differing_boxes(a: &[Rect], b: &[Rect]) -> Vec<usize> {
    assert_eq!(a.len(), b.len(), "the layouts are of different scenes");
    (0..a.len()).filter(|&index| !is_same(a[index], b[index])).collect()
}

fn is_same(a: Rect, b: Rect) -> bool {
    let gaps = [a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height];
    gaps.iter().all(|gap| gap.abs() <= SAME_WITHIN)
}
