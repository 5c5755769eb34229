//! Keeping the nodes' [`EffectFlags`] in step with edits.

use super::edits::Arena;
use super::effect_flags::EffectFlags;
use super::flags::{Role, Status};
use super::index::{Run, Stale};
use super::node::Node;
use crate::bits::when;
use crate::fragment::FragmentFlags;
use crate::node_id::Slot;
use crate::storage::{StyleError, Traits};
use crate::style::{Length, LengthKind, Style};

impl Node {
    pub(crate) fn effects(&self) -> EffectFlags {
        self.effects
    }

    pub(super) fn mark_layers_stale(&mut self) {
        if self.has_effect(EffectFlags::LAYERED) {
            self.effects |= EffectFlags::LAYERS_STALE;
        }
    }
}

fn may_be_negative(length: Length) -> bool {
    match length.kind() {
        LengthKind::Px(number) | LengthKind::Percent(number) => number < 0.0,
        _ => length.is_calc(),
    }
}

impl Arena {
    /// Gives a node a `style` that layout cannot tell from the one that it has.
    pub(crate) fn replace_style(&mut self, slot: Slot, style: &Style) -> Result<(), StyleError> {
        let node = &mut self.nodes[slot];
        self.styles.replace(node.style, style, true).map(|(key, _)| node.style = key)
    }

    /// Brings the flags up to date with a node's new style, which may have changed the order of layers.
    pub(crate) fn note_effects_of_style(&mut self, slot: Slot, may_reorder: bool) {
        let node = &mut self.nodes[slot];
        let (style, old) = (&self.styles[node.style].style, node.effects);
        let has_negative_margin = style.margin.lengths().into_iter().any(may_be_negative);
        node.effects.set(EffectFlags::STICKY, style.is_sticky());
        node.effects.set(EffectFlags::STICKS_OUT, style.is_sticky() && has_negative_margin);
        node.effects.set(EffectFlags::Z_INDEX, style.is_layer());
        if !node.has_effect(EffectFlags::Z_INDEX) {
            node.effects -= EffectFlags::IS_LAYER;
        }
        self.inherit_effects(slot);
        self.note_new_flags(slot, old, may_reorder);
    }

    /// Sets or clears one of the flags that say that a node has an entry in a table.
    pub(crate) fn set_effect(&mut self, slot: Slot, flag: EffectFlags, value: bool) {
        let node = &mut self.nodes[slot];
        let old = node.effects;
        node.effects.set(flag, value);
        let is_new_context = (old ^ node.effects).intersects(EffectFlags::TRANSFORMED);
        if is_new_context {
            // A transform makes a containing block, which matters only to boxes that may be placed in it.
            let has_others = node.has_escaping_boxes()
                || (!value && node.fragment.has(FragmentFlags::HAS_OUT_OF_FLOW));
            node.role = Role::of(self.styles[node.style].traits, node.effects);
            if has_others {
                node.note_new_role(false);
                self.nodes.demand(slot, Status::NEEDS_LAYOUT);
            }
        }
        self.note_new_flags(slot, old, is_new_context);
    }

    /// Has the next layout size a popup again.
    pub(crate) fn note_new_anchor(&mut self, slot: Slot) {
        self.nodes.demand(slot, Status::RESTYLED);
    }

    /// Has the next layout list a node as changed.
    pub(crate) fn demand_report(&mut self, slot: Slot) {
        self.nodes.demand(slot, Status::MUST_REPORT);
    }

    /// If a node is in a popup that is about to be laid out again, has that layout list it, and returns true.
    pub(crate) fn defer_report_if_in_resized_popup(&mut self, slot: Slot) -> bool {
        let is_resized =
            |it| self.nodes[it].is_popup() && self.nodes[it].status.contains(Status::RESTYLED);
        let is_deferred = self.nodes.inclusive_ancestors(slot).any(is_resized);
        if is_deferred {
            self.demand_report(slot);
        }
        is_deferred
    }

    /// Notes that a node has another parent or another place among its siblings.
    pub(super) fn note_effects_arrived(&mut self, slot: Slot) {
        self.inherit_effects(slot);
        if !self.nodes[slot].effects.is_empty() {
            self.note_new_flags(slot, EffectFlags::empty(), true);
        }
    }

    /// Notes that a `child` has been taken from its `parent`.
    #[cold]
    pub(super) fn note_effects_left(&mut self, parent: Slot, child: Slot) {
        if self.nodes[child].has_effect(EffectFlags::LAYERED) {
            self.mark_layers_stale_around(parent);
        }
        if self.nodes[child].has_effect(EffectFlags::DISPLACED) {
            self.recheck_displaced(parent);
        }
    }

