//! What is kept about each node between frames.

use std::fmt::Display;
use std::ops::{Index, IndexMut};

use bevy_ecs::prelude::*;
use flexarena::NodeId;

use super::output::Output;
use crate::content::Content;
use crate::screen::Screen;
use crate::style::quirks::Hugging;
use crate::style::{Container, KeptTracks, Pin};
use crate::warnings::{Trouble, Warnings};

pub(crate) struct Record {
    pub(crate) entity: Entity,
    pub(crate) content: Content,
    /// The screen that its style was made for, once it has a style.
    pub(crate) styled_for: Option<Screen>,
    pub(crate) has_viewport_units: bool,
    pub(crate) tracks: Option<Box<KeptTracks>>,
    /// What the styles of its children depend on.
    pub(crate) container: Container,
    /// The pin that it needs, on itself or on an ancestor.
    pub(crate) pin: Option<Pin>,
    pub(crate) hugging: Option<Hugging>,
    pub(crate) output: Output,
    /// Whether it is in the list that the current step works through, which keeps that free of repeats.
    pub(crate) is_listed: bool,
    pub(crate) warnings: Warnings,
}

impl Record {
    fn vacant() -> Self {
        Self {
            entity: Entity::PLACEHOLDER,
            content: Content::Nothing,
            styled_for: None,
            has_viewport_units: false,
            tracks: None,
            container: Container::default(),
            pin: None,
            hugging: None,
            output: Output::default(),
            is_listed: false,
            warnings: Warnings::default(),
        }
    }

    pub(crate) fn scale(&self) -> f32 {
        self.styled_for.map_or(1.0, |screen| screen.scale)
    }

    /// Returns whether it was not listed before.
    pub(crate) fn enlist(&mut self) -> bool {
        !std::mem::replace(&mut self.is_listed, true)
    }

    pub(crate) fn warn_once(&mut self, trouble: Trouble, message: impl Display) {
        self.warnings.once(self.entity, trouble, message);
    }
}

/// By the index of the node.
pub(crate) struct Records(Vec<Record>);

impl Records {
    pub(crate) fn with_capacity(count: usize) -> Self {
        Self(Vec::with_capacity(count))
    }

    pub(crate) fn reserve(&mut self, count: usize) {
        self.0.reserve(count);
    }

    pub(crate) fn insert(&mut self, node: NodeId, entity: Entity) {
        if node.index() >= self.0.len() {
            self.0.resize_with(node.index() + 1, Record::vacant);
        }
        self[node].entity = entity;
    }

    /// Returns the entity that it was for.
    pub(crate) fn remove(&mut self, node: NodeId) -> Entity {
        std::mem::replace(&mut self[node], Record::vacant()).entity
    }
}

impl Index<NodeId> for Records {
    type Output = Record;

    fn index(&self, node: NodeId) -> &Record {
        &self.0[node.index()]
    }
}

impl IndexMut<NodeId> for Records {
    fn index_mut(&mut self, node: NodeId) -> &mut Record {
        &mut self.0[node.index()]
    }
}
