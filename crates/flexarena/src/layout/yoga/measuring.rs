//! The width or the height of a container's content.

use super::available::{Available, Modes};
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

/// The size of a container's content on an axis where `space` is not exact.
#[cfg_attr(for_speed, inline(always))]
pub(crate) fn measure(
    tree: &mut impl YogaTree,
    container: Container<'_>,
    items: &mut [Item],
    axis: Axis,
    space: &Available,
) -> Answer {
    let task = Task::Measure(axis);
    match container.style.main_axis() {
        Horizontal => YogaContainer::new(ROW, container, *space, task).measure(tree, items, axis),
        Vertical => YogaContainer::new(COLUMN, container, *space, task).measure(tree, items, axis),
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
        // Content may overflow a limit, but not across a box that scrolls.
        let size =
            if self.scrolls && axis == self.axis.cross() { self.capped(axis, size) } else { size };
        if self.is_costly {
            self.validity.spend();
        }
        Answer { size: non_negative(size), validity: self.validity }
    }

    fn capped(&mut self, axis: Axis, size: f32) -> f32 {
        if self.space.modes.contains(Modes::WAIVED) {
            return size;
        }
        self.validity.depend_on_fit(axis, size, &self.space);
        min(size, self.space.size[axis])
    }

    /// The longest line, before flexing.
    fn main_size(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let all = self.determine_base_sizes(tree, items, None);
        if self.fills_limit() {
            return self.space.size[self.axis.main()];
        }
        if self.flexes_to_limit(&all) {
            return self.size_at_limit(tree, items, &all);
        }
        if self.keeps_to_limit(&all) {
            return self.capped(self.axis.main(), all.main_size());
        }
        let has_limited_items = all.base_size() != all.main_size() || self.has_percent_limits;
        if has_limited_items && self.skips_flexing() {
            return all.base_size();
        }
        let (mut size, mut rest) = (0.0, items);
        while let Some((_, line)) = self.next_line(&mut rest, &all) {
            size = max(size, line.main_size());
        }
        size
    }

    /// Yoga measures a container whose cross size it knows without flexing or limiting its items.
    fn skips_flexing(&mut self) -> bool {
        let sized = if self.axis.is_row() { Modes::SIZED_Y } else { Modes::EXACT_X };
        self.validity.depends_on |= Modes::FINAL | (sized & Modes::SIZED_Y);
        self.space.modes & (sized | Modes::FINAL) == sized
    }

    /// Whether `all` the items flex to the limit on the main axis, as an erratum has them do.
    #[cfg_attr(for_speed, inline(always))]
    fn flexes_to_limit(&mut self, all: &FlexLine) -> bool {
        let main = self.axis.main();
        if !self.style.get_yoga_stretch_flex_basis() || self.space.modes.contains(Modes::WAIVED) {
            return false;
        }
        if all.grow > 0.0 {
            self.validity.pin(main, &self.space);
            return self.space.bound(main).is_some();
        }
        self.validity.depend_on_fit(main, all.main_size(), &self.space);
        all.main_size() > self.space.size[main]
    }

    /// What `all` the items come to then. If they overflow, that is less by as far as `justify-content`
    /// moves them back.
    #[cold]
    fn size_at_limit(
        &mut self,
        tree: &mut impl YogaTree,
        items: &mut [Item],
        all: &FlexLine,
    ) -> f32 {
        let limit = self.space.size[self.axis.main()];
        let (size, free_space) = if self.skips_flexing() {
            (all.base_size(), all.free_space(limit) as f32)
        } else {
            let free_space = self.flex(tree, items, all, Some(limit));
            ((f64::from(limit) - free_space) as f32, free_space as f32)
        };
        let share = match self.style.get_justify_content() {
            _ if self.has_auto_margins => 0.0,
            Justify::Center => 0.5,
            Justify::FlexEnd => 1.0,
            _ => 0.0,
        };
        let size = size + share * min(free_space, 0.0);
        if self.scrolls { min(size, limit) } else { size }
    }

    /// A container that has to wrap takes all of its limit.
    #[cfg_attr(for_speed, inline(always))]
    fn fills_limit(&self) -> bool {
        self.overflows && !self.space.modes.contains(Modes::WAIVED)
    }

    /// The lines together, after flexing.
    fn cross_size(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let all = self.determine_base_sizes(tree, items, None);
        let fills = self.space.is_exact(self.axis.main())
            || self.fills_limit()
            || self.flexes_to_limit(&all);
        let main_size = fills.then_some(self.space.size[self.axis.main()]);
        let (mut size, mut gap, mut rest) = (0.0, 0.0, items);
        while let Some((items, line)) = self.next_line(&mut rest, &all) {
            let free_space = self.flex(tree, items, &line, main_size);
            size += gap + f64::from(self.line_cross_size(tree, items, free_space));
            gap = self.gap[self.axis.cross()].into();
        }
        size as f32
    }

    /// The heights of a column's items matter to its width only if something in it wraps or has an
    /// aspect ratio. Those of containers take a walk of their own, so they are used sparingly.
    fn column_width(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        if !self.node.width_depends_on_height() {
            return self.widest_item(tree, items);
        }
        let (mut asks_containers, mut needs_heights) = (false, self.wraps);
        for item in items.iter() {
            let node = &self.model(item);
            self.admit(node);
            asks_containers |= !node.node.is_leaf() && self.styled_basis(node).is_none();
            needs_heights |= node.has(Traits::RATIO | Traits::WRAPPING_COLUMN);
        }
        if !asks_containers {
            return self.cross_size(tree, items);
        }
        let widest = self.widest_item(tree, items);
        if needs_heights && self.validity.can_afford_more() {
            self.validity.depends_on |= Modes::ROUGH;
            self.is_costly = !self.space.modes.contains(Modes::ROUGH);
        }
        if self.is_costly { self.cross_size(tree, items) } else { widest }
    }

    fn widest_item(&mut self, tree: &mut impl YogaTree, items: &mut [Item]) -> f32 {
        let mut width = 0.0;
        for item in items.iter() {
            let node = &self.model(item);
            self.admit(node);
            let (offer, margins) = (self.unflexed_offer(node), node.margins(Horizontal));
            width = max(width, self.item_size(tree, node, Horizontal, &offer) + margins);
        }
        width
    }
}
