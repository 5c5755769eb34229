//! The methods that effects add to a [`PaintBox`].

use super::box_effects::{BoxEffects, Transformed};
use super::state::Painter;
use crate::bounds::Bounds;
use crate::effects::Affine;
#[cfg(feature = "transform")]
use crate::effects::Matrix;
use crate::geometry::Point;
use crate::node_id::Slot;
use crate::paint::PaintBox;
use crate::results::View;
use crate::storage::Traits;

impl PaintBox {
    /// The box of a node, if effects have a part in it.
    pub(in crate::paint) fn with_effects(view: View<'_>, slot: Slot) -> Option<Self> {
        let (painter, node) = (Painter::new(view), &view.nodes[slot]);
        (!node.effects().is_empty() || view.changes_space_around(slot))
            .then(|| painter.paint_box(&painter.at(slot), slot, node))
    }

    /// Whether it is drawn: not with `visibility: hidden`, nor in a popup that is hidden. If not,
    /// its clip is empty.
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
            let painter = Painter::new(self);
            let mut state = painter.at(slot);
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
        let pixels = self.effects.matrix().pixels_at(point.into().sanitized(), self.scale)?;
        let pixels = crate::bounds::minus(pixels, self.bounds().corner());
        let [x, y] = pixels.map(|it| (it / f64::from(self.scale)) as f32);
        Some(Point::new(x, y).sanitized())
    }

    /// The same box in its own space, which is what to draw under [`Self::matrix`]. It keeps the
    /// clips that lie inside the nearest transform.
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
