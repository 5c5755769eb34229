//! Random scripts of calls to the engine, and the checks that every script must pass.
//!
//! A [`Source`] of bytes, from a seed or from a fuzzer, decides a [`Script`]. When one fails a
//! check, it is shrunk and printed as Rust that can be pasted into a test.

mod argument;
mod call;
pub mod checks;
mod code;
mod content;
mod effects;
pub mod frames;
mod generate;
mod grid;
mod model;
mod name;
mod property;
mod runner;
mod session;
mod shrink;
mod source;

pub use call::Script;
pub use content::{Content, Ruler};
pub use runner::{Check, Failure, for_seeds, for_sources, seeds, verify};
pub use session::compute_and_panic;
pub use source::{Numbers, Source};

use flexarena::{NodeId, Tree};

/// A node and its descendants, parents first.
pub fn subtree<C>(tree: &Tree<C>, root: NodeId) -> Vec<NodeId> {
    let mut nodes = vec![root];
    let mut next = 0;
    while let Some(&id) = nodes.get(next) {
        nodes.extend(tree.children(id).into_iter().flatten());
        next += 1;
    }
    nodes
}

/// A node, then its ancestors.
fn lineage<C>(tree: &Tree<C>, id: NodeId) -> impl Iterator<Item = NodeId> {
    std::iter::successors(Some(id), |&id| tree.parent(id).ok()?)
}

/// Runs the examples of the migration guide.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/migrating.md")]
struct Migrating;

/// Compiles the examples of the game UI guide.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/game-ui.md")]
struct GameUi;

/// Compiles the examples of the guide to immediate mode.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/immediate.md")]
struct Immediate;

/// Runs the examples of the guide for firmware.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/embedded.md")]
struct Embedded;

/// Compiles the examples of the inspector's guide.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/inspector.md")]
struct Inspector;

/// Runs the example of the README.
#[cfg(doctest)]
#[doc = include_str!("../../../../README.md")]
struct Readme;
