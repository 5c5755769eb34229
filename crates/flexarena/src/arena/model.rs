//! A node's style with its edges in pixels.

use super::{Flags, Node, Slot, Styles, Traits};
use crate::geometry::{Axis, Edges, Point, Rect, Size};
use crate::rounding::PixelGrid;
use crate::style::{Direction, Length, Overflow, Style};

/// All that sizing and placing need to know of one box. It borrows only the table of styles, which
/// no layout changes, so it lasts while the nodes do change.
#[derive(Clone, Copy)]
pub(crate) struct BoxModel<'a> {
    pub(crate) slot: Slot,
    pub(crate) style: &'a Style,
    pub(crate) traits: Traits,
    /// As they were when the model was made.
    pub(crate) flags: Flags,
    pub(crate) is_leaf: bool,
    /// What percentages in the margin and padding are taken of.
    pub(crate) containing_width: f32,
    /// With `auto` as zero.
    pub(crate) margin: Edges,
    /// The padding plus the border.
    pub(crate) frame: Edges,
}

impl Styles {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn model(&self, slot: Slot, node: &Node, containing_width: f32) -> BoxModel<'_> {
        let (traits, style) = (self[node.style].traits, &self[node.style].style);
        let (margin, frame) = if traits.has_literal_edges(node.is_rtl()) {
            (style.margin.ltr.as_px(), style.padding.ltr.as_px() + style.border.ltr.as_px())
        } else {
            let [margin, border, padding] = self.resolve_edges(node, containing_width);
            (margin, padding + border)
        };
        let (flags, is_leaf) = (node.flags, node.is_leaf());
        BoxModel { slot, style, traits, flags, is_leaf, containing_width, margin, frame }
    }

    /// The shortcut for a node whose edges are the numbers in its style, if it has all of `traits`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn literal_model(
        &self,
        slot: Slot,
        node: &Node,
        traits: Traits,
    ) -> Option<BoxModel<'_>> {
        let entry = &self[node.style];
        let is_literal = !cfg!(for_size)
            && entry.traits & (traits | Traits::INDIRECT_EDGES) == traits
            && !(node.is_rtl() && entry.traits.contains(Traits::MIRRORED_EDGES));
        is_literal.then(|| BoxModel {
            slot,
            style: &entry.style,
            traits: entry.traits,
            flags: node.flags,
            is_leaf: node.is_leaf(),
            containing_width: 0.0,
            margin: entry.style.margin.ltr.as_px(),
            frame: entry.style.padding.ltr.as_px() + entry.style.border.ltr.as_px(),
        })
    }

    /// The model of a node as it was last placed.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn placed_model(&self, slot: Slot, node: &Node) -> BoxModel<'_> {
        self.model(slot, node, node.containing_width)
    }

    /// The margin, with `auto` as zero, the border and the padding.
    #[inline(never)]
    pub(crate) fn resolve_edges(&self, node: &Node, containing_width: f32) -> [Edges; 3] {
        let (entry, direction) = (&self[node.style], node.flags.direction());
        let resolve = |lengths: Edges<Length>| {
            let has_only_px = !cfg!(for_size)
                && !entry.traits.intersects(Traits::PERCENT_EDGES | Traits::AUTO_MARGINS);
            if has_only_px { lengths.as_px() } else { lengths.resolve(containing_width) }
        };
        [
            resolve(entry.style.get_margin(direction)),
            border(&entry.style, entry.traits, direction, self.grid()),
            resolve(entry.style.get_padding(direction)),
        ]
    }

    /// Whether the content of a node is cut off, horizontally and vertically.
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn clips(&self, node: &Node) -> [bool; 2] {
        if !node.has(Flags::CLIPS) {
            return [false; 2];
        }
        let entry = &self[node.style];
        entry
            .style
            .overflows()
            .map(|it| it == Overflow::Clip || entry.traits.intersects(Traits::SCROLLS))
    }

    /// The widths that layout gives the border.
    #[inline]
    pub(crate) fn border(&self, node: &Node) -> Edges {
        let entry = &self[node.style];
        border(&entry.style, entry.traits, node.flags.direction(), self.grid())
    }
}

#[cfg_attr(for_speed, inline)]
fn border(style: &Style, traits: Traits, direction: Direction, grid: &PixelGrid) -> Edges {
    let border = style.get_border(direction);
    if traits.contains(Traits::SNAPPED_BORDER) {
        border.map(|width| grid.border_in_layout(width))
    } else {
        border
    }
}

impl Traits {
    /// Whether the edges are the numbers that the style has for LTR.
    #[inline]
    pub(crate) fn has_literal_edges(self, is_rtl: bool) -> bool {
        let is_mirrored = is_rtl && self.contains(Self::MIRRORED_EDGES);
        !cfg!(for_size) && !self.intersects(Self::INDIRECT_EDGES) && !is_mirrored
    }
}

impl Flags {
    #[inline]
    pub(crate) fn direction(self) -> Direction {
        if self.contains(Self::RTL) { Direction::Rtl } else { Direction::Ltr }
    }
}

impl BoxModel<'_> {
    /// Whether the style has any of `traits`.
    #[inline]
    pub(crate) fn has(&self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    #[inline]
    pub(crate) fn is_rtl(&self) -> bool {
        self.flags.contains(Flags::RTL)
    }

    /// Both margins on `axis`.
    #[inline]
    pub(crate) fn margins(&self, axis: Axis) -> f32 {
        self.margin.sums()[axis]
    }

    /// The padding and border on both sides of `axis`.
    #[inline]
    pub(crate) fn frames(&self, axis: Axis) -> f32 {
        self.frame.sums()[axis]
    }

    /// The content box in a border box of `size`, from its corner.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn content_box(&self, size: Size) -> Rect {
        Rect::from_origin_size(Point::ZERO, size).inset(self.frame)
    }

    #[inline]
    pub(crate) fn insets(&self, axis: Axis) -> (Length, Length) {
        self.style.get_inset(self.flags.direction()).along(axis)
    }

    #[inline]
    pub(crate) fn has_auto_margin(&self, axis: Axis) -> bool {
        self.has(Traits::AUTO_MARGINS) && self.auto_margin_count(axis) > 0.0
    }

    /// How many of the two margins on `axis` are `auto`.
    pub(crate) fn auto_margin_count(&self, axis: Axis) -> f32 {
        let (near, far) = self.style.get_margin(self.flags.direction()).along(axis);
        f32::from(u8::from(near.is_auto()) + u8::from(far.is_auto()))
    }

    /// The margins, given what `auto` came to on each axis.
    pub(crate) fn used_margin(&self, auto: Point) -> Edges {
        let lengths = self.style.get_margin(self.flags.direction());
        let used = |length: Length, auto, own| if length.is_auto() { auto } else { own };
        Edges {
            left: used(lengths.left, auto.x, self.margin.left),
            top: used(lengths.top, auto.y, self.margin.top),
            right: used(lengths.right, auto.x, self.margin.right),
            bottom: used(lengths.bottom, auto.y, self.margin.bottom),
        }
    }
}
