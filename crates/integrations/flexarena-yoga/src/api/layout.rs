//! `YGNodeLayout.h`.

use core::ffi::c_int;

use flexarena::{Direction, Edges};

use crate::node::{NodeRef, Results};

fn side(node: NodeRef, edge: c_int, edges: impl Fn(&Results) -> Edges) -> f32 {
    let results = node.results.get();
    let Edges { left, top, right, bottom } = edges(&results);
    let [start, end] =
        if results.direction == Direction::Rtl { [right, left] } else { [left, right] };
    let side = usize::try_from(edge)
        .ok()
        .and_then(|it| [left, top, right, bottom, start, end].get(it).copied());
    side.unwrap_or_else(|| {
        node.refuse(c"Cannot get the layout of more than one edge at once.\n");
        0.0
    })
}

export! {
    fn YGNodeLayoutGetLeft(node: NodeRef) -> f32 {
        node.results.get().position.left
    }

    fn YGNodeLayoutGetTop(node: NodeRef) -> f32 {
        node.results.get().position.top
    }

    fn YGNodeLayoutGetRight(node: NodeRef) -> f32 {
        node.results.get().position.right
    }

    fn YGNodeLayoutGetBottom(node: NodeRef) -> f32 {
        node.results.get().position.bottom
    }

    fn YGNodeLayoutGetWidth(node: NodeRef) -> f32 {
        node.results.get().size[0]
    }

    fn YGNodeLayoutGetHeight(node: NodeRef) -> f32 {
        node.results.get().size[1]
    }

    fn YGNodeLayoutGetDirection(node: NodeRef) -> c_int {
        match node.results.get().direction {
            Direction::Ltr => 1,
            Direction::Rtl => 2,
            _ => 0,
        }
    }

    fn YGNodeLayoutGetHadOverflow(node: NodeRef) -> bool {
        node.results.get().had_overflow
    }

    fn YGNodeLayoutGetMargin(node: NodeRef, edge: c_int) -> f32 {
        side(node, edge, |it| it.margin)
    }

    fn YGNodeLayoutGetBorder(node: NodeRef, edge: c_int) -> f32 {
        side(node, edge, |it| it.border)
    }

    fn YGNodeLayoutGetPadding(node: NodeRef, edge: c_int) -> f32 {
        side(node, edge, |it| it.padding)
    }
}
