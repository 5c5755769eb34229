//! What an edit makes stale, and the answers that nodes have cached.
//!
//! The flags and the caches are private to this module. All other code goes through its methods.

mod answers;
mod box_tree;
mod cache;
mod dirty_path;
mod edits;
mod effect_flags;
#[cfg_attr(not(has_effects), path = "no_effects.rs")]
mod effects;
mod flags;
pub(crate) mod index;
mod inexact;
mod kept;
mod lookup;
mod node;
mod progress;
mod recheck;
#[cfg(has_effects)]
mod stacking;
#[cfg(feature = "yoga")]
mod yoga_answers;
#[cfg(feature = "yoga")]
mod yoga_lookup;

pub(crate) use edits::Arena;
pub(crate) use effect_flags::EffectFlags;
pub(crate) use node::{Node, Nodes};
pub(crate) use recheck::OldAnswers;
