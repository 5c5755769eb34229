//! A node's style with its edges in pixels.

use super::{Flags, Node, Slot, Styles, Traits};
use crate::definitions::Lengths;
use crate::geometry::{Axis, Edges, Point, Rect, Size, max, min};
use crate::style::{BoxSizing, Direction, Length, Overflow, Style};

/// All that sizing and placing need to know of one box. It borrows only the table of styles, which
/// no layout changes, so it lasts while the nodes do change.
#[derive(Clone, Copy)]
pub(crate) struct BoxModel<'a> {
    pub(crate) slot: Slot,
    pub(crate) style: &'a Style,
    pub(crate) lengths: Lengths<'a>,
    pub(crate) traits: Traits,
    /// As they were when the model was made.
    pub(crate) flags: Flags,
    pub(crate) is_leaf: bool,
    /// What percentages in the edges are taken of.
    pub(crate) containing_width: f32,
    /// With `auto` as zero.
    pub(crate) margin: Edges,
    /// The border, any scrollbars and the padding.
    pub(crate) frame: Edges,
    /// The border and the padding on both sides of each axis.
    #[cfg(feature = "scrollbar")]
    solid_frames: Size,
}

impl Styles {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn model(&self, slot: Slot, node: &Node, containing_width: f32) -> BoxModel<'_> {
        let (traits, style) = (self[node.style].traits, &self[node.style].style);
        let (margin, frame, _solid_frames) = if traits.has_literal_edges(node.is_rtl()) {
            let frame = style.padding.ltr.as_px() + style.border.ltr.as_px();
            (style.margin.ltr.as_px(), frame, frame.sums())
        } else {
            let [margin, border, padding] = self.resolve_edges(node, containing_width);
            let rim = with_scrollbars(border, self.scrollbars(node), node.is_rtl());
            (margin, padding + rim, (padding + border).sums())
        };
        let (flags, is_leaf) = (node.flags, node.is_leaf());
        BoxModel {
            slot,
            style,
            lengths: self.lengths(),
            traits,
            flags,
            is_leaf,
            containing_width,
            margin,
            frame,
            #[cfg(feature = "scrollbar")]
            solid_frames: _solid_frames,
        }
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
        let frame = entry.style.padding.ltr.as_px() + entry.style.border.ltr.as_px();
        is_literal.then(|| BoxModel {
            slot,
            style: &entry.style,
            lengths: self.lengths(),
            traits: entry.traits,
            flags: node.flags,
            is_leaf: node.is_leaf(),
            containing_width: 0.0,
            margin: entry.style.margin.ltr.as_px(),
            frame,
            #[cfg(feature = "scrollbar")]
            solid_frames: frame.sums(),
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
        let (margin, padding) =
            (entry.style.get_margin(direction), entry.style.get_padding(direction));
        let border = self.border_within(node, containing_width);
        if !cfg!(for_size) && !entry.traits.intersects(Traits::PERCENT_EDGES | Traits::AUTO_MARGINS)
        {
            return [margin.as_px(), border, padding.as_px()];
        }
        let resolve = |lengths: Edges<Length>, least: f32| {
            lengths
                .map(|it| self.lengths().at_least(least, it, Some(containing_width)).unwrap_or(0.0))
        };
        [resolve(margin, -Length::LIMIT), border, resolve(padding, 0.0)]
    }

    /// The width of a node's vertical scrollbar and the height of its horizontal one.
    #[cfg_attr(for_speed, inline(always))]
    fn scrollbars(&self, node: &Node) -> Size {
        let entry = &self[node.style];
        if !entry.traits.intersects(Traits::GUTTER) {
            return Size::ZERO;
        }
        let Size { width, height } = entry.style.scrollbars();
        Size::new(
            self.pixel_grid().border_in_layout(width),
            self.pixel_grid().border_in_layout(height),
        )
    }

    /// The same in the box that it was placed in, where the vertical one gives way to the padding.
    #[inline]
    pub(crate) fn placed_scrollbars(&self, node: &Node) -> Size {
        let mut scrollbars = self.scrollbars(node);
        if scrollbars.width > 0.0 {
            let [_, border, padding] = self.resolve_edges(node, node.containing_width);
            scrollbars.width = min(scrollbars.width, node.spot.rect.inset(border + padding).width);
        }
        scrollbars
    }

    /// The border and the scrollbars, inside which is the padding box.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn rim(&self, node: &Node) -> Edges {
        let border = self.border(node);
        if !self[node.style].traits.intersects(Traits::GUTTER) {
            return border;
        }
        with_scrollbars(border, self.placed_scrollbars(node), node.is_rtl())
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

    /// Whether fixed descendants are placed in a node, and so scrolled and clipped by it.
    #[inline]
    pub(crate) fn holds_fixed(&self, node: &Node) -> bool {
        self[node.style].style.get_always_containing_block() && !node.is_contents()
    }

    #[inline]
    pub(crate) fn is_fixed(&self, node: &Node) -> bool {
        cfg!(feature = "fixed") && self[node.style].style.is_fixed()
    }

    /// The widths that layout gives the border.
    #[inline(always)]
    pub(crate) fn border(&self, node: &Node) -> Edges {
        self.border_within(node, node.containing_width)
    }

    #[cfg_attr(for_speed, inline)]
    fn border_within(&self, node: &Node, containing_width: f32) -> Edges {
        let entry = &self[node.style];
        let border = entry.style.border_lengths(node.flags.direction());
        if !entry.traits.contains(Traits::SNAPPED_BORDER) {
            return border.as_px();
        }
        border.map(|side| {
            let width = if cfg!(feature = "percent-border") {
                self.lengths().at_least(0.0, side, Some(containing_width)).unwrap_or(0.0)
            } else {
                side.as_px()
            };
            self.pixel_grid().border_in_layout(width)
        })
    }
}

/// A `border` together with a vertical and a horizontal scrollbar.
#[cfg_attr(for_speed, inline(always))]
pub(crate) fn with_scrollbars(mut border: Edges, scrollbars: Size, is_rtl: bool) -> Edges {
    if cfg!(feature = "scrollbar") && scrollbars != Size::ZERO {
        *if is_rtl { &mut border.left } else { &mut border.right } += scrollbars.width;
        border.bottom += scrollbars.height;
    }
    border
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

    /// The same box with other margins.
    #[inline]
    pub(crate) fn with_margin(&self, margin: Edges) -> Self {
        Self { margin, ..*self }
    }

    /// Both margins on `axis`.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn margins(&self, axis: Axis) -> f32 {
        self.margin.sums()[axis]
    }

