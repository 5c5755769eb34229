//! How Bevy finds a container's size, which decides what it does with the children.

use std::ops::Index;

use super::axis::Axis;
use super::pin::Pin;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Measuring {
    pub(super) axes: [OnAxis; 2],
    /// Whether it is a column that nothing keeps from being as wide as its widest child.
    pub(super) widens: bool,
    /// Whether its height is stretched, so that percentages resolve against it in CSS too.
    pub(super) is_stretched: bool,
    /// What an empty item that grows adds to its size.
    pub(super) spacer_size: f32,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct OnAxis {
    /// Its size comes from its content.
    pub(super) fits: bool,
    /// Its content is measured without a limit.
    pub(super) is_max_content: bool,
    /// Its children are laid out before it has a size.
    pub(super) is_unsized: bool,
    /// If its size is definite in Bevy but not in CSS, the pin that makes it so.
    pub(super) pin: Option<Pin>,
    /// Whether that pin goes on this box. A stretched box passes it on to its parent.
    pub(super) takes_pin: bool,
}

impl Index<Axis> for Measuring {
    type Output = OnAxis;

    fn index(&self, axis: Axis) -> &OnAxis {
        &self.axes[axis as usize]
    }
}

impl Measuring {
    /// For a box with `display: contents`, which passes the rest on.
    pub(super) fn without_a_box(self) -> Self {
        Self { axes: self.axes.map(|it| OnAxis { takes_pin: false, ..it }), ..self }
    }
}
