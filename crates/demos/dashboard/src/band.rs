//! A few rows of the screen in RAM. Boxes are layered here and sent once, so nothing flickers.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// Four rows of a landscape screen, and more of anything narrower.
const PIXELS: u32 = 1920;

/// The memory of a band.
pub(crate) type Buffer = [Rgb565; PIXELS as usize];

/// Cuts `area` into pieces that each fit a [`Buffer`].
pub(crate) fn split(area: Rectangle) -> impl Iterator<Item = Rectangle> {
    let width = area.size.width.clamp(1, PIXELS);
    let size = Size::new(width, PIXELS / width);
    area.rows().step_by(size.height as usize).flat_map(move |y| {
        let columns = area.columns().step_by(width as usize);
        columns.map(move |x| Rectangle::new(Point::new(x, y), size).intersection(&area))
    })
}

/// A target in the screen's coordinates that keeps only the pixels within its clip.
pub(crate) struct Band<'a> {
    pixels: &'a mut Buffer,
    area: Rectangle,
    clip: Rectangle,
}

impl<'a> Band<'a> {
    /// The band of one of the pieces from [`split`].
    pub(crate) fn new(pixels: &'a mut Buffer, area: Rectangle) -> Self {
        Self { pixels, area, clip: area }
    }

    /// Confines drawing to `clip`, and tells whether any of that is in the band.
    pub(crate) fn clip_to(&mut self, clip: &Rectangle) -> bool {
        self.clip = self.area.intersection(clip);
        !self.clip.is_zero_sized()
    }

    /// Lays `color` over the pixel at `point`, with an opacity from 0 to 1.
    pub(crate) fn blend(&mut self, point: Point, color: Rgb565, opacity: f32) {
        if opacity <= 0.0 || !self.clip.contains(point) {
            return;
        }
        let mix = |under: u8, over: u8| {
            (f32::from(under) + (f32::from(over) - f32::from(under)) * opacity + 0.5) as u8
        };
        let pixel = &mut self.pixels[self.index(point)];
        *pixel = Rgb565::new(
            mix(pixel.r(), color.r()),
            mix(pixel.g(), color.g()),
            mix(pixel.b(), color.b()),
        );
    }

    pub(crate) fn send<D: DrawTarget<Color = Rgb565>>(self, to: &mut D) -> Result<(), D::Error> {
        let len = (self.area.size.width * self.area.size.height) as usize;
        to.fill_contiguous(&self.area, self.pixels[..len].iter().copied())
    }

    fn index(&self, point: Point) -> usize {
        let Point { x, y } = point - self.area.top_left;
        y as usize * self.area.size.width as usize + x as usize
    }
}

impl Dimensions for Band<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.clip
    }
}

impl DrawTarget for Band<'_> {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        new: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in new {
            if self.clip.contains(point) {
                self.pixels[self.index(point)] = color;
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        let area = area.intersection(&self.clip);
        if !area.is_zero_sized() {
            for y in area.rows() {
                let start = self.index(Point::new(area.top_left.x, y));
                self.pixels[start..][..area.size.width as usize].fill(color);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_fit_the_buffer_and_tile_the_area() {
        for (width, height) in [(0, 5), (1, 1), (480, 321), (PIXELS + 7, 3)] {
            let area = Rectangle::new(Point::new(3, 4), Size::new(width, height));
            assert!(split(area).all(|piece| piece.points().count() <= PIXELS as usize));
            assert!(split(area).flat_map(|piece| piece.points()).eq(area.points()));
        }
    }
}
