//! Yoga's path for errors: the logger of a config.

use core::ffi::{CStr, c_char, c_int, c_void};

use crate::config::ConfigRef;
#[cfg(target_os = "unknown")]
use crate::javascript::refuse as by_default;
use crate::node::NodeRef;

/// `YGLogger`. Its last argument is a `va_list`, which every common ABI passes as a pointer.
pub(crate) type Logger = unsafe extern "C-unwind" fn(
    ConfigRef,
    Option<NodeRef>,
    c_int,
    *const c_char,
    *mut c_void,
) -> c_int;

const FATAL: c_int = 5;

/// Reports a call that changes nothing. Yoga ends the program or throws after such a message; here the
/// logger may do either. The `message` is a format without a `%`.
#[cold]
pub(crate) fn refuse(config: ConfigRef, node: Option<NodeRef>, message: &'static CStr) {
    let Some(logger) = config.logger.get() else { return by_default(message) };
    let mut no_arguments = [0u64; 4];
    // SAFETY: the caller has vouched for the logger, and the format reads no argument.
    unsafe { logger(config, node, FATAL, message.as_ptr(), no_arguments.as_mut_ptr().cast()) };
}

#[cfg(not(target_os = "unknown"))]
fn by_default(message: &CStr) {
    use std::io::Write;
    _ = std::io::stderr().write_all(message.to_bytes());
}
