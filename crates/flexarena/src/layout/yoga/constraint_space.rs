//! What a parent offers a box, and the size that the box takes.

use super::available::{Available, Modes};
use super::tree::YogaTree;
use super::validity::{Answer, Validity};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Limits, Size, max, min};
use crate::layout::boundary::{BoxModel, ContentSpace};
use crate::storage::Traits;
use crate::style::{BoxSizing, Length, non_negative};

/// The size of the border box that `length` gives in `around`. Yoga has no sizing keywords.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn resolve(
    node: &BoxModel<'_>,
    axis: Axis,
    length: Length,
    around: &Available,
) -> Option<f32> {
    let size = node.lengths().size(length, around.bound(axis))?;
    let is_content_box = node.style.get_box_sizing() == BoxSizing::ContentBox;
    Some(if is_content_box { size + node.frames(axis) } else { size })
}

/// The `width` or `height`. A minimum that equals the maximum takes its place.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn styled_length(node: &BoxModel<'_>, axis: Axis) -> Length {
    let most = node.style.max_size[axis];
    let is_fixed = most == node.style.min_size[axis] && !most.is_keyword();
    if is_fixed { most } else { node.style.size[axis] }
}

#[cfg_attr(for_speed, inline(always))]
pub(super) fn styled_size(node: &BoxModel<'_>, axis: Axis, around: &Available) -> Option<f32> {
    resolve(node, axis, styled_length(node, axis), around)
}

/// There is no automatic minimum, but a box holds its padding and border.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn limits(node: &BoxModel<'_>, axis: Axis, around: &Available) -> Limits {
    let frame = node.frames(axis);
    if !node.has(Traits::LIMITS) {
        return Limits { min: frame, max: f32::INFINITY };
    }
    Limits {
        min: max(resolve(node, axis, node.style.min_size[axis], around).unwrap_or(0.0), frame),
        max: resolve(node, axis, node.style.max_size[axis], around).unwrap_or(f32::INFINITY),
    }
}

/// The size on `axis` that the aspect ratio gives for `other`. It is always that of the border box.
#[inline]
pub(super) fn through_ratio(node: &BoxModel<'_>, axis: Axis, other: f32) -> f32 {
    let ratio = node.style.ratio();
    non_negative(if axis == Horizontal { other * ratio } else { other / ratio })
}

/// The space for a border box, and the space around it that its percentages are taken of.
#[derive(Clone, Copy)]
pub(crate) struct ConstraintSpace {
    pub(super) space: Available,
    pub(super) around: Available,
    /// An absolute box is measured before its maximum applies.
    pub(super) is_absolute: bool,
}

impl ConstraintSpace {
    /// All of `around` as a limit on the margin box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn within(around: &Available, node: &BoxModel<'_>) -> Self {
        let margins = node.margin.sums();
        let size =
            Size::new(around.size.width - margins.width, around.size.height - margins.height);
        let mut modes = around.modes & (Modes::LOOSE | Modes::ROUGH);
        if modes.intersects(Modes::LOOSE) {
            for axis in [Horizontal, Vertical] {
                if node.style.size[axis].is_px() {
                    modes -= Modes::loose(axis);
                }
            }
        }
        Self { space: Available { size, modes }, around: *around, is_absolute: false }
    }

    /// Makes an exact size a mere limit for a container's items, and nothing to a measurer.
    pub(super) fn waive(&mut self, node: &BoxModel<'_>, axis: Axis, finality: Modes) {
        self.space.modes = (self.space.modes - Modes::exact(axis)) | Modes::WAIVED | finality;
        if node.node.is_leaf() {
            self.space.undefine(axis);
        }
    }

    /// What the offer leaves for the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn for_content(&self, node: &BoxModel<'_>) -> Available {
        let mut space = if !node.has(Traits::LIMITS) { self.space } else { self.limited(node) };
        for axis in [Horizontal, Vertical] {
            if let Some(size) = space.bound(axis) {
                space.size[axis] = non_negative(size - node.frames(axis));
            }
        }
        space
    }

    fn limited(&self, node: &BoxModel<'_>) -> Available {
        let mut space = self.space;
        for axis in [Horizontal, Vertical] {
            let has_no_items_to_limit = node.node.is_leaf() || space.bound(axis).is_none();
            if self.is_absolute && !space.is_exact(axis) && has_no_items_to_limit {
                continue;
            }
            let limits = limits(node, axis, &self.around);
            space.size[axis] = if !node.node.is_leaf() {
                limits.clamp(space.size[axis])
            } else {
                min(space.size[axis], limits.max)
            };
            if node.style.max_size[axis].is_px() {
                space.modes -= Modes::loose(axis);
            }
        }
        space
    }

    /// The size of the border box on `axis`, if the offer settles it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn exact_size(&self, node: &BoxModel<'_>, axis: Axis) -> Option<f32> {
        if !self.space.is_exact(axis) {
            return None;
        }
        Some(limits(node, axis, &self.around).clamp(self.space.size[axis]))
    }

    /// The size of the border box on an open `axis`, with the validity of the content's answer.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn ask(&self, tree: &mut impl YogaTree, node: &BoxModel<'_>, axis: Axis) -> Answer {
        let space = self.for_content(node);
        let (limits, frame) = (limits(node, axis, &self.around), node.frames(axis));
        let may_flex_to_limit = axis == Vertical
            && node.has(Traits::LIMITS)
            && !space.is_exact(Horizontal)
            && !node.node.is_leaf()
            && node.style.main_axis() == Horizontal;
        let answer = if may_flex_to_limit {
            self.limited_row_height(tree, node, space)
        } else {
            content_size(tree, node, axis, &space)
        };
        Answer { size: limits.clamp(answer.size + frame), ..answer }
    }

    /// A row that its content would take past a limit flexes its items to that limit.
    fn limited_row_height(
        &self,
        tree: &mut impl YogaTree,
        node: &BoxModel<'_>,
        mut space: Available,
    ) -> Answer {
        let width = content_size(tree, node, Horizontal, &space);
        let frame = node.frames(Horizontal);
        let held = limits(node, Horizontal, &self.around).clamp(width.size + frame);
        if held != width.size + frame {
            space.fix(Horizontal, non_negative(held - frame));
        }
        let mut height = content_size(tree, node, Vertical, &space);
        if space.is_exact(Horizontal) {
            height.validity.release(Horizontal);
        }
        height.validity.intersect(&width.validity);
        height
    }

    /// The size of the border box on `axis`.
    pub(super) fn size(&self, tree: &mut impl YogaTree, node: &BoxModel<'_>, axis: Axis) -> f32 {
        self.exact_size(node, axis).unwrap_or_else(|| self.ask(tree, node, axis).size)
    }

    /// What a box that takes this offer keeps, to lay its children out by.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn to_content_space(self, node: &BoxModel<'_>) -> ContentSpace {
        self.for_content(node).to_content_space()
    }
}

/// The size of a box's content on an axis where `space` is not exact.
#[cfg_attr(for_speed, inline(always))]
fn content_size(
    tree: &mut impl YogaTree,
    node: &BoxModel<'_>,
    axis: Axis,
    space: &Available,
) -> Answer {
    if node.has(Traits::IMAGE) || node.node.is_empty() {
        let size = node.style.image_size().unwrap_or_default();
        return Answer { size: size[axis], validity: Validity::ANY };
    }
    tree.content_size(node.node, axis, space)
}
