//! The boxes that a positioned box is placed by. They have their final sizes.

use super::box_model::BoxModel;
use super::layout_box::LayoutBox;
use super::tree::ContentBox;
use crate::geometry::{Rect, Size};

/// The nearest box around a positioned one.
#[derive(Clone, Copy)]
pub(crate) struct Parent<'s> {
    pub(crate) model: BoxModel<'s>,
    pub(crate) size: Size,
    pub(crate) content_box: ContentBox,
}

/// The [containing block](https://www.w3.org/TR/css-position-3/#def-cb) of an absolute box.
/// Rectangles are from the corner of that box's parent.
#[derive(Clone, Copy)]
pub(crate) struct ContainingBlock {
    /// The box that establishes it.
    pub(crate) node: LayoutBox,
    /// What percentages in that box's own edges are taken of.
    pub(crate) containing_width: f32,
    pub(crate) border_box: Rect,
    pub(crate) padding_box: Rect,
    /// What insets count from: the padding box, or a grid area.
    pub(crate) area: Rect,
}
