//! How far some children reach, and a place to keep that for readers on any thread.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicU8};

use crate::atomic::SharedF64;
use crate::bounds::Bounds;

/// How far some children and their descendants reach, from the parent's rounded corner.
#[derive(Clone, Copy)]
pub(crate) struct Coverage {
    pub(crate) painted: Bounds,
    /// What counts towards the parent's scroll range.
    pub(crate) scrollable: Bounds,
    /// Whether a box among them is placed further out than the parent, and so may be anywhere.
    pub(crate) has_escaping_boxes: bool,
    /// Where the sticky ones among them can go from there.
    pub(crate) travel: Travel,
}

bitflags::bitflags! {
    /// The directions that sticky boxes can move in.
    #[derive(Clone, Copy)]
    pub(crate) struct Travel: u8 {
        const LEFT = 1 << 0;
        const UP = 1 << 1;
        const RIGHT = 1 << 2;
        const DOWN = 1 << 3;
    }
}

impl Travel {
    /// All that some `bounds` pass over if they move by up to a distance.
    pub(crate) fn sweep(self, bounds: Bounds, [x, y]: [f64; 2]) -> Bounds {
        if !cfg!(feature = "sticky") || self.is_empty() || bounds.is_empty() {
            return bounds;
        }
        let by = |direction, distance| if self.contains(direction) { distance } else { 0.0 };
        Bounds {
            left: bounds.left - by(Self::LEFT, x),
            top: bounds.top - by(Self::UP, y),
            right: bounds.right + by(Self::RIGHT, x),
            bottom: bounds.bottom + by(Self::DOWN, y),
        }
    }
}

impl Coverage {
    pub(crate) const NONE: Self = Self {
        painted: Bounds::NOWHERE,
        scrollable: Bounds::NOWHERE,
        has_escaping_boxes: false,
        travel: Travel::empty(),
    };

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            painted: self.painted.union(other.painted),
            scrollable: self.scrollable.union(other.scrollable),
            has_escaping_boxes: self.has_escaping_boxes || other.has_escaping_boxes,
            travel: self.travel | other.travel,
        }
    }

    pub(crate) fn may_show_in(self, area: Bounds) -> bool {
        self.has_escaping_boxes
            || self.travel.sweep(self.painted, [f64::INFINITY; 2]).overlaps(area)
    }
}

/// A coverage that the first to ask works out. Two who do so at once write the same bits.
#[derive(Default)]
pub(crate) struct LazyCoverage {
    is_known: AtomicBool,
    has_escaping_boxes: AtomicBool,
    travel: AtomicU8,
    edges: [[SharedF64; 4]; 2],
}

impl LazyCoverage {
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn get_or(&self, work_out: impl FnOnce() -> Coverage) -> Coverage {
        if !self.is_known.load(Acquire) {
            self.set(work_out());
        }
        let [painted, scrollable] = self.edges.each_ref().map(|[left, top, right, bottom]| {
            Bounds { left: left.get(), top: top.get(), right: right.get(), bottom: bottom.get() }
        });
        let travel = Travel::from_bits_retain(self.travel.load(Relaxed));
        Coverage {
            painted,
            scrollable,
            has_escaping_boxes: self.has_escaping_boxes.load(Relaxed),
            travel,
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn set(&self, Coverage { painted, scrollable, has_escaping_boxes, travel }: Coverage) {
        self.has_escaping_boxes.store(has_escaping_boxes, Relaxed);
        self.travel.store(travel.bits(), Relaxed);
        let edges = [painted, scrollable].map(|it| [it.left, it.top, it.right, it.bottom]);
        for (kept, &edge) in self.edges.as_flattened().iter().zip(edges.as_flattened()) {
            kept.set(edge);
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
