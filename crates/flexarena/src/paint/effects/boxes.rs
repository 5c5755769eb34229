//! What effects add to a [`PaintBox`].

use super::state::Painter;
use crate::bounds::Bounds;
use crate::effects::Affine;
#[cfg(feature = "transform")]
use crate::effects::Matrix;
use crate::geometry::{Point, Rect};
use crate::paint::PaintBox;
use crate::results::View;
use crate::rounding::DeviceRect;
use crate::storage::{Slot, Traits};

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

    fn is_slanted(&self, clip: Bounds) -> bool {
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
    fn transform(&self) -> Option<Transformed> {
        if cfg!(feature = "transform") { self.transformed } else { None }
    }

    fn matrix(&self) -> Affine {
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

    /// The rectangle around some `bounds` of the box's space, in the root's, within the clips that lie outside
    /// its transforms.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn clipped(&self, bounds: Bounds) -> Bounds {
        match self.transform() {
            Some(transformed) => transformed.clipped(bounds),
            None => bounds,
        }
    }
}

impl PaintBox {
    /// The box of a node, if effects have a part in it.
    pub(in crate::paint) fn with_effects(view: View<'_>, slot: Slot) -> Option<Self> {
        let (painter, node) = (Painter::new(view), &view.nodes[slot]);
        (!node.effects().is_empty() || view.changes_space_around(slot))
            .then(|| painter.paint_box(&painter.at(slot), slot, node))
    }

    /// Whether it is drawn: not with `visibility: hidden`, nor in a popup that is hidden. If not, its clip is empty.
    pub const fn is_visible(&self) -> bool {
        !self.effects.is_hidden
    }

    /// Whether its `pointer-events` let a [hit test](crate::Tree::hit_test) find it.
    #[cfg(feature = "layers")]
    pub const fn takes_pointer(&self) -> bool {
        !self.effects.ignores_pointer
    }

    pub(super) fn bounds_in_root(&self) -> Bounds {
        self.effects.matrix().bounding_box(self.bounds())
    }

    /// Whether a point that is in the rectangle around the box is in the box itself.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn covers_after_transform(&self, point: Point) -> bool {
        match self.effects.transform() {
            Some(Transformed { matrix, .. }) => {
                let bounds = self.bounds().intersection(self.outside.clip);
                matrix.is_axis_aligned() || matrix.covers(bounds, point, self.scale)
            }
            None => true,
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn is_hit(&self, view: View<'_>, point: Point) -> bool {
        let has_slanted_clip = self.effects.transformed.is_some_and(|it| it.has_slanted_clip);
        !self.effects.ignores_pointer
            && self.contains(point)
            && (!has_slanted_clip || is_in_every_clip(view, self.node().slot(), point))
    }
}

impl Affine {
    /// A logical point of the root's space, in device pixels before this transform.
    fn pixels_at(self, Point { x, y }: Point, scale: f32) -> Option<[f64; 2]> {
        Some(self.inverse()?.apply([x, y].map(|it| f64::from(it) * f64::from(scale))))
    }

    #[cold]
    #[inline(never)]
    fn covers(self, Bounds { left, top, right, bottom }: Bounds, point: Point, scale: f32) -> bool {
        self.pixels_at(point, scale)
            .is_some_and(|[x, y]| (left..right).contains(&x) && (top..bottom).contains(&y))
    }
}

#[cold]
fn is_in_every_clip(view: View<'_>, slot: Slot, point: Point) -> bool {
    view.clipping_boxes(slot).all(|it| it.effects.matrix().covers(it.inside.clip, point, it.scale))
}

impl View<'_> {
    /// The boxes that clip a node, the nearest first.
    pub(super) fn clipping_boxes(self, slot: Slot) -> impl Iterator<Item = PaintBox> {
        let clipping = self
            .ancestor_boxes(slot, false)
            .filter(|(_, node, contains)| *contains && node.is(Traits::CLIPS));
        clipping.map(move |(slot, node, _)| {
            let (painter, mut state) = (Painter::new(self), Painter::new(self).at(slot));
            state.space.clip = Bounds::EVERYWHERE;
            painter.drawn_box(&state, slot, node, false)
        })
    }
}

#[cfg(feature = "transform")]
impl PaintBox {
    /// From the box's own space, in which its border box starts at 0, 0, to the root's. Without any
    /// transform it only moves a point by the corner of [`Self::rect`].
    ///
    /// ```
    /// use flexarena::{Point, Rect, Style, Transform, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let card = tree.insert(Style::new().size(px(40.0), px(20.0)))?;
    /// let root = tree.insert_with_children(Style::new().padding(px(50.0)), &[card])?;
    /// tree.set_transform(card, Transform::IDENTITY.rotate(90.0))?;
    /// tree.compute(root, (200.0, 200.0))?;
    ///
    /// let card = tree.paint_box(card)?.expect("it has a box");
    /// assert_eq!(card.rect(), Rect::new(60.0, 40.0, 20.0, 40.0));
    /// assert_eq!(card.untransformed().rect(), Rect::new(0.0, 0.0, 40.0, 20.0));
    /// assert_eq!(card.matrix().apply(Point::ZERO), Point::new(80.0, 40.0));
    /// assert_eq!(card.to_local((80.0, 45.0)), Some(Point::new(5.0, 0.0)));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn matrix(&self) -> Matrix {
        let Affine([a, b, c, d, e, f]) =
            self.effects.matrix().after(Affine::translation(self.bounds().corner()));
        Affine([a, b, c, d, e / f64::from(self.scale), f / f64::from(self.scale)]).to_matrix()
    }

    /// A point of the root's space in the box's own, unless a transform has flattened that.
    pub fn to_local(&self, point: impl Into<Point>) -> Option<Point> {
        let pixels = self.effects.matrix().pixels_at(point.into().usable(), self.scale)?;
        let pixels = crate::bounds::minus(pixels, self.bounds().corner());
        let [x, y] = pixels.map(|it| (it / f64::from(self.scale)) as f32);
        Some(Point::new(x, y).usable())
    }

    /// The same box in its own space, which is what to draw under [`Self::matrix`]. It keeps the clips that lie
    /// inside the nearest transform.
    #[must_use]
    pub fn untransformed(&self) -> Self {
        let shift = self.bounds().corner().map(|it| -it);
        let effects = BoxEffects { transformed: None, ..self.effects };
        Self {
            outside: self.outside.moved(shift),
            inside: self.inside.moved(shift),
            effects,
            ..*self
        }
    }

    /// Whether a turned or skewed box clips this one. [`Self::clip`] is then only the rectangle around what
    /// [`Tree::clips`](crate::Tree::clips) leave.
    pub fn has_slanted_clip(&self) -> bool {
        self.effects.transformed.is_some_and(|it| it.is_slanted(self.outside.clip))
    }
}
