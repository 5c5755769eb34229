//! Where a popup is shown: in an area around its anchor, or in the first fallback that it fits.
//!
//! <https://www.w3.org/TR/css-anchor-position-1/#fallback-apply>

use super::state::{PaintState, Painter};
use crate::bounds::{Bounds, minus};
use crate::effects::{Anchor, Flip, PopupPlace, Span};
use crate::geometry::{Axis, by_axis};
use crate::invalidation::{EffectFlags, Node};
use crate::layout::alignment::{Flow, Side};
use crate::node_id::Slot;
use crate::storage::dead_link;
use crate::style::Align;

impl Painter<'_> {
    pub(crate) fn place_of_popup(self, slot: Slot) -> PopupPlace {
        let (nodes, effects) = (self.view.nodes, &self.view.tables.effects);
        let has_box = |anchor: &Anchor| nodes.get(anchor.node()).is_some_and(Node::is_painted);
        let Some(popup) = effects.popups.get(slot).filter(|it| has_box(&it.anchor)) else {
            return PopupPlace::UNANCHORED;
        };
        popup.place_in(effects.epoch).unwrap_or_else(|| {
            let inner = self
                .chain_left
                .checked_sub(1)
                .map(|chain_left| Self { chain_left, ..Self::new(self.view) });
            let place = inner
                .and_then(|it| it.find_place(slot, &popup.anchor))
                .filter(PopupPlace::is_anchored);
            // Further down a chain, a failure may only mean that the chain was too long for its first popup.
            if place.is_some() || self.chain_left == PopupPlace::MAX_CHAIN {
                popup.keep_place(effects.epoch, place.unwrap_or(PopupPlace::UNANCHORED));
            }
            place.unwrap_or(PopupPlace::UNANCHORED)
        })
    }

    #[inline(never)]
    fn find_place(self, slot: Slot, anchor: &Anchor) -> Option<PopupPlace> {
        let (nodes, target) = (self.view.nodes, anchor.node().slot());
        if nodes.root_of(slot) != nodes.root_of(target) {
            return None;
        }
        let is_usable = |state: &PaintState| !state.depends_on_unanchored_popup();
        let of_anchor = Some(self.at(target)).filter(is_usable)?;
        let state = Some(self.around(slot, false)).filter(is_usable)?;

        let anchor_box = self.border_box(&of_anchor, &nodes[target]);
        let is_clipped = || {
            nodes[target].has_effect(EffectFlags::INVISIBLE)
                || is_clipped_away(&of_anchor, anchor_box)
        };
        Some(PopupPlace {
            offset: self.offset_of_popup(
                &state,
                slot,
                anchor,
                state.import(anchor_box, &of_anchor),
            ),
            is_hidden: of_anchor.is_hidden || (anchor.get_hides_when_clipped() && is_clipped()),
            chain: of_anchor.chain.max(state.chain) + 1,
        })
    }

    fn offset_of_popup(
        self,
        state: &PaintState,
        slot: Slot,
        anchor: &Anchor,
        anchor_box: Bounds,
    ) -> [f64; 2] {
        let (node, grid) = (&self.view.nodes[slot], self.view.pixel_grid());
        let (model, own) = (node.model(slot, self.view.styles), self.border_box(state, node));
        let ([block, reachable], is_rtl) = self.containing_block(state, slot);
        let pixels = |length: f32| f64::from(length * grid.scale);

        let first_choice = by_axis(|axis| {
            let (block, around) = (block.along(axis), anchor_box.along(axis));
            let lines = [block.0.min(around.0), around.0, around.1, block.1.max(around.1)];
            let span = anchor.area().spans(is_rtl)[axis];
            let insets =
                model.insets(axis, Some((lines[span.1] - lines[span.0]) as f32 / grid.scale));
            let (margins, (align, _)) =
                (model.margin.along(axis), model.style.self_alignment(axis, None));
            let side = Flow::new(axis, is_rtl, false).align_side(align, node.is_rtl());
            Choice {
                lines,
                reachable: reachable.along(axis),
                span,
                insets: [insets.0, insets.1].map(|it| pixels(it.unwrap_or(0.0))),
                margins: [margins.0, margins.1].map(pixels),
                size: own.size()[axis],
                side: (align != Align::Normal).then_some(side),
                start: Side::start(axis, is_rtl),
            }
        });
        let flipped = |flip| {
            let keeps = |axis| flip == [Flip::Block, Flip::Inline][axis as usize];
            by_axis(
                |axis: Axis| {
                    if keeps(axis) { first_choice[axis] } else { first_choice[axis].flipped() }
                },
            )
        };
        let mut choices = core::iter::once(first_choice).chain(anchor.fallbacks().map(flipped));
        let choice = choices.find(|it| it.iter().all(Choice::fits)).unwrap_or(first_choice);
        minus(choice.map(|it| grid.snap(it.position())), own.corner())
    }

    /// The containing block of a popup, as far as that has content and as far as it could scroll,
    /// and whether it is right to left.
    fn containing_block(self, state: &PaintState, slot: Slot) -> ([Bounds; 2], bool) {
        let (view, mut origin) = (self.view, state.space.origin);
        for (slot, node, contains) in view.ancestor_boxes(slot, false) {
            if contains || node.parent().is_none() {
                let bounds = match contains && view.scrolls(node) {
                    true => [view.scrollable_area(slot), view.reachable_area(slot)],
                    false => [view.padding_box(node); 2],
                };
                return (bounds.map(|it| self.rounded(it, origin)), node.is_rtl());
            }
            origin = minus(origin, node.device_rect(view.pixel_grid()).corner);
        }
        dead_link()
    }
}

