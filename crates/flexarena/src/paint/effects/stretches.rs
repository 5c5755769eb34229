//! Walking in CSS's painting order: a stacking context, its layers with a negative `z-index`, its other
//! descendants in the tree's order, then the rest of its layers.
//!
//! A [`Walk`] knows only the tree's order, and one space's transform. So it is given one *stretch* at a
//! time: the content of a box, up to a descendant that starts a stretch of its own. Where to go on
//! afterwards follows from the tree and the table of layers, so there is no stack.
//!
//! <https://www.w3.org/TR/CSS22/zindex.html#painting-order>

use core::ops::Range;

use super::stacking::Step;
use super::state::PaintState;
use crate::bounds::Bounds;
use crate::invalidation::{EffectFlags, Node};
use crate::node_id::Slot;
use crate::paint::PaintBox;
use crate::paint::space::Space;
use crate::paint::visible::may_show_inside;
use crate::paint::walk::Walk;

const STARTS_STRETCH: EffectFlags =
    EffectFlags::CHANGES_SPACE.union(EffectFlags::IS_LAYER).union(EffectFlags::HAS_LAYERS);

/// Whether it is the stacking context of some layers. The flag alone outlasts a change to
/// `display: contents`.
fn has_layers(node: &Node) -> bool {
    node.has_effect(EffectFlags::HAS_LAYERS) && !node.is_contents()
}

