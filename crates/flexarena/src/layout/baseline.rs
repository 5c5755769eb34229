//! Aligning items on their baselines, and finding a container's own.

use super::Pass;
use super::container::Container;
use super::flow::{Flow, MainAxis, Side};
use crate::arena::{Flags, HeightBound, Items, Node, NodeId, Placement};
use crate::geometry::{Axis, Point, Rect, Size, max, min};
use crate::measure::Baseline;
use crate::style::{Align, Length};

impl Align {
    pub(super) fn baseline(self) -> Option<Baseline> {
        match self {
            Self::Baseline => Some(Baseline::First),
            Self::LastBaseline => Some(Baseline::Last),
            _ => None,
        }
    }
}

impl Node {
    /// Whether the height can change once the line's is known, even without stretching.
    fn height_follows_line(&self) -> bool {
        let style = &self.style;
        [style.size, style.min_size, style.max_size]
            .iter()
            .any(|lengths| lengths[Axis::Vertical] == Length::STRETCH)
    }
}

/// The items of a line that share one of their baselines.
#[derive(Clone, Copy)]
struct Group {
    /// False for a lone item that keeps the size it was measured at. It lines up with nothing, so
    /// its baseline is never asked for.
    is_needed: bool,
    /// How far the group reaches on the near side of its baseline.
    ascent: f32,
    descent: f32,
}

/// The groups of the first and of the last baseline.
pub(super) struct BaselineGroups([Group; 2]);

impl BaselineGroups {
    /// The cross size that the groups need.
    pub(super) fn extent(&self) -> f32 {
        let [first, last] = self.0;
        max(first.ascent + first.descent, last.ascent + last.descent)
    }

    /// Where the baseline of a group is in a line of `cross_size`, if it is needed. The group
    /// keeps to one side of the line.
    pub(super) fn baseline(&self, which: Baseline, cross: Flow, cross_size: f32) -> Option<f32> {
        let group = self.0[which as usize];
        group.is_needed.then(|| match cross.flex_start.flipped_if(which == Baseline::Last) {
            Side::Far => cross_size - group.descent,
            _ => group.ascent,
        })
    }
}

/// Picks the item that a container takes its baseline from.
///
/// That is in the top line for the first baseline, and in the bottom one for the last: an item
/// that is aligned on a baseline if there is one, or else the item at that end of the line.
pub(super) struct BaselineSearch {
    which: Baseline,
    takes_first_line: bool,
    takes_first_item: bool,
    /// The group that keeps to the wanted side of the line.
    best_group: Baseline,
    found: Option<(NodeId, Placement, Option<Baseline>)>,
}

impl BaselineSearch {
    pub(super) fn new(container: &Node, which: Baseline) -> Self {
        let is_first = which == Baseline::First;
        let takes_first_line = is_first != Flow::cross(container).is_reversed();
        Self {
            which,
            takes_first_line,
            takes_first_item: is_first != Flow::main(container).is_reversed(),
            best_group: if takes_first_line { Baseline::First } else { Baseline::Last },
            found: None,
        }
    }

    pub(super) fn wants_line(&self, index: usize, count: usize) -> bool {
        index == if self.takes_first_line { 0 } else { count - 1 }
    }

    /// Looks at the next item of the wanted line, which may be aligned in a `group`.
    pub(super) fn consider(&mut self, id: NodeId, placement: &Placement, group: Option<Baseline>) {
        let rank = |group: Option<Baseline>| group.map(|group| group == self.best_group);
        let is_better = self.found.is_none_or(|(_, _, found)| {
            rank(group) > rank(found) || (rank(group) == rank(found) && !self.takes_first_item)
        });
        if is_better {
            self.found = Some((id, *placement, group));
        }
    }

    pub(super) fn finish(self, pass: &mut Pass<'_>) -> Option<f32> {
        let (id, Placement { rect, bound, containing_width, .. }, group) = self.found?;
        let baseline = pass.box_baseline(
            id,
            rect.size(),
            bound,
            containing_width,
            group.unwrap_or(self.which),
        );
        Some(rect.y + baseline.unwrap_or(rect.height))
    }
}

impl Pass<'_> {
    /// A baseline of a border box of `size`, from its top.
    pub(super) fn box_baseline(
        &mut self,
        id: NodeId,
        size: Size,
        bound: HeightBound,
        containing_width: f32,
        which: Baseline,
    ) -> Option<f32> {
        let node = &self.arena[id];
        let scrolls = node.has(Flags::SCROLLS);
        let content_box =
            Rect::from_origin_size(Point::ZERO, size).inset(node.frame(containing_width));
        let baseline =
            content_box.y + self.content_baseline(id, content_box.size(), bound, which)?;
        Some(if scrolls { max(min(baseline, size.height), 0.0) } else { baseline })
    }

    /// The distance from an item's near margin edge to the line that it is aligned on. Without a
    /// baseline that is its bottom border edge, and in a column its left one.
    #[inline(never)]
    pub(super) fn ascent(
        &mut self,
        container: &Container<impl MainAxis>,
        id: NodeId,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> f32 {
        let containing_width = container.offer.containing_width();
        let margin = self.arena[id].margin(containing_width);
        if container.is_row() {
            margin.top
                + self.box_baseline(id, size, bound, containing_width, which).unwrap_or(size.height)
        } else {
            margin.left
        }
    }

    /// The baseline groups among the `len` items from `first_item` on.
    #[inline(never)]
    pub(super) fn baseline_groups(
        &mut self,
        container: &Container<impl MainAxis>,
        first_item: Items,
        len: u32,
    ) -> BaselineGroups {
        let cross = container.cross();
        let mut groups =
            [Group { is_needed: false, ascent: f32::NEG_INFINITY, descent: f32::NEG_INFINITY }; 2];
        let (mut items, mut seen) = (first_item, [false; 2]);
        for _ in 0..len {
            let Some((_, node)) = items.next(self.arena) else { break };
            let Some(which) = container.align(node).baseline() else { continue };
            let has_company = core::mem::replace(&mut seen[which as usize], true);
            groups[which as usize].is_needed |=
                has_company || !container.is_row() || node.height_follows_line();
        }
        items = first_item;
        for _ in 0..len {
            let Some((id, node)) = items.next(self.arena) else { break };
            let Some(which) = container.align(node).baseline() else { continue };
            let group = &mut groups[which as usize];
            if group.is_needed {
                let margins = node.flex.margins[cross];
                let (size, bound) = self.item_size(container, id, None);
                let ascent = self.ascent(container, id, size, bound, which);
                group.ascent = max(group.ascent, ascent);
                group.descent = max(group.descent, size[cross] + margins - ascent);
            }
        }
        BaselineGroups(groups)
    }
}
