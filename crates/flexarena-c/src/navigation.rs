//! Scrolling a box into view, and moving the focus by direction.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use flexarena::ScrollIntoView;
use strum::FromRepr;

use crate::boundary::{TreeConstRef, TreeRef, copy_of};
use crate::engine::Node;
use crate::geometry::Edges;
use crate::status::Status;
use crate::variants::convert;

/// A [`ScrollAlign`] as C passes it: any number.
pub(crate) type RawScrollAlign = u32;

/// Where on one axis of a scroll container a box is brought to. Nearest scrolls as little as it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum ScrollAlign {
    Nearest = 0,
    Start = 1,
    Center = 2,
    End = 3,
}

/// A [`FocusDirection`] as C passes it: any number.
pub(crate) type RawFocusDirection = u32;

/// A direction on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum FocusDirection {
    Left = 0,
    Up = 1,
    Right = 2,
    Down = 3,
}

/// Scrolls each scroll container around a box, from the nearest outwards, to show the box. `margin`, which
/// may be NULL, is how much more to show around it.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_scroll_into_view(
    tree: TreeRef,
    node: Node,
    vertical: RawScrollAlign,
    horizontal: RawScrollAlign,
    margin: *const Edges,
) -> Status {
    // SAFETY: the header's rule for pointers.
    let margin: flexarena::Edges = unsafe { copy_of(margin) }.unwrap_or_default().into();
    let align = |number| convert!(number, ScrollAlign: Nearest Start Center End);
    tree.edit(|state| {
        let options = ScrollIntoView::new(align(vertical)?, align(horizontal)?);
        Ok(state.engine.scroll_into_view(node.id(), options.margin(margin))?)
    })
}

/// Says whether a node, which has this `context`, can take the focus. It may read the tree.
#[cfg(not(target_os = "none"))]
pub(crate) type AcceptCallback =
    Option<extern "C-unwind" fn(user_data: *mut c_void, node: Node, context: *mut c_void) -> bool>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type AcceptCallback =
    Option<extern "C" fn(user_data: *mut c_void, node: Node, context: *mut c_void) -> bool>;

/// The nearest box in a direction `from` another, among the descendants of `root` that `accepts` takes, or
/// `FLEXARENA_NO_NODE`. The scroll containers around `from` come first, with all that they can scroll to, so
/// scroll the result into view.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_nearest_in_direction(
    tree: TreeConstRef,
    root: Node,
    from: Node,
    direction: RawFocusDirection,
    accepts: AcceptCallback,
    user_data: *mut c_void,
    out_node: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_node, |state| {
        let (accepts, direction) = (
            accepts.ok_or(Status::NullPointer)?,
            convert!(direction, FocusDirection: Left Up Right Down)?,
        );
        let accepts =
            |id| state.context_of(id).is_ok_and(|context| accepts(user_data, id.into(), context));
        Ok(state.engine.nearest_in_direction(root.id(), from.id(), direction, accepts)?.into())
    })
}
