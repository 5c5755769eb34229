//! What a first layout does, apart from taking time.

use flexarena::Rect;
use flexarena_benches::{Contender, Scene, differing_boxes, measure_calls};

use crate::heap;

pub(crate) struct Facts {
    /// `None` where the engine's allocations cannot be seen.
    pub(crate) heap: Option<Heap>,
    pub(crate) measure_calls: usize,
    boxes: Vec<Rect>,
}

#[derive(Clone, Copy)]
pub(crate) struct Heap {
    pub(crate) allocations: usize,
    pub(crate) bytes: isize,
}

impl Facts {
    /// `None` for an engine that keeps no tree.
    pub(crate) fn of(contender: Contender, scene: &'static Scene) -> Option<Self> {
        // Cephal keeps buffers for a whole thread, and freeing another scene's would count here.
        let thread = std::thread::Builder::new().stack_size(256 << 20);
        let facts =
            thread.spawn(move || Self::gather(contender, scene)).map(|thread| thread.join());
        facts.expect("no thread could be started").expect("an engine panicked")
    }

    fn gather(contender: Contender, scene: &'static Scene) -> Option<Self> {
        let mut rig = contender.tree_rig(scene)?;
        // This also warms up whatever an engine keeps for the whole thread.
        let (bytes, _) = heap::count(|| rig.heap_bytes(heap::live_bytes));
        let calls_before = measure_calls();
        let ((), allocations) = heap::count(|| rig.lay_out());
        let is_seen = heap::SEES_CPP || contender.name() != "Yoga";
        Some(Self {
            heap: is_seen.then_some(Heap { allocations, bytes }),
            measure_calls: measure_calls() - calls_before,
            boxes: rig.boxes(),
        })
    }

    /// The index of each node whose box is not the same as in `other`.
    pub(crate) fn differences(&self, other: &Self) -> Vec<usize> {
        differing_boxes(&self.boxes, &other.boxes)
    }
}
