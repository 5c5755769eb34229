#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

// flexarena's other crates share these two, which may change in any release.
#[doc(hidden)]
pub mod keywords;
#[doc(hidden)]
pub mod sides;
mod write;

pub use write::declarations;
