//! The layout pass.
//!
//! It has two phases. [`revalidate`] climbs from each edit for as long as answers change, and
//! [`settle`] comes down from the root, placing the children of each box that needs it. Both leave
//! the algorithm to the [rules](super::rules).

mod budget;
mod index;
mod outsiders;
mod place;
mod revalidate;
mod settle;
mod visit;

use budget::Budget;
pub(super) use index::Placed;
pub(super) use place::Placement;
pub(super) use visit::Visit;

use super::mode::Parent;
use super::rules::by_rules;
use super::{Rules, View};
use crate::arena::{
    Arena, BoxModel, Changed, Flags, LineStack, Marks, Node, NodeId, Nodes, Runs, Slot, Styles,
};
use crate::geometry::Size;
use crate::measure::{Baseline, Constraints};
use crate::rounding::PixelGrid;

/// The host's measurer, with its contexts and its type out of sight.
pub(crate) trait Content {
    fn measure(&mut self, id: NodeId, constraints: Constraints) -> Size;
    fn baseline(&mut self, id: NodeId, size: Size, which: Baseline) -> Option<f32>;
}

/// All that one layout call works with. Every buffer in it is already large enough.
pub(crate) struct Pass<'a> {
    pub(super) nodes: &'a mut Nodes,
    pub(super) styles: &'a Styles,
    pub(super) lines: LineStack<'a>,
    #[cfg(feature = "grid")]
    pub(super) grids: &'a mut crate::arena::grids::Grids,
    pub(super) rules: Rules,
    content: &'a mut dyn Content,
    runs: &'a mut Runs,
    changed: &'a mut Changed,
    pixel_grid: PixelGrid,
    budget: Budget,
    /// The flags with which a box needs more than its border box kept, or compared.
    unusual: Flags,
}

impl<'a> Pass<'a> {
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn new(
        arena: &'a mut Arena,
        lines: LineStack<'a>,
        content: &'a mut dyn Content,
        rules: Rules,
    ) -> Self {
        let Arena { nodes, styles, runs, changed, .. } = arena;
        let (pixel_grid, budget) = (*styles.pixel_grid(), Budget::for_nodes(nodes.len()));
        let rounds_outwards = if rules == Rules::Css { Flags::empty() } else { Flags::MEASURED };
        let unusual = Flags::OFFSET | Flags::SHIFTED | Flags::ROUNDS_OUTWARDS | rounds_outwards;
        Self {
            nodes,
            styles,
            lines,
            #[cfg(feature = "grid")]
            grids: &mut arena.grids,
            rules,
            content,
            runs,
            changed,
            pixel_grid,
            budget,
            unusual,
        }
    }

    pub(crate) fn lay_out(&mut self, root: Slot, space: [Option<f32>; 2]) {
        let Node { marks, flags, spot, .. } = self.nodes[root];
        if marks.contains(Marks::INEXACT) && flags.intersects(Flags::OWED) {
            self.nodes.distrust(root);
        }
        if self.nodes[root].has(Flags::MARKED) {
            self.revalidate(root, false);
        }
        if self.nodes[root].has(Flags::DISPLAY_NONE) {
            self.hide(root);
        } else {
            let mut model = self.model(root, space[0].unwrap_or(0.0));
            // A root sits at the origin, whatever its insets say.
            model.flags -= Flags::OFFSET;
            let placement = by_rules!(self.rules, place_root(self, &model, space));
            if self.nodes[root].is_inexact() && placement.size != spot.rect.size() {
                self.nodes.distrust(root);
                return self.lay_out(root, space);
            }
            self.place(&mut Visit::around(root), &model, &placement);
        }
        self.admit_guesses(root);
    }

    pub(crate) fn placed_baseline(&mut self, slot: Slot, which: Baseline) -> Option<f32> {
        if self.nodes[slot].has(Flags::HIDDEN) || self.nodes[slot].is_contents() {
            return None;
        }
        let baseline = by_rules!(self.rules, placed_baseline(self, slot, which));
        self.admit_guesses(slot);
        baseline
    }

    #[inline]
    pub(super) fn style(&self, slot: Slot) -> &'a crate::Style {
        &self.styles[self.nodes[slot].style].style
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn parent(&self, slot: Slot) -> Parent<'a> {
        let node = &self.nodes[slot];
        Parent::new(slot, node, &self.styles[node.style].style)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn model(&self, slot: Slot, containing_width: f32) -> BoxModel<'a> {
        self.styles.model(slot, &self.nodes[slot], containing_width)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn placed_model(&self, slot: Slot) -> BoxModel<'a> {
        self.styles.placed_model(slot, &self.nodes[slot])
    }

    #[inline]
    pub(super) fn view(&self) -> View<'_> {
        View {
            nodes: self.nodes,
            styles: self.styles,
            runs: self.runs,
            #[cfg(feature = "grid")]
            grids: self.grids,
            rules: self.rules,
        }
    }

    #[inline]
    pub(super) fn measure(&mut self, leaf: NodeId, constraints: Constraints) -> Size {
        self.content.measure(leaf, constraints)
    }

    /// The baseline that the host gives a node whose content box has `size`, if any.
    pub(super) fn baseline_from_host(
        &mut self,
        slot: Slot,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        let node = &self.nodes[slot];
        node.has(Flags::HAS_CONTEXT).then(|| self.content.baseline(node.id(slot), size, which))?
    }
}