impl<'a> Walk<'a> {
    /// Steps on from the current `node`, and returns its box if that is to be painted now.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::paint) fn step_with_effects(
        &mut self,
        slot: Slot,
        node: &'a Node,
    ) -> Option<PaintBox> {
        // As the result of a call, every box would have to be in memory, with all that its caller
        // never reads.
        #[cold]
        #[inline(never)]
        fn step<'a>(walk: &mut Walk<'a>, slot: Slot, node: &'a Node) {
            walk.stacking.found = walk.visit(slot, node);
        }
        step(self, slot, node);
        self.stacking.found
    }

    fn visit(&mut self, slot: Slot, node: &'a Node) -> Option<PaintBox> {
        let (painter, is_top) = (self.stacking.painter(self.view), slot == self.stacking.top);
        if is_top && node.is_contents() && !node.is_unrendered() {
            self.pause(Step::LayersBehind(slot));
            return None;
        } else if !node.is_painted() {
            self.step_from_boxless(slot, node);
            return None;
        } else if node.has_effect(EffectFlags::IS_LAYER) && slot != self.root {
            self.step(slot, node, None);
            return None;
        }

        let starts_stretch = is_top || node.has_effect(STARTS_STRETCH);
        let mut state = match starts_stretch {
            true => painter.at(slot),
            false => PaintState {
                space: self.space(slot, node),
                ..self.stacking.state.unwrap_or(PaintState::ROOT)
            },
        };
        let item = painter.paint_box(&state, slot, node);
        painter.enter(&mut state, slot, node);

        let area = self
            .stacking
            .viewport
            .map(|viewport| if state.is_hidden { Bounds::NOWHERE } else { state.area(viewport) });
        let is_worth_entering = !node.is_leaf()
            && area.is_none_or(|area| {
                painter.unclipped == Some(slot)
                    || may_show_inside(node, item.bounds(), state.space.clip, area)
            });
        match starts_stretch {
            true => self.pause(if is_worth_entering {
                Step::LayersBehind(slot)
            } else {
                Step::After(slot)
            }),
            false => self.step(slot, node, is_worth_entering.then_some(state.space)),
        }
        Some(item)
    }

    fn pause(&mut self, next: Step) {
        (self.current, self.stacking.next) = (None, next);
    }

    /// Starts the next stretch, if there is one, and returns the viewport in its space.
    #[inline]
    pub(in crate::paint) fn next_stretch(&mut self) -> Option<Bounds> {
        if matches!(self.stacking.next, Step::End) {
            return None;
        }
        self.go_on_from(self.stacking.next);
        let viewport = self.current.map(|_| self.stacking.viewport())?;
        Some(self.stacking.state.map_or(viewport, |state| state.area(viewport)))
    }

    #[cold]
    fn go_on_from(&mut self, mut step: Step) {
        while self.current.is_none() && !matches!(step, Step::End) {
            step = match step {
                Step::LayersBehind(slot) => {
                    self.first_layer(slot, self.layers_of(slot, true), Step::Content(slot))
                }
                Step::Content(slot) => self.start_content(slot),
                Step::LayersInFront(slot) => {
                    self.first_layer(slot, self.layers_of(slot, false), Step::After(slot))
                }
                Step::After(slot) if slot == self.stacking.top => Step::End,
                Step::After(slot) if self.view.nodes[slot].has_effect(EffectFlags::IS_LAYER) => {
                    self.next_layer(slot)
                }
                Step::After(slot) => self.resume_after(slot),
                Step::End => Step::End,
            };
        }
        self.stacking.next = step;
    }

    /// The entries of the table that are painted with a box. If the top of the walk is no stacking
    /// context, it gets the entries of the one that it is in, of which some may lie outside it.
    fn layers_of(&self, slot: Slot, behind: bool) -> Range<usize> {
        let nodes = self.view.nodes;
        let looks_around =
            slot == self.stacking.top && nodes[slot].has_effect(EffectFlags::Z_INDEX_INSIDE);
        let mut candidates =
            nodes.inclusive_ancestors(slot).take(if looks_around { usize::MAX } else { 1 });
        let context = candidates.find(|&it| has_layers(&nodes[it]));
        context.map_or(0..0, |context| self.view.tables.effects.layers.of(context, behind))
    }

    /// The box that a layer is painted with, if it is in the walk at all.
    fn owner_of(&self, layer: Slot) -> Option<Slot> {
        let nodes = self.view.nodes;
        nodes.occupant(layer).filter(|it| {
            it.has_effect(EffectFlags::IS_LAYER) && it.is_painted() && layer != self.stacking.top
        })?;
        let mut ancestors =
            nodes.inclusive_ancestors(layer).skip(1).take_while(|&it| !nodes[it].is_unrendered());
        ancestors.find(|&it| it == self.stacking.top || has_layers(&nodes[it]))
    }

    /// Goes to the first of some `layers` that is the `owner`'s, or else returns the step after them.
    fn first_layer(&mut self, owner: Slot, mut layers: Range<usize>, otherwise: Step) -> Step {
        while !layers.is_empty() {
            let slot = self.view.tables.effects.layers.table.entries()[layers.start].0;
            let skipped = if self.owner_of(slot) == Some(owner) {
                self.layers_out_of_view(owner, layers.clone())
            } else {
                1
            };
            if skipped == 0 {
                self.restart(slot, 0, Space::IDENTITY);
                self.go_to(slot);
                return Step::End;
            }
            layers.start += skipped;
        }
        otherwise
    }

    fn next_layer(&mut self, layer: Slot) -> Step {
        let table = &self.view.tables.effects.layers.table;
        let Some((owner, index)) = self.owner_of(layer).zip(table.position(layer)) else {
            return Step::End;
        };
        let behind = table.entries()[index].1.z_index < 0;
        let otherwise = if behind { Step::Content(owner) } else { Step::After(owner) };
        self.first_layer(owner, index + 1..self.layers_of(owner, behind).end, otherwise)
    }

    fn start_content(&mut self, slot: Slot) -> Step {
        let (painter, node) = (self.stacking.painter(self.view), &self.view.nodes[slot]);
        if node.is_contents() {
            self.start_stretch(slot, 0, painter.around(slot, true));
            self.step_from_boxless(slot, node);
        } else {
            let state = painter.inside(slot);
            self.start_stretch(slot, 0, state);
            self.step(slot, node, Some(state.space));
        }
        Step::LayersInFront(slot)
    }

    /// Takes up the stretch that a box has interrupted.
    fn resume_after(&mut self, slot: Slot) -> Step {
        let (nodes, top) = (self.view.nodes, self.stacking.top);
        let boxes = nodes
            .inclusive_ancestors(slot)
            .skip(1)
            .filter(|&it| it == top || !nodes[it].is_contents());
        let found =
            boxes.zip(1..).find(|&(it, _)| it == top || nodes[it].has_effect(STARTS_STRETCH));
        let Some((root, level)) = found else { return Step::End };
        self.start_stretch(root, level, self.stacking.painter(self.view).around(slot, true));
        self.step(slot, &nodes[slot], None);
        Step::LayersInFront(root)
    }

    fn start_stretch(&mut self, root: Slot, level: usize, state: PaintState) {
        // The state alone does not tell: a box that escapes a scroll container escapes its remainder.
        let (view, mut around) = (self.view, self.view.nodes.inclusive_ancestors(root));
        let may_be_off_grid = !view.tables.effects.scroll_anchors.entries().is_empty()
            && around.any(|it| view.scroll_remainder(it, &view.nodes[it]) != [0.0; 2]);
        self.stacking.takes_all = may_be_off_grid || state.is_hidden || state.transformed.is_some();
        self.stacking.state = Some(state);
        self.restart(root, level, state.space);
    }
}
