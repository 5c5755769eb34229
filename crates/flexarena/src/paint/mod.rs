//! Boxes where they appear on the screen: after scrolling, with their clips, from back to front.

mod paint_box;
mod paint_order;
mod space;
mod visible;
mod walk;

pub use paint_box::PaintBox;
pub use paint_order::PaintOrder;
pub use visible::VisibleBoxes;
