//! How each engine is given a scene.

pub(crate) mod ours;
#[cfg(feature = "peers")]
pub(crate) mod peers;
