//! What sizes a leaf: a text, an image, or a measure of the game's.

mod custom;
mod layout_content;
mod text;

use bevy_ecs::change_detection::Tick;
use bevy_math::{BVec2, Vec2};
use bevy_text::LineHeight;
use bevy_ui::VisualBox;

pub(crate) use custom::{CustomMeasure, Shape, VAST, lay_out_probes, probe_node, size_of_probe};
pub(crate) use layout_content::Kind;
pub use layout_content::LayoutContent;
pub(crate) use text::{ShapedText, TextAccess};

pub(crate) enum Content {
    Nothing,
    /// Its `ContentSize` may have a measure, which only a probe can tell.
    Unread,
    Text(ShapedText),
    /// In logical pixels.
    Image(Vec2, VisualBox),
    /// A measure with one size, in physical pixels, but for the axes on which it `fills` any room.
    Rigid {
        size: Vec2,
        fills: BVec2,
        /// If it is a text input, what the measure was made from.
        input: Option<InputSettings>,
    },
    /// A measure that wraps, and so is asked at each width.
    Custom(Box<CustomMeasure>),
    Ours(LayoutContent),
}

/// All that the measure of a text input depends on. Bevy 0.19 replaces that measure on every frame, and comparing
/// these saves probing it again.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct InputSettings {
    pub(crate) columns: Option<f32>,
    pub(crate) lines: Option<f32>,
    pub(crate) font_set_at: Tick,
    pub(crate) font_size: f32,
    pub(crate) line_height: LineHeight,
    pub(crate) scale: f32,
}

impl Content {
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Nothing | Self::Unread)
    }

    pub(crate) fn is_measured(&self) -> bool {
        !self.is_empty() && !self.is_image()
    }

    pub(crate) fn is_image(&self) -> bool {
        self.image(1.0).is_some()
    }

    /// The physical size of an image, and the box that it covers.
    pub(crate) fn image(&self, scale: f32) -> Option<(Vec2, VisualBox)> {
        match *self {
            Self::Image(size, visual_box) => Some((size * scale, visual_box)),
            Self::Ours(LayoutContent(Kind::Image(size))) => {
                Some((size * scale, VisualBox::ContentBox))
            }
            _ => None,
        }
    }

    pub(crate) fn fills(&self) -> BVec2 {
        if let Self::Rigid { fills, .. } = *self { fills } else { BVec2::FALSE }
    }
}
