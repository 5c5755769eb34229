//! The tree pointer, and the lock that turns a call from a callback into a status.
//!
//! No `&mut` to a [`Tree`] is ever made, so a callback that passes the same pointer back in only
//! makes a second shared reference, and then finds the lock taken. Nothing waits for the lock.

use alloc::alloc::{Layout, alloc};
use alloc::boxed::Box;
use core::mem::MaybeUninit;

use super::guard;
use crate::platform::Lock;
use crate::state::State;
use crate::status::{Result, Status};

/// Nodes with their styles and layouts, under any number of roots.
pub(crate) struct Tree(Lock<State>);

/// A tree that the call may change.
// Null, or from `TreeRef::new` and not yet freed: the header asks that of C.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct TreeRef(*mut Tree);

/// A tree that the call only reads.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct TreeConstRef(*const Tree);

impl TreeRef {
    /// Like `Box::new`, which would abort when out of memory.
    pub(crate) fn new(state: State) -> Result<Self> {
        // SAFETY: a `Tree` is not zero-sized, and a new allocation is null or ours to write to.
        let memory = unsafe { alloc(Layout::new::<Tree>()).cast::<MaybeUninit<Tree>>().as_mut() };
        Ok(Self(memory.ok_or(Status::OutOfMemory)?.write(Tree(Lock::new(state)))))
    }

    /// Frees the tree, unless it is null or a call is using it.
    ///
    /// # Safety
    /// No other thread is in a call on the tree, and if this succeeds no call follows.
    pub(crate) unsafe fn free(self) -> Status {
        if self.0.is_null() {
            return Status::Ok;
        }
        guard(|| {
            drop(self.as_const().lock()?.write()?);
            // SAFETY: `new` allocated it as a `Box` would. The lock was free, so no call further up
            // this stack holds a reference, and the caller vouches for the rest.
            drop(unsafe { Box::from_raw(self.0) });
            Ok(())
        })
    }

    pub(crate) const fn as_const(self) -> TreeConstRef {
        TreeConstRef(self.0)
    }

    /// Runs `edit` with the tree to itself.
    pub(crate) fn edit(self, edit: impl FnOnce(&mut State) -> Result) -> Status {
        guard(|| edit(&mut *self.as_const().lock()?.write()?))
    }

    /// Runs `edit` and stores its answer, unless there is nowhere to store it.
    pub(crate) fn edit_into<T>(
        self,
        out: Option<&mut MaybeUninit<T>>,
        edit: impl FnOnce(&mut State) -> Result<T>,
    ) -> Status {
        self.edit(|state| {
            out.ok_or(Status::NullPointer)?.write(edit(state)?);
            Ok(())
        })
    }

    /// Runs `edit` for a call that has no status, and so answers zero on any error.
    #[cfg(has_immediate)]
    #[inline(always)]
    pub(crate) fn edit_or_zero<T: Default>(self, edit: impl FnOnce(&mut State) -> Result<T>) -> T {
        let mut answer = T::default();
        self.edit(|state| edit(state).map(|it| answer = it));
        answer
    }
}

impl TreeConstRef {
    /// Runs `read` while nothing can change the tree.
    pub(crate) fn read(self, read: impl FnOnce(&State) -> Result) -> Status {
        guard(|| read(&*self.lock()?.read()?))
    }

    /// Runs `read` and stores its answer.
    pub(crate) fn read_into<T>(
        self,
        out: Option<&mut MaybeUninit<T>>,
        read: impl FnOnce(&State) -> Result<T>,
    ) -> Status {
        self.read(|state| {
            out.ok_or(Status::NullPointer)?.write(read(state)?);
            Ok(())
        })
    }

    /// Runs `read` for a call that has no status, and so answers false if the tree cannot be read.
    #[cfg(has_immediate)]
    pub(crate) fn read_or_false(self, read: impl FnOnce(&State) -> bool) -> bool {
        let mut answer = false;
        self.read(|state| {
            answer = read(state);
            Ok(())
        });
        answer
    }

    fn lock(&self) -> Result<&Lock<State>> {
        // SAFETY: the pointer is null or live, and `free` refuses while the lock is held.
        let tree = unsafe { self.0.as_ref() };
        tree.map(|tree| &tree.0).ok_or(Status::NullPointer)
    }
}
