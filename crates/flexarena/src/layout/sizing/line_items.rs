//! The items of a line, as the flexer sweeps over them.

use crate::arena::{FlexInfo, Items};
use crate::geometry::Axis;
use crate::layout::Pass;
use crate::layout::math::Sweep;

/// The `len` items from `items` on.
pub(in crate::layout) struct LineItems<'p, 'a> {
    pub(in crate::layout) pass: &'p mut Pass<'a>,
    pub(in crate::layout) items: Items,
    pub(in crate::layout) len: u32,
}

impl LineItems<'_, '_> {
    #[cold]
    pub(in crate::layout) fn count_auto_margins(mut self, main: Axis) -> f32 {
        let mut count = 0.0;
        for _ in 0..self.len {
            let Some((slot, node)) = self.items.next(self.pass.nodes) else { break };
            count += self.pass.styles.placed_model(slot, node).auto_margin_count(main);
        }
        count
    }
}

impl Sweep for LineItems<'_, '_> {
    #[cfg_attr(for_speed, inline(always))]
    fn sweep(&mut self, mut visit: impl FnMut(&mut FlexInfo)) {
        self.items.for_each(self.pass.nodes, self.len, |node| visit(&mut node.flex));
    }

    fn unfrozen_factors(&mut self, grows: bool) -> f32 {
        let (mut items, mut sum) = (self.items, 0.0);
        for _ in 0..self.len {
            let Some((_, node)) = items.next(self.pass.nodes) else { break };
            if !node.flex.is_frozen() {
                let style = &self.pass.styles[node.style].style;
                sum += if grows { style.flex_grow } else { style.flex_shrink };
            }
        }
        sum
    }
}
