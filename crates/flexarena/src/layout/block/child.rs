//! The size of one child of a block, and its place across that.

use super::margins::{Escaping, Opening};
use crate::arena::{BoxModel, HeightBound, Slot};
use crate::geometry::Axis::Horizontal;
use crate::geometry::{Edges, Size};
use crate::layout::Pass;
use crate::layout::math::{Flow, is_same_size};
use crate::layout::mode::Parent;
use crate::layout::sizing::{Extent, Fit, Intrinsic, Offer, Span};
use crate::style::{Align, Safety, Style};

/// The content box of a block, as its children see it.
#[derive(Clone, Copy)]
pub(super) struct Container<'a> {
    style: &'a Style,
    flow: Flow,
    pub(super) width: f32,
    height: Extent,
    pub(super) opening: Opening,
    /// Whether it has a `justify-items`.
    justifies: bool,
}

/// A child that has its size.
#[derive(Clone, Copy)]
pub(super) struct SizedChild {
    pub(super) size: Size,
    pub(super) bound: HeightBound,
    /// Those from inside it. Without any at the bottom, margins collapse through it.
    pub(super) margins: Escaping,
}

impl<'a> Container<'a> {
    #[inline]
    pub(super) fn new(parent: Parent<'a>, width: f32, bound: HeightBound) -> Self {
        let (opening, height) = Opening::split(bound);
        let flow = Flow::new(Horizontal, parent.is_rtl(), false);
        let justifies = parent.style.get_justify_items() != Align::Normal;
        Self { style: parent.style, justifies, flow, width, height: Extent::new(height), opening }
    }

    /// The model of a child that the shortcuts can take: a plain one that has the block's width to fill.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_child<'p>(&self, pass: &Pass<'p>, slot: Slot) -> Option<BoxModel<'p>> {
        let is_justified =
            |child: &BoxModel<'_>| self.justifies || child.style.get_justify_self() != Align::Auto;
        pass.styles.plain_model(slot, &pass.nodes[slot]).filter(|child| !is_justified(child))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_width(&self, pass: &mut Pass<'_>, child: &BoxModel<'_>) -> f32 {
        let base = Extent::known(self.width);
        pass.plain_width(child, Span { base, room: base, stretches: true }, Intrinsic::Max)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_size(&self, pass: &mut Pass<'_>, child: &BoxModel<'_>) -> SizedChild {
        let width = self.plain_width(pass, child);
        let down = Span { base: self.height, ..Span::UNKNOWN };
        if child.is_leaf {
            let (height, bound) = pass.plain_height(child, down, width);
            if height > 0.0 {
                return SizedChild {
                    size: Size::new(width, height),
                    bound,
                    margins: Escaping::SOLID,
                };
            }
            return self.size(pass, child.slot);
        }
        let opening = Opening::of(child, false);
        let (height, bound) = pass.plain_height_with(child, down, width, |it| opening.add_to(it));
        let size = Size::new(width, height);
        SizedChild { size, bound, margins: escaping(pass, child, size, bound, opening) }
    }

    #[inline(never)]
    pub(super) fn size(&self, pass: &mut Pass<'_>, slot: Slot) -> SizedChild {
        let child = &pass.model(slot, self.width);
        let opening = Opening::of(child, pass.nodes[slot].is_measured());
        // Only children have margins to let out.
        let told = if child.is_leaf { Opening::CLOSED } else { opening };
        let (child, offer) = &self.offer_to(child);
        let width = pass.width(child, offer);
        let (height, bound) = pass.height_with(child, offer, width, |it| told.add_to(it));
        let size = Size::new(width, height);
        SizedChild { size, bound, margins: escaping(pass, child, size, bound, opening) }
    }

    /// The offer to a child, and its model with the margins that stretching leaves room for.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn offer_to<'m>(&self, child: &BoxModel<'m>) -> (BoxModel<'m>, Offer) {
        let mut offer = Offer::within([Extent::known(self.width), self.height]);
        offer.fit[Horizontal] = self.fit(child);
        // `height: stretch` leaves no room for a margin that may collapse with this block's.
        let kept = |is_open: bool, margin: f32| if is_open { 0.0 } else { margin };
        let child = child.with_margin(Edges {
            top: kept(self.opening.top, child.margin.top),
            bottom: kept(self.opening.bottom, child.margin.bottom),
            ..child.margin
        });
        (child, offer)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn fit(&self, child: &BoxModel<'_>) -> Fit {
        Fit::of(child.style.justification(Some(self.style)).0)
    }

    /// The left edge of a [plain child](Self::plain_child) of `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_left(&self, child: &BoxModel<'_>, width: f32) -> f32 {
        self.flow.start.offset(self.width - width - child.margins(Horizontal)) + child.margin.left
    }

    /// The left edge of any child, and what each of its auto margins comes to.
    pub(super) fn justify(&self, child: &BoxModel<'_>, width: f32) -> (f32, f32) {
        let free_space = self.width - width - child.margins(Horizontal);
        let alignment = match child.style.alignment_on(Horizontal, Some(self.style)) {
            (Align::LastBaseline, _) => (Align::Start, Safety::Normal),
            alignment => alignment,
        };
        child.align_in(self.flow, alignment, free_space)
    }
}

/// The margins that come out of a child of `size` at its `opening`.
#[cfg_attr(for_speed, inline(always))]
fn escaping(
    pass: &mut Pass<'_>,
    child: &BoxModel<'_>,
    size: Size,
    bound: HeightBound,
    opening: Opening,
) -> Escaping {
    let may_be_empty = opening.top && size.height == 0.0;
    if opening == Opening::CLOSED || (child.is_leaf && !may_be_empty) {
        return Escaping::SOLID;
    }
    let own_height = pass.own_height(child, size.width, bound);
    let inner = match pass.nodes[child.slot].cache.margins().filter(|_| !child.is_leaf) {
        Some(numbers) => Escaping::unpack(numbers),
        None if own_height == 0.0 => Escaping::EMPTY,
        None => Escaping::SOLID,
    };
    // A height that is not the content's parts the last child's margin from the box's own.
    let is_parted = Opening::split(bound).1.is_some() || !is_same_size(own_height, size.height);
    match inner.bottom {
        None if may_be_empty => inner,
        Some(_) if !is_parted => inner,
        _ => Escaping { top: inner.top, ..Escaping::SOLID },
    }
}
