//! Bevy's lengths in physical pixels.

use bevy_math::Vec2;
use bevy_ui::{ComputedUiRenderTargetInfo, Val};
use flexarena::{Length, percent, px};

use crate::version::FontSizes;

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

    /// Whether lengths come to the same on both.
    pub(crate) fn is_like(self, other: Self, has_viewport_units: bool) -> bool {
        self.scale == other.scale && (self.size == other.size || !has_viewport_units)
    }
}

impl From<&ComputedUiRenderTargetInfo> for Screen {
    fn from(target: &ComputedUiRenderTargetInfo) -> Self {
        Self { scale: target.scale_factor(), size: target.physical_size().as_vec2() }
    }
}

/// Converts the lengths of one node, and notes whether a resize will change any.
pub(crate) struct Units {
    pub(super) screen: Screen,
    pub(super) fonts: FontSizes,
    pub(crate) has_used_viewport: bool,
}

impl Units {
    pub(crate) fn new(screen: Screen, fonts: FontSizes) -> Self {
        Self { screen, fonts, has_used_viewport: false }
    }

    #[inline]
    pub(crate) fn length(&mut self, value: Val) -> Length {
        match value {
            Val::Auto => Length::AUTO,
            Val::Px(pixels) => px(pixels * self.screen.scale),
            Val::Percent(share) => percent(share),
            _ => {
                self.has_used_viewport |=
                    matches!(value, Val::Vw(_) | Val::Vh(_) | Val::VMin(_) | Val::VMax(_));
                self.fonts.length(value, 0.0, self.screen).map_or(Length::AUTO, px)
            }
        }
    }
}
