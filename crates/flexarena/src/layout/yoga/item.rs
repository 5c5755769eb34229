//! What a container offers an item at each step, and how it asks for the item's size.

use super::available::{Available, Modes};
use super::constraint_space::{ConstraintSpace, limits, styled_length, styled_size, through_ratio};
use super::container::{Task, YogaContainer};
use super::tree::YogaTree;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::BoxModel;
use crate::storage::Traits;
use crate::style::Align;

impl<A: MainAxis> YogaContainer<'_, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn align(&self, item: &BoxModel<'_>) -> Align {
        let own = item.style.get_align_self();
        match if own == Align::Auto { self.align_items } else { own } {
            Align::Auto | Align::Normal => Align::Stretch,
            Align::Baseline | Align::LastBaseline if !self.axis.is_row() => Align::FlexStart,
            Align::LastBaseline => Align::Baseline,
            align => align,
        }
    }

    /// Whether an item is aligned to stretch and has no cross size of its own.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn may_stretch(&self, item: &BoxModel<'_>) -> bool {
        self.align(item) == Align::Stretch
            && styled_size(item, self.axis.cross(), &self.space).is_none()
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stretches(&self, item: &BoxModel<'_>) -> bool {
        self.may_stretch(item) && !item.has_auto_margin(self.axis.cross())
    }

    /// The offer that an item's basis is measured in: at most the container's `space`, except
    /// along the main axis of one that scrolls.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn basis_offer(&self, item: &BoxModel<'_>, space: &Available) -> ConstraintSpace {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let mut offer = ConstraintSpace::within(space, item);
        if self.scrolls {
            offer.space.undefine(main);
        }
        let is_stretched = self.align(item) == Align::Stretch;
        if self.axis.is_row() {
            let is_sized = !item.style.size[cross].is_keyword()
                || (is_stretched && space.modes.contains(Modes::SIZED_Y));
            offer.space.modes.set(Modes::SIZED_Y, is_sized);
        } else if self.task == Task::Measure(Horizontal) {
            offer.space.modes |= Modes::ROUGH;
        }
        let fill = (is_stretched && space.is_exact(cross)).then_some(offer.space.size[cross]);
        if let Some(size) = styled_size(item, cross, space).or(fill) {
            offer.space.fix(cross, size);
            if item.has(Traits::RATIO) {
                offer.space.fix(main, through_ratio(item, main, size));
            }
        }
        offer
    }

    /// The offer to a column's item whose height is not known unless its style gives it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn unflexed_offer(&self, item: &BoxModel<'_>) -> ConstraintSpace {
        let mut offer = ConstraintSpace::within(&self.space, item);
        match self.styled_basis(item) {
            Some(height) => offer.space.fix(self.axis.main(), height),
            None if self.scrolls => offer.space.undefine(self.axis.main()),
            None => {}
        }
        self.offer_across(item, &mut offer);
        offer
    }

    /// The offer to an item that has its `main_size`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flexed_offer(&self, item: &BoxModel<'_>, main_size: f32) -> ConstraintSpace {
        let mut offer = ConstraintSpace::within(&self.space, item);
        if self.scrolls && self.styled_basis(item).is_none() {
            offer.space.modes |= Modes::loose(self.axis.main());
        }
        offer.space.fix(self.axis.main(), main_size);
        self.offer_across(item, &mut offer);
        offer
    }

    /// Adds to an `offer` what is known of the item's cross size before its line has one.
    #[cfg_attr(for_speed, inline(always))]
    fn offer_across(&self, item: &BoxModel<'_>, offer: &mut ConstraintSpace) {
        let (cross, finality) = (self.axis.cross(), self.space.modes & Modes::FINAL);
        offer.space.modes.set(Modes::SIZED_Y, !self.axis.is_row());
        if item.has(Traits::RATIO) && offer.space.is_exact(self.axis.main()) {
            offer.space.fix(cross, through_ratio(item, cross, offer.space.size[self.axis.main()]));
        } else if let Some(size) = styled_size(item, cross, &self.space) {
            offer.space.fix(cross, size);
            if !self.space.is_exact(cross) && !styled_length(item, cross).is_px() {
                offer.waive(item, cross, finality);
            }
        } else if self.align(item) != Align::Stretch || item.has_auto_margin(cross) {
            offer.space.modes |= finality;
        } else if self.space.is_exact(cross) && !self.overflows {
            offer.space.modes |= Modes::exact(cross);
        }
    }

    /// The size on `axis` of an item when it takes `offer`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item_size(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        axis: Axis,
        offer: &ConstraintSpace,
    ) -> f32 {
        match offer.exact_size(item, axis) {
            Some(size) => size,
            None => self.ask(tree, item, axis, offer),
        }
    }

    fn ask(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        axis: Axis,
        offer: &ConstraintSpace,
    ) -> f32 {
        if !item.node.is_leaf() && self.leaves_no_room(item, axis, offer) {
            tree.note_uncached_use(item.node);
            return limits(item, axis, &offer.around).clamp(offer.space.bound(axis).unwrap_or(0.0));
        }
        let answer = offer.ask(tree, item, axis);
        for side in [Horizontal, Vertical] {
            if !(offer.space.is_exact(side) || self.space.is_exact(side)) {
                self.validity.rely_on(side, &answer.validity, item, &self.space);
            }
        }
        self.validity.inherit(&answer.validity);
        answer.size
    }

    /// Under a limit of zero Yoga does not look inside a container to measure it, and takes it to
    /// fill its limits. Here no height has that effect on a width that is passed further up.
    #[cfg_attr(for_speed, inline(always))]
    fn leaves_no_room(&mut self, item: &BoxModel<'_>, axis: Axis, offer: &ConstraintSpace) -> bool {
        let heeds_height = axis == Vertical || self.task != Task::Measure(Horizontal);
        let mut has_room = true;
        for (side, is_heeded) in [(Horizontal, true), (Vertical, heeds_height)] {
            if is_heeded && !offer.space.is_exact(side) {
                has_room &= offer.space.size[side] > 0.0;
                self.validity.need_room(side, item, &self.space);
            }
        }
        if has_room {
            return false;
        }
        self.validity.pin_both(&self.space);
        self.validity.depends_on |= Modes::FINAL;
        !offer.space.modes.contains(Modes::FINAL)
    }
}
