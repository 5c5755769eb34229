//! Every access through a pointer that C passed in.
//!
//! An exported function is `unsafe` only if it takes a raw pointer, and then all that it does
//! unsafely is to hand that pointer to this module. Other pointers arrive as `Option`s of
//! references, which have the same ABI.

mod handle;
mod memory;

pub(crate) use handle::{Tree, TreeConstRef, TreeRef};
#[cfg(has_immediate)]
pub(crate) use memory::sized_ref;
#[cfg(any(has_calc, has_grid, has_immediate))]
pub(crate) use memory::text;
pub(crate) use memory::{Buffer, Output, copy_of, given_bytes, sized_copy_of, slice};

use crate::platform::contain_panic;
use crate::status::{Result, Status};

/// Runs the body of an exported function, and keeps any panic on this side.
pub(crate) fn guard(body: impl FnOnce() -> Result) -> Status {
    contain_panic(body).err().unwrap_or(Status::Ok)
}
