//! Measures the stack that layout takes for each level of nesting, on chains of several kinds.

#![no_std]
#![no_main]

use core::mem::MaybeUninit;

use cortex_m_semihosting::hprintln;
use dashboard_firmware::{heap, stack, succeed};
use flexarena::{Align, Error, FlexWrap, Position, Size, Style, Tree, percent, px};

const SHALLOW: usize = 4;
const DEEP: usize = 12;
const HEAP_BYTES: usize = 16 * 1024;

const ROW: Style = Style::row().padding(px(1.0));
const COLUMN: Style = Style::column().padding(px(1.0));

/// The styles that each chain alternates between.
const CHAINS: [(&str, [Style; 2]); 9] = [
    ("rows", [ROW; 2]),
    ("columns", [COLUMN; 2]),
    ("rows and columns", [ROW, COLUMN]),
    ("wrapping rows", [ROW.flex_wrap(FlexWrap::Wrap); 2]),
    ("wrapping columns", [COLUMN.flex_wrap(FlexWrap::Wrap); 2]),
    ("percentages", [ROW.size(percent(90.0), percent(90.0)), COLUMN.max_height(percent(90.0))]),
    ("baselines", [ROW.align_items(Align::Baseline); 2]),
    ("aspect ratios", [ROW.aspect_ratio(1.5), COLUMN.aspect_ratio(1.5)]),
    ("absolute boxes", [ROW.position(Position::Absolute); 2]),
];

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [MaybeUninit<u8>; HEAP_BYTES] = [MaybeUninit::uninit(); HEAP_BYTES];
    heap::init(MEMORY);
    for (name, styles) in &CHAINS {
        let [shallow, deep] =
            [SHALLOW, DEEP].map(|levels| stack_for(styles, levels).expect("the chain fits"));
        let per_level = (deep - shallow).div_ceil(DEEP - SHALLOW);
        hprintln!("stack a level, {}: {} bytes ({} for {} levels)", name, per_level, deep, DEEP);
    }
    succeed()
}

/// The stack that the first layout of a chain takes. Each level holds a text and the next level.
fn stack_for(styles: &[Style; 2], levels: usize) -> Result<usize, Error> {
    let mut tree = Tree::with_fixed_capacity(2 * levels)?;
    let mut root = tree.insert_measured(Style::new(), ())?;
    for style in styles.iter().cycle().take(levels - 1) {
        let text = tree.insert_measured(Style::new(), ())?;
        root = tree.insert_with_children(*style, &[root, text])?;
    }

    let mut result = Ok(());
    let idle = stack::peak_during(&mut || {});
    let busy = stack::peak_during(&mut || {
        let mut measure = |_, _: &mut (), _| Size::new(30.0, 10.0);
        result = tree.compute_with(root, (200.0, f32::INFINITY), &mut measure);
    });
    result.map(|()| busy - idle)
}
