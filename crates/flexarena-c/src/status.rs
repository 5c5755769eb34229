//! What every call returns.

use core::ffi::{CStr, c_char};

use flexarena::Error;
use strum::FromRepr;

/// cbindgen:ignore
pub(crate) type Result<T = (), E = Status> = core::result::Result<T, E>;

/// A [`Status`] as C passes it: any number.
pub(crate) type RawStatus = u32;

/// The outcome of a call. Unless its own comment says otherwise, a call that fails changes
/// nothing and writes to none of its outputs.
/// cbindgen:prefix-with-name=false
/// cbindgen:rename-all=prefix:Flexarena_
#[derive(Clone, Copy, Debug, PartialEq, Eq, FromRepr)]
#[repr(u32)]
pub(crate) enum Status {
    /// The call succeeded.
    Ok = 0,
    /// A pointer that must not be NULL is.
    NullPointer = 1,
    /// The id names no node of this tree.
    StaleNode = 2,
    /// Another call is using the tree: this one comes from a callback, or from another thread.
    Busy = 3,
    /// This version of the library has no such property.
    UnknownProperty = 4,
    /// An enum value or a count is out of range, or the property does not take this value.
    InvalidValue = 5,
    /// A shorthand can only be set. Read the properties that it stands for.
    Shorthand = 6,
    /// The buffer holds only the start of the answer. The count says how much there is.
    BufferTooSmall = 7,
    /// The node would become its own ancestor.
    Cycle = 8,
    /// A node appears twice in a list of children.
    DuplicateChild = 9,
    /// Layout starts at a root, and this node has a parent.
    NotARoot = 10,
    /// A child index is past the end.
    IndexOutOfRange = 11,
    /// The tree would have more levels than its depth limit.
    TooDeep = 12,
    /// The tree cannot hold more nodes.
    Full = 13,
    /// The allocator refused the memory.
    OutOfMemory = 14,
    /// A bug in the library, which may have stopped the call half way.
    InternalError = 15,
    /// The nodes would have more distinct styles than the tree's style limit.
    TooManyStyles = 16,
    /// The text is not such a value. `flexarena_get_definition_error` says why.
    InvalidDefinition = 17,
    /// The value was defined in another tree, or was dropped because no node used it during a layout.
    StaleDefinition = 18,
    /// The tree has as many definitions as its capacity allows.
    TooManyDefinitions = 19,
    /// The tree has as many grids as its capacity allows.
    TooManyGrids = 20,
    /// A grid would have more items or tracks than the tree's capacity allows.
    GridTooLarge = 21,
    /// This build of the library lacks what the call needs.
    Unsupported = 22,
    /// The tree has as many layers, transforms, popups or scroll anchors as its capacity allows.
    TooManyEffects = 23,
    /// The node is a root, so nothing can go beside it.
    NoParent = 24,
    /// Two children of one element have the same key.
    DuplicateKey = 25,
    /// An element was left open, or there was a close without an open element.
    Unbalanced = 26,
    /// No frame has begun.
    NoFrame = 27,
    /// The element is not a virtual list, or not a flex column that scrolls and does not wrap.
    NotAList = 28,
    /// A frame needs more than its FlexarenaFrameRoom has.
    FrameTooLarge = 29,
    /// The file could not be written.
    WriteFailed = 30,
}

impl Status {
    pub(crate) const fn message(self) -> &'static CStr {
        match self {
            Self::Ok => c"success",
            Self::NullPointer => c"a required pointer is null",
            Self::StaleNode => c"the node was removed, or belongs to another tree",
            Self::Busy => c"the tree is in use by another call",
            Self::UnknownProperty => c"no such style property",
            Self::InvalidValue => c"the value is out of range, or of the wrong kind",
            Self::Shorthand => c"a shorthand property cannot be read",
            Self::BufferTooSmall => c"the buffer is too small",
            Self::Cycle => c"the node would become its own ancestor",
            Self::DuplicateChild => c"a node is listed twice as a child",
            Self::NotARoot => c"the node has a parent, and layout starts at a root",
            Self::IndexOutOfRange => c"the child index is out of range",
            Self::TooDeep => c"the tree would be deeper than its limit",
            Self::Full => c"the tree is full",
            Self::OutOfMemory => c"not enough memory for the tree",
            Self::InternalError => c"internal error in flexarena",
            Self::TooManyStyles => c"the tree has no room for another distinct style",
            Self::InvalidDefinition => c"the text is not a valid value",
            Self::StaleDefinition => c"the value was dropped, or belongs to another tree",
            Self::TooManyDefinitions => c"the tree has no room for another definition",
            Self::TooManyGrids => c"the tree has no room for another grid",
            Self::GridTooLarge => c"the grid has no room for so many items or tracks; where tracks repeat together, an item counts once for each",
            Self::Unsupported => c"this build of the library lacks that",
            Self::TooManyEffects => c"the tree has no room for another layer, transform, popup or scroll anchor",
            Self::NoParent => c"the node is a root, and has no siblings",
            #[cfg(has_immediate)]
            Self::DuplicateKey => c"two children of one element have the same key",
            #[cfg(has_immediate)]
            Self::Unbalanced => c"an element was left open, or closed twice",
            #[cfg(has_immediate)]
            Self::NoFrame => c"no frame has begun",
            #[cfg(has_immediate)]
            Self::NotAList => c"the element is not a list that can have rows",
            #[cfg(has_immediate)]
            Self::FrameTooLarge => c"the frame needs more room than was reserved",
            #[cfg(not(target_os = "none"))]
            Self::WriteFailed => c"the file could not be written",
            #[cfg(target_os = "none")]
            _ => c"unknown status",
        }
    }
}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        match error {
            Error::StaleNode(_) => Self::StaleNode,
            Error::Cycle(_) => Self::Cycle,
            Error::DuplicateChild(_) => Self::DuplicateChild,
            Error::NotARoot(_) => Self::NotARoot,
            Error::NoParent(_) => Self::NoParent,
            Error::IndexOutOfRange { .. } => Self::IndexOutOfRange,
            Error::TooDeep { .. } => Self::TooDeep,
            Error::Full { .. } => Self::Full,
            Error::OutOfMemory => Self::OutOfMemory,
            Error::TooManyStyles { .. } => Self::TooManyStyles,
            #[cfg(any(has_calc, has_grid))]
            Error::InvalidDefinition { .. } => Self::InvalidDefinition,
            #[cfg(any(has_calc, has_grid))]
            Error::StaleDefinition => Self::StaleDefinition,
            #[cfg(any(has_calc, has_grid))]
            Error::TooManyDefinitions { .. } => Self::TooManyDefinitions,
            #[cfg(has_grid)]
            Error::TooManyGrids { .. } => Self::TooManyGrids,
            #[cfg(has_grid)]
            Error::GridTooLarge { .. } => Self::GridTooLarge,
            #[cfg(has_effects)]
            Error::TooManyEffects { .. } => Self::TooManyEffects,
            _ => Self::InternalError,
        }
    }
}

/// What a status means, in English. The string is static and never NULL.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_status_message(status: RawStatus) -> *const c_char {
    Status::from_repr(status).map_or(c"unknown status", Status::message).as_ptr()
}

/// The version of the library that is running, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
