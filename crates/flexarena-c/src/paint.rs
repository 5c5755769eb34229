//! Boxes where they appear on the screen: painting and hit testing.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ptr::null_mut;

use flexarena::{PaintOrder, VisibleBoxes};
use strum::FromRepr;

use crate::boundary::{Output, TreeConstRef};
use crate::engine::Node;
use crate::geometry::{Matrix, Rect};
use crate::state::State;
use crate::status::{Result, Status};

/// A [`Walk`] as C returns it: any number.
pub(crate) type RawWalk = u32;

/// A box as it appears: relative to its root, after scrolling, on the pixel grid, with its clip.
/// Under a transform, each rectangle is the upright one around what is shown. Later versions may add
/// fields at the end.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub(crate) struct PaintBox {
    pub(crate) node: Node,
    /// The node's context.
    pub(crate) context: *mut c_void,
    /// The border box.
    pub(crate) rect: Rect,
    /// The border box without the border and the scrollbars.
    pub(crate) padding_box: Rect,
    /// Where the node's own content goes: the content box, moved by its own scroll offset.
    pub(crate) content_box: Rect,
    /// The part of `rect` that is within the clip, if `is_visible`.
    pub(crate) visible_rect: Rect,
    /// What the ancestors clip this box to, if `has_clip`. It may be empty.
    pub(crate) clip: Rect,
    /// What they and the node's overflow clip its own content to, if `has_content_clip`.
    pub(crate) content_clip: Rect,
    /// The number of ancestors that have a box.
    pub(crate) depth: usize,
    pub(crate) is_visible: bool,
    pub(crate) has_clip: bool,
    pub(crate) has_content_clip: bool,
    /// Zeros. It leaves no padding for a later field to fall into.
    pub(crate) reserved: [u8; 5],
    /// `content_box` before rounding, which is where to draw text: lines break at this width as
    /// they did when measured, where a rounded box may be too narrow.
    pub(crate) unrounded_content_box: Rect,
    /// From the box's own space, in which its border box starts at 0, 0, to the root's. It is zeros in a
    /// build without transforms.
    pub(crate) matrix: Matrix,
    /// Whether a turned or skewed box clips this one, so that `clip` is only the rectangle around what
    /// `flexarena_get_clips` leaves.
    pub(crate) has_slanted_clip: bool,
    /// Whether its PointerEvents let a hit test through it.
    pub(crate) ignores_pointer: bool,
    /// Zeros.
    pub(crate) reserved_2: [u8; 6],
}

impl PaintBox {
    pub(crate) fn new(state: &State, item: &flexarena::PaintBox) -> Result<Self> {
        let (visible, clip, content_clip) = (item.visible_rect(), item.clip(), item.content_clip());
        Ok(Self {
            node: item.node().into(),
            context: state.context_of(item.node())?,
            rect: item.rect().into(),
            padding_box: item.padding_box().into(),
            content_box: item.content_box().into(),
            visible_rect: visible.unwrap_or_default().into(),
            clip: clip.unwrap_or_default().into(),
            content_clip: content_clip.unwrap_or_default().into(),
            depth: item.depth(),
            is_visible: visible.is_some(),
            has_clip: clip.is_some(),
            has_content_clip: content_clip.is_some(),
            unrounded_content_box: item.unrounded_content_box().into(),
            #[cfg(has_transform)]
            matrix: item.matrix().into(),
            #[cfg(has_transform)]
            has_slanted_clip: item.has_slanted_clip(),
            #[cfg(has_layers)]
            ignores_pointer: !item.takes_pointer(),
            ..Self::none()
        })
    }

    pub(crate) fn none() -> Self {
        Self {
            node: Node::default(),
            context: null_mut(),
            rect: Rect::default(),
            padding_box: Rect::default(),
            content_box: Rect::default(),
            visible_rect: Rect::default(),
            clip: Rect::default(),
            content_clip: Rect::default(),
            depth: 0,
            is_visible: false,
            has_clip: false,
            has_content_clip: false,
            reserved: [0; 5],
            unrounded_content_box: Rect::default(),
            matrix: Matrix::default(),
            has_slanted_clip: false,
            ignores_pointer: false,
            reserved_2: [0; 6],
        }
    }
}

