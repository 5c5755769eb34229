//! Yoga's path for errors: the logger of a config.

use core::ffi::{CStr, c_int};

use crate::config::Config;

const WARN: c_int = 1;
const FATAL: c_int = 5;

impl<Node> Config<Node> {
    /// Reports a call that changes nothing. Yoga ends the program or throws after such a message; here the
    /// logger may do either.
    #[cold]
    pub(crate) fn refuse(&'static self, node: Option<Node>, message: &'static CStr) {
        self.log(node, FATAL, message);
    }

    #[cold]
    pub(crate) fn warn(&'static self, node: Node, message: &'static CStr) {
        self.log(Some(node), WARN, message);
    }

    /// The `message` is a format without a `%`.
    fn log(&'static self, node: Option<Node>, level: c_int, message: &'static CStr) {
        let Some(logger) = self.logger.get() else { return by_default(message, level == FATAL) };
        let mut no_arguments = [0u64; 4];
        // SAFETY: the caller has vouched for the logger, and the format reads no argument.
        unsafe { logger(self, node, level, message.as_ptr(), no_arguments.as_mut_ptr().cast()) };
    }
}

#[cfg(not(target_os = "unknown"))]
fn by_default(message: &CStr, _is_fatal: bool) {
    use std::io::Write;
    _ = std::io::stderr().write_all(message.to_bytes());
}

#[cfg(target_os = "unknown")]
fn by_default(message: &CStr, is_fatal: bool) {
    // The npm package provides it, and it never throws.
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn logged(message: *const core::ffi::c_char, is_fatal: bool);
    }
    logged(message.as_ptr(), is_fatal);
}
