//! `YGConfig`: the settings that nodes share.

#![allow(improper_ctypes_definitions, reason = "`Node` is a pointer that is never null")]

use core::cell::Cell;
use core::ffi::{c_char, c_int, c_void};
use core::ptr;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use crate::value::Errata;

/// `YGCloneNodeFunc`.
pub(crate) type CloneFunc<Node> = unsafe extern "C-unwind" fn(Node, Node, usize) -> Option<Node>;

/// `YGLogger`. Its last argument is a `va_list`, which every common ABI passes as a pointer.
pub(crate) type Logger<Node> = unsafe extern "C-unwind" fn(
    &'static Config<Node>,
    Option<Node>,
    c_int,
    *const c_char,
    *mut c_void,
) -> c_int;

/// `Node` is the handle that its callbacks are given.
pub(crate) struct Config<Node: 'static> {
    settings: Cell<Settings>,
    /// Counts the changes to them.
    version: Cell<usize>,
    /// Whether a layout has gone by the settings as they are.
    is_in_use: AtomicBool,
    pub(crate) logger: Cell<Option<Logger<Node>>>,
    pub(crate) clone_func: Cell<Option<CloneFunc<Node>>>,
    pub(crate) context: Cell<*mut c_void>,
}

// SAFETY: as with Yoga, the caller does not change a config while another thread uses it.
unsafe impl<Node> Sync for Config<Node> {}

/// What a config says about layout.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Settings {
    pub(crate) scale: f32,
    pub(crate) errata: Errata,
    pub(crate) uses_web_defaults: bool,
    /// It makes Yoga forget flex bases between layouts, as the engine always does.
    pub(crate) has_web_flex_basis: bool,
}

/// Counts the changes to configs that are in use. A config does not know its nodes, so any such change
/// has every tree looked over at its next layout.
static REVISION: AtomicUsize = AtomicUsize::new(0);

pub(crate) fn revision() -> usize {
    REVISION.load(Relaxed)
}

impl<Node> Config<Node> {
    pub(crate) const fn new() -> Self {
        let settings = Settings {
            scale: 1.0,
            errata: Errata::empty(),
            uses_web_defaults: false,
            has_web_flex_basis: false,
        };
        Self {
            settings: Cell::new(settings),
            version: Cell::new(0),
            is_in_use: AtomicBool::new(false),
            logger: Cell::new(None),
            clone_func: Cell::new(None),
            context: Cell::new(ptr::null_mut()),
        }
    }

    pub(crate) fn settings(&self) -> Settings {
        self.settings.get()
    }

    pub(crate) fn version(&self) -> usize {
        self.version.get()
    }

    pub(crate) fn settings_for_layout(&self) -> Settings {
        if !self.is_in_use.load(Relaxed) {
            self.is_in_use.store(true, Relaxed);
        }
        self.settings()
    }

    pub(crate) fn change(&self, change: impl FnOnce(&mut Settings)) {
        let mut new = self.settings();
        change(&mut new);
        if self.settings.replace(new) == new {
            return;
        }
        self.version.set(self.version.get().wrapping_add(1));
        if self.is_in_use.swap(false, Relaxed) {
            REVISION.fetch_add(1, Relaxed);
        }
    }
}
