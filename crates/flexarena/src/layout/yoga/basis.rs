//! Each item's flex basis.

use super::container::{Container, is_about};
use super::lines::FlexLine;
use super::offer::{limits, resolve, styled_size};
use super::space::Modes;
use crate::arena::{BoxModel, FlexInfo, Slot, Traits};
use crate::geometry::{Axis, max};
use crate::layout::math::{MainAxis, with_tolerance};
use crate::layout::{Pass, Rules};
use crate::style::{Align, non_negative};

impl<A: MainAxis> Container<'_, A> {
    /// Fills in the basis and the limits of every item, and returns them as one line.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn find_bases(&mut self, pass: &mut Pass<'_>) -> FlexLine {
        let mut all = FlexLine::starting_at(self.items);
        let mut has_flexed = !self.space.is_exact(self.axis.main());
        let mut items = self.items;
        while let Some((slot, node)) = items.next(pass.nodes) {
            let node = &pass.styles.model(slot, node, self.space.containing_width());
            self.admit(node);
            let mut limits = limits(node, self.axis.main(), &self.space);
            let (grows, shrinks) = (node.style.flex_grow > 0.0, node.style.flex_shrink > 0.0);
            let styled = self.styled_basis(node);

            let basis = if grows && shrinks && !has_flexed && self.is_sole_flexible(pass, slot) {
                // It has a basis of zero. In two passes not even its padding and border count.
                if pass.rules == Rules::Yoga && limits.min == node.frames(self.axis.main()) {
                    limits.min = 0.0;
                }
                0.0
            } else {
                styled.unwrap_or_else(|| self.content_basis(pass, node))
            };
            has_flexed |= grows || shrinks;
            let flex = FlexInfo::with_basis(basis, limits);
            pass.nodes[slot].flex = flex;
            self.has_baselines |= self.axis.is_row() && self.align(node) == Align::Baseline;
            self.has_auto_margins |= node.has_auto_margin(self.axis.main());
            all.push(node, &flex, self.axis.main(), self.gap[self.axis.main()]);
        }
        if self.wraps {
            self.overflows = all.base_size() > with_tolerance(self.space.size[self.axis.main()]);
            self.scope.depend_on_fit(
                self.axis.main(),
                max(all.base_size(), all.main_size()),
                &self.space,
            );
        }
        all
    }

    /// Any percentage in an item ties the container's answers to its space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn admit(&mut self, node: &BoxModel<'_>) {
        if self.space.modes.contains(Modes::EXACT) {
            self.has_percent_limits |= has_percent_limit(node, self.axis.main());
            return;
        }
        if node.has(Traits::PERCENT_EDGES) {
            self.scope.pin_both(&self.space);
        }
        let style = node.style;
        for axis in [self.axis.main(), self.axis.cross()] {
            let has_percent_limit = has_percent_limit(node, axis);
            self.has_percent_limits |= has_percent_limit && axis == self.axis.main();
            if has_percent_limit
                || style.size[axis].is_percent()
                || (axis == self.axis.main() && style.flex_basis.is_percent())
            {
                self.scope.pin(axis, &self.space);
            }
        }
    }

    /// A container that fits its content takes percentages in its gap and its items' limits anew, of
    /// the size that the items came to; or of `placed_size`, if its own limits gave it another.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn shrink_wrap(
        &mut self,
        pass: &mut Pass<'_>,
        all: &mut FlexLine,
        placed_size: Option<f32>,
    ) {
        if self.has_percent_limits && !self.space.is_exact(self.axis.main()) && !self.overflows {
            *all = self.limit_anew(pass, all.main_size());
            if let Some(size) = placed_size.filter(|&size| !is_about(size, all.main_size())) {
                *all = self.limit_anew(pass, size);
            }
        }
    }

    #[cold]
    fn limit_anew(&mut self, pass: &mut Pass<'_>, main_size: f32) -> FlexLine {
        let (main, mut space) = (self.axis.main(), self.space);
        space.size[main] = non_negative(main_size);
        self.gap[main] = pass.styles.lengths().gap(self.style.gap[main], space.bound(main));
        let mut all = FlexLine::starting_at(self.items);
        let mut items = self.items;
        while let Some((slot, node)) = items.next(pass.nodes) {
            let item = pass.styles.model(slot, node, self.space.containing_width());
            node.flex = FlexInfo::with_basis(node.flex.basis(), limits(&item, main, &space));
            all.push(&item, &node.flex, main, self.gap[main]);
        }
        all
    }

    /// Whether an item alone takes up or gives up all the free space.
    fn is_sole_flexible(&self, pass: &Pass<'_>, slot: Slot) -> bool {
        pass.nodes.items(self.slot).all(|other| {
            let style = pass.style(other);
            other == slot || (style.flex_grow == 0.0 && style.flex_shrink == 0.0)
        })
    }

    /// Whether an item has a `flex-basis` that lost to what it was given in undefined space.
    #[cfg_attr(for_speed, inline(always))]
    fn ignores_basis(&self, node: &BoxModel<'_>) -> bool {
        self.space.is_loose(self.axis.main()) && !node.style.flex_basis.is_keyword()
    }

    /// The basis, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn styled_basis(&self, node: &BoxModel<'_>) -> Option<f32> {
        let (main, mut space) = (self.axis.main(), self.space);
        let basis = if self.ignores_basis(node) {
            space.undefine(main);
            None
        } else {
            resolve(node, main, node.style.flex_basis, &space)
        };
        Some(max(basis.or_else(|| styled_size(node, main, &space))?, node.frames(main)))
    }

    #[cfg_attr(for_speed, inline(always))]
    fn content_basis(&mut self, pass: &mut Pass<'_>, node: &BoxModel<'_>) -> f32 {
        let mut space = self.space;
        if self.ignores_basis(node) {
            space.undefine(self.axis.main());
        }
        let offer = self.basis_offer(node, &space);
        self.item_size(pass, node, self.axis.main(), &offer)
    }
}

#[cfg_attr(for_speed, inline(always))]
fn has_percent_limit(node: &BoxModel<'_>, axis: Axis) -> bool {
    !node.has(Traits::UNLIMITED)
        && (node.style.min_size[axis].is_percent() || node.style.max_size[axis].is_percent())
}
