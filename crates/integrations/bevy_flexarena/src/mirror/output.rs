//! What `copy_out` keeps about a node, so that it can skip what has not changed.

use bevy_math::{Affine2, BVec2, Rect, Vec2};

#[derive(Default)]
pub(crate) struct Output {
    /// The last walk in which it or a descendant was touched.
    pub(crate) visited_in: u32,
    /// Whether it is sticky or a popup, so that the engine shows it away from its box.
    pub(crate) is_follower: bool,
    /// Whether it has round corners, an outline or a transform, which may depend on the screen's size.
    pub(crate) is_decorated: bool,
    pub(crate) is_rounded: bool,
    pub(crate) ignores_scroll: BVec2,
    /// How far its corner is past the pixel grid, before rounding.
    pub(crate) off_grid: Vec2,
    pub(crate) extent: Extent,
    /// The transform of its centre, from its parent's corner. An `Affine2` would be padded.
    pub(crate) local: [f32; 6],
    /// What its children were last placed by.
    pub(crate) placement: Placement,
}

/// What a node adds to its parent's content size, before rounding.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(crate) corner: Vec2,
    pub(crate) width: f32,
    /// With the content that it does not clip.
    pub(crate) size: Vec2,
    pub(crate) is_absolute: bool,
}

/// All that the places of a node's children depend on.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    /// Of its centre.
    pub(crate) transform: [f32; 6],
    pub(crate) size: Vec2,
    pub(crate) scroll: Vec2,
}

impl Default for Placement {
    fn default() -> Self {
        Self { transform: Affine2::IDENTITY.to_cols_array(), size: Vec2::ZERO, scroll: Vec2::ZERO }
    }
}

impl Placement {
    /// The upright rectangle around the node on the screen.
    pub(crate) fn bounds(&self) -> Rect {
        let transform = Affine2::from_cols_array(&self.transform);
        Rect::from_center_size(transform.translation, transform.matrix2.abs() * self.size)
    }
}