/// How a walk goes on after a box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Walk {
    Continue = 0,
    /// Leave out the descendants of this box. Unless it is a stacking context, those with a ZIndex still come.
    SkipDescendants = 1,
    /// End the walk, which succeeds.
    Stop = 2,
}

/// Takes one box of a walk. It may read the tree; a call that changes it gives `Flexarena_Busy`.
#[cfg(not(target_os = "none"))]
pub(crate) type PaintCallback =
    Option<extern "C-unwind" fn(user_data: *mut c_void, item: &PaintBox) -> RawWalk>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type PaintCallback =
    Option<extern "C" fn(user_data: *mut c_void, item: &PaintBox) -> RawWalk>;

/// Calls `visit` with the boxes of a node and its descendants from back to front: a box, then each
/// child with all its descendants. A ZIndex moves a box before or after the rest of its stacking context.
///
/// Nodes without a box are left out. Boxes that are clipped away or invisible are not.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_walk_paint_order(
    tree: TreeConstRef,
    node: Node,
    visit: PaintCallback,
    user_data: *mut c_void,
) -> Status {
    tree.read(|state| {
        let visit = visit.ok_or(Status::NullPointer)?;
        let walk = state.engine.paint_order(node.id())?;
        follow(state, walk, PaintOrder::skip_descendants, |item| visit(user_data, item))
    })
}

/// `flexarena_walk_paint_order`, but only for the boxes whose `visible_rect` overlaps `viewport`,
/// which like them is relative to the root.
///
/// It leaves out each subtree that cannot show there, and in a long scrolled list goes straight to
/// the rows in view. It goes by the last layout: a box's text may show although the box does not,
/// and after an edit some boxes may be missed until the next layout.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_walk_visible_boxes(
    tree: TreeConstRef,
    node: Node,
    viewport: Rect,
    visit: PaintCallback,
    user_data: *mut c_void,
) -> Status {
    tree.read(|state| {
        let visit = visit.ok_or(Status::NullPointer)?;
        let walk = state.engine.visible_boxes(node.id(), flexarena::Rect::from(viewport))?;
        follow(state, walk, VisibleBoxes::skip_descendants, |item| visit(user_data, item))
    })
}

/// Hands each box of a `walk` to `visit`, and does as that says.
fn follow<W: Iterator<Item = flexarena::PaintBox>>(
    state: &State,
    mut walk: W,
    skip_descendants: fn(&mut W),
    visit: impl Fn(&PaintBox) -> RawWalk,
) -> Result {
    while let Some(item) = walk.next() {
        match Walk::from_repr(visit(&PaintBox::new(state, &item)?)).ok_or(Status::InvalidValue)? {
            Walk::Continue => {}
            Walk::SkipDescendants => skip_descendants(&mut walk),
            Walk::Stop => break,
        }
    }
    Ok(())
}

/// `flexarena_get_paint_box`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_paint_box_sized(
    tree: TreeConstRef,
    node: Node,
    out_box: *mut PaintBox,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { Output::new(out_box, size) };
    tree.read(|state| {
        out.store(|| match state.engine.paint_box(node.id())? {
            Some(item) => PaintBox::new(state, &item),
            None => Ok(PaintBox::none()),
        })
    })
}

/// The frontmost box at `x`, `y` of a node and its descendants, after scrolling and clipping, or
/// `FLEXARENA_NO_NODE`. The point is relative to the root.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_hit_test(
    tree: TreeConstRef,
    node: Node,
    x: f32,
    y: f32,
    out_hit: Option<&mut MaybeUninit<Node>>,
) -> Status {
    tree.read_into(out_hit, |state| Ok(state.engine.hit_test(node.id(), (x, y))?.into()))
}
