//! The constraint space that a container gives an item at each step, and measuring the item in it.

use super::available_space::{AvailableSpace, SizingFlags};
use super::constraint_space::{
    ConstraintSpace, limits, preferred_length, preferred_size, resolve_size, transferred_size,
};
use super::container::YogaContainer;
use super::tree::YogaTree;
use super::validity::Dependencies;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::max;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::BoxModel;
use crate::storage::Traits;
use crate::style::Align;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// The item's used `align-self`. Yoga has no last baselines, and no baseline alignment in a
    /// column.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#align-items-property>
    pub(super) fn align(&self, item: &BoxModel<'_>) -> Align {
        let own = item.style.get_align_self();
        match if own == Align::Auto { self.align_items } else { own } {
            Align::Auto | Align::Normal => Align::Stretch,
            Align::Baseline | Align::LastBaseline if !self.axis.is_row() => Align::FlexStart,
            Align::LastBaseline => Align::Baseline,
            align => align,
        }
    }

    /// Whether an item is aligned to stretch and has no definite preferred cross size.
    pub(super) fn may_stretch(&self, item: &BoxModel<'_>) -> bool {
        self.align(item) == Align::Stretch
            && preferred_size(item, self.axis.cross(), &self.available).is_none()
    }

    /// <https://www.w3.org/TR/css-flexbox-1/#algo-stretch>
    pub(super) fn stretches(&self, item: &BoxModel<'_>) -> bool {
        self.may_stretch(item) && !item.has_auto_margin(self.axis.cross())
    }

    /// Whether an item's `flex-basis` is ignored. See [`SizingFlags::WAS_UNDEFINED_X`].
    pub(super) fn ignores_basis(&self, node: &BoxModel<'_>) -> bool {
        self.available.was_undefined(self.axis.main()) && !node.style.flex_basis.is_keyword()
    }

    /// The flex base size, if `flex-basis` or the preferred size gives it without measuring.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn definite_basis(&self, node: &BoxModel<'_>) -> Option<f32> {
        let (main, mut available) = (self.axis.main(), self.available);
        let basis = if self.ignores_basis(node) {
            available.set_undefined(main);
            None
        } else {
            resolve_size(node, main, node.style.flex_basis, &available)
        };
        Some(max(basis.or_else(|| preferred_size(node, main, &available))?, node.frames(main)))
    }

    /// Whether an item's flex base size has come from its content.
    pub(super) fn measures_basis(&self, item: &BoxModel<'_>) -> bool {
        let has_zero_basis = self.has_zero_basis && item.has(Traits::GROWS | Traits::SHRINKS);
        !has_zero_basis && self.definite_basis(item).is_none()
    }

    /// The space that an item's flex base size is measured in: at most the container's `available`
    /// space, but undefined along the main axis of a container that scrolls.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-main-item>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn space_for_basis(
        &self,
        item: &BoxModel<'_>,
        available: &AvailableSpace,
    ) -> ConstraintSpace {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let mut space = ConstraintSpace::at_most(available, item);
        if !item.node.is_leaf()
            && available.flags.intersects(SizingFlags::HISTORY | SizingFlags::WAS_UNDEFINED)
        {
            space.available.flags |= self.history_of(item, false);
        }
        if self.scrolls {
            space.available.set_undefined(main);
        }
        let is_stretched = self.align(item) == Align::Stretch;
        let stretch_size =
            (is_stretched && available.is_exact(cross)).then_some(space.available.size[cross]);
        if let Some(size) = preferred_size(item, cross, available).or(stretch_size) {
            space.available.set_exact(cross, size);
            if item.has(Traits::RATIO) {
                space.available.set_exact(main, transferred_size(item, main, size));
            }
        }
        space
    }

    /// The space for a column's item before flexing, when it has a height only if its basis is
    /// definite.
    pub(super) fn space_before_flexing(&self, item: &BoxModel<'_>) -> ConstraintSpace {
        let mut space = ConstraintSpace::at_most(&self.available, item);
        match self.definite_basis(item) {
            Some(height) => space.available.set_exact(self.axis.main(), height),
            None if self.scrolls => space.available.set_undefined(self.axis.main()),
            None => {}
        }
        self.constrain_cross_axis(item, &mut space);
        space
    }

    /// The space for an item that has been flexed to `main_size`.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-cross-item>
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn space_after_flexing(
        &self,
        item: &BoxModel<'_>,
        main_size: f32,
    ) -> ConstraintSpace {
        let mut space = ConstraintSpace::at_most(&self.available, item);
        if !item.node.is_leaf() {
            space.available.flags |= self.history_of(item, self.measures_basis(item));
        }
        if self.scrolls && self.definite_basis(item).is_none() {
            space.available.flags |= SizingFlags::was_undefined(self.axis.main());
        }
        space.available.set_exact(self.axis.main(), main_size);
        self.constrain_cross_axis(item, &mut space);
        space
    }

    /// Adds to `space` what is known of the item's cross size before its line has one.
    #[cfg_attr(for_speed, inline(always))]
    fn constrain_cross_axis(&self, item: &BoxModel<'_>, space: &mut ConstraintSpace) {
        let (cross, final_flag) = (self.axis.cross(), self.available.flags & SizingFlags::FINAL);
        if item.has(Traits::RATIO) && space.available.is_exact(self.axis.main()) {
            space.available.set_exact(
                cross,
                transferred_size(item, cross, space.available.size[self.axis.main()]),
            );
        } else if let Some(size) = preferred_size(item, cross, &self.available) {
            space.available.set_exact(cross, size);
            if !self.available.is_exact(cross) && !preferred_length(item, cross).is_px() {
                space.allow_to_exceed(item, cross, final_flag);
            }
        } else if self.align(item) != Align::Stretch || item.has_auto_margin(cross) {
            space.available.flags |= final_flag;
        } else if self.available.is_exact(cross) && !self.must_wrap {
            space.available.flags |= SizingFlags::exact(cross);
        }
    }

    /// The size of an item's border box on `axis` in `space`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item_size(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        axis: Axis,
        space: &ConstraintSpace,
    ) -> f32 {
        match space.exact_size(item, axis) {
            Some(size) => size,
            None => self.measure_item(tree, item, axis, space),
        }
    }

    /// Measures an item, and narrows the container's validity by the item's.
    fn measure_item(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        axis: Axis,
        space: &ConstraintSpace,
    ) -> f32 {
        if !item.node.is_leaf() && self.skips_measuring(item, axis, space) {
            tree.note_uncached_use(item.node);
            return limits(item, axis, &space.owner)
                .clamp(space.available.defined_size(axis).unwrap_or(0.0));
        }
        let answer = space.measure(tree, item, axis);
        for each_axis in [Horizontal, Vertical] {
            if !(space.available.is_exact(each_axis) || self.available.is_exact(each_axis)) {
                self.validity.depend_on_item(each_axis, &answer.validity, item, &self.available);
            }
        }
        if answer.validity.depends_on.contains(Dependencies::OWNER_SIZE) {
            self.validity.require_same_on_both(&self.available);
        }
        self.validity.inherit(&answer.validity);
        answer.size
    }

    /// With an available size of zero or less, Yoga does not measure a container's content: the
    /// container takes the available size.
    fn skips_measuring(
        &mut self,
        item: &BoxModel<'_>,
        axis: Axis,
        space: &ConstraintSpace,
    ) -> bool {
        let available = &space.available;
        let inexact_axes = [Horizontal, Vertical].into_iter().filter(|&it| !available.is_exact(it));
        let Some(without_space) = inexact_axes.clone().find(|&it| available.size[it] <= 0.0) else {
            inexact_axes
                .for_each(|it| self.validity.depend_on_space_left(it, item, &self.available));
            return false;
        };
        self.validity.require_same(without_space, &self.available);
        self.validity.require_same(axis, &self.available);
        self.validity.depends_on |= Dependencies::PURPOSE;
        !available.flags.contains(SizingFlags::FINAL)
    }
}
