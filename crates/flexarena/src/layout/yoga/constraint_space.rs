//! The constraints that a parent gives a box, and the size that the box takes under them.

use super::available_space::{AvailableSpace, SizingFlags};
use super::question::{OwnerSize, Question};
use super::tree::YogaTree;
use super::validity::{Answer, Validity};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Limits, Size, max, min};
use crate::layout::boundary::{BoxModel, ContentSpace};
use crate::storage::Traits;
use crate::style::{BoxSizing, Length, non_negative};

/// Resolves `length` to a border-box size, with percentages of the `owner` size. Yoga has no sizing
/// keywords.
pub(super) fn resolve_size(
    node: &BoxModel<'_>,
    axis: Axis,
    length: Length,
    owner: &AvailableSpace,
) -> Option<f32> {
    let size = node.lengths().size(length, owner.defined_size(axis))?;
    let is_content_box = node.style.get_box_sizing() == BoxSizing::ContentBox;
    Some(if is_content_box { size + node.frames(axis) } else { size })
}

/// The [`width` or `height`](https://www.w3.org/TR/css-sizing-3/#preferred-size-properties). A
/// minimum that equals the maximum takes its place.
pub(super) fn preferred_length(node: &BoxModel<'_>, axis: Axis) -> Length {
    let max_size = node.style.max_size[axis];
    let is_fixed = max_size == node.style.min_size[axis] && !max_size.is_keyword();
    if is_fixed { max_size } else { node.style.size[axis] }
}

#[cfg_attr(for_speed, inline(always))]
pub(super) fn preferred_size(
    node: &BoxModel<'_>,
    axis: Axis,
    owner: &AvailableSpace,
) -> Option<f32> {
    resolve_size(node, axis, preferred_length(node, axis), owner)
}

/// The minimum and maximum size of the border box. Yoga has no
/// [automatic minimum](https://www.w3.org/TR/css-flexbox-1/#min-size-auto), but a box is never
/// smaller than its padding and border.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn limits(node: &BoxModel<'_>, axis: Axis, owner: &AvailableSpace) -> Limits {
    let padding_border = node.frames(axis);
    if !node.has(Traits::LIMITS) {
        return Limits { min: padding_border, max: f32::INFINITY };
    }
    Limits {
        min: max(
            resolve_size(node, axis, node.style.min_size[axis], owner).unwrap_or(0.0),
            padding_border,
        ),
        max: resolve_size(node, axis, node.style.max_size[axis], owner).unwrap_or(f32::INFINITY),
    }
}

/// The size on `axis` that the aspect ratio gives for `other`. Unlike in CSS, the ratio is always
/// that of the border box.
///
/// <https://www.w3.org/TR/css-sizing-4/#aspect-ratio>
pub(super) fn transferred_size(node: &BoxModel<'_>, axis: Axis, other: f32) -> f32 {
    let ratio = node.style.ratio();
    non_negative(if axis == Horizontal { other * ratio } else { other / ratio })
}

/// The input to sizing one box.
#[derive(Clone, Copy)]
pub(crate) struct ConstraintSpace {
    /// The space for the border box.
    pub(super) available: AvailableSpace,
    /// The owner size, which the box's percentages resolve against.
    pub(super) owner: AvailableSpace,
    /// An absolute box is measured before its maximum applies.
    pub(super) is_absolute: bool,
}

impl ConstraintSpace {
    /// The space in which the margin box is at most as large as `owner`.
    pub(super) fn at_most(owner: &AvailableSpace, node: &BoxModel<'_>) -> Self {
        let margins = node.margin.sums();
        let size = Size::new(owner.size.width - margins.width, owner.size.height - margins.height);
        let mut flags = owner.flags & (SizingFlags::WAS_UNDEFINED | SizingFlags::OPTIONAL);
        if flags.intersects(SizingFlags::WAS_UNDEFINED) {
            for axis in [Horizontal, Vertical] {
                if node.style.size[axis].is_px() {
                    flags -= SizingFlags::was_undefined(axis);
                }
            }
        }
        Self { available: AvailableSpace { size, flags }, owner: *owner, is_absolute: false }
    }

    /// Turns an exact size into an "at most" size for the items of a container, and into an
    /// undefined one for a leaf. `final_flag` is [`SizingFlags::FINAL`] or empty.
    pub(super) fn allow_to_exceed(
        &mut self,
        node: &BoxModel<'_>,
        axis: Axis,
        final_flag: SizingFlags,
    ) {
        self.available.flags = (self.available.flags - SizingFlags::exact(axis))
            | SizingFlags::MAY_EXCEED
            | final_flag;
        if node.node.is_leaf() {
            self.available.set_undefined(axis);
        }
    }

