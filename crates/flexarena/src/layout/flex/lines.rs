//! Collecting items into lines.

use super::Container;
use crate::arena::{Items, Line, Traits};
use crate::layout::Pass;
use crate::layout::math::{Flexed, MainAxis, Pool};

/// A line whose items have their base sizes.
pub(super) struct CollectedLine {
    /// The cursor at its first item.
    pub(super) items: Items,
    pub(super) len: u32,
    /// The hypothetical sizes with their margins and gaps.
    pub(super) main_size: f64,
    /// The items that can grow.
    pub(super) growing: Pool,
    pub(super) may_shrink: bool,
    /// Those that any of its items has.
    pub(super) traits: Traits,
}

impl<A: MainAxis> Container<'_, A> {
    /// Takes as many `items` as fit a line, and at least one, finding the basis of each.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line(
        &self,
        pass: &mut Pass<'_>,
        items: &mut Items,
    ) -> Option<CollectedLine> {
        if items.is_done() {
            return None;
        }
        self.drop_arrangement(pass);
        let (mut len, mut main_size, mut gap) = (0, 0.0, 0.0);
        let (first, mut growing, mut may_shrink, mut traits) =
            (*items, Pool::default(), false, Traits::empty());
        while let Some((slot, node)) = items.next(pass.nodes) {
            let item = pass.styles.model(slot, node, self.offer.containing_width());
            let mut flex = self.find_basis(pass, &item);
            let outer_size =
                f64::from(flex.hypothetical()) + f64::from(item.margins(self.axis.main()));
            let longer = main_size + (gap + outer_size);
            if longer > self.line_limit && len > 0 {
                *items = items.at(slot);
                break;
            }
            growing.add_growing(&mut flex, item.style.flex_grow);
            may_shrink |= item.style.flex_shrink > 0.0;
            traits |= item.traits;
            pass.nodes[slot].flex = flex;
            (len, main_size, gap) = (len + 1, longer, self.main_gap.into());
        }
        pass.spend(len);
        (len > 0).then_some(CollectedLine {
            items: first,
            len,
            main_size,
            growing,
            may_shrink,
            traits,
        })
    }

    /// The next line with its cross size and its items' traits. It is flexed to fill `main_size`, if
    /// there is one.
    #[inline(never)]
    pub(super) fn next_sized_line(
        &self,
        pass: &mut Pass<'_>,
        items: &mut Items,
        main_size: Option<f32>,
    ) -> Option<(Line, Traits)> {
        let line = self.next_line(pass, items)?;
        let flexed = match main_size {
            Some(size) => self.flex_line(pass, &line, size),
            None => Flexed::leaving(0.0),
        };
        let cross_size = self.line_cross_size(pass, &line, flexed.per_weight);
        Some((Line { len: line.len, free_space: flexed.free_space, cross_size }, line.traits))
    }
}
