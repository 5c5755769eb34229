//! Where a walk is in the painting order, which [`stretches`](super::stretches) steps through.

use super::state::{PaintState, Painter};
use crate::bounds::Bounds;
use crate::invalidation::Node;
use crate::node_id::Slot;
use crate::paint::PaintBox;
use crate::paint::space::Space;
use crate::results::View;

#[derive(Clone)]
pub(in crate::paint) struct Stacking {
    /// The root of the whole walk.
    pub(super) top: Slot,
    /// What comes when the stretch ends.
    pub(super) next: Step,
    /// The state of the stretch, unless the walk can work its spaces out itself.
    pub(super) state: Option<PaintState>,
    /// Whether every box of the stretch takes `Walk::step_with_effects`.
    pub(super) takes_all: bool,
    /// In the root's space. Only a walk of the visible boxes has one.
    pub(super) viewport: Option<Bounds>,
    unclipped: Option<Slot>,
    /// What the last step with effects found.
    pub(super) found: Option<PaintBox>,
}

/// A step of the painting order, for a box that starts a stretch or is the top of the walk.
#[derive(Clone, Copy)]
pub(super) enum Step {
    LayersBehind(Slot),
    Content(Slot),
    LayersInFront(Slot),
    /// Whatever is painted after it and its descendants.
    After(Slot),
    End,
}

impl Stacking {
    #[inline]
    pub(in crate::paint) fn new(view: View<'_>, top: Slot) -> Self {
        let takes_all = view.tables.effects.is_in_use && view.changes_space_around(top);
        Self {
            top,
            next: Step::End,
            state: None,
            takes_all,
            viewport: None,
            unclipped: None,
            found: None,
        }
    }

    pub(in crate::paint) fn look_in(&mut self, viewport: Bounds) {
        self.viewport = Some(viewport);
    }

    pub(in crate::paint) fn viewport(&self) -> Bounds {
        self.viewport.unwrap_or(Bounds::EVERYWHERE)
    }

    /// Has the top's content count as clipped neither by that nor by anything around it.
    pub(super) fn unclip(&mut self) {
        (self.unclipped, self.takes_all) = (Some(self.top), true);
    }

    #[inline]
    pub(in crate::paint) fn is_needed_at(&self, node: &Node) -> bool {
        u16::from(self.takes_all) | node.effects().bits() != 0
    }

    pub(in crate::paint) fn skip_descendants(&mut self) {
        if let Step::LayersBehind(slot) = self.next {
            self.next = Step::After(slot);
        }
    }

    /// The space of a box or of its in-flow siblings, if effects have a part in it.
    pub(in crate::paint) fn space_of(
        &self,
        view: View<'_>,
        slot: Slot,
        as_in_flow: bool,
    ) -> Option<Space> {
        self.state.as_ref().map(|_| self.painter(view).around(slot, as_in_flow).space)
    }

    pub(super) fn painter<'a>(&self, view: View<'a>) -> Painter<'a> {
        Painter { unclipped: self.unclipped, ..Painter::new(view) }
    }
}
