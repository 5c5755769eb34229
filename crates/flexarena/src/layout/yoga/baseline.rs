//! Finding the baseline of a box.
//!
//! Baselines are not cached, so each node that is looked into is flagged [`Flags::FORGOT`].

use super::container::{Container, Task, place_items};
use super::offer::{Offer, styled_size};
use super::space::{Modes, Space};
use crate::arena::{Flags, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Point, Rect, Size, max};
use crate::layout::Pass;
use crate::layout::flow::{COLUMN, MainAxis, ROW, main_axis};
use crate::measure::Baseline;
use crate::style::Align;

/// Through how many baseline rows, one inside the other, a true baseline is followed.
pub(super) const ROWS: u8 = 4;

impl<A: MainAxis> Container<A> {
    /// Finds the baseline of an item that has its size, for [`kept`] to give.
    #[inline(never)]
    pub(super) fn find_baseline(&mut self, pass: &mut Pass<'_>, id: NodeId, offer: &Offer) {
        let item = &pass.arena[id];
        let is_final = self.space.modes.contains(Modes::FINAL);
        let rows = match self.task {
            _ if self.stretches(item) => 0,
            Task::Place { baseline_rows } => baseline_rows - 1,
            Task::Measure(_) if is_final && self.scope.can_afford_more() => ROWS - 1,
            Task::Measure(_) => 0,
        };
        if item.first_child.is_some() {
            self.scope.pin_both(&self.space);
            self.scope.minds |= Modes::FINAL;
            self.is_costly |= rows > 0;
        }
        let size = Size::new(
            max(item.main_size(Horizontal), item.flex.frame.width),
            item.flex.size.height,
        );
        let baseline = of_box(pass, id, size, offer, rows);
        // Flexing is over, so the maximum can make room without changing the width.
        let flex = &mut pass.arena[id].flex;
        (flex.size.width, flex.min, flex.max) = (size.width, size.width, baseline);
    }

    /// The item that the container has its baseline from if all are on one line, and its offer.
    fn baseline_item(&mut self, pass: &mut Pass<'_>) -> Option<(NodeId, Offer)> {
        let items = || pass.arena.items(self.id);
        let aligned = items().find(|&id| self.align(&pass.arena[id]) == Align::Baseline);
        let id = aligned.or_else(|| items().next())?;
        let item = &mut pass.arena[id];
        self.admit(item);
        let mut offer = self.basis_offer(item, &self.space);
        if let Some(size) = styled_size(item, self.main(), &self.space) {
            offer.space.fix(self.main(), size);
        }
        Some((id, offer))
    }
}

/// What [`Container::find_baseline`] found. Finding it again would double the work at each level.
pub(super) fn kept(item: &Node) -> f32 {
    item.flex.max
}

/// Picks the item that a container takes its baseline from: the first in the first line that is
/// aligned on its own, or else the first of all.
#[derive(Clone, Copy)]
pub(super) enum Search {
    Nothing,
    First { id: NodeId, rect: Rect, offer: Offer },
    Aligned { baseline: f32 },
}

impl Search {
    #[inline(never)]
    pub(super) fn consider(
        &mut self,
        id: NodeId,
        item: &Node,
        rect: Rect,
        offer: &Offer,
        align: Align,
    ) {
        match self {
            Self::Nothing | Self::First { .. } if align == Align::Baseline => {
                *self = Self::Aligned { baseline: rect.y + kept(item) };
            }
            Self::Nothing => *self = Self::First { id, rect, offer: *offer },
            _ => {}
        }
    }
}

/// The distance from the top of a border box of `size` down to its baseline, or else to its bottom.
///
/// That takes placing its items, and so on down through as many baseline `rows`. With none, every
/// descendant is taken to be at the box's top, which is also what Yoga does while it only measures.
pub(super) fn of_box(pass: &mut Pass<'_>, id: NodeId, size: Size, offer: &Offer, rows: u8) -> f32 {
    let node = &mut pass.arena[id];
    node.flags |= Flags::FORGOT;
    let frame = node.frame(offer.around.containing_width());
    let content_box = Rect::from_origin_size(Point::ZERO, size).inset(frame);
    let mut space = offer.content_space(node);
    space.modes -= Modes::FINAL;
    from_host(pass, id, content_box, Baseline::First)
        .or_else(|| match rows {
            0 => without_placing(pass, id, space),
            _ => by_placing(pass, id, content_box, space, rows),
        })
        .unwrap_or(size.height)
}

fn from_host(pass: &mut Pass<'_>, id: NodeId, content_box: Rect, which: Baseline) -> Option<f32> {
    let has_context = pass.arena[id].has(Flags::HAS_CONTEXT);
    let baseline = has_context.then(|| pass.content.baseline(id, content_box.size(), which))??;
    Some(content_box.y + baseline)
}

fn by_placing(
    pass: &mut Pass<'_>,
    id: NodeId,
    content_box: Rect,
    space: Space,
    rows: u8,
) -> Option<f32> {
    pass.arena[id].first_child?;
    let mut search = Search::Nothing;
    place_items(pass, id, content_box, space, rows, Some(&mut search));
    match search {
        Search::Nothing => None,
        Search::First { id, rect, offer } => {
            Some(rect.y + of_box(pass, id, rect.size(), &offer, rows))
        }
        Search::Aligned { baseline } => Some(baseline),
    }
}

/// The baseline of the innermost item that the container `id` has its baseline from.
fn without_placing(pass: &mut Pass<'_>, id: NodeId, space: Space) -> Option<f32> {
    let (mut id, mut offer) = step_inside(pass, id, space)?;
    loop {
        pass.arena[id].flags |= Flags::FORGOT;
        let space = offer.content_space(&pass.arena[id]);
        let Some(inner) = step_inside(pass, id, space) else { break };
        (id, offer) = inner;
    }
    let size = Size::new(offer.size(pass, id, Horizontal), offer.size(pass, id, Vertical));
    Some(of_box(pass, id, size, &offer, 0))
}

fn step_inside(pass: &mut Pass<'_>, id: NodeId, space: Space) -> Option<(NodeId, Offer)> {
    let (node, task) = (&pass.arena[id], Task::Measure(Vertical));
    match main_axis(node) {
        Horizontal => Container::new(ROW, id, node, space, task).baseline_item(pass),
        Vertical => Container::new(COLUMN, id, node, space, task).baseline_item(pass),
    }
}

/// A baseline of a node in the box that it was placed in. Yoga knows only first baselines; the
/// last one is that of the last item.
pub(super) fn as_placed(pass: &mut Pass<'_>, id: NodeId, which: Baseline) -> Option<f32> {
    let node = &pass.arena[id];
    let (content_box, bound) = (node.content_box(), node.placed.bound);
    from_host(pass, id, content_box, which).or_else(|| {
        if which == Baseline::First {
            let mut space = Space::unpack(bound, content_box.size());
            space.modes |= Modes::FINAL;
            return by_placing(pass, id, content_box, space, ROWS);
        }
        let item = pass.arena.items(id).last()?;
        let placed = pass.arena[item].placed;
        Some(placed.flow_position.y + as_placed(pass, item, which).unwrap_or(placed.rect.height))
    })
}
