//! The boxes that no container's steps place, and the offset of a relative one.
//!
//! <https://www.w3.org/TR/css-position-3/>

mod absolute;
mod inset_modified;
mod relative;
mod scroll_origin;

pub(crate) use absolute::{place_absolute, place_root};
pub(crate) use relative::relative_offset;