    /// The frame on both sides of `axis`.
    #[inline]
    pub(crate) fn frames(&self, axis: Axis) -> f32 {
        self.frame.sums()[axis]
    }

    /// The same without scrollbars, which take their space from the content: the least size of the
    /// box, and what `content-box` adds.
    #[inline]
    pub(crate) fn solid_frames(&self, axis: Axis) -> f32 {
        #[cfg(feature = "scrollbar")]
        return self.solid_frames[axis];
        #[cfg(not(feature = "scrollbar"))]
        self.frames(axis)
    }

    /// The content box in a border box of `size`, from its corner.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn content_box(&self, size: Size) -> Rect {
        let mut content_box = Rect::from_origin_size(Point::ZERO, size).inset(self.frame);
        if self.has(Traits::GUTTER) && self.is_rtl() {
            content_box.x -= self.lack_of_room_for_scrollbar(size.width);
        }
        content_box
    }

    /// A scrollbar on the left gives way in a box that is too narrow for it.
    #[inline(always)]
    fn lack_of_room_for_scrollbar(&self, width: f32) -> f32 {
        max(self.frames(Axis::Horizontal) - max(width, self.solid_frames(Axis::Horizontal)), 0.0)
    }

    /// The aspect ratio, and the box that it is of.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn ratio(&self) -> (f32, BoxSizing) {
        if self.has(Traits::AUTO_RATIO) {
            (self.style.ratio(), BoxSizing::ContentBox)
        } else {
            (self.style.aspect_ratio, self.style.get_box_sizing())
        }
    }

    /// The near and the far inset on `axis`, where percentages are taken of `base`.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn insets(&self, axis: Axis, base: Option<f32>) -> (Option<f32>, Option<f32>) {
        let (near, far) = self.style.get_inset(self.flags.direction()).along(axis);
        (self.lengths.resolve(near, base), self.lengths.resolve(far, base))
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
