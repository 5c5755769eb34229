//! From the sizes that layout works out to whole device pixels.

mod pixel_grid;
mod setting;
mod snap;
#[cfg_attr(not(feature = "yoga"), expect(unreachable_pub))]
mod yoga;

pub(crate) use pixel_grid::{DeviceRect, ExactBox, PixelGrid, ROUNDING_MARGIN};
pub use setting::Rounding;
pub(crate) use snap::snap;
#[cfg(feature = "yoga")]
pub use yoga::YogaRounding;
