//! Bevy's lengths in physical pixels.

use bevy_ui::Val;
use flexarena::{Length, percent, px};

use crate::screen::Screen;
use crate::version::FontSizes;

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
