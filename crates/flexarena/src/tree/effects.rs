//! What edits and layouts have to do for the nodes with [effects](crate::effects).

use super::{AvailableSpace, Tree};
use crate::effects::{Effects, Table};
use crate::error::Error;
use crate::invalidation::EffectFlags;
use crate::measure::Measurer;
use crate::node_id::{NodeId, Slot};
use crate::style::Style;

/// A kind of effect that the host sets on a node.
pub(super) struct Kind<T> {
    pub(super) table: fn(&mut Effects) -> &mut Table<T>,
    /// The flag of the nodes that have an entry in the table.
    pub(super) flag: EffectFlags,
    /// What an error calls them.
    pub(super) name: &'static str,
}

/// All that a style says about the order that layers are painted in.
fn stacking(style: &Style) -> impl PartialEq {
    let role = (style.get_display(), style.get_position(), style.get_always_containing_block());
    (role, style.z_index_or_auto(), style.is_isolated(), style.order_or_zero())
}

impl<C> Tree<C> {
    /// Whether any node has ever had an effect.
    #[inline]
    pub(super) fn has_effects(&self) -> bool {
        self.tables.effects.is_in_use
    }

    /// Notes that a node and its descendants may be shown otherwise, whatever layout says.
    #[inline]
    pub(super) fn note_moved(&mut self, slot: Slot) {
        self.tables.effects.moved.add(self.arena.nodes.id(slot));
        self.tables.effects.end_epoch();
    }

    /// Notes that a node has another place among the same siblings, which scroll anchoring must not follow.
    pub(super) fn note_reordered(&mut self, slot: Slot) {
        if !self.tables.effects.scroll_anchors.entries().is_empty() {
            self.arena.demand_report(slot);
        }
    }

    /// Makes room for `count` entries in a `table`.
    fn reserve_effects<T>(
        &mut self,
        table: fn(&mut Effects) -> &mut Table<T>,
        count: usize,
        kind: &'static str,
    ) -> Result<(), Error> {
        let table = table(&mut self.tables.effects);
        let room = table.capacity();
        if count > room && self.capacity.is_fixed {
            return Err(Error::TooManyEffects { kind, limit: room });
        }
        let room = if count > room { count.max(2 * room) } else { room };
        table.try_reserve(room, self.capacity.nodes).ok_or(Error::OutOfMemory)
    }

    /// Gives a node an effect, or takes it away.
    pub(super) fn set_effect<T>(
        &mut self,
        slot: Slot,
        Kind { table, flag, name }: Kind<T>,
        value: Option<T>,
    ) -> Result<(), Error> {
        let (had_one, has_one) = (self.arena.nodes[slot].has_effect(flag), value.is_some());
        if has_one && !had_one {
            let count = table(&mut self.tables.effects).entries().len();
            self.reserve_effects(table, count + 1, name)?;
        }
        match value {
            Some(value) => table(&mut self.tables.effects).insert(slot, value),
            None => table(&mut self.tables.effects).remove(slot),
        }
        self.arena.set_effect(slot, flag, has_one);
        self.note_new_effects(slot);
        Ok(())
    }

    fn note_new_effects(&mut self, slot: Slot) {
        self.tables.effects.is_in_use = true;
        self.note_peak_of_effects();
        self.note_moved(slot);
        if self.arena.nodes[slot].has_effect(EffectFlags::LAYERED) {
            // The layers may need sorting.
            self.demand_layout();
        }
    }

    fn reserve_layer(&mut self) -> Result<(), Error> {
        self.reserve_effects(
            |it| &mut it.layers.table,
            self.tables.effects.layers.count + 1,
            "layers",
        )
    }

    #[cold]
    pub(super) fn insert_with_effects(
        &mut self,
        style: &Style,
        is_text: bool,
        children: &[NodeId],
    ) -> Result<NodeId, Error> {
        if style.is_layer() {
            self.reserve_layer()?;
        }
        let id = self.insert_for_layout(style, is_text, children)?;
        self.tables.effects.layers.count += usize::from(style.is_layer());
        self.tables.effects.is_in_use = true;
        self.note_peak_of_effects();
        self.arena.note_effects_of_style(id.slot(), true);
        Ok(id)
    }

    #[inline(never)]
    pub(super) fn restyle_with_effects(&mut self, slot: Slot, style: &Style) -> Result<(), Error> {
        let old = self.arena.styles[self.arena.nodes[slot].style].style;
        if style.is_layer() && !old.is_layer() {
            self.reserve_layer()?;
        }
        if (old.has_effects() || style.has_effects())
            && old.without_layers() == style.without_layers()
        {
            self.arena.replace_style(slot, style).map_err(|it| self.explain(it))?;
        } else {
            self.restyle_for_layout(slot, style)?;
        }
        let layers = &mut self.tables.effects.layers;
        layers.count = layers.count + usize::from(style.is_layer()) - usize::from(old.is_layer());

        let may_reorder = stacking(&old) != stacking(style);
        if old.has_effects() || style.has_effects() || !self.arena.nodes[slot].effects().is_empty()
        {
            self.arena.note_effects_of_style(slot, may_reorder);
        }
        let shown_by = |it: &Style| (it.inherited_switches(), it.overflows());
        if may_reorder || shown_by(&old) != shown_by(style) || style.is_sticky() {
            self.note_new_effects(slot);
        }
        Ok(())
    }

    /// Gives up the entries of a node that is being removed.
    pub(super) fn release_effects(&mut self, slot: Slot) {
        let (effects, node) = (&mut self.tables.effects, &self.arena.nodes[slot]);
        if !node.effects().is_empty() {
            effects.layers.count -= usize::from(node.has_effect(EffectFlags::Z_INDEX));
            effects.transforms.remove(slot);
            effects.popups.remove(slot);
            effects.scroll_anchors.remove(slot);
        }
    }

    #[inline(never)]
    pub(super) fn lay_out_with_effects(
        &mut self,
        root: Slot,
        space: AvailableSpace,
        measurer: &mut (impl Measurer<C> + ?Sized),
    ) {
        self.note_sticky_limits_may_change(root);
        #[cfg(feature = "scroll-anchoring")]
        self.select_scroll_anchors(root);

        self.lay_out(root, space, measurer);
        self.tables.effects.end_epoch();
        #[cfg(feature = "anchor")]
        while self.update_anchor_sizes(root) {
            self.lay_out(root, space, measurer);
            self.tables.effects.end_epoch();
        }

        if self.arena.nodes[root].has_effect(EffectFlags::LAYERS_STALE) {
            self.arena.sort_layers(&mut self.tables.effects.layers, root, self.rules.is_yoga());
        }
        #[cfg(feature = "scroll-anchoring")]
        self.follow_scroll_anchors();
    }
}
