//! Every access through a pointer that C passed in.
//!
//! An exported function is `unsafe` only if it takes a raw pointer, and then all that it does
//! unsafely is to hand that pointer to this module. Other pointers arrive as `Option`s of
//! references, which have the same ABI.

mod handle;
mod memory;

use std::panic::{AssertUnwindSafe, catch_unwind};

pub(crate) use handle::{Tree, TreeConstRef, TreeRef};
pub(crate) use memory::{Buffer, Output, copy_of, sized_copy_of, slice, text};

use crate::status::{Result, Status};

/// Runs the body of an exported function, and keeps any panic on this side.
pub(crate) fn guard(body: impl FnOnce() -> Result) -> Status {
    // The engine starts the next layout from nothing if one was cut short.
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => Status::Ok,
        Ok(Err(status)) => status,
        Err(_) => Status::InternalError,
    }
}
