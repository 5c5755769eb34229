//! What differs between the versions of Bevy. The package for 0.20 builds this source with `bevy_0_20`.

#[cfg_attr(not(bevy_0_20), path = "v0_19.rs")]
#[cfg_attr(bevy_0_20, path = "v0_20.rs")]
mod chosen;

pub(crate) use chosen::*;
