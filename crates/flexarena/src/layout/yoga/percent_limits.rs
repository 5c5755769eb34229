//! Percentages in the gap, and in the items' minimum and maximum main sizes.
//!
//! Yoga takes them of three sizes in turn: of the container's own owner size for the hypothetical
//! main sizes, of the size that the line flexes to, and at last of the available size.
//!
//! <https://www.w3.org/TR/css-sizing-3/#cyclic-percentage-contribution>

use super::available_space::{AvailableSpace, SizingFlags};
use super::constraint_space::limits;
use super::container::{YogaContainer, nearly_equal};
use super::lines::FlexLine;
use super::tree::YogaTree;
use crate::geometry::{Limits, min};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Item};
use crate::storage::Traits;
use crate::style::non_negative;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Finds the hypothetical main sizes again, and returns their sums.
    #[cold]
    pub(super) fn clamp_bases_by_owner_size(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
    ) -> FlexLine {
        if !tree.flexes_in_rounds() {
            let owner_size = self.use_owner_size(tree).whole;
            for item in items.iter_mut() {
                let limits = self.limits_in(item, owner_size);
                item.main_size = limits.clamp(item.flex_base_size);
            }
        }
        self.collect_line(items, f32::INFINITY)
    }

    /// [`Self::flex`] for a line with percentages in its gap or its limits.
    #[cold]
    pub(super) fn flex_with_percent_limits(
        &mut self,
        items: &mut [Item],
        line: &FlexLine,
        main_size: Option<f32>,
        in_rounds: bool,
    ) -> f64 {
        let main = self.axis.main();
        let available_size = self.available.size[main];
        let could_grow = line.grow > 0.0 && self.style.flex_grow > 0.0;
        let size = main_size.unwrap_or(if could_grow {
            available_size
        } else {
            non_negative(line.main_size())
        });
        for item in items.iter_mut() {
            item.limits = self.limits_in(item, size);
        }
        let free_space = main_size.map_or(0.0, |it| self.flex_line(items, line, it, in_rounds));
        for item in items.iter_mut() {
            item.weight = item.main_size;
            let at_most_max = min(item.main_size, item.limits.max);
            item.main_size = self.limits_in(item, available_size).clamp(at_most_max);
        }
        self.gap[main] =
            self.styles.lengths().gap(self.style.gap[main], Some(size).filter(|it| it.is_finite()));
        free_space
    }

    /// Whether the items of a line come to `main_size` without flexing. If not, they stay as they were.
    #[cold]
    pub(super) fn fits_without_flexing(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        line: &FlexLine,
        main_size: Option<f32>,
    ) -> bool {
        let gap = self.gap;
        items.iter_mut().for_each(|item| item.weight = item.main_size);
        let size = self.unflexed_size(tree, items, line);
        let fits = main_size.is_none_or(|it| nearly_equal(it, size));
        if !fits {
            self.gap = gap;
            items.iter_mut().for_each(|item| item.main_size = item.weight);
        }
        fits
    }

    /// The main size of a line whose container fits its content.
    pub(super) fn unflexed_size(
        &mut self,
        tree: &impl YogaTree,
        items: &mut [Item],
        line: &FlexLine,
    ) -> f32 {
        if !self.has_percent_limits {
            return line.main_size();
        }
        self.flex(tree, items, line, None);
        self.collect_line(items, f32::INFINITY).main_size()
    }

    /// The main size that an item's cross size is found at. An aspect ratio goes by the flexed size, before
    /// percentages clamp it again. [`Self::flex_with_percent_limits`] leaves that in the `weight`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flexed_size(&self, item: &Item, model: &BoxModel<'_>) -> f32 {
        if self.has_percent_limits && model.has(Traits::RATIO) {
            item.weight
        } else {
            item.main_size
        }
    }

    /// An item's limits, with percentages of `main_size`.
    fn limits_in(&self, item: &Item, main_size: f32) -> Limits {
        let (main, model) = (self.axis.main(), &self.model(item));
        let mut owner = AvailableSpace { flags: SizingFlags::empty(), ..self.available };
        owner.size[main] = main_size;
        let mut limits = limits(model, main, &owner);
        // Only a basis of zero is smaller than the padding and border, and they do not clamp it.
        if item.flex_base_size < limits.min && limits.min == model.frames(main) {
            limits.min = 0.0;
        }
        limits
    }
}
