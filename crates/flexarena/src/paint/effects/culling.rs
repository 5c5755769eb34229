//! Passing over the layers in the part of a long list that is out of view, such as the headers of
//! its sections.

use core::cmp::Reverse;
use core::ops::Range;

use crate::fragment::FragmentFlags;
use crate::node_id::Slot;
use crate::paint::walk::Walk;
use crate::results::View;

impl Walk<'_> {
    /// How many of some `layers` of an `owner`, from the first on, cannot show in the viewport.
    pub(super) fn layers_out_of_view(&self, owner: Slot, layers: Range<usize>) -> usize {
        let (view, Some(viewport)) = (self.view, self.stacking.viewport) else { return 0 };
        let layers @ [(first, layer), (second, _), ..] =
            &view.tables.effects.layers.table.entries()[layers]
        else {
            return 0;
        };
        let ancestors = view.nodes.inclusive_ancestors(*first);
        let inside_owner =
            ancestors.take_while(|&it| it != owner).filter_map(|it| view.nodes[it].parent());
        let lists =
            inside_owner.filter(|&it| view.nodes[it].is_indexed() && !view.nodes[it].is_contents());

        let skipped_in = |list| {
            let (entry, _) =
                view.entry_around(list, *first).zip(view.entry_around(list, *second))?;
            let state = self.stacking.painter(view).inside(list);
            let area = state
                .area(viewport)
                .intersection(state.space.clip)
                .moved(state.space.origin.map(|it| -it));
            let in_view = view.entries_near(list, Some(entry), area).next();
            if in_view == Some(entry) {
                return None;
            }
            // Layers with one `z-index` are in the list's order.
            let limit = in_view.map(|it| view.rank(list, it));
            let is_before = |entry| limit.is_none_or(|limit| view.rank(list, entry) < limit);
            Some(layers.partition_point(|(slot, it)| {
                it.z_index == layer.z_index && view.entry_around(list, *slot).is_some_and(is_before)
            }))
        };
        lists.filter_map(skipped_in).max().unwrap_or(0)
    }
}

impl View<'_> {
    /// The box directly in a `list` that is a node, or has it inside.
    fn entry_around(&self, list: Slot, mut slot: Slot) -> Option<Slot> {
        loop {
            let node = self.nodes.occupant(slot).filter(|it| it.is_painted())?;
            match self.nodes.parent_box(node)? {
                parent if parent == list => return Some(slot),
                parent => slot = parent,
            }
        }
    }

    /// A key that sorts the entries of an indexed list in their order.
    fn rank(&self, list: Slot, entry: Slot) -> impl Ord + Copy + use<> {
        let (run, to_next_run) = self.index.find_run(self.nodes, list, entry);
        (run, !self.nodes[entry].fragment.has(FragmentFlags::STARTS_RUN), Reverse(to_next_run))
    }
}
