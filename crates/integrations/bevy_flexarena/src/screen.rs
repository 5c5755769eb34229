//! The size and the scale that a node is laid out for.

use bevy_math::Vec2;
use bevy_ui::ComputedUiRenderTargetInfo;

/// What a camera draws on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Screen {
    /// Physical pixels to a logical one, with `UiScale`.
    pub(crate) scale: f32,
    /// In physical pixels.
    pub(crate) size: Vec2,
}

impl Screen {
    pub(crate) const NONE: Self = Self { scale: 1.0, size: Vec2::ZERO };

    /// Whether a node's lengths come to the same pixels on both.
    pub(crate) fn is_like(self, other: Self, has_viewport_units: bool) -> bool {
        self.scale == other.scale && (self.size == other.size || !has_viewport_units)
    }
}

impl From<&ComputedUiRenderTargetInfo> for Screen {
    fn from(target: &ComputedUiRenderTargetInfo) -> Self {
        Self { scale: target.scale_factor(), size: target.physical_size().as_vec2() }
    }
}
