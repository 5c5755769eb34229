//! The component that describes a leaf's content.

use std::fmt;
use std::sync::Arc;

use bevy_ecs::prelude::*;
use bevy_math::Vec2;
use bevy_ui::Node;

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
pub struct LayoutContent(pub(crate) Kind);

#[derive(Clone)]
pub(crate) enum Kind {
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
