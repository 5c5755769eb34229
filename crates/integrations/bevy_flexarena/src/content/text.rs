//! Breaking a text that Bevy has shaped into lines.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use bevy_math::Vec2;
use bevy_text::{ComputedTextBlock, FontCx, TextBounds, TextMeasureInfo};

/// The engine adds about this much to a width, so that a text that just fits is not broken.
const FLOAT_ERROR: f32 = 0.002;

/// The shaped texts and the fonts, which Bevy needs to measure anything.
#[derive(SystemParam)]
pub(crate) struct TextAccess<'w, 's> {
    pub(crate) blocks: Query<'w, 's, &'static mut ComputedTextBlock>,
    pub(crate) fonts: ResMut<'w, FontCx>,
}

pub(crate) struct ShapedText {
    unbroken: Vec2,
    pub(crate) wraps: bool,
    /// The last width that it was broken at, and the size that came of that.
    broken: Option<(f32, Vec2)>,
}

impl ShapedText {
    /// Of a `block` that Bevy has just shaped, and has not yet wrapped.
    pub(crate) fn new(block: &ComputedTextBlock, wraps: bool) -> Self {
        let size = Vec2::new(block.buffer().full_width(), block.buffer().height()).ceil();
        Self { unbroken: if size.is_finite() { size } else { Vec2::ZERO }, wraps, broken: None }
    }

    /// Its size within a `width`, if that is known without breaking any line.
    pub(crate) fn known_size(&self, width: f32) -> Option<Vec2> {
        if !self.wraps || width >= self.unbroken.x {
            return Some(self.unbroken);
        }
        // Lines stay as they are down to the width of the longest.
        let (broken_at, size) = self.broken?;
        (size.x.min(broken_at - FLOAT_ERROR)..=broken_at).contains(&width).then_some(size)
    }

    pub(crate) fn break_lines(
        &mut self,
        width: f32,
        block: &mut ComputedTextBlock,
        fonts: &mut FontCx,
    ) -> Vec2 {
        let mut breaker =
            TextMeasureInfo { min: Vec2::ZERO, max: Vec2::ZERO, entity: Entity::PLACEHOLDER };
        let bounds =
            if self.wraps { TextBounds::new_horizontal(width) } else { TextBounds::UNBOUNDED };
        self.broken.insert((width, breaker.compute_size(bounds, block, fonts))).1
    }
}
