//! Reading ahead in a tree too large for the processor's caches.
//!
//! Following links waits for memory once a node. Nodes are mostly visited in the order that they
//! were added, so reading a run of slots at once lets those waits overlap.

use slotmap::KeyData;

use super::{Arena, NodeId};

/// The slots before this one take about 3 MB, and a tree that small needs no help.
const FIRST_RUN: usize = 8192;
const RUN: usize = 64;

impl NodeId {
    pub(super) fn starts_run(self) -> bool {
        self.index() >= FIRST_RUN && self.index() % RUN == 0
    }
}

impl Arena {
    /// Brings the run of slots after `id` into the caches. It changes nothing.
    #[cold]
    #[inline(never)]
    pub(crate) fn read_ahead(&self, id: NodeId) {
        if !cfg!(for_speed) {
            return;
        }
        // Slots that were filled together have the same version.
        let keys = (1..=RUN as u64).map(|step| KeyData::from_ffi(u64::from(id).wrapping_add(step)));
        for node in keys.filter_map(|key| self.slots.get(key.into())) {
            // Safe Rust has no prefetch, so this reads one field from each cache line.
            let style = &node.style;
            let from_style = (style.aspect_ratio, style.flex_grow);
            core::hint::black_box((from_style, node.placed.rect.x, node.flex.size.width));
        }
    }
}
