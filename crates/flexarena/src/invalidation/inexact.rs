//! What a layout that ran out of budget leaves behind, and how later ones recover from that.

use super::flags::Status;
use super::node::{Node, Nodes};
use crate::node_id::Slot;

impl Node {
    /// Whether an old answer has stood in for a new one, in it or in a descendant.
    pub(crate) fn is_inexact(&self) -> bool {
        self.status.contains(Status::INEXACT)
    }

    /// Whether its subtree has spent the budget of a layout, and would only do so again.
    pub(crate) fn is_too_costly(&self) -> bool {
        self.status.contains(Status::TOO_COSTLY)
    }
}

impl Nodes {
    /// Notes that an old answer of a node has stood in for a new one.
    pub(crate) fn note_stand_in(&mut self, slot: Slot) {
        self[slot].status |= Status::STOOD_IN;
        self.mark_inexact(slot);
    }

    fn mark_inexact(&mut self, slot: Slot) {
        let mut next = Some(slot);
        while let Some(node) = next.map(|slot| &mut self[slot]).filter(|node| !node.is_inexact()) {
            node.status |= Status::INEXACT;
            next = node.parent();
        }
    }

    /// Notes which subtree has spent the budget that ran out at `slot`. Each of its levels is asked more
    /// than one question, so it starts at the highest stand-in around that node.
    pub(crate) fn blame_for_budget(&mut self, slot: Slot) {
        let has_stood_in = |&slot: &Slot| self[slot].status.contains(Status::STOOD_IN);
        let top = self.inclusive_ancestors(slot).filter(has_stood_in).last();
        if let Some(top) = top {
            self[top].status |= Status::TOO_COSTLY;
        }
    }

    /// Makes the next layout of a subtree trust nothing that an inexact one left in it. With
    /// `spares_costly`, a subtree that spent the budget stays as it is, unless an edit is in it or
    /// on a box around it.
    #[cold]
    pub(crate) fn invalidate_inexact(&mut self, slot: Slot, spares_costly: bool) {
        let node = &mut self[slot];
        if spares_costly && node.is_too_costly() && !node.has_pending_work() {
            if let Some(parent) = node.parent() {
                self.mark_inexact(parent);
            }
        } else if node.is_inexact() {
            let is_edited = node.status.intersects(Status::RESTYLED | Status::NEEDS_LAYOUT);
            node.status -= Status::INEXACT | Status::STOOD_IN | Status::TOO_COSTLY;
            node.start_over();
            let mut next = node.first_child();
            while let Some(child) = next {
                self.invalidate_inexact(child, spares_costly && !is_edited);
                next = self[child].next_sibling();
            }
        }
    }
}
