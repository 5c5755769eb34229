//! What differs with and without an operating system: the heap, panics and locks.

#[cfg(target_os = "none")]
mod bare_metal;
#[cfg(not(target_os = "none"))]
mod hosted;

#[cfg(target_os = "none")]
pub(crate) use bare_metal::*;
#[cfg(not(target_os = "none"))]
pub(crate) use hosted::*;
