//! Snapping boxes to the pixel grid.
//!
//! Absolute edges are rounded, not sizes, so that boxes that touch still do. Whole pixels make no
//! difference to that, so a node keeps only how far it is off the grid: a subtree that moves by
//! whole device pixels keeps its rounded boxes without a visit.

use super::setting::Rounding;
use super::snap::{snap, snap_f32, snap_if_certain};
use super::yoga::YogaRounding;
use crate::geometry::{Axis, Edges, Point, Rect, Size, by_axis, max, min};
use crate::hints::copy_for_call;
use crate::shortcuts;

/// How far rounding can move an edge past the stored unrounded bounds, in device pixels.
pub(crate) const ROUNDING_MARGIN: f64 = 2.0;

/// Chromium lets a box vanish up to this many device pixels.
const MAX_VANISHING_SIZE: f64 = 1.0 / 16.0;

/// How far short of a device pixel float error may leave a length that was meant to be whole.
const FLOAT_ERROR: f32 = 0.001;

/// A fraction of a device pixel, made a multiple of 2⁻²², so that a few of them add up without
/// error and a box that moves and comes back is rounded as before.
#[cfg_attr(for_size, inline(never))]
fn fraction(pixels: f32) -> f32 {
    (max(min(pixels, 0.75), -0.75) + 3.0) - 3.0
}

/// A border box before rounding, with all that its rounding depends on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ExactBox {
    /// Relative to the parent's border box.
    pub(crate) rect: Rect,
    /// What to add to the corner, in device pixels, to make it relative to the parent's rounded
    /// corner: the parent's subpixel offset, plus what `rect` lost by being `f32`. Far down a long
    /// list, that loss alone would open seams.
    pub(crate) offset: Point,
}

impl ExactBox {
    pub(crate) const ZERO: Self = Self { rect: Rect::ZERO, offset: Point::ZERO };
}

/// A box in device pixels, relative to its parent's rounded corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DeviceRect {
    pub(crate) corner: [f64; 2],
    pub(crate) size: [f64; 2],
}

/// A [`Rounding`] under one set of rules. Without rounding, a device pixel is a logical one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PixelGrid {
    pub(crate) rounding: Rounding,
    /// Device pixels to a logical one: 1 without rounding.
    pub(crate) scale: f32,
    /// `scale` for each axis, so that scaling vectorises.
    scales: [f64; 2],
    /// A box that is thicker than this gets at least one device pixel. It is infinite unless
    /// rounding is on under the browser's rules.
    thinnest: [f64; 2],
    snaps_borders: bool,
    /// As in Yoga, a position is rounded relative to the parent, and only a size by its absolute
    /// edges.
    rounds_in_parent: bool,
}

impl PixelGrid {
    pub(crate) const NONE: Self = Self::yoga(Rounding::NONE);

    pub(crate) const fn browser(rounding: Rounding) -> Self {
        match rounding.scale() {
            Some(_) => Self {
                thinnest: [MAX_VANISHING_SIZE; 2],
                snaps_borders: true,
                rounds_in_parent: false,
                ..Self::yoga(rounding)
            },
            None => Self::NONE,
        }
    }

    pub(crate) const fn yoga(rounding: Rounding) -> Self {
        let scale = if rounding.scale > 0.0 { rounding.scale } else { 1.0 };
        let (scales, thinnest) = ([scale as f64; 2], [f64::INFINITY; 2]);
        Self {
            rounding,
            scale,
            scales,
            thinnest,
            snaps_borders: false,
            rounds_in_parent: rounding.scale > 0.0,
        }
    }

    pub(crate) const fn is_on(&self) -> bool {
        self.rounding.scale.to_bits() != 0
    }

    /// Whether rounding is on, under Yoga's rules.
    pub(crate) const fn rounds_in_parent(&self) -> bool {
        cfg!(feature = "yoga") && self.rounds_in_parent
    }

    /// Whether borders are snapped before layout, and padding is what the rounded edges leave. That
    /// is so if rounding is on under the browser's rules.
    const fn snaps_borders(&self) -> bool {
        self.snaps_borders
    }

    /// The unrounded box at `position`, in a parent whose corner is `subpixel_offset` off the grid.
    #[cfg_attr(for_size, inline(never))]
    pub(crate) fn locate(
        &self,
        position: [f64; 2],
        size: Size,
        subpixel_offset: Point,
    ) -> ExactBox {
        let corner = position.map(|exact| exact as f32);
        let [x, y] = by_axis(|axis| {
            fraction((position[axis] - f64::from(corner[axis])) as f32 * self.rounding.scale)
        });
        let rect = Rect::new(corner[0], corner[1], size.width, size.height);
        ExactBox { rect, offset: subpixel_offset + Point::new(x, y) }
    }

