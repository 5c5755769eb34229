//! What is set up before the first frame.

use alloc::vec::Vec;
use core::mem::MaybeUninit;

use flexarena::{Capacity, Style};
use flexarena_immediate::{Room, Ui};

use super::Class;
use crate::boundary::{TreeRef, sized_copy_of, slice};
use crate::frame_state::Frames;
use crate::status::Status;
use crate::style::Declaration;

/// What a tree's frames have room for, beside its FlexarenaRoom. Zero all of it first: later versions may add fields
/// at the end.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct FrameRoom {
    /// As many as the tree has room for nodes.
    pub(crate) elements: usize,
    /// For all the texts of a frame.
    pub(crate) text_bytes: usize,
    pub(crate) classes: usize,
    /// Elements that glide. Each is a transform in the tree too.
    pub(crate) glides: usize,
    pub(crate) virtual_lists: usize,
    /// Unless it is zero, frames never take more memory.
    pub(crate) is_fixed: usize,
}

impl FrameRoom {
    fn for_ui(self) -> Room {
        let room = Room::new(self.elements)
            .text_bytes(self.text_bytes)
            .glides(self.glides)
            .virtual_lists(self.virtual_lists);
        if self.is_fixed != 0 { room.fixed() } else { room }
    }
}

/// `flexarena_reserve_frames`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_reserve_frames_sized(
    tree: TreeRef,
    room: *const FrameRoom,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    let room = unsafe { sized_copy_of(room, size) };
    tree.edit(|state| {
        let (room, mut classes) = (room?, Vec::new());
        if state.frames.ui.root().is_some() || !state.frames.classes.is_empty() {
            return Err(Status::Busy);
        }
        classes.try_reserve_exact(room.classes).map_err(|_| Status::OutOfMemory)?;
        let ui = Ui::try_with_room(room.for_ui())?;
        state.frames = Frames { ui, classes, is_fixed: room.is_fixed != 0, ..Frames::default() };
        Ok(())
    })
}

/// `flexarena_frame_heap_bytes`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_frame_heap_bytes_sized(
    room: *const FrameRoom,
    size: usize,
) -> usize {
    // SAFETY: the header's rule for sized structs.
    unsafe { sized_copy_of(room, size) }.map_or(0, |room| {
        let classes = room.classes.saturating_mul(size_of::<Style>());
        room.for_ui().heap_bytes().saturating_add(classes).saturating_add(Capacity::BLOCK_OVERHEAD)
    })
}

/// Keeps the tree's defaults, then `style`, for as long as the tree lasts. Defined values in it last as long.
///
/// An element with a class is declared faster than one with declarations of its own, which are read in every frame.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_define_class(
    tree: TreeRef,
    style: *const Declaration,
    style_count: usize,
    out_class: Option<&mut MaybeUninit<Class>>,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let style = unsafe { slice(style, style_count) };
    tree.edit_into(out_class, |state| {
        let (style, Frames { classes, is_fixed, .. }) =
            (state.style_of(style?)?, &mut state.frames);
        if *is_fixed && classes.len() == classes.capacity() {
            return Err(Status::FrameTooLarge);
        }
        let class =
            Class::try_from(classes.len() + 1).ok().filter(|_| classes.try_reserve(1).is_ok());
        let class = class.ok_or(Status::OutOfMemory)?;
        #[cfg(any(has_calc, has_grid))]
        state.engine.retain(style)?;
        classes.push(style);
        Ok(class)
    })
}
