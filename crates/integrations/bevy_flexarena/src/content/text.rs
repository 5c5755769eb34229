//! Breaking a text that Bevy has shaped into lines.

use bevy_ecs::entity::Entity;
use bevy_math::Vec2;
use bevy_text::{ComputedTextBlock, FontCx, TextBounds, TextMeasureInfo};

/// The engine adds about so much to a width, lest a text that just fits be broken.
const FLOAT_ERROR: f32 = 0.002;

pub(crate) struct ShapedText {
    unbroken: Lines,
    wraps: bool,
    /// The last width that it was broken at, and what came of that.
    broken: Option<(f32, Lines)>,
}

#[derive(Clone, Copy)]
pub(super) struct Lines {
    pub(super) size: Vec2,
    pub(super) first_baseline: Option<f32>,
}

impl Lines {
    fn of(block: &ComputedTextBlock) -> Self {
        let layout = block.buffer();
        let size = Vec2::new(layout.full_width(), layout.height()).ceil();
        Self {
            size: if size.is_finite() { size } else { Vec2::ZERO },
            first_baseline: layout.lines().next().map(|line| line.metrics().baseline),
        }
    }
}

impl ShapedText {
    /// Of a `block` that Bevy has just shaped, which leaves it broken at no width.
    pub(super) fn new(block: &ComputedTextBlock, wraps: bool) -> Self {
        Self { unbroken: Lines::of(block), wraps, broken: None }
    }

    /// The lines within a `width`, if they are known without breaking any.
    pub(super) fn known_lines(&self, width: f32) -> Option<Lines> {
        if !self.wraps || width >= self.unbroken.size.x {
            return Some(self.unbroken);
        }
        // Lines stay as they are down to the width of the longest.
        let (broken_at, lines) = self.broken?;
        (lines.size.x.min(broken_at - FLOAT_ERROR)..=broken_at).contains(&width).then_some(lines)
    }

    pub(super) fn break_lines(
        &mut self,
        width: f32,
        block: &mut ComputedTextBlock,
        fonts: &mut FontCx,
    ) -> Lines {
        let mut breaker =
            TextMeasureInfo { min: Vec2::ZERO, max: Vec2::ZERO, entity: Entity::PLACEHOLDER };
        breaker.compute_size(TextBounds::new_horizontal(width), block, fonts);
        self.broken.insert((width, Lines::of(block))).1
    }
}
