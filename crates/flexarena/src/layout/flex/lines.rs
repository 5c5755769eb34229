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
    /// Those that any of its items has.
    pub(super) traits: Traits,
}

impl<A: MainAxis> Container<'_, A> {
    /// Takes as many `items` as fit `limit`, and at least one, finding the basis of each.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line(
        &self,
        pass: &mut Pass<'_>,
        items: &mut Items,
        limit: f64,
    ) -> Option<CollectedLine> {
        if items.is_done() {
            return None;
        }
        let (main, gap) = (self.axis.main(), f64::from(self.main_gap(pass)));
        let (first, mut len, mut main_size) = (*items, 0, -gap);
        let (mut growing, mut traits) = (Pool::EMPTY, Traits::empty());
        while let Some((slot, node)) = items.next(pass.nodes) {
            let entry = &pass.styles[node.style];
            let (mut flex, margins) = match pass.styles.plain_model(slot, node) {
                Some(item) => (self.plain_basis(pass, &item), item.margins(main)),
                None => self.find_basis(pass, slot),
            };
            let longer = (main_size + gap) + (f64::from(flex.hypothetical()) + f64::from(margins));
            if (cfg!(for_size) || limit < f64::INFINITY) && longer > limit && len > 0 {
                *items = items.at(slot);
                break;
            }
            if entry.traits.contains(Traits::GROWS) {
                growing.add_growing(&mut flex, entry.style.flex_grow);
            }
            pass.nodes[slot].flex = flex;
            (len, main_size, traits) = (len + 1, longer, traits | entry.traits);
        }
        pass.spend(len);
        (len > 0).then_some(CollectedLine { items: first, len, main_size, growing, traits })
    }

    /// The next line with its cross size and its items' traits. It is flexed to fill `main_size`, if
    /// there is one.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_sized_line(
        &self,
        pass: &mut Pass<'_>,
        items: &mut Items,
        main_size: Option<f32>,
    ) -> Option<(Line, Traits)> {
        let line = self.next_line(pass, items, self.line_limit())?;
        let flexed = match main_size {
            Some(size) => self.flex_line(pass, &line, size),
            None => Flexed::leaving(0.0),
        };
        let cross_size = self.line_cross_size(pass, &line, flexed.per_weight);
        Some((Line { len: line.len, free_space: flexed.free_space, cross_size }, line.traits))
    }
}
