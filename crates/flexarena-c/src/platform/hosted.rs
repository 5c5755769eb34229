//! With Rust's standard library.

use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{RwLock, TryLockError, TryLockResult};

use crate::status::{Result, Status};

/// Keeps any panic on this side. The engine starts the next layout from nothing if one was cut short.
pub(crate) fn contain_panic(body: impl FnOnce() -> Result) -> Result {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Status::InternalError))
}

pub(crate) fn set_heap(_: &'static mut [MaybeUninit<u8>]) -> Result {
    Err(Status::Unsupported)
}

/// Only a small heap is checked beforehand.
pub(crate) fn check_room(_bytes: usize) -> Result {
    Ok(())
}

/// Nothing waits for it.
pub(crate) struct Lock<T>(RwLock<T>);

impl<T> Lock<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(RwLock::new(value))
    }

    pub(crate) fn read(&self) -> Result<impl Deref<Target = T>> {
        acquired(self.0.try_read())
    }

    pub(crate) fn write(&self) -> Result<impl DerefMut<Target = T>> {
        acquired(self.0.try_write())
    }
}

/// Poison is passed over, because the engine's tree stays usable after a panic.
fn acquired<G>(attempt: TryLockResult<G>) -> Result<G> {
    match attempt {
        Ok(guard) => Ok(guard),
        Err(TryLockError::Poisoned(poisoned)) => Ok(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => Err(Status::Busy),
    }
}
