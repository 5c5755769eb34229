//! Drawing a frame.

use core::ffi::c_void;
use core::ptr::null;

use super::measurer::Text;
use crate::boundary::TreeConstRef;
use crate::engine::Node;
use crate::geometry::Rect;
use crate::status::Status;

/// An element to draw. Its boxes are relative to the window, and `flexarena_get_paint_box` has the rest. Later versions
/// may add fields at the end.
#[repr(C)]
pub(crate) struct Item {
    pub(crate) node: Node,
    /// What it declared, or NULL.
    pub(crate) data: *const c_void,
    /// The border box, on the pixel grid.
    pub(crate) rect: Rect,
    /// What its ancestors clip it to, or else the window.
    pub(crate) clip: Rect,
    /// Without a text, its `chars` are NULL.
    pub(crate) text: Text,
    /// Where its text or image goes, before rounding, and what that is clipped to. Break lines at this width.
    pub(crate) content_box: Rect,
    pub(crate) content_clip: Rect,
    pub(crate) is_hovered: bool,
    pub(crate) is_pressed: bool,
    /// Zeros. It leaves no padding for a later field to fall into.
    pub(crate) reserved: [u8; 6],
}

/// Draws one element. It may read the tree; a call that changes it gives `Flexarena_Busy`.
#[cfg(not(target_os = "none"))]
pub(crate) type DrawCallback = Option<extern "C-unwind" fn(user_data: *mut c_void, item: &Item)>;
/// cbindgen:ignore
#[cfg(target_os = "none")]
pub(crate) type DrawCallback = Option<extern "C" fn(user_data: *mut c_void, item: &Item)>;

/// Calls `draw` with the elements of the last frame that show in the window, from back to front.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_draw_frame(
    tree: TreeConstRef,
    draw: DrawCallback,
    user_data: *mut c_void,
) -> Status {
    tree.read(|state| {
        let draw = draw.ok_or(Status::NullPointer)?;
        let window = flexarena::Rect::from_origin_size(flexarena::Point::ZERO, state.frames.window);
        for item in state.frames.ui.display_list(&state.engine) {
            let item = Item {
                node: item.node().into(),
                data: item.data().map_or(null(), |context| context.0),
                rect: item.rect().into(),
                clip: item.clip().unwrap_or(window).into(),
                text: item.text().map_or(Text { chars: null(), length: 0, font: 0 }, Text::from),
                content_box: item.content_box().into(),
                content_clip: item.content_clip().unwrap_or(window).into(),
                is_hovered: item.state().is_hovered,
                is_pressed: item.state().is_pressed,
                reserved: [0; 6],
            };
            draw(user_data, &item);
        }
        Ok(())
    })
}
