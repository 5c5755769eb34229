//! Scroll offsets, which cost no layout.

use core::mem::MaybeUninit;

use crate::boundary::{Output, TreeConstRef, TreeRef};
use crate::engine::Node;
use crate::geometry::{Point, Size};
use crate::status::Status;

/// How far a box can scroll, and the size of its content. Later versions may add fields at the end.
///
/// An offset of zero shows the corner where the content starts, so a right-to-left or reversed
/// container scrolls to negative offsets. On a box that does not scroll, both ends are zero.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct ScrollRange {
    /// The offset that shows the left and the top of the content.
    pub(crate) min_offset: Point,
    /// The offset that shows the right and the bottom of the content.
    pub(crate) max_offset: Point,
    /// The browser's `scrollWidth` and `scrollHeight`: at least the size of the padding box.
    pub(crate) content_size: Size,
}

impl From<flexarena::ScrollRange> for ScrollRange {
    fn from(range: flexarena::ScrollRange) -> Self {
        Self {
            min_offset: range.min.into(),
            max_offset: range.max.into(),
            content_size: range.content_size.into(),
        }
    }
}

/// Moves a node's content left by `x` and up by `y`, without a new layout. It shows while the
/// node's overflow is hidden or scroll, and is not held to the scroll range.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_scroll_offset(
    tree: TreeRef,
    node: Node,
    x: f32,
    y: f32,
) -> Status {
    tree.edit(|state| Ok(state.engine.set_scroll_offset(node.id(), (x, y))?))
}

/// How far a node's content is scrolled.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_scroll_offset(
    tree: TreeConstRef,
    node: Node,
    out_offset: Option<&mut MaybeUninit<Point>>,
) -> Status {
    tree.read_into(out_offset, |state| Ok(state.engine.scroll_offset(node.id())?.into()))
}

/// Scrolls a node by `x`, `y`, but not out of its range; `INFINITY` goes to the end. `out_change`,
/// which may be NULL, gets the change in its offset, so that the rest can go to an ancestor.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_scroll_by(
    tree: TreeRef,
    node: Node,
    x: f32,
    y: f32,
    out_change: Option<&mut MaybeUninit<Point>>,
) -> Status {
    let mut unwanted = MaybeUninit::uninit();
    tree.edit_into(out_change.or(Some(&mut unwanted)), |state| {
        Ok(state.engine.scroll_by(node.id(), (x, y))?.into())
    })
}

/// `flexarena_get_scroll_range`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_scroll_range_sized(
    tree: TreeConstRef,
    node: Node,
    out_range: *mut ScrollRange,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { Output::new(out_range, size) };
    tree.read(|state| out.store(|| Ok(state.engine.scroll_range(node.id())?.into())))
}

/// Has each layout change a node's scroll offset by as much as the first box in view has moved, so that
/// changes before that do not move what is shown. It does nothing on an axis whose offset is zero.
#[cfg(has_scroll_anchoring)]
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set_scroll_anchoring(
    tree: TreeRef,
    node: Node,
    is_on: bool,
) -> Status {
    tree.edit(|state| Ok(state.engine.set_scroll_anchoring(node.id(), is_on)?))
}
