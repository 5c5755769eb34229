//! The index of long scrolled lists, so that a call or a layout need not visit all their children.
//!
//! A list's [entries](super::Nodes::entries) are cut into *runs* of about 64. A run keeps what its
//! entries add up to: for layout their sizes, and for searches how far they reach.

mod coverage;
mod cutting;
mod edits;
mod run;
mod table;

pub(crate) use coverage::{Coverage, Travel};
pub(crate) use run::{Run, Runs, Stale, Sums, span};
pub(crate) use table::{Index, Plan};
