//! Lays out a keypad that is a grid, and measures the heap and the stack that this takes.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;

use cortex_m_semihosting::hprintln;
use dashboard_firmware::{heap, stack, succeed};
use flexarena::{Capacity, Error, GridTemplate, Rect, Style, Tree, fr, line, px};

const CAPACITY: Capacity =
    Capacity::new(14).styles(3).definitions(1).grid_count(1).grid_items(13).grid_tracks(3).fixed();
const HEAP_BYTES: usize = CAPACITY.bytes::<()>() + 256;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; HEAP_BYTES] = [MaybeUninit::uninit(); HEAP_BYTES];
    heap::init(MEMORY);
    lay_out_keypad().expect("the keypad fits");
    succeed()
}

fn lay_out_keypad() -> Result<(), Error> {
    let tree = &mut core::mem::ManuallyDrop::new(Tree::try_with_capacity(CAPACITY)?);
    heap::lock();
    let template = tree.define(GridTemplate::new().columns([fr(1.0); 3]).auto_rows([fr(1.0)]))?;
    let keypad = tree.insert(Style::grid(template).gap(px(6.0)))?;
    let mut key = tree.insert_under(keypad, Style::new().grid_column(line(1), line(-1)))?;
    for _ in 0..12 {
        key = tree.insert_under(keypad, Style::new())?;
    }

    let mut result = Ok(());
    let idle = stack::peak_during(&mut || {});
    let busy = stack::peak_during(&mut || result = tree.compute(keypad, (240.0, 324.0)));
    result?;
    assert_eq!(tree.layout(key)?.rect(), Rect::new(164.0, 264.0, 76.0, 60.0));
    assert_eq!(heap::calls_while_locked(), 0);
    let of_grid = CAPACITY.bytes::<()>() - Capacity::new(14).styles(3).bytes::<()>();
    hprintln!("heap, keypad: {} bytes, {} of them for the grid", heap::used(), of_grid);
    hprintln!("stack, keypad: {} bytes", busy - idle);
    Ok(())
}
