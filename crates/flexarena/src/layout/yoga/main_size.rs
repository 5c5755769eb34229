//! Growing and shrinking the items of a line, in two passes or in rounds.

use super::available::{Available, Modes};
use super::constraint_space::limits;
use super::container::YogaContainer;
use super::lines::FlexLine;
use super::tree::YogaTree;
use crate::geometry::{Axis, Limits, Size, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Item, tolerance};
use crate::layout::flexible_lengths::FlexibleItems;
use crate::style::limited;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Flexes the `items` of a `line` to fill `main_size`, if there is one, and returns the space left.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex(
        &self,
        tree: &impl YogaTree,
        items: &mut [Item],
        line: &FlexLine,
        main_size: Option<f32>,
    ) -> f64 {
        let (Some(main_size), in_rounds) = (main_size, tree.flexes_in_rounds()) else { return 0.0 };
        let may_differ = self.has_percent_limits && !in_rounds;
        match may_differ.then(|| tree.space_around_root(self.node)).flatten() {
            Some(around) => self.flex_in_root(items, main_size, around),
            None => self.flex_line(items, line, main_size, in_rounds),
        }
    }

    /// Yoga starts from base sizes held within limits whose percentages are of the space `around` the
    /// container. That is known here only of a root.
    #[cold]
    fn flex_in_root(&self, items: &mut [Item], main_size: f32, around: Size) -> f64 {
        let around = Available { size: around, modes: Modes::empty() };
        for item in items.iter_mut() {
            item.main_size =
                limits(&self.model(item), self.axis.main(), &around).clamp(item.flex_base_size);
        }
        let line = self.sum_up_to(items, f32::INFINITY);
        let free_space = self.flex_line(items, &line, main_size, false);
        items.iter_mut().for_each(|item| item.main_size = item.limits.clamp(item.main_size));
        free_space
    }

    #[cfg_attr(for_speed, inline(always))]
    fn flex_line(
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
            self.sum_up_to(items, f32::INFINITY).free_space(main_size)
        } else {
            self.flex_in_two_passes(items, line, free_space as f32).into()
        }
    }

    /// The first pass takes out of the pool what the items that meet a limit can use. The second
    /// shares out the rest among all the items again, and does not look back, so space can be left.
    #[inline(never)]
    fn flex_in_two_passes(&self, items: &mut [Item], line: &FlexLine, free_space: f32) -> f32 {
        // Grow factors that sum to less than one take only that part of the space.
        let grow = max(line.grow, 1.0);
        let mut pool =
            Pool { main: self.axis.main(), space: free_space, grow, shrink: line.shrink };
        let mut taken = 0.0;
        for item in items.iter() {
            // An item that comes to its limit but for float error has not met it.
            let meets_limit = |(target, size): &(f32, f32)| (target - size).abs() > 1e-4;
            let model = &self.model(item);
            if let Some((_, size)) = pool.target(model, item).filter(meets_limit) {
                taken += size - item.main_size;
                pool.withdraw(model, item);
            }
        }
        pool.space -= taken;

        let mut remaining = free_space;
        for item in items {
            if let Some((_, size)) = pool.target(&self.model(item), item) {
                remaining -= size - item.main_size;
                item.main_size = item.limits.clamp(size);
            }
        }
        remaining
    }

    /// The browser's way, which goes on until no item meets a limit.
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

/// Free space, and the sums of the factors of the items that share it.
struct Pool {
    main: Axis,
    space: f32,
    grow: f32,
    shrink: f32,
}

impl Pool {
    /// The size that an item would get with its share, and that size within its limits.
    #[cfg_attr(for_speed, inline(always))]
    fn target(&self, model: &BoxModel<'_>, item: &Item) -> Option<(f32, f32)> {
        let size = item.main_size;
        let (weight, total) = if self.space > 0.0 {
            (model.style.flex_grow, self.grow)
        } else {
            (model.style.flex_shrink * size, self.shrink)
        };
        if weight == 0.0 || self.space == 0.0 {
            return None;
        }
        let target = match (total > 0.0, self.space > 0.0) {
            (true, _) => limited(size + self.space / total * weight),
            // Every item has met a limit, so each goes back to it.
            (false, true) if item.limits.max < f32::INFINITY => item.limits.max,
            (false, true) => size,
            (false, false) => size - weight,
        };
        let least = max(item.limits.min, model.frames(self.main));
        Some((target, Limits { min: least, ..item.limits }.clamp(target)))
    }

    fn withdraw(&mut self, model: &BoxModel<'_>, item: &Item) {
        let (total, weight) = if self.space > 0.0 {
            (&mut self.grow, model.style.flex_grow)
        } else {
            (&mut self.shrink, model.style.flex_shrink * item.flex_base_size)
        };
        // The space must not be divided by what float error leaves of the sum.
        *total = if *total - weight > 1e-4 * weight { *total - weight } else { 0.0 };
    }
}
