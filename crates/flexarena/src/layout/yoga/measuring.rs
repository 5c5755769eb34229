//! The width or the height of a container's content.

use super::container::{Container, Task};
use super::lines::FlexLine;
use super::scope::Answer;
use super::space::{Modes, Space};
use crate::arena::{Flags, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, max, min};
use crate::layout::Pass;
use crate::layout::math::{COLUMN, MainAxis, ROW};
use crate::style::{Justify, non_negative};

/// The size of a container's content on an axis where `space` is not exact.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn measure(pass: &mut Pass<'_>, slot: Slot, axis: Axis, space: &Space) -> Answer {
    let task = Task::Measure(axis);
    match pass.style(slot).main_axis() {
        Horizontal => Container::new(ROW, pass, slot, *space, task).measure(pass, axis),
        Vertical => Container::new(COLUMN, pass, slot, *space, task).measure(pass, axis),
    }
}

impl<A: MainAxis> Container<'_, A> {
    #[inline(never)]
    fn measure(&mut self, pass: &mut Pass<'_>, axis: Axis) -> Answer {
        let size = match axis {
            _ if axis == self.axis.main() => self.main_size(pass),
            Vertical => self.cross_size(pass),
            Horizontal => self.column_width(pass),
        };
        // Content may overflow a limit, but not across a box that scrolls.
        let size =
            if self.scrolls && axis == self.axis.cross() { self.capped(axis, size) } else { size };
        if self.is_costly {
            self.scope.spend();
        }
        Answer { size: non_negative(size), scope: self.scope }
    }

    fn capped(&mut self, axis: Axis, size: f32) -> f32 {
        if self.space.modes.contains(Modes::WAIVED) {
            return size;
        }
        self.scope.depend_on_fit(axis, size, &self.space);
        min(size, self.space.size[axis])
    }

    /// The longest line, before flexing.
    fn main_size(&mut self, pass: &mut Pass<'_>) -> f32 {
        let mut rest = self.find_bases(pass);
        self.shrink_wrap(pass, &mut rest, None);
        if self.fills_limit() {
            return self.space.size[self.axis.main()];
        }
        if self.flexes_to_limit(&rest) {
            return self.size_at_limit(pass, &rest);
        }
        if self.keeps_to_limit(&rest) {
            return self.capped(self.axis.main(), rest.main_size());
        }
        let has_limited_items = rest.base_size() != rest.main_size() || self.has_percent_limits;
        if has_limited_items && self.skips_flexing() {
            return rest.base_size();
        }
        let mut size = 0.0;
        while let Some(line) = self.next_line(pass, &mut rest) {
            size = max(size, line.main_size());
        }
        size
    }

    /// Yoga measures a container whose cross size it knows without flexing or limiting its items.
    fn skips_flexing(&mut self) -> bool {
        let sized = if self.axis.is_row() { Modes::SIZED_Y } else { Modes::EXACT_X };
        self.scope.minds |= Modes::FINAL | (sized & Modes::SIZED_Y);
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
            self.scope.pin(main, &self.space);
            return self.space.bound(main).is_some();
        }
        self.scope.depend_on_fit(main, all.main_size(), &self.space);
        all.main_size() > self.space.size[main]
    }

    /// What `all` the items come to then. If they overflow, that is less by as far as `justify-content`
    /// moves them back.
    #[cold]
    fn size_at_limit(&mut self, pass: &mut Pass<'_>, all: &FlexLine) -> f32 {
        let limit = self.space.size[self.axis.main()];
        let (size, free_space) = if self.skips_flexing() {
            (all.base_size(), all.free_space(limit) as f32)
        } else {
            let free_space = self.flex(pass, all, Some(limit));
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
    fn cross_size(&mut self, pass: &mut Pass<'_>) -> f32 {
        let mut rest = self.find_bases(pass);
        self.shrink_wrap(pass, &mut rest, None);
        let fills = self.space.is_exact(self.axis.main())
            || self.fills_limit()
            || self.flexes_to_limit(&rest);
        let main_size = fills.then_some(self.space.size[self.axis.main()]);
        let (mut size, mut gap) = (0.0, 0.0);
        while let Some(line) = self.next_line(pass, &mut rest) {
            self.flex(pass, &line, main_size);
            size += gap + f64::from(self.line_cross_size(pass, &line));
            gap = self.gap[self.axis.cross()].into();
        }
        size as f32
    }

    /// The heights of a column's items matter to its width only if something in it wraps or has an
    /// aspect ratio. Those of containers take a walk of their own, so they are used sparingly.
    fn column_width(&mut self, pass: &mut Pass<'_>) -> f32 {
        if !pass.nodes[self.slot].has(Flags::WIDTH_FROM_HEIGHT) {
            return self.widest_item(pass);
        }
        let (mut asks_containers, mut needs_heights) = (false, self.wraps);
        let mut items = self.items;
        while let Some((slot, node)) = items.next(pass.nodes) {
            let node = &pass.styles.model(slot, node, self.space.containing_width());
            self.admit(node);
            asks_containers |= !node.is_leaf && self.styled_basis(node).is_none();
            needs_heights |= node.has(Traits::RATIO | Traits::WRAPPING_COLUMN);
        }
        if !asks_containers {
            return self.cross_size(pass);
        }
        let widest = self.widest_item(pass);
        if needs_heights && self.scope.can_afford_more() {
            self.scope.minds |= Modes::ROUGH;
            self.is_costly = !self.space.modes.contains(Modes::ROUGH);
        }
        if self.is_costly { self.cross_size(pass) } else { widest }
    }

    fn widest_item(&mut self, pass: &mut Pass<'_>) -> f32 {
        let mut width = 0.0;
        let mut items = self.items;
        while let Some((slot, node)) = items.next(pass.nodes) {
            let node = &pass.styles.model(slot, node, self.space.containing_width());
            self.admit(node);
            let (offer, margins) = (self.unflexed_offer(node), node.margins(Horizontal));
            width = max(width, self.item_size(pass, node, Horizontal, &offer) + margins);
        }
        width
    }
}