/// Whether nothing of an anchor's `bounds` shows. One without an area, such as an anchor that
/// stands for the pointer, shows if it touches the clip.
fn is_clipped_away(state: &PaintState, bounds: Bounds) -> bool {
    let shows_in = |part: Bounds, clip| {
        if bounds.is_empty() { part.touches(clip) } else { part.overlaps(clip) }
    };
    let part = state.matrix().bounding_box(bounds.intersection(state.space.clip));
    !shows_in(bounds, state.space.clip)
        || state.transformed.is_some_and(|it| !shows_in(part, it.outer_clip))
}

/// One axis of a place to try, in device pixels. Pairs have the near value first.
#[derive(Clone, Copy)]
struct Choice {
    /// The lines of the [position-area
    /// grid](https://www.w3.org/TR/css-anchor-position-1/#position-area-grid).
    lines: [f64; 4],
    /// What a popup that overflows its area stays within.
    reachable: (f64, f64),
    span: Span,
    insets: [f64; 2],
    margins: [f64; 2],
    size: f64,
    /// What `align-self` or `justify-self` says, unless that is `normal`.
    side: Option<Side>,
    start: Side,
}

impl Choice {
    fn flipped(mut self) -> Self {
        self.insets.reverse();
        self.margins.reverse();
        Self { span: self.span.flipped(), side: self.side.map(Side::opposite), ..self }
    }

    /// The inset-modified containing block.
    fn room(&self) -> (f64, f64) {
        (self.lines[self.span.0] + self.insets[0], self.lines[self.span.1] - self.insets[1])
    }

    fn outer_size(&self) -> f64 {
        self.size + self.margins[0] + self.margins[1]
    }

    fn fits(&self) -> bool {
        const FLOAT_ERROR: f64 = 0.01;
        self.outer_size() <= self.room().1 - self.room().0 + FLOAT_ERROR
    }

    /// The near edge of the border box.
    fn position(&self) -> f64 {
        let ((near, far), size) = (self.room(), self.outer_size());
        let at = |side: Side| near + f64::from(side.share()) * (far - near - size);
        let wanted = match (self.side, self.span) {
            (Some(side), _) => at(side),
            (None, Span(0, 3)) => (self.lines[1] + self.lines[2] - size) / 2.0,
            (None, Span(0, _)) => at(Side::Far),
            (None, Span(_, 3)) => at(Side::Near),
            (None, _) => at(Side::Middle),
        };
        // It overflows its area only if it must, and then stays in the containing block if it can.
        let (near, far) = if self.fits() {
            (near, far)
        } else {
            (near.min(self.reachable.0), far.max(self.reachable.1))
        };
        let position = match self.start {
            Side::Far => wanted.max(near).min(far - size),
            _ => wanted.min(far - size).max(near),
        };
        position + self.margins[0]
    }
}
