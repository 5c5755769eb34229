//! Finding the baseline of a box.
//!
//! Baselines are not cached, so each node that is looked into is flagged [`Flags::FORGOT`].

use super::container::{Container, Destination, Task, place_items};
use super::offer::{Offer, styled_size};
use super::space::{Modes, Space};
use crate::arena::{BoxModel, Flags, FlexInfo, Slot};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Rect, Size, max};
use crate::layout::math::{COLUMN, MainAxis, ROW};
use crate::layout::pass::{Pass, Placement};
use crate::measure::Baseline;
use crate::style::Align;

/// Through how many baseline rows, one inside the other, a true baseline is followed.
pub(super) const ROWS: u8 = 4;

impl<A: MainAxis> Container<'_, A> {
    /// Finds the baseline of an item that has its size, and keeps it in its scratch space.
    #[inline(never)]
    pub(super) fn find_baseline(
        &mut self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        offer: &Offer,
    ) {
        let is_final = self.space.modes.contains(Modes::FINAL);
        let rows = match self.task {
            _ if self.stretches(item) => 0,
            Task::Place { baseline_rows } => baseline_rows - 1,
            Task::Measure(_) if is_final && self.scope.can_afford_more() => ROWS - 1,
            Task::Measure(_) => 0,
        };
        if !item.is_leaf {
            self.scope.pin_both(&self.space);
            self.scope.minds |= Modes::FINAL;
            self.is_costly |= rows > 0;
        }
        let flex = pass.nodes[item.slot].flex;
        let size = Size::new(max(flex.size, item.frames(Horizontal)), flex.cross_size());
        let baseline = of_box(pass, item.slot, size, offer, rows);
        let flex = &mut pass.nodes[item.slot].flex;
        flex.size = size.width;
        flex.set_baseline(baseline);
    }

    /// The item that the container has its baseline from if all are on one line, and its offer.
    fn baseline_item(&mut self, pass: &mut Pass<'_>) -> Option<(Slot, Offer)> {
        let items = || pass.nodes.items(self.slot);
        let is_chosen = |item: BoxModel<'_>| {
            self.align(&item) == Align::Baseline || item.style.get_yoga_reference_baseline()
        };
        let slot =
            items().find(|&slot| is_chosen(self.item(pass, slot))).or_else(|| items().next())?;
        let item = &self.item(pass, slot);
        self.admit(item);
        let mut offer = self.basis_offer(item, &self.space);
        if let Some(size) = styled_size(item, self.axis.main(), &self.space) {
            offer.space.fix(self.axis.main(), size);
        }
        Some((slot, offer))
    }
}

/// Picks the item that a container takes its baseline from: the first in the first line that is
/// aligned on its own or is the reference, or else the first of all.
#[derive(Clone, Copy)]
pub(super) enum Search {
    Nothing,
    Item { slot: Slot, top: f32, size: Size, offer: Offer, is_reference: bool },
    Aligned { baseline: f32 },
}

impl Search {
    #[inline(never)]
    pub(super) fn consider(
        &mut self,
        item: &BoxModel<'_>,
        flex: &FlexInfo,
        placement: &Placement,
        offer: &Offer,
        align: Align,
    ) {
        let (top, size) = (placement.position[Vertical] as f32, placement.size);
        let is_reference = item.style.get_yoga_reference_baseline();
        match self {
            Self::Aligned { .. } | Self::Item { is_reference: true, .. } => {}
            _ if align == Align::Baseline => {
                *self = Self::Aligned { baseline: top + flex.baseline() }
            }
            Self::Item { .. } if !is_reference => {}
            _ => *self = Self::Item { slot: item.slot, top, size, offer: *offer, is_reference },
        }
    }
}

/// The distance from the top of a border box of `size` down to its baseline, or else to its bottom.
///
/// That takes placing its items, and so on down through as many baseline `rows`. With none, every
/// descendant is taken to be at the box's top, which is also what Yoga does while it only measures.
pub(super) fn of_box(pass: &mut Pass<'_>, slot: Slot, size: Size, offer: &Offer, rows: u8) -> f32 {
    pass.nodes[slot].flags |= Flags::FORGOT;
    let node = &pass.model(slot, offer.around.containing_width());
    let content_box = node.content_box(size);
    let mut space = offer.content_space(node);
    space.modes -= Modes::FINAL;
    from_host(pass, slot, content_box, Baseline::First)
        .or_else(|| match rows {
            0 => without_placing(pass, slot, space),
            _ => by_placing(pass, slot, content_box, space, rows),
        })
        .unwrap_or(size.height)
}

fn from_host(pass: &mut Pass<'_>, slot: Slot, content_box: Rect, which: Baseline) -> Option<f32> {
    Some(content_box.y + pass.baseline_from_host(slot, content_box.size(), which)?)
}

fn by_placing(
    pass: &mut Pass<'_>,
    slot: Slot,
    content_box: Rect,
    space: Space,
    rows: u8,
) -> Option<f32> {
    pass.nodes[slot].first_child()?;
    let mut search = Search::Nothing;
    place_items(pass, slot, content_box, space, rows, &mut Destination::Search(&mut search));
    match search {
        Search::Nothing => None,
        Search::Item { slot, top, size, offer, .. } => {
            Some(top + of_box(pass, slot, size, &offer, rows))
        }
        Search::Aligned { baseline } => Some(baseline),
    }
}

/// The baseline of the innermost item that the container `slot` has its baseline from.
fn without_placing(pass: &mut Pass<'_>, slot: Slot, space: Space) -> Option<f32> {
    let (mut slot, mut offer) = step_inside(pass, slot, space)?;
    loop {
        pass.nodes[slot].flags |= Flags::FORGOT;
        let space = offer.content_space(&pass.model(slot, offer.around.containing_width()));
        let Some(inner) = step_inside(pass, slot, space) else { break };
        (slot, offer) = inner;
    }
    let node = &pass.model(slot, offer.around.containing_width());
    let size = Size::new(offer.size(pass, node, Horizontal), offer.size(pass, node, Vertical));
    Some(of_box(pass, slot, size, &offer, 0))
}

fn step_inside(pass: &mut Pass<'_>, slot: Slot, space: Space) -> Option<(Slot, Offer)> {
    let task = Task::Measure(Vertical);
    match pass.style(slot).main_axis() {
        Horizontal => Container::new(ROW, pass, slot, space, task).baseline_item(pass),
        Vertical => Container::new(COLUMN, pass, slot, space, task).baseline_item(pass),
    }
}

/// A baseline of a node in the box that it was placed in. Yoga knows only first baselines; the
/// last one is that of the last item.
pub(super) fn as_placed(pass: &mut Pass<'_>, slot: Slot, which: Baseline) -> Option<f32> {
    let node = &pass.nodes[slot];
    let (content_box, bound) =
        (pass.placed_model(slot).content_box(node.spot.rect.size()), node.bound());
    from_host(pass, slot, content_box, which).or_else(|| {
        if which == Baseline::First {
            let mut space = Space::unpack(bound, content_box.size());
            space.modes |= Modes::FINAL;
            return by_placing(pass, slot, content_box, space, ROWS);
        }
        let item = pass.nodes.items(slot).last()?;
        let in_flow = pass.view().spot_in_flow(item, slot).rect;
        Some(in_flow.y + as_placed(pass, item, which).unwrap_or(in_flow.height))
    })
}
