//! Measures the stack by filling its free part with a pattern and seeing how much is overwritten.

use core::arch::asm;

use cortex_m::register::msp;

const PATTERN: u32 = 0x5AC3_A53C;

unsafe extern "C" {
    /// The lowest word of the stack, from `memory.x`.
    static _stack_end: u32;
    /// The address just above the stack.
    static _stack_start: u32;
}

/// Runs `work`, and returns the most bytes that the stack held meanwhile, the callers' included.
pub fn peak_during(work: &mut dyn FnMut()) -> usize {
    let (bottom, top) = (&raw const _stack_end, &raw const _stack_start);
    // SAFETY: nothing lives below the stack pointer, since no interrupt is enabled. The loop is in
    // assembly so that it has no frame of its own there.
    unsafe {
        asm!(
            "2: str {pattern}, [{word}], #4",
            "cmp {word}, {end}",
            "blo 2b",
            word = inout(reg) bottom => _,
            end = in(reg) msp::read(),
            pattern = in(reg) PATTERN,
        );
    }
    // Opaque, so that the frame of `work` is not merged into this one.
    core::hint::black_box(work)();

    let mut word = bottom;
    // SAFETY: the search stays in the stack, because the frames in use end it.
    while unsafe { word.read_volatile() } == PATTERN {
        word = word.wrapping_add(1);
    }
    top.addr() - word.addr()
}
