//! What a host can ask about the elements of its frames, and scrolling them.

use core::mem::MaybeUninit;

use crate::boundary::{TreeConstRef, TreeRef};
use crate::engine::Node;
use crate::geometry::Rect;
use crate::status::Status;

/// What to draw a vertical scrollbar from.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Scrollbar {
    /// From 0 with the thumb at the top to 1 with it at the bottom.
    pub(crate) position: f32,
    /// The thumb's share of the track, which is 1 if there is nothing to scroll to.
    pub(crate) size: f32,
}

/// Whether the pointer is on an element or a descendant, going by the screen that was last shown.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_hovered(tree: TreeConstRef, node: Node) -> bool {
    tree.read_or_false(|state| state.frames.ui.state(node.id()).is_hovered)
}

/// Whether the button went down while it was hovered, and is still held.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_pressed(tree: TreeConstRef, node: Node) -> bool {
    tree.read_or_false(|state| state.frames.ui.state(node.id()).is_pressed)
}

/// Whether it was pressed, and in this frame the button was released on it.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_is_clicked(tree: TreeConstRef, node: Node) -> bool {
    tree.read_or_false(|state| state.frames.ui.state(node.id()).is_clicked)
}

/// Whether another frame would look different with the same input, because an element is gliding or a virtual list
/// has too few rows.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_needs_another_frame(tree: TreeConstRef) -> bool {
    tree.read_or_false(|state| state.frames.ui.needs_another_frame())
}

/// Where the last frame that ended showed an element's border box, relative to the window. It is zeros if it had none,
/// or if there is no such node.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_last_box(
    tree: TreeConstRef,
    node: Node,
    out_box: Option<&mut MaybeUninit<Rect>>,
) -> Status {
    tree.read_into(out_box, |state| {
        Ok(state.frames.ui.last_box(&state.engine, node.id()).unwrap_or_default().into())
    })
}

/// The vertical scrollbar of a scroll container or a virtual list.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_scrollbar(
    tree: TreeConstRef,
    node: Node,
    out_scrollbar: Option<&mut MaybeUninit<Scrollbar>>,
) -> Status {
    tree.read_into(out_scrollbar, |state| {
        state.engine.style(node.id())?;
        let scrollbar = state.frames.ui.scrollbar(&state.engine, node.id());
        let (position, size) = scrollbar.map_or((0.0, 1.0), |it| (it.position, it.size));
        Ok(Scrollbar { position, size })
    })
}

/// Scrolls to where the thumb has been dragged, from 0 to 1.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_scrollbar(
    tree: TreeRef,
    node: Node,
    position: f32,
) -> Status {
    tree.edit(|state| Ok(state.frames.ui.set_scrollbar(&mut state.engine, node.id(), position)?))
}

/// Has the next frame show a `row` of a virtual list at its top, or as near to that as it can. A row past the last
/// shows the list's end.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_scroll_to_row(tree: TreeRef, list: Node, row: usize) -> Status {
    tree.edit(|state| Ok(state.frames.ui.scroll_to_row(list.id(), row)?))
}
