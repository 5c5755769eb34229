//! A number that readers on any thread may write, for results that are worked out on first use.

use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

/// In two halves, as not every target has 64-bit atomics. All who write at once must write the same.
#[derive(Default)]
pub(crate) struct SharedF64([AtomicU32; 2]);

impl SharedF64 {
    pub(crate) fn get(&self) -> f64 {
        let [low, high] = self.0.each_ref().map(|half| u64::from(half.load(Relaxed)));
        f64::from_bits(high << 32 | low)
    }

    pub(crate) fn set(&self, value: f64) {
        self.0[0].store(value.to_bits() as u32, Relaxed);
        self.0[1].store((value.to_bits() >> 32) as u32, Relaxed);
    }
}
