//! What the npm package needs besides Yoga's functions, in WebAssembly without a standard library.

use core::ffi::c_int;

use crate::node::{DirtiedFunc, MeasureFunc, NodeRef};
use crate::value::{Size, Value};

#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

#[panic_handler]
fn trap(_: &core::panic::PanicInfo<'_>) -> ! {
    core::arch::wasm32::unreachable()
}

// A node's context is the number by which JavaScript knows it. None of these throws.
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn measure(
        node: usize,
        width: f32,
        width_mode: c_int,
        height: f32,
        height_mode: c_int,
    ) -> f32;
    safe fn measuredHeight() -> f32;
    safe fn dirtied(node: usize);
}

/// The `YGMeasureFunc` that asks JavaScript.
#[unsafe(no_mangle)]
extern "C" fn measureFunc() -> MeasureFunc {
    extern "C-unwind" fn ask(
        node: NodeRef,
        width: f32,
        width_mode: c_int,
        height: f32,
        height_mode: c_int,
    ) -> Size {
        let width = measure(node.context.get().addr(), width, width_mode, height, height_mode);
        Size { width, height: measuredHeight() }
    }
    ask
}

/// The `YGDirtiedFunc` that tells JavaScript.
#[unsafe(no_mangle)]
extern "C" fn dirtiedFunc() -> DirtiedFunc {
    extern "C-unwind" fn tell(node: NodeRef) {
        dirtied(node.context.get().addr());
    }
    tell
}

/// A new place for the functions that return a `YGValue` to write it to.
#[unsafe(no_mangle)]
extern "C" fn newValue() -> &'static mut Value {
    alloc::boxed::Box::leak(Default::default())
}
