//! Sparing a container its first steps when it is arranged just after it was asked its height.
//!
//! That question leaves the items' main sizes in their scratch space. They hold for the arrangement
//! too, unless knowing the height makes a difference to them.

use super::Container;
use crate::arena::{Flags, Line, Traits};
use crate::geometry::Axis::Vertical;
use crate::geometry::Size;
use crate::layout::Pass;
use crate::layout::math::{MainAxis, is_same_size};

impl<A: MainAxis> Container<'_, A> {
    /// Notes what the scratch space holds after the question for the height: if there is a `lone_line`,
    /// the sizes of items with these traits, which leave this much free space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn keep_sizes(&self, pass: &mut Pass<'_>, lone_line: Option<(Traits, f64)>) {
        if cfg!(for_size) {
            return;
        }
        let holds = |&(traits, free_space): &(Traits, f64)| {
            !traits.intersects(Traits::FOLLOWS_HEIGHT | Traits::AUTO_MARGINS)
                && !self.flags.contains(Flags::WIDTH_FROM_HEIGHT)
                && self.style.gap[Vertical].is_px()
                && f64::from(free_space as f32) == free_space
        };
        let kept = lone_line.filter(holds);
        let flags = &mut pass.nodes[self.slot].flags;
        *flags -= Flags::KEEPS_ARRANGEMENT;
        flags.set(Flags::KEEPS_SIZES, kept.is_some());
        if let Some((_, free_space)) = kept.filter(|_| self.axis.is_row()) {
            if let Some((_, first)) = { self.items }.next(pass.nodes) {
                first.flex.weight = free_space as f32;
            }
        }
    }

    /// The one line of a content box of `size`, if its items still have their main sizes.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn kept_line(&self, pass: &mut Pass<'_>, size: Size) -> Option<Line> {
        if cfg!(for_size) || !self.flags.contains(Flags::KEEPS_SIZES) {
            return None;
        }
        let height = pass.last_height(self.slot, size.width)?;
        let free_space = if self.axis.is_row() {
            { self.items }.next(pass.nodes)?.1.flex.weight.into()
        } else {
            is_same_size(height, size.height).then_some(0.0)?
        };
        Some(Line {
            len: self.items.count(pass.nodes, self.slot),
            free_space,
            cross_size: size[self.axis.cross()],
        })
    }
}
