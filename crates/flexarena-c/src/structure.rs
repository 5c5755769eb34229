//! Adding, moving and removing nodes.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use crate::boundary::{Buffer, Output, TreeConstRef, TreeRef, slice};
use crate::engine::{Context, Node};
use crate::status::Status;
use crate::style::Declaration;

/// Adds a node with no parent and no children. Its style is the tree's defaults, then the
/// `style_count` declarations of `style` in order.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_insert(
    tree: TreeRef,
    style: *const Declaration,
    style_count: usize,
    out_node: Option<&mut MaybeUninit<Node>>,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let style = unsafe { slice(style, style_count) };
    tree.edit_into(out_node, |state| Ok(state.insert(style?, &[])?.into()))
}

/// Adds a node with no parent, and moves `children` under it. `out_node` may point at one of them.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_insert_with_children(
    tree: TreeRef,
    style: *const Declaration,
    style_count: usize,
    children: *const Node,
    child_count: usize,
    out_node: *mut Node,
) -> Status {
    // SAFETY: the header's rule for outputs.
    let out = unsafe { Output::new(out_node, size_of::<Node>()) };
    tree.edit(|state| {
        out.store(|| {
            // SAFETY: the header's rule for arrays. The slices are gone before `out` is written.
            let (style, children) =
                unsafe { (slice(style, style_count)?, slice(children, child_count)?) };
            Ok(state.insert(style, children)?.into())
        })
    })
}

/// Adds a leaf, such as a text, that the measure callback sizes. `context` may be NULL.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_insert_measured(
    tree: TreeRef,
    style: *const Declaration,
    style_count: usize,
    context: *mut c_void,
    out_node: Option<&mut MaybeUninit<Node>>,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let style = unsafe { slice(style, style_count) };
    tree.edit_into(out_node, |state| {
        let style = state.style_of(style?)?;
        state.reserve(1)?;
        Ok(state.engine.insert_measured(style, Context(context))?.into())
    })
}

/// Makes `child` the last child of `parent`, moving it from wherever it was.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_append(tree: TreeRef, parent: Node, child: Node) -> Status {
    tree.edit(|state| Ok(state.engine.append(parent.id(), child.id())?))
}

/// Puts `child` at `index` among the children of `parent`, moving it from wherever it was.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_insert_child(
    tree: TreeRef,
    parent: Node,
    index: usize,
    child: Node,
) -> Status {
    tree.edit(|state| Ok(state.engine.insert_child(parent.id(), index, child.id())?))
}

/// Puts `child` just ahead of `sibling`, moving it from wherever it was.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_insert_before(
    tree: TreeRef,
    sibling: Node,
    child: Node,
) -> Status {
    tree.edit(|state| Ok(state.engine.insert_before(sibling.id(), child.id())?))
}

/// Makes `children` the children of `parent`. Those that it loses become roots.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_set_children(
    tree: TreeRef,
    parent: Node,
    children: *const Node,
    child_count: usize,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let children = unsafe { slice(children, child_count) };
    tree.edit(|state| state.set_children(parent, children?))
}

/// Takes a node from its parent, if it has one, and keeps it as a root.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_detach(tree: TreeRef, node: Node) -> Status {
    tree.edit(|state| Ok(state.engine.detach(node.id())?))
}

/// Removes a node with all its descendants.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_remove(tree: TreeRef, node: Node) -> Status {
    tree.edit(|state| Ok(state.engine.remove(node.id())?))
}

/// Whether `node` names a node of this tree.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_contains(
    tree: TreeConstRef,
    node: Node,
    out_contains: Option<&mut MaybeUninit<bool>>,
) -> Status {
    tree.read_into(out_contains, |state| Ok(state.engine.contains(node.id())))
}

/// The parent of a node, or `FLEXARENA_NO_NODE` for a root.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_parent(
    tree: TreeConstRef,
    node: Node,
    out_parent: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_parent, |state| Ok(state.engine.parent(node.id())?.into()))
}

/// Lists the children of a node, in order.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_children(
    tree: TreeConstRef,
    node: Node,
    buffer: *mut Node,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| buffer?.finish_with(state.engine.children(node.id())?.map(Node::from)))
}

/// The number of children of a node, in constant time.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_child_count(
    tree: TreeConstRef,
    node: Node,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_count, |state| Ok(state.engine.child_count(node.id())?))
}

/// The child of a node at `index`. It steps there from the nearer end, or from where a recent call
/// stopped, so a loop over all the indices takes linear time.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_child_at(
    tree: TreeConstRef,
    node: Node,
    index: usize,
    out_child: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_child, |state| Ok(state.engine.child_at(node.id(), index)?.into()))
}

/// The child after a node among its parent's, or `FLEXARENA_NO_NODE`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_next_sibling(
    tree: TreeConstRef,
    node: Node,
    out_sibling: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_sibling, |state| Ok(state.engine.next_sibling(node.id())?.into()))
}

/// The child before it, or `FLEXARENA_NO_NODE`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_previous_sibling(
    tree: TreeConstRef,
    node: Node,
    out_sibling: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_sibling, |state| Ok(state.engine.previous_sibling(node.id())?.into()))
}

/// The number of siblings before a node. A root gives `Flexarena_NoParent`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_child_index(
    tree: TreeConstRef,
    node: Node,
    out_index: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_index, |state| state.engine.child_index(node.id())?.ok_or(Status::NoParent))
}

/// Lists the nodes without a parent, in no set order. This looks at every node.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_roots(
    tree: TreeConstRef,
    buffer: *mut Node,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| buffer?.finish_with(state.engine.roots().map(Node::from)))
}
