//! Finding the layers under a root, and the stacking context of each.
//!
//! <https://www.w3.org/TR/CSS22/visuren.html#z-index>

use super::edits::Arena;
use super::effect_flags::EffectFlags;
use super::index::Stale;
use crate::effects::{Layer, Layers};
use crate::node_id::Slot;
use crate::style::{LayoutMode, Position};

/// A search of one root's tree, in the order that it is painted in without layers.
struct Search<'a> {
    arena: &'a mut Arena,
    layers: &'a mut Layers,
    root: Slot,
    count: u32,
    /// Under Yoga's rules, every container is a flex container.
    is_yoga: bool,
}

impl Arena {
    /// Brings the table up to date for a `root` that has just been laid out.
    pub(crate) fn sort_layers(&mut self, layers: &mut Layers, root: Slot, is_yoga: bool) {
        let nodes = &mut self.nodes;
        nodes[root].effects -= EffectFlags::LAYERS_STALE | EffectFlags::IS_LAYER;
        layers.table.rearrange(|entries| {
            entries.retain(|&(slot, layer)| {
                let is_layer =
                    nodes.occupant(slot).is_some_and(|it| it.has_effect(EffectFlags::IS_LAYER));
                let is_elsewhere = layer.root != root
                    && nodes.occupant(layer.root).is_some_and(|it| it.parent().is_none());
                if is_layer && !is_elsewhere {
                    nodes[slot].effects -= EffectFlags::IS_LAYER;
                }
                is_layer && is_elsewhere
            })
        });
        Search { arena: self, layers, root, count: 0, is_yoga }.inside(root, root);
        layers.table.rearrange(|entries| entries.sort_unstable_by_key(|&(_, layer)| layer));
    }
}

impl Search<'_> {
    /// Lists the layers in a box, whose children are in a stacking `context`. Returns whether any
    /// descendant has a `z-index`.
    fn inside(&mut self, slot: Slot, context: Slot) -> bool {
        let (node, mut has_any) = (&mut self.arena.nodes[slot], false);
        node.effects -= EffectFlags::HAS_LAYERS;
        if node.is_hidden() {
            return false;
        } else if node.is_indexed() {
            let mut next = 0;
            while let Some((run, _)) =
                self.arena.index.runs_mut(slot).take_stale(next, Stale::LAYERS)
            {
                let entries = &self.arena.index.runs(slot)[run];
                next = run + 1;
                if self.among_entries(slot, (Some(entries.first), entries.len()), context) {
                    self.arena.index.runs_mut(slot).mark_stale(run..next, Stale::LAYERS);
                    has_any = true;
                }
            }
        } else {
            has_any =
                self.among_entries(slot, (self.arena.nodes.first_entry(slot), usize::MAX), context);
        }
        self.arena.nodes[slot].effects.set(EffectFlags::Z_INDEX_INSIDE, has_any);
        has_any
    }

    fn among_entries(
        &mut self,
        list: Slot,
        (mut next, count): (Option<Slot>, usize),
        context: Slot,
    ) -> bool {
        let (is_sorted, mut has_any) = (self.arena.nodes[list].is_sorted(), false);
        for _ in 0..count {
            let Some(slot) = next else { break };
            let node = &self.arena.nodes[slot];
            next = self.arena.nodes.next_entry(list, is_sorted, slot, node);
            if node.has_effect(EffectFlags::LAYERED) && node.has_box() {
                has_any |= self.visit(slot, list, context);
            }
        }
        has_any
    }

    /// Returns whether the box or a descendant has a `z-index`.
    fn visit(&mut self, slot: Slot, parent: Slot, context: Slot) -> bool {
        let Arena { nodes, styles, .. } = &mut *self.arena;
        let (style, effects) = (&styles[nodes[slot].style].style, nodes[slot].effects);
        let is_item = self.is_yoga || styles[nodes[parent].style].style.mode() != LayoutMode::Block;
        let z_index =
            style.z_index_or_auto().filter(|_| is_item || style.get_position() != Position::Static);
        let is_context = z_index.is_some()
            || style.is_isolated()
            || style.is_fixed()
            || style.get_always_containing_block()
            || effects.intersects(EffectFlags::STICKY | EffectFlags::TRANSFORMED);

        if let Some(z_index) = z_index.filter(|&it| it != 0) {
            self.layers
                .table
                .insert(slot, Layer { context, z_index, number: self.count, root: self.root });
            self.count += 1;
            nodes[slot].effects |= EffectFlags::IS_LAYER;
            nodes[context].effects |= EffectFlags::HAS_LAYERS;
        } else {
            self.layers.table.remove(slot);
            nodes[slot].effects -= EffectFlags::IS_LAYER;
        }
        let has_any_inside = effects.intersects(EffectFlags::Z_INDEX_INSIDE)
            && self.inside(slot, if is_context { slot } else { context });
        has_any_inside || effects.intersects(EffectFlags::Z_INDEX)
    }
}
