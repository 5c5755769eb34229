//! Beginning and ending a frame.

use core::ffi::c_char;
use core::mem::MaybeUninit;

use super::measurer::TextCallbacks;
use super::{Class, class_in};
use crate::boundary::{Buffer, TreeConstRef, TreeRef, sized_copy_of};
use crate::frame_state::Failure;
use crate::geometry::Point;
use crate::measure::Callbacks;
use crate::status::Status;

/// What a frame begins with. Zero all of it first: later versions may add fields at the end.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Input {
    /// The size of the window.
    pub(crate) width: f32,
    pub(crate) height: f32,
    /// The style of the root, which fills the window unless it has a size.
    pub(crate) root_class: Class,
    /// Unless it is zero, there is a pointer at `pointer`.
    pub(crate) has_pointer: u32,
    pub(crate) pointer: Point,
    /// Unless it is zero, its button is held.
    pub(crate) is_down: u32,
    /// How many pixels the wheel scrolls by. Positive numbers go towards the right and the bottom.
    pub(crate) wheel: Point,
    /// The time since the last frame, for the elements that glide.
    pub(crate) seconds: f32,
}

/// `flexarena_begin_frame`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_begin_frame_sized(
    tree: TreeRef,
    input: *const Input,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    let input = unsafe { sized_copy_of(input, size) };
    tree.edit(|state| {
        let Input { width, height, root_class, has_pointer, pointer, is_down, wheel, seconds } =
            input?;
        let style = *class_in(&state.frames.classes, state.defaults, root_class)?;
        let input = flexarena_immediate::Input::new(width, height)
            .wheel((wheel.x, wheel.y))
            .seconds(seconds);
        let input = if has_pointer != 0 {
            input.pointer((pointer.x, pointer.y), is_down != 0)
        } else {
            input
        };
        (state.frames.failure, state.frames.window) = (None, input.get_window());
        _ = state.frames.ui.begin(&mut state.engine, input, style);
        Ok(())
    })
}

/// `flexarena_end_frame`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_end_frame_sized(
    tree: TreeRef,
    callbacks: *const Callbacks,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    let callbacks = unsafe { sized_copy_of(callbacks, size) }.unwrap_or(None.into());
    tree.edit(|state| {
        let failure = state.frame()?.end(&mut TextCallbacks(callbacks)).err().map(Failure::Frame);
        state.frames.failure = state.frames.failure.or(failure);
        match state.frames.failure {
            Some(Failure::Field(_, status)) => Err(status),
            Some(Failure::Frame(error)) => Err(error.into()),
            None => Ok(()),
        }
    })
}

/// Why the last frame failed, in English, as `flexarena_get_outline` gives its text. It is empty if it did not.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_frame_error(
    tree: TreeConstRef,
    buffer: *mut c_char,
    capacity: usize,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    // SAFETY: the header's rule for lists.
    let buffer = unsafe { Buffer::new(buffer.cast::<u8>(), capacity, out_count) };
    tree.read(|state| match state.frames.failure {
        Some(failure) => buffer?.finish_with_text(failure),
        None => buffer?.finish_with_text(""),
    })
}
