//! All that one layout works with.

use super::budget::Budget;
use super::buffers::Buffers;
use super::lines::LineStack;
use crate::geometry::Size;
use crate::invalidation::index::Index;
use crate::invalidation::{Arena, Nodes};
use crate::layout::boundary::{Container, IntrinsicSize, Item, LayoutBox};
use crate::measure::{Baseline, Constraints};
use crate::node_id::{NodeId, Slot};
use crate::results::{Tables, View};
use crate::rounding::PixelGrid;
use crate::rules::Rules;
use crate::storage::Styles;

/// The host's measurer, with its type and its contexts out of sight.
pub(crate) trait Host {
    fn measure(&mut self, id: NodeId, constraints: Constraints) -> Size;

    /// The min-content width and the max-content size: at least the one that is `wanted`.
    fn intrinsic_sizes(&mut self, id: NodeId, wanted: IntrinsicSize)
    -> (Option<f32>, Option<Size>);

    fn baseline(&mut self, id: NodeId, size: Size, which: Baseline) -> Option<f32>;
}

/// The tree, for the layout of one container. Each container inside it gets a driver of its own,
/// with fewer spare items.
pub(crate) struct Driver<'d, 's> {
    pub(super) nodes: &'d mut Nodes,
    pub(super) styles: &'s Styles,
    /// What the containers in progress have left of the buffer.
    pub(super) spare_items: &'d mut [Item],
    pub(super) pass: &'d mut Pass<'s>,
}

/// What all the drivers of a layout share.
pub(super) struct Pass<'s> {
    pub(super) rules: Rules,
    pub(super) pixel_grid: PixelGrid,
    pub(super) host: &'s mut dyn Host,
    pub(super) index: &'s mut Index,
    pub(super) tables: &'s mut Tables,
    pub(super) budget: Budget,
    pub(super) lines: LineStack<'s>,
}

impl<'s> Driver<'_, 's> {
    /// Does some `work` on a tree. Every buffer is already large enough.
    pub(crate) fn run<T>(
        Arena { nodes, styles, index }: &'s mut Arena,
        (tables, buffers): (&'s mut Tables, &'s mut Buffers),
        host: &'s mut dyn Host,
        rules: Rules,
        work: impl FnOnce(&mut Driver<'_, 's>) -> T,
    ) -> T {
        let (budget, lines) = (Budget::for_nodes(nodes.len()), buffers.lines.stack());
        let pass = &mut Pass {
            rules,
            pixel_grid: *styles.pixel_grid(),
            host,
            index,
            tables,
            budget,
            lines,
        };
        work(&mut Driver { nodes, styles, spare_items: &mut buffers.items, pass })
    }

    /// Takes the first `len` spare items, and leaves the rest to a driver for what is inside them.
    pub(super) fn split(&mut self, len: usize) -> (Driver<'_, 's>, &mut [Item]) {
        let (items, spare_items) = self
            .spare_items
            .split_at_mut_checked(len)
            .unwrap_or_else(|| crate::storage::dead_link());
        (Driver { nodes: self.nodes, styles: self.styles, spare_items, pass: self.pass }, items)
    }

    pub(super) fn layout_box(&self, slot: Slot) -> LayoutBox {
        self.nodes[slot].layout_box(slot)
    }

    pub(super) fn container(&self, node: LayoutBox) -> Container<'s> {
        Container::new(self.styles, node)
    }

    pub(super) fn view(&self) -> View<'_> {
        View {
            nodes: self.nodes,
            styles: self.styles,
            index: self.pass.index,
            tables: self.pass.tables,
            rules: self.pass.rules,
        }
    }

    pub(super) fn is_yoga(&self) -> bool {
        self.pass.rules.is_yoga()
    }

    /// The baseline that the host gives a node whose content box has `size`, if any.
    pub(super) fn baseline_from_host(
        &mut self,
        slot: Slot,
        size: Size,
        which: Baseline,
    ) -> Option<f32> {
        let node = Some(&self.nodes[slot]).filter(|node| node.has_context())?;
        self.pass.host.baseline(node.id(slot), size, which)
    }
}
