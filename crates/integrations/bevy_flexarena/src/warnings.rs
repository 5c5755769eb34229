//! Logging each kind of trouble with a node only once.

use std::fmt::Display;

use bevy_ecs::prelude::*;
use bevy_log::warn;

/// The kinds of warning about a node.
pub(crate) enum Trouble {
    Measure,
    Style,
    Hierarchy,
    Tracks,
    Css,
    Intricacy,
}

/// A bit for each [`Trouble`] that has been logged about one node.
#[derive(Default)]
pub(crate) struct Warnings(u8);

impl Warnings {
    pub(crate) fn once(&mut self, entity: Entity, trouble: Trouble, message: impl Display) {
        let bit = 1 << trouble as u8;
        if self.0 & bit == 0 {
            self.0 |= bit;
            warn!("UI node {entity}: {message}");
        }
    }
}
