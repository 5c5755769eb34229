//! Yoga's path for errors: the logger of a config.

use core::ffi::{CStr, c_char, c_int, c_void};

use crate::config::ConfigRef;
#[cfg(target_os = "unknown")]
use crate::javascript::log as by_default;
use crate::node::NodeRef;

/// `YGLogger`. Its last argument is a `va_list`, which every common ABI passes as a pointer.
pub(crate) type Logger = unsafe extern "C-unwind" fn(
    ConfigRef,
    Option<NodeRef>,
    c_int,
    *const c_char,
    *mut c_void,
) -> c_int;

const WARN: c_int = 1;
const FATAL: c_int = 5;

/// Reports a call that changes nothing. Yoga ends the program or throws after such a message; here the
/// logger may do either.
#[cold]
pub(crate) fn refuse(config: ConfigRef, node: Option<NodeRef>, message: &'static CStr) {
    log(config, node, FATAL, message);
}

#[cold]
pub(crate) fn warn(node: NodeRef, message: &'static CStr) {
    log(node.config.get(), Some(node), WARN, message);
}

/// The `message` is a format without a `%`.
fn log(config: ConfigRef, node: Option<NodeRef>, level: c_int, message: &'static CStr) {
    let Some(logger) = config.logger.get() else { return by_default(message, level == FATAL) };
    let mut no_arguments = [0u64; 4];
    // SAFETY: the caller has vouched for the logger, and the format reads no argument.
    unsafe { logger(config, node, level, message.as_ptr(), no_arguments.as_mut_ptr().cast()) };
}

#[cfg(not(target_os = "unknown"))]
fn by_default(message: &CStr, _is_fatal: bool) {
    use std::io::Write;
    _ = std::io::stderr().write_all(message.to_bytes());
}
