//! One item: what it asks of its tracks, and its size and place in its area.

use super::baseline;
use super::container::Container;
use crate::arena::grids::{Ask, Heeds, Need};
use crate::arena::{BoxModel, Flags, HeightBound, Marks, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Point, Rect, Size};
use crate::layout::pass::{Pass, Placement};
use crate::layout::sizing::{Extent, Fit, Intrinsic, Offer, Span};
use crate::style::{Align, Length, Style};

impl Ask {
    #[inline]
    pub(super) fn across(&self) -> Extent {
        Extent::known(self.across)
    }
}

/// An area whose tracks on `axis` are being sized.
#[inline]
pub(super) fn open_area(axis: Axis, across: Extent) -> [Extent; 2] {
    if axis == Horizontal { [Extent::UNKNOWN, across] } else { [across, Extent::UNKNOWN] }
}

impl Container<'_> {
    /// What an item's width goes by of its rows.
    #[inline]
    pub(super) fn heeds(&self, pass: &mut Pass<'_>, slot: Slot) -> Heeds {
        if !pass.width_follows_height(slot, self.style) {
            return Heeds::Nothing;
        }
        // Chromium does not come back to an image whose height follows by the keyword `stretch` alone.
        let style = pass.style(slot);
        let is_overlooked = style.is_image()
            && !style.sizes_on(Vertical).iter().any(|it| it.is_percent())
            && !(style.size[Vertical].is_auto()
                && self.alignment(style, Vertical) == Align::Stretch);
        if is_overlooked { Heeds::Estimate } else { Heeds::Rows }
    }

    /// The model of an item in an `area`. It leaves out that heights matter where they are known not to.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn model<'p>(pass: &Pass<'p>, slot: Slot, area: [Extent; 2]) -> BoxModel<'p> {
        let mut model = pass.model(slot, area[Horizontal].get().unwrap_or(0.0));
        if model.flags.contains(Flags::WIDTH_FROM_HEIGHT)
            && pass.nodes[slot].marks.contains(Marks::IGNORES_HEIGHT)
        {
            model.flags -= Flags::WIDTH_FROM_HEIGHT;
        }
        model
    }

    /// The model of a plain item that is stretched on both axes.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretched_model<'p>(&self, pass: &Pass<'p>, slot: Slot) -> Option<BoxModel<'p>> {
        let is_stretched = |item: &BoxModel<'_>| {
            self.stretches
                && !item.has(Traits::SELF_ALIGNED)
                && item.style.get_justify_self() == Align::Auto
        };
        pass.styles.plain_model(slot, &pass.nodes[slot]).filter(is_stretched)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn alignment(&self, item: &Style, axis: Axis) -> Align {
        item.alignment_on(axis, Some(self.style)).0
    }

    #[cfg_attr(for_speed, inline(always))]
    fn fit(&self, item: &BoxModel<'_>, axis: Axis, room: Extent) -> Fit {
        match self.alignment(item.style, axis) {
            _ if room.get().is_none() || item.has_auto_margin(axis) => Fit::Content,
            align => Fit::of(align),
        }
    }

    fn offer(&self, item: &BoxModel<'_>, area: [Extent; 2]) -> Offer {
        let fit = [Horizontal, Vertical].map(|axis| self.fit(item, axis, area[axis]));
        Offer { fit, ..Offer::within(area) }
    }

    /// The size of an item in an `area`, as far as that is known.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        area: [Extent; 2],
    ) -> (Size, HeightBound) {
        if !item.is_plain() {
            return self.general_size(pass, item, area);
        }
        let span = |axis: Axis| Span {
            base: area[axis],
            room: area[axis],
            stretches: self.fit(item, axis, area[axis]) != Fit::Content,
        };
        pass.plain_size(item, span)
    }

    #[inline(never)]
    fn general_size(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        area: [Extent; 2],
    ) -> (Size, HeightBound) {
        pass.size(item, &self.offer(item, area))
    }

    /// The width of an item while its columns are unknown.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn open_width(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        area: [Extent; 2],
        intrinsic: Intrinsic,
    ) -> f32 {
        if item.is_plain() {
            pass.plain_width(item, Span::UNKNOWN, intrinsic)
        } else {
            pass.width(item, &Offer { intrinsic, ..self.offer(item, area) })
        }
    }

    /// As much as the tracks on an axis `need` to know of an item, whose area has a size `across` it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn ask(
        &self,
        pass: &mut Pass<'_>,
        slot: Slot,
        axis: Axis,
        across: Extent,
        need: Need,
    ) -> Ask {
        match pass.styles.plain_model(slot, &pass.nodes[slot]) {
            Some(item) => self.ask_model(pass, &item, axis, across, need),
            None => self.ask_any(pass, slot, axis, across, need),
        }
    }

    #[inline(never)]
    fn ask_any(
        &self,
        pass: &mut Pass<'_>,
        slot: Slot,
        axis: Axis,
        across: Extent,
        need: Need,
    ) -> Ask {
        self.ask_model(pass, &Self::model(pass, slot, open_area(axis, across)), axis, across, need)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn ask_model(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        axis: Axis,
        across: Extent,
        need: Need,
    ) -> Ask {
        let area = open_area(axis, across);
        let length = item.style.size[axis];
        let is_stated =
            length.is_px() || matches!(length, Length::MIN_CONTENT | Length::MAX_CONTENT);
        let is_automatic = need >= Need::AutomaticMinimum && item.has_automatic_minimum(axis);

        let narrowest = match axis {
            _ if need < Need::MinContent && !is_stated && !is_automatic => 0.0,
            Horizontal => self.open_width(pass, item, area, Intrinsic::Min),
            Vertical => self.size(pass, item, area).0.height,
        };
        let widest = match axis {
            Horizontal if need == Need::MaxContent => {
                self.open_width(pass, item, area, Intrinsic::Max)
            }
            _ => narrowest,
        };
        let stated =
            if is_stated { narrowest } else { self.stated_minimum(pass, item, axis, area) };
        let sizes = [stated, if is_automatic { narrowest } else { stated }, narrowest, widest];
        let across = across.get().unwrap_or(Ask::NOTHING.across);
        Ask { known: need, across, sizes: sizes.map(|size| size + item.margins(axis)), shim: None }
    }

    /// Chromium lets a sizing keyword count only in a width.
    #[cfg_attr(for_speed, inline(always))]
    fn stated_minimum(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        axis: Axis,
        area: [Extent; 2],
    ) -> f32 {
        if item.is_plain() {
            item.plain_limits(axis).min
        } else if axis == Horizontal && item.style.min_size[axis].is_intrinsic() {
            pass.width_limits(item, &self.offer(item, area), [Intrinsic::Min; 2]).min
        } else {
            item.extrinsic_limits(axis, &Offer::within(area)).min
        }
    }

    /// The same as [`Self::place`], for a [stretched](Self::stretched_model) item.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_stretched(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        area: Size,
    ) -> Placement {
        let (Size { width, height }, bound) = pass.plain_size(item, |axis| {
            let room = Extent::known(area[axis]);
            Span { base: room, room, stretches: true }
        });
        let left =
            self.flow(Horizontal).start.offset(area.width - width - item.margins(Horizontal));
        Placement::of(Rect::new(left + item.margin.left, item.margin.top, width, height), bound)
    }

    /// The size of an item in an `area`, and its place from that one's left and top. On an axis where
    /// it shares a baseline, it has one of the `shims`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        area: Size,
        shims: [Option<f32>; 2],
    ) -> Placement {
        let (size, bound) = self.size(pass, item, [area.width, area.height].map(Extent::known));
        let align = |axis: Axis| {
            let (flow, free_space) =
                (self.flow(axis), area[axis] - size[axis] - item.margins(axis));
            let alignment = item.style.alignment_on(axis, Some(self.style));
            match shims[axis].zip(alignment.0.baseline()) {
                Some((shim, which)) => (
                    baseline::offset(flow, which, shim, free_space) + item.margin.along(axis).0,
                    0.0,
                ),
                None => item.align_in(flow, alignment, free_space),
            }
        };
        let ((x, auto_x), (y, auto_y)) = (align(Horizontal), align(Vertical));
        Placement {
            position: [x.into(), y.into()],
            size,
            bound,
            auto_margin: Point::new(auto_x, auto_y),
        }
    }
}
