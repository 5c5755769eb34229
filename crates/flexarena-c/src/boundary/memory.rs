//! The caller's arrays, buffers and result structs.

use core::fmt;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use crate::status::{Result, Status};

/// What `pointer` points to, if anything.
///
/// # Safety
/// `pointer` is null or readable.
pub(crate) unsafe fn copy_of<T: Copy>(pointer: *const T) -> Option<T> {
    // SAFETY: the caller's promise.
    unsafe { pointer.as_ref().copied() }
}

/// The fields of the struct at `start` that are within `size` bytes, and zeros for the others.
///
/// # Safety
/// `start` is null or has so many readable bytes, and any bits make a `T`.
pub(crate) unsafe fn sized_copy_of<T: Copy>(start: *const T, size: usize) -> Result<T> {
    let mut copy = MaybeUninit::<T>::zeroed();
    let start = NonNull::new(start.cast_mut().cast::<u8>()).ok_or(Status::NullPointer)?;
    // SAFETY: the caller's promises, and the write is within `copy`.
    unsafe {
        start.as_ptr().copy_to_nonoverlapping(copy.as_mut_ptr().cast(), size.min(size_of::<T>()));
        Ok(copy.assume_init())
    }
}

/// The same struct, which is copied into `spare` only if the caller's is shorter.
///
/// # Safety
/// As for [`sized_copy_of`], and the struct does not change while it is in use.
#[cfg(has_immediate)]
#[inline]
pub(crate) unsafe fn sized_ref<T: Copy>(
    start: *const T,
    size: usize,
    spare: &mut MaybeUninit<T>,
) -> Result<&T> {
    // SAFETY: the caller's promises.
    unsafe {
        match size >= size_of::<T>() {
            true => start.as_ref().ok_or(Status::NullPointer),
            false => Ok(spare.write(sized_copy_of(start, size)?)),
        }
    }
}

/// The text at `start`, if any.
///
/// # Safety
/// `start` is null or a C string, which does not change while the text is in use.
#[cfg(any(has_calc, has_grid, has_immediate))]
pub(crate) unsafe fn text<'a>(start: *const core::ffi::c_char) -> Result<Option<&'a str>> {
    // SAFETY: the caller's promise.
    let text = (!start.is_null()).then(|| unsafe { core::ffi::CStr::from_ptr(start) });
    text.map(core::ffi::CStr::to_str).transpose().map_err(|_| Status::InvalidValue)
}

/// The array at `start`, which may be null if it is empty.
///
/// # Safety
/// `start` is null or points to `count` values, which do not change while the slice is in use.
pub(crate) unsafe fn slice<'a, T>(start: *const T, count: usize) -> Result<&'a [T]> {
    let start = array_start(start.cast_mut(), count)?;
    // SAFETY: the caller's promise, and `array_start` checked the rest.
    Ok(unsafe { core::slice::from_raw_parts(start.as_ptr(), count) })
}

/// The memory at `start`, which may be null if it is empty.
///
/// # Safety
/// `start` is null or has `count` bytes, which nothing else uses while the slice is in use.
pub(crate) unsafe fn given_bytes<'a>(
    start: *mut u8,
    count: usize,
) -> Result<&'a mut [MaybeUninit<u8>]> {
    let start = array_start(start, count)?.cast();
    // SAFETY: the caller's promise, and `array_start` checked the rest.
    Ok(unsafe { core::slice::from_raw_parts_mut(start.as_ptr(), count) })
}

/// Refuses a count that no array can have, such as a negative number that C converted.
fn array_start<T>(start: *mut T, count: usize) -> Result<NonNull<T>> {
    match count {
        0 => Ok(NonNull::dangling()),
        _ if count > isize::MAX as usize / size_of::<T>() => Err(Status::InvalidValue),
        _ => NonNull::new(start).ok_or(Status::NullPointer),
    }
}

/// A place for a result that has the size that the caller's header gave it.
///
/// It is no `&mut`, so an input or a callback may use the same memory until it is written.
pub(crate) struct Output<T> {
    start: *mut T,
    size: usize,
}

impl<T: Copy> Output<T> {
    /// # Safety
    /// `start` is null, or `size` bytes there stay writable while this is in use.
    pub(crate) const unsafe fn new(start: *mut T, size: usize) -> Self {
        Self { start, size }
    }

    /// Stores as much of the answer as the caller knows of, and zeros for what only it knows of.
    pub(crate) fn store(self, answer: impl FnOnce() -> Result<T>) -> Result {
        let start = NonNull::new(self.start.cast::<u8>()).ok_or(Status::NullPointer)?;
        array_start(start.as_ptr(), self.size)?;
        let answer = answer()?;
        let known = self.size.min(size_of::<T>());
        // SAFETY: both writes are within the `size` bytes of `new`, and the read within `answer`.
        unsafe {
            start.copy_from_nonoverlapping(NonNull::from(&answer).cast(), known);
            start.add(known).write_bytes(0, self.size - known);
        }
        Ok(())
    }
}

/// The caller's buffer. It keeps what fits, and counts everything.
pub(crate) struct Buffer<'a, T> {
    /// `None` if the caller wants only the count.
    slots: Option<&'a mut [MaybeUninit<T>]>,
    count: &'a mut MaybeUninit<usize>,
    len: usize,
}

impl<'a, T> Buffer<'a, T> {
    /// # Safety
    /// `start` is null or has room for `capacity` values, which nothing else uses meanwhile.
    pub(crate) unsafe fn new(
        start: *mut T,
        capacity: usize,
        count: Option<&'a mut MaybeUninit<usize>>,
    ) -> Result<Self> {
        let first = array_start(start, capacity)?.cast().as_ptr();
        // SAFETY: the caller's promise, and `array_start` checked the rest.
        let slots = unsafe { core::slice::from_raw_parts_mut(first, capacity) };
        let count = count.ok_or(Status::NullPointer)?;
        Ok(Self { slots: (!start.is_null()).then_some(slots), count, len: 0 })
    }

    /// Adds the last values, and reports the count.
    pub(crate) fn finish_with(mut self, values: impl IntoIterator<Item = T>) -> Result {
        self.extend(values);
        self.count.write(self.len);
        let overflows = self.slots.is_some_and(|slots| self.len > slots.len());
        if overflows { Err(Status::BufferTooSmall) } else { Ok(()) }
    }

    fn extend(&mut self, values: impl IntoIterator<Item = T>) {
        for value in values {
            if let Some(slot) = self.slots.as_mut().and_then(|slots| slots.get_mut(self.len)) {
                slot.write(value);
            }
            self.len += 1;
        }
    }
}

impl Buffer<'_, u8> {
    /// Stores `text` as a C string, which ends in a zero even if it is cut short.
    pub(crate) fn finish_with_text(mut self, text: impl fmt::Display) -> Result {
        fmt::write(&mut self, format_args!("{text}")).map_err(|_| Status::InternalError)?;
        if let Some([.., last]) = &mut self.slots {
            last.write(0);
        }
        self.finish_with([0])
    }
}

impl fmt::Write for Buffer<'_, u8> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.extend(text.bytes());
        Ok(())
    }
}
