//! Resolving flexible lengths: in Yoga's two passes, or in rounds as the spec does.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#resolve-flexible-lengths>

use super::container::YogaContainer;
use super::lines::FlexLine;
use super::tree::YogaTree;
use crate::geometry::{Axis, Limits, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Item, tolerance};
use crate::layout::flexible_lengths::FlexibleItems;
use crate::style::limited;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Flexes the `items` of a `line` to fill `main_size`, if there is one, and returns the
    /// remaining free space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex(
        &mut self,
        tree: &impl YogaTree,
        items: &mut [Item],
        line: &FlexLine,
        main_size: Option<f32>,
    ) -> f64 {
        if self.has_percent_limits {
            return self.flex_with_percent_limits(items, line, main_size, tree.flexes_in_rounds());
        }
        main_size.map_or(0.0, |it| self.flex_line(items, line, it, tree.flexes_in_rounds()))
    }

    /// [`Self::flex`] for a container that has been placed with a `main_size`, which may be just
    /// what its items came to without flexing.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex_to_placed_size(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        line: &FlexLine,
        main_size: Option<f32>,
    ) -> f64 {
        let may_fit_content = self.has_percent_limits
            && !self.available.is_exact(self.axis.main())
            && !self.must_wrap;
        if may_fit_content && self.fits_without_flexing(tree, items, line, main_size) {
            return 0.0;
        }
        self.flex(tree, items, line, main_size)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex_line(
        &self,
        items: &mut [Item],
        line: &FlexLine,
        main_size: f32,
        in_rounds: bool,
    ) -> f64 {
        let free_space = line.free_space(main_size);
        let flexes = if free_space > 0.0 { line.grow } else { line.shrink } > 0.0;
        // Text must not wrap because float error shrank it.
        if !flexes || free_space.abs() <= tolerance(main_size).into() {
            free_space
        } else if in_rounds {
            self.flex_in_rounds(items, free_space);
            self.collect_line(items, f32::INFINITY).free_space(main_size)
        } else {
            self.flex_in_two_passes(items, line, free_space as f32).into()
        }
    }

    /// The first pass finds the min and max violations, and takes what those items use out of the
    /// free space. The second distributes the rest among all the items. Unlike the spec's loop it
    /// stops there, so free space can remain.
    #[inline(never)]
    fn flex_in_two_passes(&self, items: &mut [Item], line: &FlexLine, free_space: f32) -> f32 {
        // Grow factors that sum to less than one take only that part of the space.
        let grow = max(line.grow, 1.0);
        let mut shared =
            FreeSpace { main: self.axis.main(), remaining: free_space, grow, shrink: line.shrink };
        let mut taken_by_violations = 0.0;
        for item in items.iter() {
            // A difference within float error is no violation.
            let is_violation = |(target, size): &(f32, f32)| (target - size).abs() > 1e-4;
            let model = &self.model(item);
            if let Some((_, size)) = shared.target_size(model, item).filter(is_violation) {
                taken_by_violations += size - item.main_size;
                shared.remove_factor(model, item);
            }
        }
        shared.remaining -= taken_by_violations;

        let mut left_over = free_space;
        for item in items {
            if let Some((_, size)) = shared.target_size(&self.model(item), item) {
                left_over -= size - item.main_size;
                item.main_size = item.limits.clamp(size);
            }
        }
        left_over
    }

    /// The spec's loop, which repeats until there is no violation.
    #[inline(never)]
    fn flex_in_rounds(&self, items: &mut [Item], free_space: f64) {
        let (mut flexible, styles) = (FlexibleItems::NONE, self.styles);
        let factor_of = |item: &Item| {
            let style = &styles[item.node().style].style;
            if free_space > 0.0 { style.flex_grow } else { style.flex_shrink }
        };
        for item in items.iter_mut() {
            if free_space > 0.0 {
                flexible.add_growing(item, factor_of(item));
            } else {
                flexible.add_shrinking(
                    item,
                    factor_of(item),
                    self.model(item).frames(self.axis.main()),
                );
            }
        }
        flexible.flex(items, free_space, &factor_of);
    }
}

/// The free space to distribute, and the sums of the flex factors of the items that share it.
struct FreeSpace {
    main: Axis,
    remaining: f32,
    grow: f32,
    shrink: f32,
}

impl FreeSpace {
    /// An item's target main size, before and after clamping, if it flexes.
    fn target_size(&self, model: &BoxModel<'_>, item: &Item) -> Option<(f32, f32)> {
        let size = item.main_size;
        let (weight, total) = if self.remaining > 0.0 {
            (model.style.flex_grow, self.grow)
        } else {
            (model.style.flex_shrink * size, self.shrink)
        };
        if weight == 0.0 || self.remaining == 0.0 {
            return None;
        }
        let target = match (total > 0.0, self.remaining > 0.0) {
            (true, _) => limited(size + self.remaining / total * weight),
            // Every item had a violation, so no factors are left to divide by.
            (false, true) if item.limits.max < f32::INFINITY => item.limits.max,
            (false, true) => size,
            (false, false) => size - weight,
        };
        let min = max(item.limits.min, model.frames(self.main));
        Some((target, Limits { min, ..item.limits }.clamp(target)))
    }

    /// Takes the flex factor of an item with a violation out of the sum.
    fn remove_factor(&mut self, model: &BoxModel<'_>, item: &Item) {
        let (total, weight) = if self.remaining > 0.0 {
            (&mut self.grow, model.style.flex_grow)
        } else {
            (&mut self.shrink, model.style.flex_shrink * item.flex_base_size)
        };
        // The space must not be divided by what float error leaves of the sum.
        *total = if *total - weight > 1e-4 * weight { *total - weight } else { 0.0 };
    }
}
