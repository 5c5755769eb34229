//! A node's context pointer, and whether it is measured.

use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;

use crate::boundary::{TreeConstRef, TreeRef};
use crate::engine::{Context, Node};
use crate::status::Status;

/// Gives a node a pointer of yours, which the callbacks get back, and marks the node dirty. The
/// library never reads through it or frees it.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_context(
    tree: TreeRef,
    node: Node,
    context: *mut c_void,
) -> Status {
    tree.edit(|state| {
        state.engine.set_context(node.id(), Context(context))?;
        Ok(())
    })
}

/// The context of a node, or NULL if it was given none.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_context(
    tree: TreeConstRef,
    node: Node,
    out_context: Option<&mut MaybeUninit<*mut c_void>>,
) -> Status {
    tree.read_into(out_context, |state| state.context_of(node.id()))
}

/// Says whether the measure callback sizes a node, whenever that has no children.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_measured(
    tree: TreeRef,
    node: Node,
    is_measured: c_int,
) -> Status {
    tree.edit(|state| {
        let (id, is_measured) = (node.id(), is_measured != 0);
        // The engine measures only nodes with a context, and a C host may go by the id alone.
        if is_measured && state.engine.context(id)?.is_none() {
            state.engine.set_context(id, Context::default())?;
        }
        Ok(state.engine.set_measured(id, is_measured)?)
    })
}

/// Whether the measure callback sizes a node now: it is set to, and the node has no children.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_measured(
    tree: TreeConstRef,
    node: Node,
    out_is_measured: Option<&mut MaybeUninit<bool>>,
) -> Status {
    tree.read_into(out_is_measured, |state| Ok(state.engine.is_measured(node.id())?))
}

/// Says that the callbacks' answers about a node may have changed, as when its text has.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_mark_dirty(tree: TreeRef, node: Node) -> Status {
    tree.edit(|state| Ok(state.engine.mark_dirty(node.id())?))
}

/// Whether a node or one of its descendants has changed since its last layout, or had none.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_dirty(
    tree: TreeConstRef,
    node: Node,
    out_is_dirty: Option<&mut MaybeUninit<bool>>,
) -> Status {
    tree.read_into(out_is_dirty, |state| Ok(state.engine.is_dirty(node.id())?))
}
