//! Showing the boxes that have [effects](crate::effects), or lie in one that has.

mod box_effects;
mod boxes;
#[cfg(feature = "transform")]
mod clips;
mod culling;
mod focus;
mod popup;
mod reveal;
mod stacking;
mod state;
mod sticky;
mod stretches;

pub(super) use box_effects::BoxEffects;
#[cfg(feature = "transform")]
pub use clips::Clip;
pub(crate) use reveal::Reveal;
pub(super) use stacking::Stacking;
pub(crate) use state::Painter;
