//! What Yoga remembers of a box from measuring it earlier in the same layout.
//!
//! Once Yoga has worked out an item's `flex-basis`, it keeps that for as long as the main size is defined.
//! So a percentage stays what it first came to. And the only flexible item keeps the zero that it gets at
//! an exact main size, so that the container collapses when it is next sized by its content.
//!
//! Here no such state is kept. Each container tells from its own [`SizingFlags::HISTORY`] how Yoga would
//! have measured its items before.

use super::available_space::SizingFlags;
use super::constraint_space::resolve_size;
use super::container::YogaContainer;
use super::tree::YogaTree;
use super::validity::Dependencies;
use crate::bits::when;
use crate::geometry::{Axis, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::BoxModel;
use crate::style::{Align, non_negative};

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Whether the only flexible `item` has a basis of zero, though the main size is not exact.
    #[cold]
    pub(super) fn remembers_zero_basis(&mut self, item: &BoxModel<'_>) -> bool {
        let main = self.axis.main();
        if item.style.flex_basis.is_keyword() {
            return false;
        }
        self.validity.depends_on |= Dependencies::HISTORY;
        if !self.available.flags.contains(SizingFlags::HAD_EXACT_MAIN_SIZE) {
            return false;
        }
        // At an undefined size Yoga takes the basis from the content again.
        self.validity.require_same(main, &self.available);
        self.available.defined_size(main).is_some()
    }

    /// The percentage basis of an `item` in an exact main size, if it was first taken of another size.
    #[cold]
    pub(super) fn remembered_basis(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
    ) -> Option<f32> {
        let main = self.axis.main();
        self.validity.depends_on |= Dependencies::HISTORY;
        if !self.available.flags.contains(SizingFlags::HAD_OWNER_SIZE) || self.ignores_basis(item) {
            return None;
        }
        let mut first = self.available;
        first.size[main] = non_negative(self.use_owner_size(tree).inner);
        Some(max(resolve_size(item, main, item.style.flex_basis, &first)?, item.frames(main)))
    }

    /// The history of an `item` that is a container. It `was_measured` if that was just done to find its
    /// flex base size.
    pub(super) fn history_of(&self, item: &BoxModel<'_>, was_measured: bool) -> SizingFlags {
        let (main, cross, flags) = (self.axis.main(), self.axis.cross(), self.available.flags);
        let is_auto = |axis: Axis| item.style.size[axis].is_keyword();
        let stretches = self.align(item) == Align::Stretch && is_auto(cross);
        let was_just_stretched = was_measured && stretches && self.available.is_exact(cross);

        // Yoga does not look into a box that is exact on both axes, unless it lays it out.
        let was_flexed =
            flags.contains(SizingFlags::FLEXED_ITEMS) && !item.style.size[cross].is_px();
        let was_stretched = was_just_stretched
            || (flags.contains(SizingFlags::HAD_EXACT_CROSS_SIZE) && stretches && is_auto(main));

        let (flexed_items, had_exact_main, had_exact_cross) = if item.style.main_axis() == main {
            let fitted_cross_axis = is_auto(cross) && !was_just_stretched;
            let was_aligned = !stretches && is_auto(cross) && self.available.was_undefined(main);
            (
                was_flexed || (was_measured && fitted_cross_axis) || was_aligned,
                was_flexed,
                was_stretched,
            )
        } else {
            (was_measured && !self.available.was_undefined(cross), was_stretched, was_flexed)
        };
        let had_owner_size = was_measured
            && item.style.main_axis() == main
            && item.style.max_size[main].is_keyword();
        when(flexed_items, SizingFlags::FLEXED_ITEMS)
            | when(had_exact_main, SizingFlags::HAD_EXACT_MAIN_SIZE)
            | when(had_exact_cross, SizingFlags::HAD_EXACT_CROSS_SIZE)
            | when(had_owner_size, SizingFlags::HAD_OWNER_SIZE)
    }
}