    /// The same box at another `top`.
    pub(crate) fn with_top(
        &self,
        mut exact_box: ExactBox,
        top: f64,
        subpixel_offset: Point,
    ) -> ExactBox {
        let moved = self.locate([0.0, top], Size::ZERO, subpixel_offset);
        (exact_box.rect.y, exact_box.offset.y) = (moved.rect.y, moved.offset.y);
        exact_box
    }

    /// How far a box has moved down, if it is as far off the grid as it was.
    pub(crate) fn whole_pixels_down(&self, old: &ExactBox, new: &ExactBox) -> Option<f64> {
        let [old, new] = [old, new].map(|it| self.exact(it).corner[1]);
        (!self.is_on() || new - snap(new) == old - snap(old)).then_some(new - old)
    }

    /// A box in device pixels, before rounding.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn exact(&self, exact_box: &ExactBox) -> DeviceRect {
        let ExactBox { rect: Rect { x, y, width, height }, offset } = *exact_box;
        let scaled = |pair: [f32; 2]| by_axis(|axis| f64::from(pair[axis]) * self.scales[axis]);
        let [x, y] = scaled([x, y]);
        DeviceRect {
            corner: [x + f64::from(offset.x), y + f64::from(offset.y)],
            size: scaled([width, height]),
        }
    }

    /// The nearest whole number of device pixels, if there is a grid.
    pub(crate) fn snap(&self, pixels: f64) -> f64 {
        if self.is_on() { snap(pixels) } else { pixels }
    }

    /// How far the corner of a box is off the grid.
    pub(crate) fn subpixel_offset(&self, exact_box: &ExactBox) -> Point {
        if !self.is_on() {
            return Point::ZERO;
        }
        let [x, y] = self.exact(exact_box).corner.map(|near| fraction((near - snap(near)) as f32));
        Point::new(x, y)
    }

    /// The rounded box of any node but one that [rounds outwards](Self::round_outwards).
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn round_box(&self, exact_box: &ExactBox) -> DeviceRect {
        if self.rounds_in_parent() {
            self.round_in_parent(exact_box, false)
        } else {
            self.round_in_f32(exact_box).unwrap_or_else(|| self.round(self.exact(exact_box)))
        }
    }

    /// The shortcut to a rounded box whose edges are all further from a tie than `f32` can err.
    #[cfg_attr(for_speed, inline(always))]
    fn round_in_f32(&self, ExactBox { rect, offset }: &ExactBox) -> Option<DeviceRect> {
        if !(shortcuts::F32_ROUNDING && self.is_on()) {
            return None;
        }
        let [x, width] = self.span_in_f32(rect.x, offset.x, rect.width)?;
        let [y, height] = self.span_in_f32(rect.y, offset.y, rect.height)?;
        Some(DeviceRect { corner: [x.into(), y.into()], size: [width.into(), height.into()] })
    }

    #[cfg_attr(for_size, inline(never))]
    fn span_in_f32(&self, position: f32, offset: f32, length: f32) -> Option<[f32; 2]> {
        let near = position * self.scale + offset;
        let corner = snap_if_certain(near)?;
        let size = snap_if_certain(near + length * self.scale)? - corner;
        // Whether a thin box vanishes takes its exact size.
        (size >= 1.0 || length == 0.0).then_some([corner, size])
    }

    /// Whether two boxes are the same once they are rounded.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn rounds_alike(&self, old: &ExactBox, new: &ExactBox) -> bool {
        // Rounding moves each of two edges by less than a pixel.
        let growth = (new.rect.width - old.rect.width).abs() * self.scale;
        old == new
            || (growth < 2.5
                && self.round_box(&copy_for_call(old)) == self.round_box(&copy_for_call(new)))
    }

    /// How Yoga rounds: the position in the parent, and the size by its edges in the root.
    #[cfg_attr(for_speed, inline(never))]
    fn round_in_parent(&self, exact_box: &ExactBox, is_text: bool) -> DeviceRect {
        let (exact, Rect { x, y, .. }) = (self.exact(exact_box), exact_box.rect);
        let [(x, across), (y, down)] = [(x, 0), (y, 1)].map(|(in_parent, axis)| {
            let in_parent = f64::from(in_parent) * self.scales[axis];
            YogaRounding::span(in_parent, exact.corner[axis], exact.size[axis], is_text)
        });
        DeviceRect { corner: [x, y], size: [across.end - across.start, down.end - down.start] }
    }

    /// Takes each edge to the nearest device pixel.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn round(&self, exact: DeviceRect) -> DeviceRect {
        if !self.is_on() {
            return exact;
        }
        let corner = exact.corner.map(snap);
        let size = by_axis(|axis| self.round_size(&exact, corner[axis], axis));
        DeviceRect { corner, size }
    }

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn round_size(&self, exact: &DeviceRect, corner: f64, axis: Axis) -> f64 {
        let size = snap(exact.corner[axis] + exact.size[axis]) - corner;
        let min_size = if exact.size[axis] > self.thinnest[axis] { 1.0 } else { 0.0 };
        if size > min_size { size } else { min_size }
    }

    /// How Yoga rounds measured leaves, so that text is never cut: the corner goes up and left, and
    /// the size never gets smaller.
    pub(crate) fn round_outwards(&self, exact_box: &ExactBox) -> DeviceRect {
        self.round_in_parent(exact_box, true)
    }

    /// A box in logical pixels.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn logical(&self, DeviceRect { corner, size }: DeviceRect) -> Rect {
        let [x, y, width, height] = [corner[0], corner[1], size[0], size[1]]
            .map(|pixels| pixels as f32)
            .map(|it| it / self.scale);
        Rect::new(x, y, width, height)
    }

    /// The width that layout gives a border.
    ///
    /// <https://www.w3.org/TR/css-values-4/#snap-a-length-as-a-border-width>
    pub(crate) fn border_in_layout(&self, width: f32) -> f32 {
        if !self.snaps_borders() || width == 0.0 {
            return width;
        }
        let nearest = snap_f32(width * self.scale);
        let is_above = nearest > width * self.scale + FLOAT_ERROR;
        max(if is_above { nearest - 1.0 } else { nearest }, 1.0) / self.scale
    }

    /// A border's width for painting. Under Yoga's rules layout has not snapped it, so it is
    /// rounded here, to at least one device pixel.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn border(&self, width: f32) -> f32 {
        if cfg!(feature = "yoga") && !self.snaps_borders() && self.is_on() && width > 0.0 {
            max(self.rounding.length(width), 1.0 / self.scale)
        } else {
            width
        }
    }

    /// The padding that is left around the content box when that is rounded as a child filling it
    /// would be. So there is no seam, but equal paddings may come out a device pixel apart.
    pub(crate) fn padding(&self, exact_box: &ExactBox, border: Edges, padding: Edges) -> Edges {
        if !self.snaps_borders() {
            return padding.map(|width| self.rounding.length(width));
        }
        let rect =
            Rect::from_origin_size(Point::ZERO, exact_box.rect.size()).inset(padding + border);
        let DeviceRect { corner, size } =
            self.round(self.exact(&ExactBox { rect, offset: self.subpixel_offset(exact_box) }));
        let outer = self.round(self.exact(exact_box)).size;
        let [right, bottom] = by_axis(|axis| outer[axis] - corner[axis] - size[axis]);
        Edges {
            left: self.padding_within(corner[0], border.left, padding.left),
            top: self.padding_within(corner[1], border.top, padding.top),
            right: self.padding_within(right, border.right, padding.right),
            bottom: self.padding_within(bottom, border.bottom, padding.bottom),
        }
    }

    #[cfg_attr(for_size, inline(never))]
    fn padding_within(&self, inset: f64, border: f32, padding: f32) -> f32 {
        let pixels = inset as f32 - snap_f32(border * self.scale);
        if padding > 0.0 { max(pixels, 0.0) / self.scale } else { 0.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_estimate_in_f32_rounds_as_f64_does() {
        // Around ties, on both sides of zero and of the limit.
        let near_halves = [-8191.5, -4095.5, -700.5, -0.5, 0.0, 1.5, 33.5, 2047.5, 4095.5, 8190.5];
        let lengths = || {
            let steps = |half: f32| (-12..6).map(move |step| half + step as f32 * 0.000_7);
            near_halves.into_iter().flat_map(steps).chain([0.0, 0.05, 0.07, 0.9, 12.25, 100.0])
        };
        let mut estimated = 0;
        for (scale, offset) in [(1.0, 0.0), (1.1, 0.0), (3.0, 0.001), (0.37, -0.5), (1.5, 0.25)] {
            let grid = PixelGrid::browser(Rounding::to_scale(scale));
            for (x, width) in lengths().flat_map(|x| lengths().map(move |width| (x, width.abs()))) {
                let rect = Rect::new(x / scale, 0.0, width / scale, 0.0);
                let Some(span) = grid.span_in_f32(rect.x, offset, rect.width) else { continue };
                let exact = grid.exact(&ExactBox { rect, offset: Point::new(offset, 0.0) });
                let DeviceRect { corner: [corner, _], size: [size, _] } = grid.round(exact);
                let bits = |span: [f64; 2]| span.map(f64::to_bits);
                assert_eq!(bits(span.map(f64::from)), bits([corner, size]), "{rect:?} at {scale}");
                estimated += 1;
            }
        }
        assert!(estimated > 40_000, "{estimated}");
    }
}
