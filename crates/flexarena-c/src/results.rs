//! Reading the last layout.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use crate::boundary::{Buffer, Output, TreeConstRef};
use crate::engine::Node;
use crate::geometry::{Edges, Point, Rect, Size};
use crate::status::Status;
use crate::style::Kind;

/// Where a node's box is, relative to the border box of its nearest ancestor that has one. A node
/// without a box, or not yet laid out, has zeros. Later versions may add fields at the end.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct Layout {
    /// The border box.
    pub(crate) rect: Rect,
    /// The border box without the border and the scrollbars.
    pub(crate) padding_box: Rect,
    /// The padding box without the padding.
    pub(crate) content_box: Rect,
    /// The margins, with what auto came to.
    pub(crate) margin: Edges,
    pub(crate) border: Edges,
    pub(crate) padding: Edges,
    /// The direction after inheritance: `Flexarena_Ltr` or `Flexarena_Rtl`.
    pub(crate) direction: Kind,
    /// The width of the vertical scrollbar and the height of the horizontal one. They are just inside
    /// the border: at the bottom, and where lines of text end.
    pub(crate) scrollbars: Size,
}

impl From<flexarena::Layout> for Layout {
    fn from(layout: flexarena::Layout) -> Self {
        let is_rtl = layout.direction() == flexarena::Direction::Rtl;
        Self {
            rect: layout.rect().into(),
            padding_box: layout.padding_box().into(),
            content_box: layout.content_box().into(),
            margin: layout.margin().into(),
            border: layout.border().into(),
            padding: layout.padding().into(),
            direction: if is_rtl { Kind::Rtl } else { Kind::Ltr },
            #[cfg(has_scrollbar)]
            scrollbars: layout.scrollbars().into(),
            #[cfg(not(has_scrollbar))]
            scrollbars: flexarena::Size::ZERO.into(),
        }
    }
}

/// `flexarena_get_layout`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_layout_sized(
    tree: TreeConstRef,
    node: Node,
    out_layout: *mut Layout,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { Output::new(out_layout, size) };
    tree.read(|state| out.store(|| Ok(state.engine.layout(node.id())?.into())))
}

/// `flexarena_get_unrounded_layout`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_unrounded_layout_sized(
    tree: TreeConstRef,
    node: Node,
    out_layout: *mut Layout,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { Output::new(out_layout, size) };
    tree.read(|state| out.store(|| Ok(state.engine.unrounded_layout(node.id())?.into())))
}

/// The corner of a node's border box relative to its root's, on the pixel grid and without regard
/// to scrolling.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_absolute_position(
    tree: TreeConstRef,
    node: Node,
    out_position: Option<&mut MaybeUninit<Point>>,
) -> Status {
    tree.read_into(out_position, |state| Ok(state.engine.absolute_position(node.id())?.into()))
}

/// Lists the nodes whose boxes the last layout changed, parents first: those with another rounded
/// border box, border, scrollbars, padding or direction. There are never more than the tree has
/// nodes.
///
/// Boxes are relative to their parents, so the descendants of a node that only moved are not
/// listed. A node that was added, moved to another parent, hidden or shown is.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_changed(
    tree: TreeConstRef,
    buffer: *mut Node,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| buffer?.finish_with(state.engine.changed().map(Node::from)))
}

/// Lists the nodes that, with their descendants, may be shown otherwise than at the last
/// `flexarena_clear_moved` although no layout has changed them: by scrolling, sticking, a transform, a layer
/// or an anchor. Before the first clear, and after more than 32 have moved, it lists the roots.
#[cfg(has_effects)]
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_moved(
    tree: TreeConstRef,
    buffer: *mut Node,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer, capacity, out_count) };
    tree.read(|state| buffer?.finish_with(state.engine.moved().map(Node::from)))
}

/// Says that all that has moved has been redrawn.
#[cfg(has_effects)]
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_clear_moved(tree: crate::boundary::TreeRef) -> Status {
    tree.edit(|state| {
        state.engine.clear_moved();
        Ok(())
    })
}

/// Describes a node and its descendants with a line each, for debugging. The text is a list of
/// characters whose count includes the closing zero, and ends in a zero even when it is cut short.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_outline(
    tree: TreeConstRef,
    node: Node,
    buffer: *mut c_char,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer.cast::<u8>(), capacity, out_count) };
    tree.read(|state| buffer?.finish_with_text(state.engine.outline(node.id())?))
}
