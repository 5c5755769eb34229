//! The size of one child of a block, and its place across that.

use super::margins::{Escaping, Opening};
use crate::arena::{BoxModel, HeightBound, Traits};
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
        Self { style: parent.style, flow, width, height: Extent::new(height), opening }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn size(&self, pass: &mut Pass<'_>, child: &BoxModel<'_>) -> SizedChild {
        let opening = Opening::of(child, &pass.nodes[child.slot]);
        // Only children have margins to let out.
        let told = if child.is_leaf { Opening::CLOSED } else { opening };
        let (size, bound) = if child.is_plain() {
            let base = Extent::known(self.width);
            let across = Span { base, room: base, stretches: self.fit(child) != Fit::Content };
            let width = pass.plain_width(child, across, Intrinsic::Max);
            let down = Span { base: self.height, ..Span::UNKNOWN };
            let (height, bound) = pass.plain_height_with(child, down, width, |it| told.add_to(it));
            (Size::new(width, height), bound)
        } else {
            self.general_size(pass, child, told)
        };
        SizedChild { size, bound, margins: escaping(pass, child, size, bound, opening) }
    }

    #[inline(never)]
    fn general_size(
        &self,
        pass: &mut Pass<'_>,
        child: &BoxModel<'_>,
        told: Opening,
    ) -> (Size, HeightBound) {
        let mut offer = Offer::within([Extent::known(self.width), self.height]);
        offer.fit[Horizontal] = self.fit(child);
        // `height: stretch` leaves no room for a margin that may collapse with this block's.
        let kept = |is_open: bool, margin: f32| if is_open { 0.0 } else { margin };
        let child = &child.with_margin(Edges {
            top: kept(self.opening.top, child.margin.top),
            bottom: kept(self.opening.bottom, child.margin.bottom),
            ..child.margin
        });
        let width = pass.width(child, &offer);
        let (height, bound) = pass.height_with(child, &offer, width, |it| told.add_to(it));
        (Size::new(width, height), bound)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn fit(&self, child: &BoxModel<'_>) -> Fit {
        match child.style.justification(Some(self.style)).0 {
            Align::Auto | Align::Normal => Fit::Fill,
            Align::Stretch => Fit::Stretch,
            _ => Fit::Content,
        }
    }

    /// The left edge of a child of `width`, and what each of its auto margins comes to.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn justify(&self, child: &BoxModel<'_>, width: f32) -> (f32, f32) {
        let free_space = self.width - width - child.margins(Horizontal);
        if child.has(Traits::AUTO_MARGINS) || self.fit(child) == Fit::Content {
            return self.align(child, free_space);
        }
        (self.flow.start.offset(free_space) + child.margin.left, 0.0)
    }

    #[inline(never)]
    fn align(&self, child: &BoxModel<'_>, free_space: f32) -> (f32, f32) {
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
