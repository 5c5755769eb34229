//! Links what a host needs of the engine and nothing more, to measure its size.
//!
//! Every input and result is opaque to the compiler, so no step of layout can be left out.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::mem::MaybeUninit;

use dashboard_firmware::{heap, succeed};
use flexarena::{Error, Size, Style, Tree};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; 4096] = [MaybeUninit::uninit(); 4096];
    heap::init(MEMORY);
    assert!(use_engine().is_ok());
    succeed()
}

fn use_engine() -> Result<(), Error> {
    let style = || black_box(Style::new());
    let tree = &mut Tree::with_fixed_capacity(black_box(4))?;
    let text = black_box(&mut *tree).insert_measured(style(), Size::ZERO)?;
    let root = black_box(&mut *tree).insert_with_children(style(), black_box(&[text]))?;
    let extra = black_box(&mut *tree).insert(style())?;
    tree.append(root, extra)?;
    tree.set_style(extra, style())?;
    tree.mark_dirty(text)?;
    tree.compute_with(root, black_box(Size::ZERO), &mut |_, size: &mut Size, _| *size)?;
    for id in tree.changed() {
        black_box(tree.layout(id)?);
    }
    for item in tree.paint_order(root)? {
        black_box((item.rect(), item.visible_rect()));
    }
    tree.remove(extra)
}
