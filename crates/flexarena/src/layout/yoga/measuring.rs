//! Measuring the width or the height of a container's content.
//!
//! Yoga has no [intrinsic sizes](https://www.w3.org/TR/css-flexbox-1/#intrinsic-sizes): it runs the
//! first steps of layout in the available space.

use super::available_space::{AvailableSpace, SizingFlags};
use super::container::{Task, YogaContainer};
use super::lines::FlexLine;
use super::tree::YogaTree;
use super::validity::Answer;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{max, min};
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{Container, Item};
use crate::storage::Traits;
use crate::style::{Justify, non_negative};

/// The size of a container's content on an axis where `available` is not exact.
pub(crate) fn measure(
    tree: &mut impl YogaTree,
    container: Container<'_>,
    items: &mut [Item],
    axis: Axis,
    available: &AvailableSpace,
) -> Answer {
    let task = Task::Measure(axis);
    match container.style.main_axis() {
        Horizontal => {
            YogaContainer::new(ROW, container, *available, task).measure(tree, items, axis)
        }
        Vertical => {
            YogaContainer::new(COLUMN, container, *available, task).measure(tree, items, axis)
        }
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    #[inline(never)]
    fn measure(&mut self, tree: &mut impl YogaTree, items: &mut [Item], axis: Axis) -> Answer {
        let size = match axis {
            _ if axis == self.axis.main() => self.main_size(tree, items),
            Vertical => self.cross_size(tree, items),
            Horizontal => self.column_width(tree, items),
        };
        // Content may exceed the available size, but not on the cross axis of a box that scrolls.
        let size = if self.scrolls && axis == self.axis.cross() {
            self.clamp_to_available(axis, size)
        } else {
            size
        };
        if self.took_extra_pass {
            self.validity.count_extra_pass();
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
        let all_items = self.determine_base_sizes(tree, items, None);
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
        while let Some((_, line)) = self.next_line(&mut rest, &all_items) {
            size = max(size, line.main_size());
        }
        size
    }

    /// When Yoga only measures a container whose cross size it knows, it neither flexes nor clamps
    /// the items.
    fn skips_flexing(&mut self) -> bool {
        let known_cross_size =
            if self.axis.is_row() { SizingFlags::KNOWN_HEIGHT } else { SizingFlags::EXACT_X };
        self.validity.depends_on |=
            SizingFlags::FINAL | (known_cross_size & SizingFlags::KNOWN_HEIGHT);
        self.available.flags & (known_cross_size | SizingFlags::FINAL) == known_cross_size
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

    /// The sum of the cross sizes of the lines, after flexing.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-cross-container>
    fn cross_size(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let all_items = self.determine_base_sizes(tree, items, None);
        let fills = self.available.is_exact(self.axis.main())
            || self.fills_available()
            || self.flexes_to_available(&all_items);
        let main_size = fills.then_some(self.available.size[self.axis.main()]);
        let (mut size, mut gap, mut rest) = (0.0, 0.0, items);
        while let Some((items, line)) = self.next_line(&mut rest, &all_items) {
            let free_space = self.flex(tree, items, &line, main_size);
            size += gap + f64::from(self.line_cross_size(tree, items, free_space));
            gap = self.gap[self.axis.cross()].into();
        }
        size as f32
    }

    /// A column's width depends on its items' heights only if something in it wraps or has an
    /// aspect ratio. Finding the heights of items that are containers takes an
    /// [extra pass](super::ExtraPasses).
    fn column_width(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        if !self.node.width_depends_on_height() {
            return self.widest_item(tree, items);
        }
        let (mut measures_containers, mut needs_heights) = (false, self.wraps);
        for item in items.iter() {
            let node = &self.model(item);
            self.depend_on_percentages(node);
            measures_containers |= !node.node.is_leaf() && self.definite_basis(node).is_none();
            needs_heights |= node.has(Traits::RATIO | Traits::WRAPPING_COLUMN);
        }
        if !measures_containers {
            return self.cross_size(tree, items);
        }
        let widest = self.widest_item(tree, items);
        if needs_heights && self.validity.allows_extra_pass() {
            self.validity.depends_on |= SizingFlags::WIDTH_ONLY;
            self.took_extra_pass = !self.available.flags.contains(SizingFlags::WIDTH_ONLY);
        }
        if self.took_extra_pass { self.cross_size(tree, items) } else { widest }
    }

    fn widest_item(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let mut width = 0.0;
        for item in items.iter() {
            let node = &self.model(item);
            self.depend_on_percentages(node);
            let (space, margins) = (self.space_before_flexing(node), node.margins(Horizontal));
            width = max(width, self.item_size(tree, node, Horizontal, &space) + margins);
        }
        width
    }
}
