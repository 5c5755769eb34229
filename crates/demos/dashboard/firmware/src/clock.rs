//! Counting instructions under QEMU. With `-icount shift=0`, each takes a nanosecond of its time.

/// The board's first timer: its control register, its value, and the value that it starts from.
const TIMER: [*mut u32; 3] = [0x4000_0000 as _, 0x4000_0004 as _, 0x4000_0008 as _];
const NANOSECONDS_A_TICK: u32 = 40;

/// The instructions that `work` takes, to the nearest 40.
pub fn instructions_of<T>(work: impl FnOnce() -> T) -> (T, u32) {
    let start = now();
    let result = work();
    (result, now().wrapping_sub(start))
}

#[inline(never)]
fn now() -> u32 {
    let [control, value, reload] = TIMER;
    // SAFETY: the board has these registers, and nothing else uses them.
    unsafe {
        if control.read_volatile() == 0 {
            reload.write_volatile(u32::MAX);
            value.write_volatile(u32::MAX);
            control.write_volatile(1);
        }
        (!value.read_volatile()).wrapping_mul(NANOSECONDS_A_TICK)
    }
}
