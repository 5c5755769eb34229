//! Counts the instructions that the dashboard takes to get its boxes. Drawing is left out.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;

use cortex_m_semihosting::hprintln;
use dashboard_firmware::clock::instructions_of;
use dashboard_firmware::{heap, succeed};
use demo_dashboard::{Dashboard, FRAMES, Readings, screen_at};

const HEAP_BYTES: usize = Dashboard::HEAP_BYTES + 256;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; HEAP_BYTES] = [MaybeUninit::uninit(); HEAP_BYTES];
    heap::init(MEMORY);

    let (dashboard, building) = instructions_of(Dashboard::new);
    let mut dashboard = dashboard.expect("the heap is large enough");
    let mut show = |frame| {
        let (readings, screen) = (Readings::simulated(frame), screen_at(frame));
        let (result, count) = instructions_of(|| dashboard.update(&readings, screen));
        result.expect("no call is refused");
        count
    };
    hprintln!("building: {}", building);
    hprintln!("first layout: {}", show(0));

    let (mut steady, mut resized) = (Mean::default(), Mean::default());
    for frame in 1..FRAMES {
        let is_steady = screen_at(frame) == screen_at(frame - 1);
        if is_steady { &mut steady } else { &mut resized }.add(show(frame));
    }
    hprintln!("a frame: {}", steady.sum / steady.count);
    hprintln!("a frame with a resize: {}", resized.sum / resized.count);
    succeed()
}

#[derive(Default)]
struct Mean {
    sum: u32,
    count: u32,
}

impl Mean {
    fn add(&mut self, value: u32) {
        self.sum += value;
        self.count += 1;
    }
}
