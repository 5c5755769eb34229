//! The run that the host and the firmware both make, and the trace by which they are compared.

use core::convert::Infallible;
use core::fmt;
use core::hash::Hasher as _;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use flexarena::{Error, Rect};
use fnv::FnvHasher;

use crate::{Dashboard, Readings};

/// The length of the run. Each frame is a minute of [`Readings::simulated`].
pub const FRAMES: u32 = 1000;
/// The screen of a typical 3.5-inch panel.
pub const LANDSCAPE: Size = Size::new(480, 320);
/// The screen of a typical 2.8-inch panel, upright.
pub const PORTRAIT: Size = Size::new(240, 320);

/// The size of the screen in a frame of the run: mostly one of the two panels, with bursts of odd
/// sizes that change on every frame.
pub fn screen_at(frame: u32) -> Size {
    match frame % 100 {
        0..60 => LANDSCAPE,
        60..90 => PORTRAIT,
        _ => Size::new(160 + frame * 37 % 321, 120 + frame * 23 % 201),
    }
}

/// Makes the run, and hands `print` a line for each frame with checksums of its boxes and of the
/// pixels that it drew.
pub fn trace(
    dashboard: &mut Dashboard,
    mut print: impl FnMut(fmt::Arguments<'_>),
) -> Result<(), Error> {
    for frame in 0..FRAMES {
        let size = screen_at(frame);
        dashboard.update(&Readings::simulated(frame), size)?;
        let mut display = Checksum { size, count: 0, hasher: FnvHasher::default() };
        let Ok(()) = dashboard.redraw(&mut display);

        let mut boxes = FnvHasher::default();
        for Rect { x, y, width, height } in dashboard.boxes()?.flatten() {
            boxes.write([x, y, width, height].map(f32::to_le_bytes).as_flattened());
        }
        let (boxes, pixels, count) = (boxes.finish(), display.hasher.finish(), display.count);
        print(format_args!("{frame} {size}: boxes {boxes:016x}, {count} pixels {pixels:016x}"));
    }
    Ok(())
}

/// A display that keeps only a checksum of what it is sent, and where.
struct Checksum {
    size: Size,
    count: u32,
    hasher: FnvHasher,
}

impl OriginDimensions for Checksum {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Checksum {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        new: I,
    ) -> Result<(), Infallible> {
        new.into_iter().try_for_each(|Pixel(point, color)| {
            self.fill_contiguous(&Rectangle::new(point, Size::new(1, 1)), [color])
        })
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let Rectangle { top_left: Point { x, y }, size } = *area;
        self.hasher.write([x, y, size.width as i32].map(i32::to_le_bytes).as_flattened());
        for color in colors {
            self.hasher.write(&color.into_storage().to_le_bytes());
            self.count += 1;
        }
        Ok(())
    }
}
