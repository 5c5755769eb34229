//! One line of text, kept without the heap.

use core::fmt::{Display, Write as _};

use arrayvec::ArrayString;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::band::Band;
use crate::theme::Font;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Text {
    string: ArrayString<16>,
    font: Font,
    color: Rgb565,
}

impl Text {
    /// Whatever part of `content` would not fit is left off.
    pub(crate) fn new(content: impl Display, font: Font, color: Rgb565) -> Self {
        let mut string = ArrayString::new();
        write!(string, "{content}").ok();
        Self { string, font, color }
    }

    /// The same font and colour with other words.
    pub(crate) fn saying(self, content: impl Display) -> Self {
        Self::new(content, self.font, self.color)
    }

    pub(crate) fn in_font(self, font: Font) -> Self {
        Self { font, ..self }
    }

    pub(crate) fn size(&self) -> flexarena::Size {
        let font = self.font.renderer();
        let extent = font.get_rendered_dimensions(&*self.string, Point::zero(), BASELINE);
        let width = extent.map_or(0, |extent| extent.advance.x);
        flexarena::Size::new(width as f32, f32::from(font.get_ascent() - font.get_descent()))
    }

    /// The distance from the top down to the baseline.
    pub(crate) fn ascent(&self) -> i8 {
        self.font.renderer().get_ascent()
    }

    pub(crate) fn draw(&self, top_left: Point, band: &mut Band<'_>) {
        let start = top_left + Point::new(0, self.ascent().into());
        let color = FontColor::Transparent(self.color);
        // It cannot fail: the band takes any pixel, and the fonts pass over unknown characters.
        self.font.renderer().render(&*self.string, start, BASELINE, color, band).ok();
    }
}

const BASELINE: VerticalPosition = VerticalPosition::Baseline;
