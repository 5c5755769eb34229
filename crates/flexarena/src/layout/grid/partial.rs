//! The shortcut for edits inside grid items, which avoids sizing the tracks again.
//!
//! A track is sized by the greatest contribution of its items. So a change to one item's
//! contribution changes no track if it is *dominated*: another item with the same span contributes
//! at least as much as both the old and the new value.

use super::container::{Grid, GridTree};
use super::table::{ContributionKind, Contributions, GridItem, RowDependence};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::max;
use crate::layout::boundary::{Item, LayoutBox};

/// What edits to the items of a grid may have changed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum EditEffect {
    /// Only their own boxes.
    Items,
    /// The sizes of their [rows](super::rows), which the record now has, and so the grid's height.
    Rows,
    /// The track sizes, and so the grid's own size and the places of all its items.
    Tracks,
    /// The items' areas too, so the grid must collect its items again.
    Everything,
}

/// How many more items a shortcut may look at, before it is quicker to size the tracks again.
pub(super) struct Allowance(usize);

impl Allowance {
    pub(super) fn for_items(count: usize) -> Self {
        Self(8 * count)
    }

    /// Returns `None` if it is used up.
    pub(super) fn spend(&mut self, items: usize) -> Option<()> {
        crate::hints::count_lookup();
        self.0 = self.0.checked_sub(items)?;
        Some(())
    }
}

impl Grid<'_> {
    /// Brings the record up to date with the `edited` items. Only a grid that `may_resize_rows` does
    /// that in place.
    ///
    /// The contributions are for the width that the grid was laid out in. They prove nothing if it
    /// `was_measured_elsewhere`: for its height at another width, or for a baseline.
    pub(crate) fn update_items(
        &self,
        tree: &mut impl GridTree,
        edited: &[Item],
        may_resize_rows: bool,
        was_measured_elsewhere: bool,
    ) -> EditEffect {
        let record = tree.record(self.key);
        let by_rows = may_resize_rows && record.independent_rows.is_some();
        if record.depends_on_rows || (record.has_baselines != [false; 2] && !by_rows) {
            return EditEffect::Everything;
        }
        let allowance = &mut Allowance::for_items(record.items.len());
        let mut effect =
            if record.lines.are_current { EditEffect::Items } else { EditEffect::Tracks };
        for item in edited {
            match self.update_item(tree, item.node(), by_rows, allowance) {
                Some(own) => effect = effect.max(own),
                None => return EditEffect::Everything,
            }
        }
        if effect == EditEffect::Items && was_measured_elsewhere {
            effect = if by_rows { EditEffect::Rows } else { EditEffect::Tracks };
        } else if effect == EditEffect::Rows && self.resize_rows(tree, edited, allowance).is_none()
        {
            effect = EditEffect::Tracks;
        }
        if effect == EditEffect::Tracks {
            let record = tree.record_mut(self.key);
            (record.axes[Horizontal].sized_in, record.lines.are_current) = (None, false);
            record.independent_rows = None;
        }
        effect
    }

    /// Returns `None` if the item may need another area, a new kind of baseline alignment or a second
    /// pass over the columns.
    fn update_item(
        &self,
        tree: &mut impl GridTree,
        node: LayoutBox,
        by_rows: bool,
        allowance: &mut Allowance,
    ) -> Option<EditEffect> {
        let (index, record) = (self.index_of(tree, node)?, tree.record(self.key));
        let (old, has_baselines, entry) =
            (record.items[index], record.has_baselines, &self.styles[node.style]);
        let adds_baselines = |axis: Axis| {
            let (align, _) = self.self_alignment(&entry.style, entry.traits, axis);
            align.baseline().is_some() && !has_baselines[axis]
        };
        let is_simple_edit = old.lines == *entry.style.grid_lines()
            && !(adds_baselines(Horizontal) || adds_baselines(Vertical))
            && self.row_dependence(tree, node) == RowDependence::Nothing;
        if !is_simple_edit {
            return None;
        }

        for axis in [Horizontal, Vertical] {
            let Contributions { computed_kind, other_axis_size, sizes, .. } =
                old.contributions[axis];
            if computed_kind == ContributionKind::Nothing {
                continue;
            }
            let new = self.contributions(tree, node.slot, axis, other_axis_size, computed_kind);
            let items = &mut tree.record_mut(self.key).items;
            items[index].contributions[axis] = new;
            if new.sizes == sizes {
                continue;
            } else if axis == Vertical && by_rows {
                return Some(EditEffect::Rows);
            }
            // With `auto-fill` or `auto-fit`, items that share a column at this width may not at
            // another.
            let may_be_dominated = axis == Vertical || self.style.has_auto_repeat() == [false; 2];
            let changed = core::array::from_fn(|at| {
                (sizes[at] != new.sizes[at]).then_some(max(sizes[at], new.sizes[at]))
            });
            let is_peer = |it: &&GridItem| it.final_sets[axis] == old.final_sets[axis];
            let tracks_stay = may_be_dominated
                && dominate(
                    outwards_from(items, index, allowance).filter(is_peer),
                    axis,
                    computed_kind,
                    changed,
                );
            if !tracks_stay {
                // The columns may change, so a block contribution at their old width is of no use.
                items[index].contributions[Vertical] = Contributions::NOTHING;
                return Some(EditEffect::Tracks);
            }
        }
        Some(if has_baselines[Vertical] { EditEffect::Rows } else { EditEffect::Items })
    }

    pub(super) fn index_of(&self, tree: &impl GridTree, item: LayoutBox) -> Option<usize> {
        tree.record(self.key).index_of(item.slot, tree.info(item))
    }

    /// Lays the `edited` items out in the tracks as they are.
    pub(super) fn lay_out_edited_items<T: GridTree>(
        &self,
        tree: &mut T,
        edited: &[Item],
        target: &mut T::Target,
    ) {
        for item in edited {
            if let Some(index) = self.index_of(tree, item.node()) {
                self.lay_out_items(tree, index..index + 1, target);
            }
        }
    }
}

/// The items around the one at `index`, nearest first, while the `allowance` lasts.
fn outwards_from<'a>(
    items: &'a [GridItem],
    index: usize,
    allowance: &mut Allowance,
) -> impl Iterator<Item = &'a GridItem> {
    let indices =
        (1..items.len()).flat_map(move |distance| [index + distance, index.wrapping_sub(distance)]);
    indices.filter_map(|at| items.get(at)).take_while(|_| allowance.spend(1).is_some())
}

/// Whether for each of some `sizes`, up to a `kind`, one of the `peers` contributes at least as much.
pub(super) fn dominate<'a>(
    peers: impl Iterator<Item = &'a GridItem>,
    axis: Axis,
    kind: ContributionKind,
    mut sizes: [Option<f32>; 4],
) -> bool {
    peers.map(|it| &it.contributions[axis]).filter(|it| it.computed_kind >= kind).any(|peer| {
        sizes = core::array::from_fn(|at| sizes[at].filter(|&size| peer.sizes[at] < size));
        sizes == [None; 4]
    })
}
