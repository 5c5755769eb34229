//! What a parent asks about the content of a box.

use super::available_space::{AvailableSpace, SizingFlags};
use crate::geometry::Axis::{self, Horizontal};
use crate::geometry::Size;
use crate::layout::boundary::BoxModel;

/// A request for the size of a box's content, on an axis where the available size is not exact.
#[derive(Clone, Copy)]
pub(crate) struct Question {
    pub(crate) axis: Axis,
    pub(crate) available: AvailableSpace,
    pub(crate) owner_size: OwnerSize,
}

impl Question {
    /// The same question about `axis`. A width is never [optional](SizingFlags::OPTIONAL).
    pub(super) fn on(mut self, axis: Axis) -> Self {
        if axis == Horizontal {
            self.available.flags -= SizingFlags::OPTIONAL;
        }
        Self { axis, ..self }
    }
}

/// The size that was available to the content of a box's parent, on the box's own main axis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct OwnerSize {
    pub(crate) whole: f32,
    /// What the box's margins, border and padding leave of it.
    pub(crate) inner: f32,
}

impl OwnerSize {
    pub(crate) fn new(node: &BoxModel<'_>, size: Size) -> Self {
        let axis = node.style.main_axis();
        Self { whole: size[axis], inner: size[axis] - node.margins(axis) - node.frames(axis) }
    }
}