    fn note_new_flags(&mut self, slot: Slot, old: EffectFlags, may_reorder: bool) {
        self.note_sticky_child(slot);
        let node = &self.nodes[slot];
        let (new, parent) = (node.effects, node.parent());
        let is_reordered = may_reorder && (old | new).intersects(EffectFlags::LAYERED);
        let inside = when(new.intersects(EffectFlags::DISPLACED), EffectFlags::DISPLACED_INSIDE)
            | when(is_reordered, EffectFlags::Z_INDEX_INSIDE);
        if !inside.is_empty() || old.intersects(EffectFlags::DISPLACED) {
            self.mark_ancestors(slot, inside);
        }
        if is_reordered {
            self.mark_layers_stale_around(slot);
        }
        let is_back =
            old.intersects(EffectFlags::DISPLACED) && !new.intersects(EffectFlags::DISPLACED);
        if let Some(parent) = parent.filter(|_| is_back) {
            self.recheck_displaced(parent);
        }
    }

    /// Tells the box around a sticky one, or around a `contents` node that has one.
    fn note_sticky_child(&mut self, slot: Slot) {
        let node = &self.nodes[slot];
        let flag = if node.is_contents() { EffectFlags::STICKY_CHILD } else { EffectFlags::STICKY };
        let mut next = node.parent().filter(|_| node.has_effect(flag));
        while let Some(node) = next.map(|slot| &mut self.nodes[slot]) {
            node.effects |= EffectFlags::STICKY_CHILD;
            next = node.parent().filter(|_| node.is_contents());
        }
    }

    /// Sets some flags on every ancestor of a node, and has each long list look again at its run.
    fn mark_ancestors(&mut self, mut slot: Slot, flags: EffectFlags) {
        let mut entry = None;
        while let Some(parent) = self.nodes[slot].parent() {
            entry = Some(slot).filter(|&it| !self.nodes[it].is_contents()).or(entry);
            self.nodes[parent].effects |= flags;
            let list = &self.nodes[parent];
            // A hidden node is no entry of a sorted list.
            let is_listed =
                |&it: &Slot| !list.is_sorted() || !self.nodes[it].is(Traits::DISPLAY_NONE);
            if let Some(entry) =
                entry.filter(|_| list.is_indexed() && !list.is_contents()).filter(is_listed)
            {
                let run = self.index.run_of(&self.nodes, parent, entry);
                let mut runs = self.index.runs_mut(parent);
                runs.forget_coverage(run..run + 1);
                runs.mark_stale(run..run + 1, Stale::LAYERS);
            }
            slot = parent;
        }
    }

    fn mark_layers_stale_around(&mut self, slot: Slot) {
        let root = self.nodes.root_of(slot);
        self.nodes[root].effects |= EffectFlags::LAYERS_STALE;
    }

    /// Clears [`EffectFlags::DISPLACED_INSIDE`] from a node upwards, where a short look shows that it can.
    fn recheck_displaced(&mut self, slot: Slot) {
        let (nodes, mut next) = (&mut self.nodes, Some(slot));
        while let Some(slot) = next.filter(|&it| nodes[it].child_count() < Run::MIN_LEN) {
            let is_displaced = |child| nodes[child].has_effect(EffectFlags::DISPLACED);
            if nodes.children(slot).any(is_displaced) {
                return;
            }
            nodes[slot].effects -= EffectFlags::DISPLACED_INSIDE;
            next = nodes[slot].parent();
        }
    }

    /// Brings `visibility` and `pointer-events` up to date in the subtree of `root`.
    fn inherit_effects(&mut self, root: Slot) {
        let (nodes, mut next) = (&mut self.nodes, Some(root).filter(|_| cfg!(feature = "layers")));
        while let Some(slot) = next {
            let node = &nodes[slot];
            let mut flags =
                node.parent().map_or(EffectFlags::empty(), |parent| nodes[parent].effects);
            let switches = self.styles[node.style].style.inherited_switches();
            for (flag, value) in
                [EffectFlags::INVISIBLE, EffectFlags::IGNORES_POINTER].into_iter().zip(switches)
            {
                flags.set(flag, value.unwrap_or(flags.intersects(flag)));
            }
            let changed = (flags ^ node.effects) & EffectFlags::INHERITED;
            nodes[slot].effects ^= changed;
            next = nodes.next_in_subtree(root, slot, !changed.is_empty());
        }
    }
}
