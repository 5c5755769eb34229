//! The component that puts a node beside another.

use bevy_ecs::prelude::*;
use bevy_ui::{Node, OverrideClip};
use flexarena::{Anchor, AnchorSize, Flip, NodeId, PositionArea};

/// Shows a node beside another one, as CSS's `position-area` does, wherever scrolling and transforms
/// take that. Its margins are its distance from there.
///
/// It is laid out in the viewport, and its parent neither clips nor moves it. Give it a `GlobalZIndex`
/// to paint it on top. It has no box while its anchor has none, or is placed by this same popup.
///
/// ```
/// use bevy_flexarena::{AnchorSize, Popup, PositionArea};
///
/// let mut world = bevy_ecs::world::World::new();
/// let button = world.spawn(bevy_ui::Node::DEFAULT).id();
/// world.spawn(Popup::new(button, PositionArea::BOTTOM_SPAN_END).flip().min_width(AnchorSize::Width));
/// ```
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[require(Node, OverrideClip)]
#[must_use]
pub struct Popup {
    /// The node that it is shown beside.
    #[entities]
    pub anchor: Entity,
    /// Where it goes if it fits there.
    pub area: PositionArea,
    fallbacks: [Option<Flip>; 3],
    width: Option<AnchorSize>,
    min_width: Option<AnchorSize>,
    pub(crate) hides_when_clipped: bool,
}

impl Popup {
    /// In an `area` around an `anchor`, with no fallbacks.
    pub const fn new(anchor: Entity, area: PositionArea) -> Self {
        Self {
            anchor,
            area,
            fallbacks: [None; 3],
            width: None,
            min_width: None,
            hides_when_clipped: false,
        }
    }

    /// Adds a place to try if it fits none of those before.
    pub fn fallback(mut self, flip: Flip) -> Self {
        let place = self.fallbacks.iter_mut().find(|it| it.is_none_or(|it| it == flip));
        if let Some(place) = place {
            *place = Some(flip);
        }
        self
    }

    /// Adds every fallback.
    pub fn flip(self) -> Self {
        self.fallback(Flip::Block).fallback(Flip::Inline).fallback(Flip::Both)
    }

    /// Takes its width from its anchor, as that is shown.
    pub const fn width(self, size: AnchorSize) -> Self {
        Self { width: Some(size), ..self }
    }

    /// Takes its minimum width from its anchor, as that is shown.
    pub const fn min_width(self, size: AnchorSize) -> Self {
        Self { min_width: Some(size), ..self }
    }

    /// Whether it has no box while all of its anchor is scrolled out of view or clipped away.
    pub const fn hides_when_clipped(self, hides: bool) -> Self {
        Self { hides_when_clipped: hides, ..self }
    }

    pub(crate) fn anchored_to(&self, node: NodeId) -> Anchor {
        let anchor = Anchor::new(node, self.area);
        let anchor = self.fallbacks.into_iter().flatten().fold(anchor, Anchor::fallback);
        let anchor = self.width.into_iter().fold(anchor, Anchor::width);
        self.min_width.into_iter().fold(anchor, Anchor::min_width)
    }
}
