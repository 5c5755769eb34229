//! A cell that threads may read at once.

use core::cell::UnsafeCell;

/// A `RefCell` counts its readers, which is a write, and clones of a tree on several threads read the nodes
/// that they share. So this one lends its value only to closures, and none of those uses the cell again or
/// calls the host.
#[derive(Default)]
pub(crate) struct UncountedCell<T>(UnsafeCell<T>);

impl<T> UncountedCell<T> {
    #[inline]
    pub(crate) fn read<R>(&self, read: impl FnOnce(&T) -> R) -> R {
        // SAFETY: no closure that writes is running.
        read(unsafe { &*self.0.get() })
    }

    #[inline]
    pub(crate) fn write<R>(&self, write: impl FnOnce(&mut T) -> R) -> R {
        // SAFETY: no other closure is running, as the caller changes no node that another thread uses.
        write(unsafe { &mut *self.0.get() })
    }

    pub(crate) fn replace(&self, new: T) -> T {
        self.write(|old| core::mem::replace(old, new))
    }
}
