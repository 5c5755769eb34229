//! Each item's flex basis.

use super::container::{Container, is_about};
use super::lines::FlexLine;
use super::offer::{limits, resolve, styled_size};
use super::space::Modes;
use crate::arena::{Flags, Node, NodeId};
use crate::geometry::max;
use crate::layout::flow::MainAxis;
use crate::layout::lines::with_tolerance;
use crate::layout::{Pass, Rules};
use crate::style::{Align, non_negative};

impl<A: MainAxis> Container<A> {
    /// Fills in the edges, the basis and the limits of every item, and returns them as one line.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn find_bases(&mut self, pass: &mut Pass<'_>) -> FlexLine {
        let mut all = FlexLine::starting_at(self.items);
        let mut has_flexed = !self.space.is_exact(self.main());
        let mut items = self.items;
        while let Some((id, node)) = items.next(pass.arena) {
            self.admit(node);
            let limits = limits(node, self.main(), &self.space);
            (node.flex.min, node.flex.max) = (limits.min, limits.max);
            let (grows, shrinks) = (node.style.flex_grow > 0.0, node.style.flex_shrink > 0.0);
            let styled = self.styled_basis(node);

            let basis = if grows && shrinks && !has_flexed && self.is_sole_flexible(pass, id) {
                self.drop_basis(pass, id)
            } else {
                styled.unwrap_or_else(|| self.content_basis(pass, id))
            };
            has_flexed |= grows || shrinks;
            let node = &mut pass.arena[id];
            node.flex.size[self.main()] = basis;
            self.has_baselines |= self.is_row() && self.align(node) == Align::Baseline;
            self.has_auto_margins |= node.has_auto_margin(self.main());
            all.push(node, self.main(), self.gap[self.main()]);
        }
        if self.wraps {
            self.overflows = all.base_size > with_tolerance(self.space.size[self.main()]);
            self.scope.depend_on_fit(self.main(), max(all.base_size, all.main_size), &self.space);
        }
        all
    }

    /// Resolves an item's edges. Any percentage ties the container's answers to its space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn admit(&mut self, node: &mut Node) {
        node.resolve_percent_edges(self.space.containing_width());
        if self.space.modes.contains(Modes::EXACT) {
            return;
        }
        if node.has(Flags::PERCENT_EDGES) {
            self.scope.pin_both(&self.space);
        }
        let style = &node.style;
        for axis in [self.main(), self.cross()] {
            let has_percent_limit = !node.has(Flags::UNLIMITED)
                && (style.min_size[axis].is_percent() || style.max_size[axis].is_percent());
            self.has_percent_limits |= has_percent_limit && axis == self.main();
            if has_percent_limit
                || style.size[axis].is_percent()
                || (axis == self.main() && style.flex_basis.is_percent())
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
        if self.has_percent_limits && !self.space.is_exact(self.main()) && !self.overflows {
            *all = self.limit_anew(pass, all.main_size);
            if let Some(size) = placed_size.filter(|&size| !is_about(size, all.main_size)) {
                *all = self.limit_anew(pass, size);
            }
        }
    }

    #[cold]
    fn limit_anew(&mut self, pass: &mut Pass<'_>, main_size: f32) -> FlexLine {
        let (main, mut space) = (self.main(), self.space);
        space.size[main] = non_negative(main_size);
        self.gap[main] = pass.arena[self.id].style.gap[main].resolve_or_zero(space.bound(main));
        let mut all = FlexLine::starting_at(self.items);
        let mut items = self.items;
        while let Some((_, node)) = items.next(pass.arena) {
            let limits = limits(node, main, &space);
            (node.flex.min, node.flex.max) = (limits.min, limits.max);
            all.push(node, main, self.gap[main]);
        }
        all
    }

    fn is_sole_flexible(&self, pass: &Pass<'_>, id: NodeId) -> bool {
        pass.arena.items(self.id).all(|other| {
            let style = &pass.arena[other].style;
            other == id || (style.flex_grow == 0.0 && style.flex_shrink == 0.0)
        })
    }

    /// An item that alone takes up or gives up all the free space has a basis of zero. In two passes
    /// not even its padding and border count.
    fn drop_basis(&self, pass: &mut Pass<'_>, id: NodeId) -> f32 {
        let flex = &mut pass.arena[id].flex;
        if pass.rules == Rules::Yoga && flex.min == flex.frame[self.main()] {
            flex.min = 0.0;
        }
        0.0
    }

    /// Whether an item has a `flex-basis` that lost to what it was given in undefined space.
    #[cfg_attr(for_speed, inline(always))]
    fn ignores_basis(&self, node: &Node) -> bool {
        self.space.is_loose(self.main()) && !node.style.flex_basis.is_keyword()
    }

    /// The basis, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn styled_basis(&self, node: &Node) -> Option<f32> {
        let (main, mut space) = (self.main(), self.space);
        let basis = if self.ignores_basis(node) {
            space.undefine(main);
            None
        } else {
            resolve(node, main, node.style.flex_basis, &space)
        };
        Some(max(basis.or_else(|| styled_size(node, main, &space))?, node.flex.frame[main]))
    }

    #[cfg_attr(for_speed, inline(always))]
    fn content_basis(&mut self, pass: &mut Pass<'_>, id: NodeId) -> f32 {
        let node = &pass.arena[id];
        let mut space = self.space;
        if self.ignores_basis(node) {
            space.undefine(self.main());
        }
        let offer = self.basis_offer(node, &space);
        self.item_size(pass, id, self.main(), &offer)
    }
}
