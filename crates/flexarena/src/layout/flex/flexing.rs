//! Growing and shrinking the items of a line.

use super::Container;
use super::lines::CollectedLine;
use crate::arena::{Items, Traits};
use crate::layout::Pass;
use crate::layout::math::{Flexed, MainAxis, Pool, is_same_size};
use crate::layout::sizing::LineItems;

impl<A: MainAxis> Container<'_, A> {
    /// Flexes a line to fill `main_size`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn flex_line(
        &self,
        pass: &mut Pass<'_>,
        line: &CollectedLine,
        main_size: f32,
    ) -> Flexed {
        let free_space = f64::from(main_size) - line.main_size;
        if is_same_size(line.main_size as f32, main_size) {
            Flexed::leaving(0.0)
        } else if free_space > 0.0 {
            line.growing.flex(&mut LineItems { pass, items: line.items, len: line.len }, free_space)
        } else if line.traits.contains(Traits::SHRINKS) {
            self.shrink(pass, line.items, line.len, free_space)
        } else {
            Flexed::leaving(free_space)
        }
    }

    #[inline(never)]
    fn shrink(&self, pass: &mut Pass<'_>, first: Items, len: u32, free_space: f64) -> Flexed {
        let (main, mut items, mut shrinking) = (self.axis.main(), first, Pool::EMPTY);
        for _ in 0..len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let item = pass.styles.model(slot, node, self.offer().containing_width());
            let shrinks = shrinking.add_shrinking(
                &mut node.flex,
                item.style.flex_shrink,
                item.solid_frames(main),
            );
            if shrinks && item.has_automatic_minimum(main) {
                let maximum = node.flex.limits.max;
                pass.nodes[slot].flex.limits.min = self.automatic_minimum(pass, slot, maximum);
            }
        }
        shrinking.flex(&mut LineItems { pass, items: first, len }, free_space)
    }
}
