//! Tests of what a layout costs, counted in lookups of a node, or of its record in a grid.
//!
//! They compare counts with each other, so they say how the cost grows and not what it is.

extern crate std;

mod chains;
mod edits;
mod lists;
#[cfg(feature = "full")]
mod logs;
#[cfg(feature = "full")]
mod modes;
#[cfg(feature = "full")]
mod screens;

use core::cell::Cell;

use crate::{Baseline, Constraints, Measurer, NodeId, Rules, Size, Tree};

const ALL_RULES: &[Rules] = &[
    Rules::Css,
    #[cfg(feature = "yoga")]
    Rules::Yoga,
    #[cfg(feature = "yoga")]
    Rules::YogaIterative,
];

/// Stops a layout that has gone exponential, which would otherwise never end.
const MOST_LOOKUPS: u64 = 20_000_000;

std::thread_local! {
    static LOOKUPS: Cell<Option<u64>> = const { Cell::new(None) };
}

pub(crate) fn count_lookup() {
    if let Some(lookups) = LOOKUPS.get() {
        assert!(lookups < MOST_LOOKUPS, "a layout makes more than {MOST_LOOKUPS} lookups");
        LOOKUPS.set(Some(lookups + 1));
    }
}

/// A tree whose texts are so many words of 30 by 10 pixels.
type TextTree = Tree<u8>;

/// The lookups that `edit` and the layout after it make.
fn lookups(
    tree: &mut TextTree,
    root: NodeId,
    width: f32,
    edit: impl FnOnce(&mut TextTree) -> Result<(), crate::Error>,
) -> u64 {
    count(|| edit(tree).and_then(|()| tree.compute_with(root, (width, 600.0), &mut Words)))
}

/// The lookups that `calls` make.
fn count(calls: impl FnOnce() -> Result<(), crate::Error>) -> u64 {
    LOOKUPS.set(Some(0));
    calls().unwrap();
    LOOKUPS.take().unwrap()
}

struct Words;

impl Measurer<u8> for Words {
    fn measure(&mut self, _: NodeId, &mut words: &mut u8, constraints: Constraints) -> Size {
        let per_line = ((constraints.width.limit() / 30.0) as u8).clamp(1, words);
        Size::new(f32::from(per_line) * 30.0, f32::from(words.div_ceil(per_line)) * 10.0)
    }

    fn baseline(&mut self, _: NodeId, _: &mut u8, _: Size, _: Baseline) -> Option<f32> {
        Some(8.0)
    }
}
