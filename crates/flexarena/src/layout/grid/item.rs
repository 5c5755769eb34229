//! One grid item: its size contributions, and its size and alignment in its grid area.

use super::container::{Grid, GridTree};
use super::table::{ContributionKind, Contributions, RowDependence};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point, Size};
use crate::layout::alignment::{Flow, Side};
use crate::layout::boundary::IntrinsicSize::{self, MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, ContentSpace, LayoutBox, Placement, with_model};
use crate::layout::sizing::{AutoSize, ConstraintSpace};
use crate::measure::Baseline;
use crate::node_id::Slot;
use crate::storage::Traits;
use crate::style::{Align, Length, Safety, Style};

/// The size of a grid area while the tracks on `axis` are being sized: indefinite on that axis.
pub(super) fn area_while_sizing(axis: Axis, other_axis_size: Maybe) -> [Maybe; 2] {
    if axis == Horizontal { [Maybe::NONE, other_axis_size] } else { [other_axis_size, Maybe::NONE] }
}

/// The fallback alignment of a baseline-sharing group: start for the first baseline, end for the
/// last.
pub(super) fn fallback_side(flow: Flow, which: Baseline) -> Side {
    flow.start.flipped_if(which == Baseline::Last)
}

impl Grid<'_> {
    pub(super) fn row_dependence(
        &self,
        tree: &mut impl GridTree,
        item: LayoutBox,
    ) -> RowDependence {
        if !item.width_depends_on_height() || !tree.width_depends_on_area_height(item, self.style) {
            return RowDependence::Nothing;
        }
        // Chromium does not measure an image again if only the keyword `stretch` ties its height to
        // the rows.
        let style = &self.styles[item.style].style;
        let keeps_estimate = style.is_image()
            && !style.sizes_on(Vertical).iter().any(|it| it.is_percent())
            && !(style.size[Vertical].is_auto()
                && style.align_self_in(self.style).0 == Align::Stretch);
        if keeps_estimate { RowDependence::Estimate } else { RowDependence::RowSizes }
    }

    /// The `justify-self` or `align-self` of an item with a `style` and its `traits`.
    pub(super) fn self_alignment(
        &self,
        style: &Style,
        traits: Traits,
        axis: Axis,
    ) -> (Align, Safety) {
        if self.has_normal_alignment
            && !traits.intersects(Traits::ALIGN_SELF | Traits::JUSTIFY_SELF)
        {
            return (Align::Normal, Safety::Normal);
        }
        style.self_alignment(axis, Some(self.style))
    }

    /// The constraint space of an item in an `area`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#grid-item-sizing>
    #[cfg_attr(for_speed, inline(always))]
    fn constraint_space(&self, item: &BoxModel<'_>, area: [Maybe; 2]) -> ConstraintSpace {
        let auto_size = |axis: Axis| match area[axis].is_some() && !item.has_auto_margin(axis) {
            true => AutoSize::of(self.self_alignment(item.style, item.traits, axis).0),
            false => AutoSize::FitContent,
        };
        ConstraintSpace {
            auto_size: [auto_size(Horizontal), auto_size(Vertical)],
            ..ConstraintSpace::within(area)
        }
    }

    /// The size of an item in an `area`, which may be indefinite on either axis.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item_size(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        area: [Maybe; 2],
    ) -> (Size, ContentSpace) {
        item.size(tree, &self.constraint_space(item, area))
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
            &ConstraintSpace { intrinsic, ..self.constraint_space(item, [Maybe::NONE, height]) },
        )
    }

    /// An item's contributions on `axis`, up to the `needed_kind`.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#algo-single-span-items>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn contributions(
        &self,
        tree: &mut impl GridTree,
        slot: Slot,
        axis: Axis,
        other_axis_size: Maybe,
        needed_kind: ContributionKind,
    ) -> Contributions {
        let area = area_while_sizing(axis, other_axis_size);
        with_model!(self.styles, tree.item(slot), area[Horizontal].or_zero(), |item| {
            self.contributions_of(tree, item, axis, other_axis_size, needed_kind)
        })
    }

    #[cfg_attr(for_speed, inline(always))]
    fn contributions_of(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        axis: Axis,
        other_axis_size: Maybe,
        needed_kind: ContributionKind,
    ) -> Contributions {
        let area = area_while_sizing(axis, other_axis_size);
        let length = item.style.size[axis];
        let is_specified =
            length.is_px() || matches!(length, Length::MIN_CONTENT | Length::MAX_CONTENT);
        let is_automatic =
            needed_kind >= ContributionKind::AutomaticMinimum && item.has_automatic_minimum(axis);
        let min_content = match axis {
            _ if needed_kind < ContributionKind::MinContent && !is_specified && !is_automatic => {
                0.0
            }
            Horizontal => self.inline_contribution(tree, item, other_axis_size, MinContent),
            Vertical => self.item_size(tree, item, area).0.height,
        };
        let max_content = match axis {
            Horizontal if needed_kind == ContributionKind::MaxContent => {
                self.inline_contribution(tree, item, other_axis_size, MaxContent)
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
            computed_kind: needed_kind,
            other_axis_size,
            sizes: sizes.map(|size| size + item.margins(axis)),
            ascent: Maybe::NONE,
            shim: Maybe::NONE,
        }
    }

    /// An item's minimum size, with `auto` as zero. As in Chromium, an intrinsic keyword counts
    /// only in `min-width`.
    #[cfg_attr(for_speed, inline(always))]
    fn specified_minimum(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        axis: Axis,
        area: [Maybe; 2],
    ) -> f32 {
        if axis == Horizontal && item.style.min_size[axis].is_intrinsic() {
            item.width_limits(tree, &self.constraint_space(item, area), [MinContent; 2]).min
        } else {
            item.extrinsic_limits(axis, &ConstraintSpace::within(area)).min
        }
    }

    /// Sizes an item and aligns it, relative to the top left of its `area`. It has one of the
    /// `shims` on each axis where it is in a baseline-sharing group.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size_and_align(
        &self,
        tree: &mut impl GridTree,
        item: &BoxModel<'_>,
        area: Size,
        shims: [Maybe; 2],
    ) -> Placement {
        let (size, content_space) =
            self.item_size(tree, item, [area.width, area.height].map(Maybe::some));
        let (x, auto_x) = self.align_in_area(item, Horizontal, area.width - size.width, shims[0]);
        let (y, auto_y) = self.align_in_area(item, Vertical, area.height - size.height, shims[1]);
        Placement {
            position: [x.into(), y.into()],
            size,
            content_space,
            auto_margins: Point::new(auto_x, auto_y),
        }
    }

    /// An item's offset in its area, and the size of its `auto` margins. `space_around` is the
    /// area's size less that of the border box.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#alignment>
    #[cfg_attr(for_speed, inline(always))]
    fn align_in_area(
        &self,
        item: &BoxModel<'_>,
        axis: Axis,
        space_around: f32,
        shim: Maybe,
    ) -> (f32, f32) {
        let (flow, free_space) = (self.flow(axis), space_around - item.margins(axis));
        let (align, safety) = self.self_alignment(item.style, item.traits, axis);
        let Some((which, shim)) = align.baseline().zip(shim.get()) else {
            // The fallback of a baseline alignment is safe.
            let safety = if align == Align::LastBaseline { Safety::Safe } else { safety };
            return item.align_in(flow, (align, safety), free_space);
        };
        let offset =
            if fallback_side(flow, which) == Side::Near { shim } else { free_space - shim };
        (offset + item.margin.along(axis).0, 0.0)
    }
}
