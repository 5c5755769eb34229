//! Colours, which texts and boxes both have.

use tiny_skia::Color;

/// A colour as `0xRRGGBBAA`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Rgba(pub(crate) u32);

impl Rgba {
    pub(crate) const fn alpha(self, alpha: u8) -> Self {
        Self(self.0 & !0xff | alpha as u32)
    }
}

impl From<Rgba> for Color {
    fn from(color: Rgba) -> Self {
        let [red, green, blue, alpha] = color.0.to_be_bytes();
        Self::from_rgba8(red, green, blue, alpha)
    }
}
