//! How far some children reach, and a place to keep that for readers on any thread.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicU32};

use crate::bounds::Bounds;

/// From their parent's rounded corner, with their descendants.
#[derive(Clone, Copy)]
pub(crate) struct Coverage {
    pub(crate) painted: Bounds,
    /// What counts towards the parent's scroll range.
    pub(crate) scrollable: Bounds,
    /// Whether a box among them is placed further out than the parent, and so may be anywhere.
    pub(crate) has_escaping_boxes: bool,
}

impl Coverage {
    pub(crate) const NONE: Self =
        Self { painted: Bounds::NOWHERE, scrollable: Bounds::NOWHERE, has_escaping_boxes: false };

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            painted: self.painted.union(other.painted),
            scrollable: self.scrollable.union(other.scrollable),
            has_escaping_boxes: self.has_escaping_boxes || other.has_escaping_boxes,
        }
    }

    pub(crate) fn may_show_in(self, area: Bounds) -> bool {
        self.has_escaping_boxes || self.painted.overlaps(area)
    }
}

/// A coverage that the first to ask works out. Two who do so at once write the same bits.
#[derive(Default)]
pub(crate) struct LazyCoverage {
    is_known: AtomicBool,
    has_escaping_boxes: AtomicBool,
    /// Each edge in two halves, as not every target has 64-bit atomics.
    edges: [[[AtomicU32; 2]; 4]; 2],
}

impl LazyCoverage {
    pub(crate) fn get_or(&self, work_out: impl FnOnce() -> Coverage) -> Coverage {
        if !self.is_known.load(Acquire) {
            self.set(work_out());
        }
        let edge = |[low, high]: &[AtomicU32; 2]| {
            f64::from_bits(u64::from(high.load(Relaxed)) << 32 | u64::from(low.load(Relaxed)))
        };
        let [painted, scrollable] = self.edges.each_ref().map(|[left, top, right, bottom]| {
            Bounds { left: edge(left), top: edge(top), right: edge(right), bottom: edge(bottom) }
        });
        Coverage { painted, scrollable, has_escaping_boxes: self.has_escaping_boxes.load(Relaxed) }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn set(&self, Coverage { painted, scrollable, has_escaping_boxes }: Coverage) {
        self.has_escaping_boxes.store(has_escaping_boxes, Relaxed);
        let edges = [painted, scrollable].map(|it| [it.left, it.top, it.right, it.bottom]);
        for ([low, high], edge) in self.edges.as_flattened().iter().zip(edges.as_flattened()) {
            low.store(edge.to_bits() as u32, Relaxed);
            high.store((edge.to_bits() >> 32) as u32, Relaxed);
        }
        self.is_known.store(true, Release);
    }

    pub(super) fn forget(&mut self) {
        *self.is_known.get_mut() = false;
    }
}

/// A clone works it out again.
impl Clone for LazyCoverage {
    fn clone(&self) -> Self {
        Self::default()
    }
}
