//! Boxes where they appear on the screen: after scrolling, with their clips, from back to front.

#[cfg_attr(not(has_effects), path = "no_effects.rs")]
mod effects;
mod paint_box;
mod paint_order;
mod space;
mod visible;
mod walk;

#[cfg(feature = "transform")]
pub use effects::Clip;
#[cfg(has_effects)]
pub(crate) use effects::{Painter, Reveal};
pub use paint_box::PaintBox;
pub use paint_order::PaintOrder;
pub use visible::VisibleBoxes;
