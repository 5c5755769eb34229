//! What a node draws in its box.

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle, RoundedRectangle};

use crate::band::Band;
use crate::dial;
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Look {
    Fill { color: Rgb565, radius: u8 },
    Dial { color: Rgb565, percent: u8 },
    Text(Text),
}

pub(crate) const fn rounded(color: Rgb565, radius: u8) -> Look {
    Look::Fill { color, radius }
}

impl Look {
    pub(crate) fn text(&self) -> Option<&Text> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(crate) fn draw(&self, frame: Rectangle, band: &mut Band<'_>) {
        match *self {
            Self::Fill { color, radius } => fill(frame, color, radius.into(), band),
            Self::Dial { color, percent } => dial::draw(frame, percent, color, band),
            Self::Text(ref text) => text.draw(frame.top_left, band),
        }
    }
}

fn fill(frame: Rectangle, color: Rgb565, radius: u32, band: &mut Band<'_>) {
    // A rounded rectangle works out all its rows, which is wasted on a band with no corner in it.
    let (inner, clip) = (frame.offset(-(radius as i32)), band.bounding_box());
    let Ok(()) = if inner.intersection(&clip) == clip {
        band.fill_solid(&clip, color)
    } else {
        RoundedRectangle::with_equal_corners(frame, Size::new_equal(radius))
            .into_styled(PrimitiveStyle::with_fill(color))
            .draw(band)
    };
}
