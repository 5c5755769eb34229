//! Measuring the width or the height of a container's content.
//!
//! Yoga has no [intrinsic sizes](https://www.w3.org/TR/css-flexbox-1/#intrinsic-sizes): it runs the
//! first steps of layout in the available space.

use super::available_space::SizingFlags;
use super::container::{Task, YogaContainer};
use super::lines::FlexLine;
use super::question::Question;
use super::tree::YogaTree;
use super::validity::{Answer, Dependencies};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{max, min};
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{Container, Item};
use crate::style::{Justify, non_negative};

/// The size of a container's content.
pub(crate) fn measure(
    tree: &mut impl YogaTree,
    container: Container<'_>,
    items: &mut [Item],
    &Question { axis, available, owner_size }: &Question,
) -> Answer {
    let (space, task) = ((available, Some(owner_size)), Task::Measure);
    match container.style.main_axis() {
        Horizontal => YogaContainer::new(ROW, container, space, task).measure(tree, items, axis),
        Vertical => YogaContainer::new(COLUMN, container, space, task).measure(tree, items, axis),
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    #[inline(never)]
    fn measure(&mut self, tree: &mut impl YogaTree, items: &mut [Item], axis: Axis) -> Answer {
        let size = match axis {
            _ if axis == self.axis.main() => self.main_size(tree, items),
            Vertical => self.row_height(tree, items),
            Horizontal => self.column_width(tree, items),
        };
        // Content may exceed the available size, but not on the cross axis of a box that scrolls.
        let size = if self.scrolls && axis == self.axis.cross() {
            self.clamp_to_available(axis, size)
        } else {
            size
        };
        if self.placed_for_baselines {
            self.validity.extra_passes.count_for_baselines();
        }
        Answer { size: non_negative(size), validity: self.validity }
    }

    fn clamp_to_available(&mut self, axis: Axis, size: f32) -> f32 {
        if self.available.flags.contains(SizingFlags::MAY_EXCEED) {
            return size;
        }
        self.validity.depend_on_fit(axis, size, &self.available);
        min(size, self.available.size[axis])
    }

    /// The longest line, before flexing.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-main-container>
    fn main_size(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let all_items = self.determine_base_sizes(tree, items);
        if self.fills_available() {
            return self.available.size[self.axis.main()];
        }
        if self.flexes_to_available(&all_items) {
            return self.size_flexed_to_available(tree, items, &all_items);
        }
        if self.is_clamped_to_available(&all_items) {
            return self.clamp_to_available(self.axis.main(), all_items.main_size());
        }
        let has_clamped_items =
            all_items.base_size() != all_items.main_size() || self.has_percent_limits;
        if has_clamped_items && self.skips_flexing() {
            return all_items.base_size();
        }
        let (mut size, mut rest) = (0.0, items);
        while let Some((items, line)) = self.next_line(&mut rest, &all_items) {
            size = max(size, self.unflexed_size(tree, items, &line));
        }
        size
    }

    /// When Yoga only measures a container whose cross size it knows, it neither flexes nor clamps
    /// the items.
    fn skips_flexing(&mut self) -> bool {
        self.validity.depends_on |= Dependencies::PURPOSE;
        self.available.is_exact(self.axis.cross())
            && !self.available.flags.contains(SizingFlags::FINAL)
    }

    /// Whether the items flex to the available main size, under the erratum `StretchFlexBasis`.
    fn flexes_to_available(&mut self, all_items: &FlexLine) -> bool {
        let main = self.axis.main();
        if !self.style.get_yoga_stretch_flex_basis()
            || self.available.flags.contains(SizingFlags::MAY_EXCEED)
        {
            return false;
        }
        if all_items.grow > 0.0 {
            self.validity.require_same(main, &self.available);
            return self.available.defined_size(main).is_some();
        }
        self.validity.depend_on_fit(main, all_items.main_size(), &self.available);
        all_items.main_size() > self.available.size[main]
    }

    /// The main size under that erratum. If the items overflow, it excludes the part that
    /// `justify-content` moves past the start edge.
    #[cold]
    fn size_flexed_to_available(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        all_items: &FlexLine,
    ) -> f32 {
        let available_size = self.available.size[self.axis.main()];
        let (size, free_space) = if self.skips_flexing() {
            (all_items.base_size(), all_items.free_space(available_size) as f32)
        } else {
            let free_space = self.flex(tree, items, all_items, Some(available_size));
            ((f64::from(available_size) - free_space) as f32, free_space as f32)
        };
        let share = match self.style.get_justify_content() {
            _ if self.has_auto_margins => 0.0,
            Justify::Center => 0.5,
            Justify::FlexEnd => 1.0,
            _ => 0.0,
        };
        let size = size + share * min(free_space, 0.0);
        if self.scrolls { min(size, available_size) } else { size }
    }

    /// A container that has to wrap takes all of the available main size.
    fn fills_available(&self) -> bool {
        self.must_wrap && !self.available.flags.contains(SizingFlags::MAY_EXCEED)
    }

    fn row_height(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let exact_size = self.take_exact_main_size();
        let all_items = self.determine_base_sizes(tree, items);
        if !self.validity.extra_passes.allow_widths() {
            self.validity.depends_on |= Dependencies::PURPOSE;
            if self.available.flags.contains(SizingFlags::OPTIONAL) {
                // The column that asks will not use it.
                return 0.0;
            }
        }
        self.cross_size(tree, items, &all_items, exact_size)
    }

    /// Finding the items' heights first is an [extra pass](super::ExtraPasses).
    fn column_width(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let exact_size = self.take_exact_main_size();
        self.available.flags |= SizingFlags::OPTIONAL;
        let all_items = self.determine_base_sizes(tree, items);
        self.available.flags -= SizingFlags::OPTIONAL;
        let mut passes = self.validity.extra_passes;
        if !passes.allow_widths() {
            return self.widest_item(tree, items);
        }
        passes.count_for_widths();
        let width = self.cross_size(tree, items, &all_items, exact_size);
        self.validity.extra_passes = self.validity.extra_passes.max(passes);
        width
    }

    /// The main size, if it is exact. One that is only [clamped](SizingFlags::CLAMPED) is undefined from
    /// here on.
    fn take_exact_main_size(&mut self) -> Option<f32> {
        let main = self.axis.main();
        let size = self.available.is_exact(main).then_some(self.available.size[main]);
        if self.available.flags.contains(SizingFlags::CLAMPED) {
            self.available.set_undefined(main);
        }
        size
    }

    /// The sum of the cross sizes of the lines, after flexing.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-cross-container>
    #[cfg_attr(for_speed, inline(always))]
    fn cross_size(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        all_items: &FlexLine,
        exact_main_size: Option<f32>,
    ) -> f32 {
        let main_size = exact_main_size.or_else(|| {
            let fills = self.fills_available() || self.flexes_to_available(all_items);
            fills.then_some(self.available.size[self.axis.main()])
        });
        let (mut size, mut gap, mut rest) = (0.0, 0.0, items);
        while let Some((items, line)) = self.next_line(&mut rest, all_items) {
            let free_space = self.flex(tree, items, &line, main_size);
            size += gap + f64::from(self.line_cross_size(tree, items, free_space));
            gap = self.gap[self.axis.cross()].into();
        }
        size as f32
    }

    /// The width of a column, from items that have a height only if their basis is definite.
    #[cold]
    fn widest_item(&mut self, tree: &mut impl YogaTree, items: &[Item]) -> f32 {
        let mut width = 0.0;
        for item in items {
            let node = &self.model(item);
            let (space, margins) = (self.space_before_flexing(node), node.margins(Horizontal));
            width = max(width, self.item_size(tree, node, Horizontal, &space) + margins);
        }
        width
    }
}
