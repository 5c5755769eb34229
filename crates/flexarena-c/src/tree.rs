//! A tree's life and its memory.

use std::mem::MaybeUninit;

use crate::boundary::{Tree, TreeConstRef, TreeRef, guard};
use crate::state::{Engine, State};
use crate::status::{Result, Status};

/// Makes an empty tree with room for `capacity` nodes, which grows if it needs more.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new(
    capacity: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    // The engine starts with no room if it cannot have that much, and `State::new` notices.
    create(out_tree, || State::new(Engine::with_capacity(capacity), capacity))
}

/// Makes an empty tree that takes the memory for `capacity` nodes now, and never any more. Adding
/// a node to it when it is full gives `Flexarena_Full`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new_fixed(
    capacity: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    create(out_tree, || State::new(Engine::with_fixed_capacity(capacity)?, capacity))
}

fn create(out: Option<&mut MaybeUninit<TreeRef>>, state: impl FnOnce() -> Result<State>) -> Status {
    guard(|| {
        out.ok_or(Status::NullPointer)?.write(TreeRef::new(state()?)?);
        Ok(())
    })
}

/// The most heap, in bytes, that `flexarena_tree_new_fixed` asks for. The allocator's own
/// bookkeeping comes on top.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_bytes_for(capacity: usize) -> usize {
    State::bytes_for(capacity).saturating_add(size_of::<Tree>())
}

/// Frees a tree with all its nodes, but not what their contexts point to. NULL does nothing.
///
/// From a callback of this tree it gives `Flexarena_Busy`, and the tree lives on. No other thread
/// may be using the tree.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_tree_free(tree: TreeRef) -> Status {
    // SAFETY: the caller gives the tree up, as the header asks.
    unsafe { tree.free() }
}

/// Removes every node, and keeps the memory and the settings.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_clear(tree: TreeRef) -> Status {
    tree.edit(|state| {
        state.engine.clear();
        Ok(())
    })
}

/// Makes room for at least `additional` more nodes.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_reserve(tree: TreeRef, additional: usize) -> Status {
    tree.edit(|state| state.reserve(additional))
}

/// The number of nodes that the tree holds without allocating.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_capacity(
    tree: TreeConstRef,
    out_capacity: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_capacity, |state| Ok(state.engine.capacity()))
}

/// The number of nodes.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_node_count(
    tree: TreeConstRef,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_count, |state| Ok(state.engine.len()))
}
