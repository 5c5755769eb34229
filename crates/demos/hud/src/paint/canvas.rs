//! Rounded boxes and glyphs on a pixmap. Callers give logical pixels.

use anyhow::{Context, Result};
use bevy_ecs::prelude::Resource;
use cosmic_text::{LayoutRun, SwashCache};
use flexarena::{Edges, Point, Rect};
use tiny_skia::{
    FillRule, GradientStop, LinearGradient, Mask, Paint, Path, PathBuilder, Pixmap, SpreadMode,
    Stroke, Transform,
};

use crate::color::Rgba;
use crate::ui::{Fonts, Screen};

#[derive(Resource)]
pub(crate) struct Canvas {
    screen: Screen,
    background: Pixmap,
    pixmap: Pixmap,
    clip: Option<Rect>,
    /// The last clip that there was, as a mask.
    mask: Mask,
    masked: Option<Rect>,
    glyphs: SwashCache,
}

impl Canvas {
    pub(crate) fn new(screen: Screen, draw_background: fn(&mut Pixmap)) -> Result<Self> {
        let Screen { width, height, .. } = screen;
        let (mut background, mask) = (Pixmap::new(width, height).zip(Mask::new(width, height)))
            .with_context(|| format!("cannot draw on {width} by {height} pixels"))?;
        draw_background(&mut background);
        let (pixmap, glyphs) = (background.clone(), SwashCache::new());
        Ok(Self { screen, background, pixmap, clip: None, mask, masked: None, glyphs })
    }

    pub(crate) fn screen(&self) -> Screen {
        self.screen
    }

    pub(crate) fn pixmap(&self) -> &Pixmap {
        &self.pixmap
    }

    pub(super) fn clear(&mut self) {
        self.pixmap.data_mut().copy_from_slice(self.background.data());
    }

    pub(super) fn clip_to(&mut self, clip: Option<Rect>) {
        self.clip = clip;
        if clip.is_some() && clip != self.masked {
            self.masked = clip;
            let Edges { left, top, right, bottom } = self.clip_in_pixels();
            self.mask.clear();
            let rows = self.mask.data_mut().chunks_mut(self.screen.width as usize);
            rows.take(bottom).skip(top).for_each(|row| row[left..right].fill(u8::MAX));
        }
    }

    /// Clips are on the pixel grid, so rounding takes off no more than float error.
    fn clip_in_pixels(&self) -> Edges<usize> {
        let Screen { width, height, scale } = self.screen;
        let whole = Rect::from_origin_size(Point::ZERO, self.screen.logical_size());
        let clip = self.clip.unwrap_or(whole);
        let pixel = |edge: f32, limit: u32| ((edge * scale).round() as u32).min(limit) as usize;
        Edges {
            left: pixel(clip.x, width),
            top: pixel(clip.y, height),
            right: pixel(clip.right(), width),
            bottom: pixel(clip.bottom(), height),
        }
    }

    fn transform(&self) -> Transform {
        Transform::from_scale(self.screen.scale, self.screen.scale)
    }

    pub(super) fn fill(&mut self, rect: Rect, radius: f32, colors: [Rgba; 2]) {
        let Some(path) = rounded(rect, radius) else { return };
        let paint = gradient(rect.y, rect.bottom(), &colors);
        let (transform, mask) = (self.transform(), self.clip.map(|_| &self.mask));
        self.pixmap.fill_path(&path, &paint, FillRule::Winding, transform, mask);
    }

    /// Draws a line of `width` along the inside of `rect`.
    pub(super) fn stroke(&mut self, rect: Rect, radius: f32, width: f32, color: Rgba) {
        let middle = rect.inset(Edges::ZERO.map(|_| width / 2.0));
        let Some(path) = rounded(middle, radius - width / 2.0).filter(|_| width > 0.0) else {
            return;
        };
        let (paint, stroke) = (gradient(0.0, 1.0, &[color]), Stroke { width, ..Stroke::default() });
        let (transform, mask) = (self.transform(), self.clip.map(|_| &self.mask));
        self.pixmap.stroke_path(&path, &paint, &stroke, transform, mask);
    }

    /// Draws a line of a text whose corner is at `corner`, rasterised for the device's pixels.
    pub(super) fn line(&mut self, fonts: &mut Fonts, line: &LayoutRun, corner: Point, color: Rgba) {
        let (clip, Screen { width, scale, .. }) = (self.clip_in_pixels(), self.screen);
        let origin = (corner.x * scale, baseline_row(corner.y + line.line_y, scale));
        let pixels = self.pixmap.data_mut();
        for glyph in line.glyphs.iter().map(|glyph| glyph.physical(origin, scale)) {
            let white = cosmic_text::Color(u32::MAX);
            self.glyphs.with_pixels(&mut fonts.0, glyph.cache_key, white, |x, y, coverage| {
                let (Ok(x), Ok(y)) = (usize::try_from(glyph.x + x), usize::try_from(glyph.y + y))
                else {
                    return;
                };
                if (clip.left..clip.right).contains(&x) && (clip.top..clip.bottom).contains(&y) {
                    blend(&mut pixels[(y * width as usize + x) * 4..][..3], color, coverage.a());
                }
            });
        }
    }
}

/// The row of pixels for a baseline. The nudge keeps float error from splitting an exact half.
fn baseline_row(y: f32, scale: f32) -> f32 {
    (y * scale + 0.003).round()
}

/// Puts `color` over an opaque pixel.
fn blend(pixel: &mut [u8], color: Rgba, coverage: u8) {
    let color = color.0.to_be_bytes();
    let alpha = u32::from(color[3]) * u32::from(coverage) / 255;
    for (below, above) in pixel.iter_mut().zip(color) {
        *below = ((u32::from(above) * alpha + u32::from(*below) * (255 - alpha)) / 255) as u8;
    }
}

/// Evenly spaced colours from `top` to `bottom`.
pub(super) fn gradient(top: f32, bottom: f32, colors: &[Rgba]) -> Paint<'static> {
    let (start, end, mode) = ((0.0, top).into(), (0.0, bottom).into(), SpreadMode::Pad);
    let shader = LinearGradient::new(start, end, stops(colors), mode, Transform::identity());
    shader.map_or_else(Paint::default, |shader| Paint { shader, ..Paint::default() })
}

pub(super) fn stops(colors: &[Rgba]) -> Vec<GradientStop> {
    let step = 1.0 / (colors.len() as f32 - 1.0).max(1.0);
    let stop =
        |(index, &color): (usize, &Rgba)| GradientStop::new(index as f32 * step, color.into());
    colors.iter().enumerate().map(stop).collect()
}

fn rounded(rect: Rect, radius: f32) -> Option<Path> {
    /// How far from a corner a cubic's control points go to draw a quarter circle, in radii.
    const CONTROL: f32 = 0.447_715;
    let r = radius.min(rect.width / 2.0).min(rect.height / 2.0).max(0.0);
    let (left, top, right, bottom, c) = (rect.x, rect.y, rect.right(), rect.bottom(), r * CONTROL);
    let mut path = PathBuilder::new();
    path.move_to(left, top + r);
    path.cubic_to(left, top + c, left + c, top, left + r, top);
    path.line_to(right - r, top);
    path.cubic_to(right - c, top, right, top + c, right, top + r);
    path.line_to(right, bottom - r);
    path.cubic_to(right, bottom - c, right - c, bottom, right - r, bottom);
    path.line_to(left + r, bottom);
    path.cubic_to(left + c, bottom, left, bottom - c, left, bottom - r);
    path.close();
    path.finish()
}
