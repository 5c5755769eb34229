//! Layout.
//!
//! | folder | its job | what it may call |
//! |---|---|---|
//! | [`math`] | arithmetic that the others share | nothing: it knows no tree |
//! | [`pass`] | the two phases of a layout, and the bound on its work | the [`rules`], and a [`mode`] for its shortcuts |
//! | [`sizing`] | the size of one box, and the cached questions about its content | a [`mode`] |
//! | [`flex`] | the steps of flexbox | `sizing` to learn about a child, `pass` to place it |
//! | `block` | stacking, and collapsing margins | the same |
//! | `grid` | placing items in tracks, and sizing those | the same |
//! | `yoga` | Yoga's rules, which size boxes in a way of their own | `pass`. It shares two types with `sizing` |
//! | [`results`] | reading what a layout left | |
//!
//! Visibility holds them to that. A mode shows nothing but its [`Mode`](mode::Mode), so no mode can
//! call another's steps.

#[cfg(feature = "block")]
mod block;
mod flex;
#[cfg(feature = "grid")]
mod grid;
mod math;
mod mode;
mod pass;
mod results;
mod rules;
mod sizing;
#[cfg(feature = "yoga")]
mod yoga;

pub(crate) use pass::{Content, Pass};
#[cfg(feature = "grid")]
pub use results::GridLayout;
#[cfg(feature = "serde")]
pub(crate) use results::OnGrid;
pub(crate) use results::View;
pub use results::{Layout, ScrollRange};
pub use rules::Rules;
