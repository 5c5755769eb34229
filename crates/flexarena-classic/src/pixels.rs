//! The grid of device pixels.

use flexarena::Rounding;

use crate::geometry::Span;

/// Device pixels to a logical pixel, if boxes are rounded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PixelGrid(Option<f64>);

impl PixelGrid {
    pub(crate) fn of(rounding: Rounding) -> Self {
        Self(rounding.scale().map(f64::from))
    }

    /// The nearest line of the grid. Halves go up, as does what float error left just short of one.
    pub(crate) fn snap(self, position: f64) -> f64 {
        const HALF: f64 = 0.503_173;
        self.0.map_or(position, |scale| (position * scale + HALF).floor() / scale)
    }

    /// Rounds the ends, not the size, so that boxes that touch still do. A thin box keeps a pixel.
    pub(crate) fn span(self, span: Span) -> Span {
        const THINNEST: f64 = 1.0 / 16.0;
        let rounded = Span::between(self.snap(span.start), self.snap(span.end()));
        let least = self.0.filter(|scale| span.size * scale > THINNEST).map_or(0.0, f64::recip);
        Span { size: rounded.size.max(least), ..rounded }
    }

    /// The width that layout gives a border: down to whole device pixels, but at least one.
    pub(crate) fn border(self, width: f32) -> f64 {
        const FLOAT_ERROR: f64 = 0.001;
        let width = f64::from(width);
        let scale = self.0.filter(|_| width > 0.0);
        scale.map_or(width, |scale| (width * scale + FLOAT_ERROR).floor().max(1.0) / scale)
    }
}
