//! What a [`PaintBox`](crate::PaintBox) keeps of its effects.

use crate::bounds::Bounds;
use crate::effects::Affine;
use crate::geometry::Rect;
use crate::rounding::DeviceRect;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::paint) struct BoxEffects {
    pub(super) transformed: Option<Transformed>,
    pub(super) is_hidden: bool,
    pub(super) ignores_pointer: bool,
}

/// What lies between a space inside a transform and the root's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Transformed {
    pub(super) matrix: Affine,
    /// The rectangle around the clips outside the nearest transform, in the root's space.
    pub(super) outer_clip: Bounds,
    /// Whether any of those clips is turned or skewed, and so is less than that.
    pub(super) has_slanted_clip: bool,
}

impl Transformed {
    pub(super) const IDENTITY: Self =
        Self { matrix: Affine::IDENTITY, outer_clip: Bounds::EVERYWHERE, has_slanted_clip: false };

    /// The same for a box in this space that has a `clip`, and a `transform` of its own.
    pub(super) fn nested(self, clip: Bounds, transform: Affine) -> Self {
        let matrix = self.matrix.after(transform);
        // As in the browser, a box that is flattened is not shown at all.
        let outer_clip = matrix.inverse().map_or(Bounds::at([0.0; 2]), |_| self.clipped(clip));
        Self { matrix, outer_clip, has_slanted_clip: self.is_slanted(clip) }
    }

    #[cfg_attr(for_speed, inline(always))]
    fn rect_in_root(self, Rect { x, y, width, height }: Rect, scale: f32) -> Rect {
        let [x, y, width, height] = [x, y, width, height].map(|it| f64::from(it * scale));
        let bounds = Bounds::of(DeviceRect { corner: [x, y], size: [width, height] });
        self.matrix.bounding_box(bounds).to_logical_rect(scale)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn clipped(self, bounds: Bounds) -> Bounds {
        if bounds == Bounds::EVERYWHERE {
            self.outer_clip
        } else if bounds.is_empty() {
            Bounds::at([0.0; 2])
        } else {
            self.matrix.bounding_box(bounds).intersection(self.outer_clip)
        }
    }

    pub(super) fn is_slanted(&self, clip: Bounds) -> bool {
        self.has_slanted_clip || (clip != Bounds::EVERYWHERE && !self.matrix.is_axis_aligned())
    }
}

impl BoxEffects {
    // A constant would be copied whole into each box.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn none() -> Self {
        Self { transformed: None, is_hidden: false, ignores_pointer: false }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn transform(&self) -> Option<Transformed> {
        if cfg!(feature = "transform") { self.transformed } else { None }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn is_transformed(&self) -> bool {
        self.transform().is_some()
    }

    pub(super) fn matrix(&self) -> Affine {
        self.transformed.map_or(Affine::IDENTITY, |it| it.matrix)
    }

    /// The rectangle around a logical `rect` of the box's space, in the root's.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn rect_in_root(&self, rect: Rect, scale: f32) -> Rect {
        match self.transform() {
            Some(transformed) => transformed.rect_in_root(rect, scale),
            None => rect,
        }
    }

    /// The rectangle around some `bounds` of the box's space, in the root's, within the clips that
    /// lie outside its transforms.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn clipped(&self, bounds: Bounds) -> Bounds {
        match self.transform() {
            Some(transformed) => transformed.clipped(bounds),
            None => bounds,
        }
    }
}
