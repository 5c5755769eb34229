//! A round gauge, with smooth edges.

use core::f32::consts::PI;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use libm::{sincosf, sqrtf};

use crate::band::Band;
use crate::theme;

/// The angle from the top to either end of the scale.
const HALF_SCALE: f32 = 0.75 * PI;

/// Draws a gauge in `frame`, with `percent` of its scale in `color`.
pub(crate) fn draw(frame: Rectangle, percent: u8, color: Rgb565, band: &mut Band<'_>) {
    let diameter = frame.size.width.min(frame.size.height) as f32;
    let half_stroke = diameter / 22.0;
    let radius = diameter / 2.0 - half_stroke - 0.5;
    let track = Arc::new(radius, 1.0);
    let value = Arc::new(radius, f32::from(percent) / 100.0);
    let reach = half_stroke + 0.5;
    let ring = squared(radius - reach)..squared(radius + reach);

    for point in band.bounding_box().points() {
        let from_corner = point - frame.top_left;
        let x = from_corner.x as f32 + 0.5 - frame.size.width as f32 / 2.0;
        let y = from_corner.y as f32 + 0.5 - frame.size.height as f32 / 2.0;
        if ring.contains(&(squared(x) + squared(y))) {
            band.blend(point, theme::TRACK, (reach - track.distance(x, y)).min(1.0));
            band.blend(point, color, (reach - value.distance(x, y)).min(1.0));
        }
    }
}

/// Part of a circle around the origin, from the start of the scale. Angles are (sine, cosine).
struct Arc {
    radius: f32,
    /// The direction of its midpoint, clockwise from the top.
    middle: (f32, f32),
    /// The angle from its midpoint to either end.
    half: (f32, f32),
}

impl Arc {
    fn new(radius: f32, share_of_scale: f32) -> Self {
        let half = HALF_SCALE * share_of_scale;
        Self { radius, middle: sincosf(half - HALF_SCALE), half: sincosf(half) }
    }

    fn distance(&self, x: f32, y: f32) -> f32 {
        // Seen from its midpoint the arc is symmetric, so only one end needs a look.
        let (sine, cosine) = self.middle;
        let (aside, ahead) = ((x * cosine + y * sine).abs(), x * sine - y * cosine);
        let (sine, cosine) = self.half;
        if aside * cosine > ahead * sine {
            sqrtf(squared(aside - self.radius * sine) + squared(ahead - self.radius * cosine))
        } else {
            (sqrtf(squared(x) + squared(y)) - self.radius).abs()
        }
    }
}

fn squared(value: f32) -> f32 {
    value * value
}
