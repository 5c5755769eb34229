//! The calls that may ask the measurer, and whether their answers are exact.

use core::mem::MaybeUninit;

use crate::boundary::{Output, TreeConstRef, TreeRef, copy_of, sized_copy_of};
use crate::engine::Node;
use crate::measure::{Baseline, Callbacks, Measurer, RawBaseline};
use crate::status::Status;

/// Lays out `root` and its descendants, without allocating. Only what the edits since the last
/// layout can affect is laid out again. `measurer` may be NULL if no leaf is measured.
///
/// A root whose size is auto fills `width` by `height`. On an axis where that is `INFINITY` or NaN
/// it takes the size of its content. It sits at 0, 0.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_compute(
    tree: TreeRef,
    root: Node,
    width: f32,
    height: f32,
    measurer: *const Measurer,
) -> Status {
    // SAFETY: the header's rule for pointers. Being a copy, it is safe from its own callbacks.
    let mut callbacks = Callbacks::from(unsafe { copy_of(measurer) });
    tree.edit(|state| Ok(state.engine.compute_with(root.id(), (width, height), &mut callbacks)?))
}

/// `flexarena_compute_with_callbacks`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_compute_with_callbacks_sized(
    tree: TreeRef,
    root: Node,
    width: f32,
    height: f32,
    callbacks: *const Callbacks,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    let callbacks = unsafe { sized_copy_of(callbacks, size) };
    tree.edit(|state| Ok(state.engine.compute_with(root.id(), (width, height), &mut callbacks?)?))
}

/// The distance from the top of a node's border box down to one of its baselines, unrounded. It is
/// NaN for a node that has no box, no content, or changes not yet laid out.
///
/// Layout finds only the baselines that something aligns on, so pass the measurer of that layout.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_compute_baseline(
    tree: TreeRef,
    node: Node,
    which: RawBaseline,
    measurer: *const Measurer,
    out_baseline: *mut f32,
) -> Status {
    // SAFETY: the header's rules for pointers and outputs.
    let (measurer, out) =
        unsafe { (copy_of(measurer), Output::new(out_baseline, size_of::<f32>())) };
    tree.edit(|state| {
        let which = Baseline::from_repr(which).ok_or(Status::InvalidValue)?.into();
        out.store(|| {
            let found = state.engine.baseline(node.id(), which, &mut Callbacks::from(measurer));
            Ok(found?.unwrap_or(f32::NAN))
        })
    })
}

/// Whether the last layout of a node was exact, as all but contrived ones are.
///
/// CSS can ask for a box at exponentially many sizes, when dozens of levels mix percentages with
/// baselines or wrapping columns. `flexarena_compute` then cuts the work short and still succeeds,
/// but no box under that root can be trusted. The next layout after any change starts afresh.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_exact(
    tree: TreeConstRef,
    node: Node,
    out_is_exact: Option<&mut MaybeUninit<bool>>,
) -> Status {
    tree.read_into(out_is_exact, |state| Ok(state.engine.is_exact(node.id())?))
}