    /// The space available to the content box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn for_content(&self, node: &BoxModel<'_>) -> AvailableSpace {
        let mut available =
            if !node.has(Traits::LIMITS) { self.available } else { self.clamped_available(node) };
        for axis in [Horizontal, Vertical] {
            if let Some(size) = available.defined_size(axis) {
                available.size[axis] = non_negative(size - node.frames(axis));
            }
        }
        available
    }

    /// The available space, clamped by the box's limits.
    fn clamped_available(&self, node: &BoxModel<'_>) -> AvailableSpace {
        let mut available = self.available;
        for axis in [Horizontal, Vertical] {
            let constrains_no_items = node.node.is_leaf() || available.defined_size(axis).is_none();
            if self.is_absolute && !available.is_exact(axis) && constrains_no_items {
                continue;
            }
            let limits = limits(node, axis, &self.owner);
            available.size[axis] = if !node.node.is_leaf() {
                limits.clamp(available.size[axis])
            } else {
                min(available.size[axis], limits.max)
            };
            if node.style.max_size[axis].is_px() && !self.is_absolute {
                available.flags -= SizingFlags::was_undefined(axis);
            }
        }
        available
    }

    /// The size of the border box on `axis`, if it is known without measuring.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn exact_size(&self, node: &BoxModel<'_>, axis: Axis) -> Option<f32> {
        if !self.available.is_exact(axis) {
            return None;
        }
        Some(limits(node, axis, &self.owner).clamp(self.available.size[axis]))
    }

    /// The size of the border box on an `axis` that is not exact. The validity is still in terms of
    /// the content box.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn measure(
        &self,
        tree: &mut impl YogaTree,
        node: &BoxModel<'_>,
        axis: Axis,
    ) -> Answer {
        let question = Question {
            axis,
            available: self.for_content(node),
            owner_size: OwnerSize::new(node, self.owner.size),
        }
        .on(axis);
        let (limits, padding_border) = (limits(node, axis, &self.owner), node.frames(axis));
        let may_flex_to_limit = node.has(Traits::LIMITS)
            && !node.node.is_leaf()
            && node.style.main_axis() != axis
            && !question.available.is_exact(axis.other());
        let answer = if may_flex_to_limit {
            self.cross_size_within_limits(tree, node, question)
        } else {
            content_size(tree, node, &question)
        };
        Answer { size: limits.clamp(answer.size + padding_border), ..answer }
    }

    /// The cross size of the content of a container whose main size is not exact. If its limits clamp
    /// that size, its items flex to the clamped one.
    fn cross_size_within_limits(
        &self,
        tree: &mut impl YogaTree,
        node: &BoxModel<'_>,
        mut question: Question,
    ) -> Answer {
        let main = question.axis.other();
        let mut for_main_size = question;
        for_main_size.available.flags |= SizingFlags::OPTIONAL;
        let main_size = content_size(tree, node, &for_main_size.on(main));
        let is_known = main == Horizontal || main_size.validity.extra_passes.allow_widths();
        let padding_border = node.frames(main);
        let clamped = limits(node, main, &self.owner).clamp(main_size.size + padding_border);
        if is_known && clamped != main_size.size + padding_border {
            let is_undefined = question.available.defined_size(main).is_none();
            question.available.flags.set(SizingFlags::CLAMPED, is_undefined);
            question.available.set_exact(main, non_negative(clamped - padding_border));
        }
        let mut cross_size = content_size(tree, node, &question);
        if question.available.is_exact(main) {
            cross_size.validity.allow_any(main);
        }
        cross_size.validity.intersect(&main_size.validity);
        cross_size
    }

    /// The size of the border box on `axis`.
    pub(super) fn size(&self, tree: &mut impl YogaTree, node: &BoxModel<'_>, axis: Axis) -> f32 {
        self.exact_size(node, axis).unwrap_or_else(|| self.measure(tree, node, axis).size)
    }

    /// What a box that is placed in this space stores, to lay its children out later.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn to_content_space(self, node: &BoxModel<'_>) -> ContentSpace {
        self.for_content(node).to_content_space()
    }
}

#[cfg_attr(for_speed, inline(always))]
fn content_size(tree: &mut impl YogaTree, node: &BoxModel<'_>, question: &Question) -> Answer {
    if node.has(Traits::IMAGE) || node.node.is_empty() {
        let size = node.style.image_size().unwrap_or_default();
        return Answer { size: size[question.axis], validity: Validity::ANY };
    }
    tree.content_size(node.node, question)
}
