//! One item: what it contributes to its tracks, and its size and place in its area.

use super::container::{Grid, GridTree};
use super::table::{ContributionKind, Contributions, RowDependence};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point, Size};
use crate::layout::alignment::{Flow, Side};
use crate::layout::boundary::IntrinsicSize::{self, MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, ContentSpace, LayoutBox, Placement};
use crate::layout::sizing::{AutoSize, ConstraintSpace};
use crate::measure::Baseline;
use crate::storage::{Slot, Traits};
use crate::style::{Align, Length, Safety, Style};

/// An area whose tracks on `axis` are being sized.
#[inline]
pub(super) fn open_area(axis: Axis, across: Maybe) -> [Maybe; 2] {
    if axis == Horizontal { [Maybe::NONE, across] } else { [across, Maybe::NONE] }
}

/// The side of its tracks that a baseline-sharing group keeps to.
pub(super) fn side_of_group(flow: Flow, which: Baseline) -> Side {
    flow.start.flipped_if(which == Baseline::Last)
}

impl Grid<'_> {
    #[inline]
    pub(super) fn row_dependence(
        &self,
        tree: &mut impl GridTree,
        item: LayoutBox,
    ) -> RowDependence {
        if !item.width_depends_on_height() || !tree.width_depends_on_area_height(item, self.style) {
            return RowDependence::Nothing;
        }
        // Chromium does not come back to an image whose height follows by the keyword `stretch` alone.
        let style = &self.styles[item.style].style;
        let is_overlooked = style.is_image()
            && !style.sizes_on(Vertical).iter().any(|it| it.is_percent())
            && !(style.size[Vertical].is_auto()
                && style.align_self_in(self.style).0 == Align::Stretch);
        if is_overlooked { RowDependence::Estimate } else { RowDependence::Rows }
    }

    /// The `justify-self` or `align-self` of an item with a `style` and its `traits`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn align(&self, style: &Style, traits: Traits, axis: Axis) -> (Align, Safety) {
        if self.is_normal && !traits.intersects(Traits::ALIGN_SELF | Traits::JUSTIFY_SELF) {
            return (Align::Normal, Safety::Normal);
        }
        style.self_alignment(axis, Some(self.style))
    }

    /// <https://www.w3.org/TR/css-grid-1/#grid-item-sizing>
    #[cfg_attr(for_speed, inline(always))]
    fn space_for(&self, item: &BoxModel<'_>, area: [Maybe; 2]) -> ConstraintSpace {
        let auto_size = |axis: Axis| match area[axis].is_some() && !item.has_auto_margin(axis) {
            true => AutoSize::of(self.align(item.style, item.traits, axis).0),
            false => AutoSize::FitContent,
        };
        ConstraintSpace {
            auto_size: [auto_size(Horizontal), auto_size(Vertical)],
            ..ConstraintSpace::within(area)
        }
    }

    /// The size of an item in an `area`, as far as that is known.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        area: [Maybe; 2],
    ) -> (Size, ContentSpace) {
        item.size(tree, &self.space_for(item, area))
    }

    /// The min- or max-content contribution of an item, whose area may have a `height`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn inline_contribution(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        height: Maybe,
        intrinsic: IntrinsicSize,
    ) -> f32 {
        item.width(
            tree,
            &ConstraintSpace { intrinsic, ..self.space_for(item, [Maybe::NONE, height]) },
        )
    }

    /// As much as the tracks on an axis `need` to know of an item, whose area has a size `across` it.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-single-span-items>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn contributions(
        &self,
        tree: &mut impl GridTree,
        slot: Slot,
        axis: Axis,
        across: Maybe,
        need: ContributionKind,
    ) -> Contributions {
        let area = open_area(axis, across);
        let item = &self.model(tree, slot, area[Horizontal]);
        let length = item.style.size[axis];
        let is_specified =
            length.is_px() || matches!(length, Length::MIN_CONTENT | Length::MAX_CONTENT);
        let is_automatic =
            need >= ContributionKind::AutomaticMinimum && item.has_automatic_minimum(axis);
        let min_content = match axis {
            _ if need < ContributionKind::MinContent && !is_specified && !is_automatic => 0.0,
            Horizontal => self.inline_contribution(tree, item, across, MinContent),
            Vertical => self.size(tree, item, area).0.height,
        };
        let max_content = match axis {
            Horizontal if need == ContributionKind::MaxContent => {
                self.inline_contribution(tree, item, across, MaxContent)
            }
            _ => min_content,
        };
        let specified =
            if is_specified { min_content } else { self.specified_minimum(tree, item, axis, area) };
        let sizes = [
            specified,
            if is_automatic { min_content } else { specified },
            min_content,
            max_content,
        ];
        Contributions {
            known: need,
            across,
            sizes: sizes.map(|size| size + item.margins(axis)),
            shim: None,
        }
    }

    /// Chromium lets a sizing keyword count only in a width.
    #[cfg_attr(for_speed, inline(always))]
    fn specified_minimum(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        axis: Axis,
        area: [Maybe; 2],
    ) -> f32 {
        if axis == Horizontal && item.style.min_size[axis].is_intrinsic() {
            item.width_limits(tree, &self.space_for(item, area), [MinContent; 2]).min
        } else {
            item.extrinsic_limits(axis, &ConstraintSpace::within(area)).min
        }
    }

    /// The size of an item in an `area`, and its place from that one's left and top. On an axis where
    /// it shares a baseline, it has one of the `shims`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        area: Size,
        shims: [Option<f32>; 2],
    ) -> Placement {
        let (size, content_space) =
            self.size(tree, item, [area.width, area.height].map(Maybe::some));
        let (x, auto_x) = self.align_in_area(item, Horizontal, area.width - size.width, shims[0]);
        let (y, auto_y) = self.align_in_area(item, Vertical, area.height - size.height, shims[1]);
        Placement {
            position: [x.into(), y.into()],
            size,
            content_space,
            auto_margins: Point::new(auto_x, auto_y),
        }
    }

    /// How far into its area an item starts that is smaller by `spare`, and its `auto` margins.
    #[cfg_attr(for_speed, inline(always))]
    fn align_in_area(
        &self,
        item: &BoxModel<'_>,
        axis: Axis,
        spare: f32,
        shim: Option<f32>,
    ) -> (f32, f32) {
        let (flow, free_space) = (self.flow(axis), spare - item.margins(axis));
        let alignment = self.align(item.style, item.traits, axis);
        let Some((which, shim)) = alignment.0.baseline().zip(shim) else {
            return item.align_in(flow, alignment, free_space);
        };
        let offset =
            if side_of_group(flow, which) == Side::Near { shim } else { free_space - shim };
        (offset + item.margin.along(axis).0, 0.0)
    }
}
