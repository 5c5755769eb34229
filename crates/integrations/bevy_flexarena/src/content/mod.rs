//! What sizes a leaf: a text, an image, or a measure of the game's.

mod measurer;
mod probes;
mod sources;
mod text;

use std::fmt;
use std::sync::Arc;

use bevy_ecs::prelude::*;
use bevy_math::{BVec2, Vec2};
use bevy_ui::{Node, VisualBox};

pub(crate) use measurer::{Measurer, Rulers};
use probes::CustomMeasure;
pub(crate) use probes::Probes;
pub(crate) use sources::ContentSources;
use sources::InputSettings;
use text::ShapedText;

/// The content of a node without children, in logical pixels. It takes the place of Bevy's
/// `ContentSize`, and says what a `Measure` can only be guessed to mean. After removing it, set any
/// custom `ContentSize` again.
///
/// ```
/// use bevy_ecs::world::World;
/// use bevy_flexarena::LayoutContent;
/// use bevy_math::Vec2;
///
/// // Twelve hearts of 16 pixels, in as many rows as they need.
/// World::new().spawn(LayoutContent::wrapping(|width| {
///     let in_a_row = (width / 16.0).floor().clamp(1.0, 12.0);
///     Vec2::new(in_a_row, (12.0 / in_a_row).ceil()) * 16.0
/// }));
/// ```
#[derive(Component, Clone)]
#[require(Node)]
pub struct LayoutContent(Kind);

#[derive(Clone)]
enum Kind {
    Fixed(Vec2),
    Image(Vec2),
    Wrapping(Arc<dyn Fn(f32) -> Vec2 + Send + Sync>),
}

impl LayoutContent {
    /// Content of one size, whatever room it has.
    pub const fn fixed(size: Vec2) -> Self {
        Self(Kind::Fixed(size))
    }

    /// Content that keeps its ratio as an image does, such as a minimap or a video.
    pub const fn image(size: Vec2) -> Self {
        Self(Kind::Image(size))
    }

    /// Content that wraps as a text does. `size_at` gives its size within a width, which is zero to
    /// ask for its narrowest form and infinite for its widest. Insert a new one when the answers change.
    pub fn wrapping(size_at: impl Fn(f32) -> Vec2 + Send + Sync + 'static) -> Self {
        Self(Kind::Wrapping(Arc::new(size_at)))
    }
}

impl fmt::Debug for LayoutContent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Kind::Fixed(size) => write!(f, "LayoutContent::fixed({size:?})"),
            Kind::Image(size) => write!(f, "LayoutContent::image({size:?})"),
            Kind::Wrapping(_) => f.write_str("LayoutContent::wrapping(..)"),
        }
    }
}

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
        input: Option<InputSettings>,
    },
    Custom(Box<CustomMeasure>),
    Ours(LayoutContent),
}

impl Content {
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self, Self::Nothing | Self::Unread)
    }

    pub(crate) fn is_measured(&self) -> bool {
        !self.is_empty() && self.image(1.0).is_none()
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
