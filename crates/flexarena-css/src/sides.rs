//! Between a value for each side in each direction, and the edges that a [`Style`] is set by.
//!
//! [`Style`]: flexarena::Style

use flexarena::{Direction, Edge, Edges};

/// The value at one side of a box that is laid out in `direction`.
pub fn side<T>(edges: Edges<T>, edge: Edge, direction: Direction) -> T {
    match (edge, direction == Direction::Rtl) {
        (Edge::Top, _) => edges.top,
        (Edge::Bottom, _) => edges.bottom,
        (Edge::Left, _) | (Edge::Start, false) | (Edge::End, true) => edges.left,
        _ => edges.right,
    }
}

/// The edges to set, in order, so that the sides come to `ltr` and `rtl`.
///
/// Each horizontal edge sets one side in each direction, so this works backwards: an edge can be
/// set last if the sides that it would leave showing agree. If none can, `rtl` is given up.
pub fn assignments<T: Copy + PartialEq>(ltr: Edges<T>, rtl: Edges<T>) -> Vec<(Edge, T)> {
    const SLOTS: [(Edge, [usize; 2]); 4] =
        [(Edge::Right, [1, 3]), (Edge::Left, [0, 2]), (Edge::End, [1, 2]), (Edge::Start, [0, 3])];
    let mut unset = [ltr.left, ltr.right, rtl.left, rtl.right].map(Some);
    let mut list = Vec::new();
    while unset.iter().any(Option::is_some) {
        let agreeing = SLOTS.iter().find_map(|&(edge, [a, b])| {
            Some((edge, [a, b], unset[a].filter(|_| unset[a] == unset[b])?))
        });
        let half_hidden = || {
            let mut slots = SLOTS.iter();
            slots.find_map(|&(edge, [a, b])| Some((edge, [a, b], unset[a].xor(unset[b])?)))
        };
        let Some((edge, [a, b], value)) = agreeing.or_else(half_hidden) else {
            return assignments(ltr, ltr);
        };
        (unset[a], unset[b]) = (None, None);
        list.push((edge, value));
    }
    list.extend([(Edge::Bottom, ltr.bottom), (Edge::Top, ltr.top)]);
    list.reverse();
    list
}
