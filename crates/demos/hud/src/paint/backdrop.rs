//! A valley at dusk, in place of the game. No layout happens here.

use tiny_skia::{
    FillRule, Paint, Path, PathBuilder, Pixmap, RadialGradient, Rect, SpreadMode, Transform,
};

use super::canvas::{gradient, stops};
use crate::color::Rgba;

const SKY: [Rgba; 5] =
    [Rgba(0x0d1230ff), Rgba(0x272a5cff), Rgba(0x63407aff), Rgba(0xc4657aff), Rgba(0xffb67dff)];

/// From far to near: the mean height on the screen, the relief, and the colours of peak and mist.
const RIDGES: [(f32, f32, [Rgba; 2]); 5] = [
    (0.53, 0.26, [Rgba(0x7d4f82ff), Rgba(0xe08f83ff)]),
    (0.62, 0.22, [Rgba(0x523b70ff), Rgba(0xa9667fff)]),
    (0.71, 0.16, [Rgba(0x33295aff), Rgba(0x6b4570ff)]),
    (0.81, 0.11, [Rgba(0x1c1a3eff), Rgba(0x372a52ff)]),
    (0.93, 0.07, [Rgba(0x0c0d21ff), Rgba(0x0a0a19ff)]),
];

/// The picture is 1 high and has x = 0 in the middle, so a wider window shows more of it.
struct Picture<'a> {
    pixmap: &'a mut Pixmap,
    half_width: f32,
}

pub(crate) fn backdrop(pixmap: &mut Pixmap) {
    let half_width = pixmap.width() as f32 / pixmap.height() as f32 / 2.0;
    let mut picture = Picture { pixmap, half_width };
    let sky = Rect::from_ltrb(-half_width - 1.0, -1.0, half_width + 1.0, 2.0);
    picture.fill(sky.map(PathBuilder::from_rect), &gradient(0.0, 0.6, &SKY));
    picture.stars();
    picture.sun(-0.035, 0.5);
    for (index, (height, relief, colors)) in (0..).zip(RIDGES) {
        picture.ridge(index, height, relief, colors);
    }
}

impl Picture<'_> {
    fn fill(&mut self, path: Option<Path>, paint: &Paint) {
        let Some(path) = path else { return };
        let (width, height) = (self.pixmap.width() as f32, self.pixmap.height() as f32);
        let transform = Transform::from_row(height, 0.0, 0.0, height, width / 2.0, 0.0);
        self.pixmap.fill_path(&path, paint, FillRule::Winding, transform, None);
    }

    fn stars(&mut self) {
        for star in 0..400 {
            let (x, y) = (random(star, 1) * 4.0 - 2.0, random(star, 2) * 0.4);
            let color = Rgba(0xffffffff).alpha(((0.4 - y) * 600.0 * random(star, 3)) as u8);
            let path = PathBuilder::from_circle(x, y, 0.001 + random(star, 4) * 0.001);
            self.fill(path, &gradient(0.0, 1.0, &[color]));
        }
    }

    fn sun(&mut self, x: f32, y: f32) {
        let glow = stops(&[0x90, 0x40, 0x16, 0].map(|alpha| Rgba(0xffc48cff).alpha(alpha)));
        let (centre, mode) = ((x, y).into(), SpreadMode::Pad);
        let shader =
            RadialGradient::new(centre, 0.0, centre, 0.42, glow, mode, Transform::identity());
        if let Some(shader) = shader {
            self.fill(PathBuilder::from_circle(x, y, 0.42), &Paint { shader, ..Paint::default() });
        }
        let disc = gradient(y - 0.08, y + 0.08, &[Rgba(0xfff6dcff), Rgba(0xffc98fff)]);
        self.fill(PathBuilder::from_circle(x, y, 0.08), &disc);
    }

    fn ridge(&mut self, index: i32, height: f32, relief: f32, colors: [Rgba; 2]) {
        const STEP: f32 = 0.008;
        let ground = |x: f32| height + relief * (0.5 - terrain(x, index) - 0.3 * x.abs().min(1.0));
        let steps = (self.half_width / STEP) as i32 + 1;
        let mut path = PathBuilder::new();
        path.move_to(self.half_width + STEP, 1.1);
        path.line_to(-self.half_width - STEP, 1.1);
        for step in -steps..=steps {
            let x = step as f32 * STEP;
            path.line_to(x, ground(x));
        }
        let paint = gradient(height - relief / 2.0, height + 0.12, &colors);
        self.fill(path.finish(), &paint);

        // Only the nearer ridges are close enough to show their pines.
        let tallest = 0.022 * (index - 1) as f32;
        for step in (-steps..=steps).filter(|&step| tallest > 0.0 && random(step, index) > 0.55) {
            let x = step as f32 * STEP;
            self.fill(pine(x, ground(x) + 0.006, tallest * (0.5 + random(step, 9) / 2.0)), &paint);
        }
    }
}

fn pine(x: f32, foot: f32, height: f32) -> Option<Path> {
    let mut path = PathBuilder::new();
    for (tip, hem, spread) in [(1.0, 0.55, 0.11), (0.8, 0.28, 0.16), (0.55, 0.0, 0.21)] {
        path.move_to(x, foot - tip * height);
        path.line_to(x + spread * height, foot - hem * height);
        path.line_to(x - spread * height, foot - hem * height);
        path.close();
    }
    path.finish()
}

/// Jagged noise from 0 to about 1.
fn terrain(x: f32, seed: i32) -> f32 {
    let octave = |(frequency, weight): (f32, f32)| {
        let (cell, within) = ((x * frequency).floor() as i32, (x * frequency).rem_euclid(1.0));
        weight * (random(cell, seed) * (1.0 - within) + random(cell + 1, seed) * within)
    };
    [(4.3, 0.6), (11.0, 0.22), (29.0, 0.08), (71.0, 0.03)].into_iter().map(octave).sum()
}

/// A number from 0 to 1 that depends on the arguments alone.
fn random(index: i32, seed: i32) -> f32 {
    let mix = |bits: u32| (bits ^ (bits >> 15)).wrapping_mul(0x2c1b_3c6d);
    mix(mix(mix(index as u32).wrapping_add(seed as u32 + 7))) as f32 / u32::MAX as f32
}
