//! Aligning items on their baselines, and finding a container's own.

use super::container::FlexContainer;
use crate::geometry::Axis::Vertical;
use crate::geometry::{Size, max};
use crate::layout::alignment::{Flow, MainAxis, Side};
use crate::layout::boundary::{
    BoxModel, Container, ContentSpace, Item, LayoutBox, LayoutTree, Placement,
};
use crate::measure::Baseline;
use crate::storage::{Styles, Traits};
use crate::style::Length;

/// A [baseline-sharing group](https://www.w3.org/TR/css-align-3/#baseline-sharing-group).
#[derive(Clone, Copy)]
struct Group {
    /// False for a lone item that keeps its hypothetical size. It lines up with nothing, so its
    /// baseline is never asked for.
    is_needed: bool,
    /// How far the group reaches above its baseline, or in a column to the left of it.
    ascent: f32,
    descent: f32,
}

/// The groups of a line's first and last baseline.
pub(super) struct BaselineGroups([Group; 2]);

impl BaselineGroups {
    /// Where the baseline of a group is in a line of `cross_size`, if it is needed. The group keeps
    /// to one side of the line.
    pub(super) fn baseline(&self, which: Baseline, cross: Flow, cross_size: f32) -> Option<f32> {
        let group = self.0[which as usize];
        group.is_needed.then(|| match cross.flex_start.flipped_if(which == Baseline::Last) {
            Side::Far => cross_size - group.descent,
            _ => group.ascent,
        })
    }

    /// How far the baseline of each group is from the side that the group keeps to.
    pub(super) fn insets(&self, cross: Flow) -> [f32; 2] {
        let [first, last] = self.0;
        match cross.flex_start {
            Side::Far => [first.descent, last.ascent],
            _ => [first.ascent, last.descent],
        }
    }

    /// The groups with these [insets](Self::insets).
    pub(super) fn with_insets(insets: [f32; 2]) -> Self {
        Self(insets.map(|inset| Group { is_needed: true, ascent: inset, descent: inset }))
    }
}

/// Picks the item that a container takes its baseline from.
///
/// That is in the top line for the first baseline, and in the bottom one for the last: an item that
/// is aligned on a baseline if there is one, or else the item at that end of the line.
///
/// <https://www.w3.org/TR/css-flexbox-1/#flex-baselines>
pub(super) struct BaselineSearch {
    which: Baseline,
    takes_first_line: bool,
    takes_first_item: bool,
    /// The group that keeps to the wanted side of the line.
    best_group: Baseline,
    found: Option<(LayoutBox, Placement, Option<Baseline>)>,
}

impl BaselineSearch {
    pub(super) fn new(container: Container<'_>, which: Baseline) -> Self {
        let (style, is_rtl) = (container.style, container.node.is_rtl());
        let is_first = which == Baseline::First;
        let takes_first_line = is_first != Flow::cross(style, is_rtl).is_reversed();
        Self {
            which,
            takes_first_line,
            takes_first_item: is_first != Flow::main(style, is_rtl).is_reversed(),
            best_group: if takes_first_line { Baseline::First } else { Baseline::Last },
            found: None,
        }
    }

    pub(super) fn wants_line(&self, index: u32, count: u32) -> bool {
        index == if self.takes_first_line { 0 } else { count - 1 }
    }

    /// The baseline that was found in a content box of `width`.
    pub(super) fn finish(
        self,
        tree: &mut impl LayoutTree,
        styles: &Styles,
        width: f32,
    ) -> Option<f32> {
        let (node, Placement { position, size, content_space, .. }, group) = self.found?;
        let which = group.unwrap_or(self.which);
        let baseline =
            BoxModel::new(styles, node, width).baseline(tree, size, content_space, which);
        Some(position[Vertical] as f32 + baseline.unwrap_or(size.height))
    }
}

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Shows a `search` the next item of the line that it wants.
    #[inline(never)]
    pub(super) fn offer_baseline(
        &self,
        search: &mut BaselineSearch,
        item: &Item,
        placement: Placement,
    ) {
        let group = self.align_self(&self.model(item)).baseline().filter(|_| self.axis.is_row());
        let rank = |group: Option<Baseline>| group.map(|group| group == search.best_group);
        let is_better = search.found.is_none_or(|(_, _, found)| {
            rank(group) > rank(found) || (rank(group) == rank(found) && !search.takes_first_item)
        });
        if is_better {
            search.found = Some((item.node(), placement, group));
        }
    }

    /// The distance from an item's top margin edge to its baseline, or else to its bottom border
    /// edge. In a column, it is from its left margin edge to its left border edge.
    pub(super) fn ascent(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        size: Size,
        content_space: ContentSpace,
        which: Baseline,
    ) -> f32 {
        if self.axis.is_row() {
            item.margin.top + item.baseline(tree, size, content_space, which).unwrap_or(size.height)
        } else {
            item.margin.left
        }
    }

    /// Whether some items with these `traits` may be aligned on a baseline.
    pub(super) fn may_share_baselines(&self, traits: Traits) -> bool {
        traits.contains(Traits::ALIGN_SELF) || self.style.get_align_items().baseline().is_some()
    }

    /// The cross size that those `items` need that share a baseline.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn cross_size_for_baselines(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
    ) -> f32 {
        let is_on_baseline = |item: &&Item| self.align_self(&self.model(item)).baseline().is_some();
        if items.iter().filter(is_on_baseline).nth(1).is_none() {
            return 0.0;
        }
        let [first, last] = self.baseline_groups(tree, items).0;
        max(first.ascent + first.descent, last.ascent + last.descent)
    }

    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn baseline_groups(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
    ) -> BaselineGroups {
        let empty =
            Group { is_needed: false, ascent: f32::NEG_INFINITY, descent: f32::NEG_INFINITY };
        let (mut groups, mut seen) = ([empty; 2], [false; 2]);
        for item in items {
            let model = &self.model(item);
            let Some(which) = self.align_self(model).baseline() else { continue };
            let has_company = core::mem::replace(&mut seen[which as usize], true);
            let follows_line = || model.style.sizes_on(Vertical).contains(&Length::STRETCH);
            groups[which as usize].is_needed |=
                has_company || !self.axis.is_row() || follows_line();
        }

        let cross = self.axis.cross();
        for item in items {
            let model = &self.model(item);
            let Some(which) = self.align_self(model).baseline() else { continue };
            let group = &mut groups[which as usize];
            if group.is_needed {
                let (size, content_space) = self.item_size(tree, model, item.main_size, None);
                let ascent = self.ascent(tree, model, size, content_space, which);
                group.ascent = max(group.ascent, ascent);
                group.descent = max(group.descent, size[cross] + model.margins(cross) - ascent);
            }
        }
        BaselineGroups(groups)
    }
}
