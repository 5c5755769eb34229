//! Colours and fonts.

use embedded_graphics::pixelcolor::Rgb565;
use u8g2_fonts::{FontRenderer, fonts};

pub(crate) const BACKGROUND: Rgb565 = rgb(0x08_10_18);
pub(crate) const CARD: Rgb565 = rgb(0x18_20_30);
pub(crate) const TRACK: Rgb565 = rgb(0x30_3c_50);
pub(crate) const MUTED: Rgb565 = rgb(0x90_a0_b8);
pub(crate) const BRIGHT: Rgb565 = rgb(0xf0_f4_f8);
pub(crate) const AMBER: Rgb565 = rgb(0xf8_bc_38);
pub(crate) const BLUE: Rgb565 = rgb(0x50_a8_f8);
pub(crate) const GREEN: Rgb565 = rgb(0x40_d8_90);
pub(crate) const OCHRE: Rgb565 = rgb(0xb8_88_30);

const fn rgb(hex: u32) -> Rgb565 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Rgb565::new(red >> 3, green >> 2, blue >> 3)
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Font {
    Small,
    Label,
    Heading,
    /// Digits only.
    Figure,
    /// Digits only.
    LargeFigure,
}

impl Font {
    pub(crate) fn renderer(self) -> FontRenderer {
        match self {
            Self::Small => FontRenderer::new::<fonts::u8g2_font_helvR08_tr>(),
            Self::Label => FontRenderer::new::<fonts::u8g2_font_helvB08_tr>(),
            Self::Heading => FontRenderer::new::<fonts::u8g2_font_helvB10_tr>(),
            Self::Figure => FontRenderer::new::<fonts::u8g2_font_helvB14_tn>(),
            Self::LargeFigure => FontRenderer::new::<fonts::u8g2_font_helvB24_tn>(),
        }
        .with_ignore_unknown_chars(true)
    }
}
