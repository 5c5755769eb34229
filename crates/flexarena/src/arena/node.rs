//! Everything that the arena stores about one node.

use super::{Cache, Flags, NodeId};
use crate::geometry::{Edges, Point, Rect, Size};
use crate::style::{Direction, Length, Style};

// In declaration order, from cold to hot. The slot's version comes next and every access reads it,
// so a sweep over siblings touches few cache lines.
#[repr(C)]
pub(crate) struct Node {
    pub(crate) scroll_offset: Point,
    /// At least the number of levels in this subtree, and more than any child's figure.
    pub(crate) levels: u16,
    /// The last layout found a measured leaf here, under Yoga's rules.
    pub(crate) rounds_outwards: bool,
    /// Set during one call only, to find a node that is listed twice.
    pub(crate) is_listed: bool,
    /// The sibling before this one. For the first child it is the last, so appending is quick.
    pub(super) previous: Option<NodeId>,
    pub(crate) cache: Cache,
    pub(crate) style: Style,
    pub(crate) placed: Placed,
    /// The list of marked children, so that an edit does not cost a look at every sibling.
    pub(super) first_marked: Option<NodeId>,
    pub(super) next_marked: Option<NodeId>,
    pub(crate) flex: FlexInfo,
    pub(crate) parent: Option<NodeId>,
    pub(crate) first_child: Option<NodeId>,
    pub(crate) next: Option<NodeId>,
    pub(crate) flags: Flags,
}

/// The node's scratch space as a flex item. Any question to its container overwrites it.
#[derive(Clone, Copy, Default)]
pub(crate) struct FlexInfo {
    /// The border box. Its main size is the flex base size until the item is frozen.
    pub(crate) size: Size,
    /// The limits on the main size.
    pub(crate) min: f32,
    pub(crate) max: f32,
    /// The margins on each axis, with `auto` as zero.
    pub(crate) margins: Size,
    /// The padding and border on each axis.
    pub(crate) frame: Size,
}

/// The node's layout. Only placing writes it: measuring never does.
#[derive(Clone, Copy, Default)]
pub(crate) struct Placed {
    /// The unrounded border box, relative to the parent's.
    pub(crate) rect: Rect,
    /// How far the parent's corner is from the pixel grid, in device pixels.
    pub(crate) grid_offset: Point,
    /// The position before any relative offset.
    pub(crate) flow_position: Point,
    pub(crate) bound: HeightBound,
    /// What percentages in the margin and padding are taken of.
    pub(crate) containing_width: f32,
    /// What each `auto` margin came to, on each axis.
    pub(crate) auto_margin: Size,
}

/// Where a container wants an item, and what else that settles.
#[derive(Clone, Copy)]
pub(crate) struct Placement {
    pub(crate) rect: Rect,
    pub(crate) bound: HeightBound,
    pub(crate) containing_width: f32,
    pub(crate) auto_margin: Size,
}

/// What a container's items know of its content height before they are sized: either that it is
/// definite, or only where a column must wrap. The sign bit tells the two apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct HeightBound(u32);

impl HeightBound {
    pub(crate) const NONE: Self = Self::wrap_at(f32::INFINITY);

    #[inline]
    pub(crate) const fn definite(height: f32) -> Self {
        Self(height.abs().to_bits())
    }

    #[inline]
    pub(crate) const fn wrap_at(height: f32) -> Self {
        Self((-height.abs()).to_bits())
    }

    /// What the items' percentages are taken of.
    #[inline]
    pub(crate) fn definite_height(self) -> Option<f32> {
        Some(self.to_key()).filter(|height| height.is_sign_positive())
    }

    #[inline]
    pub(crate) fn wrap_height(self) -> f32 {
        self.to_key().abs()
    }

    #[inline]
    pub(crate) const fn to_key(self) -> f32 {
        f32::from_bits(self.0)
    }

    pub(crate) fn from_key(key: f32) -> Self {
        Self(key.to_bits())
    }
}

impl Node {
    #[inline]
    pub(super) fn new(style: &Style) -> Self {
        let is_rtl = style.direction == Direction::Rtl;
        let mut flags = Flags::of_style(style, is_rtl);
        flags.set(Flags::RTL, is_rtl);
        flags
            .set(Flags::WIDTH_FROM_HEIGHT, flags.intersects(Flags::RATIO | Flags::WRAPPING_COLUMN));
        Self {
            flags: flags | Flags::FRESH | Flags::ARRANGE | Flags::REPORT,
            next: None,
            first_child: None,
            flex: FlexInfo::default(),
            placed: Placed::default(),
            style: *style,
            cache: Cache::EMPTY,
            parent: None,
            previous: None,
            first_marked: None,
            next_marked: None,
            scroll_offset: Point::ZERO,
            levels: 1,
            rounds_outwards: false,
            is_listed: false,
        }
    }

    /// Whether any of `flags` is set.
    #[inline]
    pub(crate) fn has(&self, flags: Flags) -> bool {
        self.flags.intersects(flags)
    }

    #[inline]
    pub(crate) fn is_rtl(&self) -> bool {
        self.has(Flags::RTL)
    }

    /// Whether the measurer sizes this node.
    #[inline]
    pub(crate) fn is_measured(&self) -> bool {
        self.flags.contains(Flags::MEASURED | Flags::HAS_CONTEXT) && self.first_child.is_none()
    }

    /// Whether the children take this node's place. A root keeps its box, as in CSS.
    #[inline]
    pub(crate) fn is_contents(&self) -> bool {
        self.has(Flags::CONTENTS) && self.parent.is_some()
    }

    /// The margins, with `auto` as zero.
    #[inline]
    pub(crate) fn margin(&self, containing_width: f32) -> Edges {
        let margin = self.style.margin.physical(self.is_rtl());
        if self.has(Flags::PERCENT_EDGES | Flags::AUTO_MARGIN_X | Flags::AUTO_MARGIN_Y) {
            margin.resolve(containing_width)
        } else {
            margin.as_px()
        }
    }

    /// The margins, given what `auto` came to on each axis.
    #[inline]
    pub(crate) fn used_margin(&self, containing_width: f32, auto: Size) -> Edges {
        let Edges { left, top, right, bottom } = self.style.margin.physical(self.is_rtl());
        let used = |length: Length, auto| length.resolve(Some(containing_width)).unwrap_or(auto);
        Edges {
            left: used(left, auto.width),
            top: used(top, auto.height),
            right: used(right, auto.width),
            bottom: used(bottom, auto.height),
        }
    }

    #[inline]
    pub(crate) fn padding(&self, containing_width: f32) -> Edges {
        let padding = self.style.padding.physical(self.is_rtl());
        if self.has(Flags::PERCENT_EDGES) {
            padding.resolve(containing_width)
        } else {
            padding.as_px()
        }
    }

    #[inline]
    pub(crate) fn border(&self) -> Edges {
        self.style.border.physical(self.is_rtl())
    }

    /// The padding plus the border.
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn frame(&self, containing_width: f32) -> Edges {
        self.padding(containing_width) + self.border()
    }

    /// Takes a placement. The box itself waits in the scratch space until the node is settled.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn assign(&mut self, placement: &Placement) {
        let Placement { rect, bound, containing_width, auto_margin } = *placement;
        if rect.size() != self.placed.rect.size() || bound != self.placed.bound {
            self.flags |= Flags::ARRANGE;
        }
        if self.has(Flags::PERCENT_EDGES) && containing_width != self.placed.containing_width {
            self.flags |= Flags::ARRANGE;
            if self.padding(containing_width) != self.padding(self.placed.containing_width) {
                self.flags |= Flags::REPORT;
            }
        }
        self.flex.size = rect.size();
        self.placed = Placed {
            flow_position: rect.origin(),
            bound,
            containing_width,
            auto_margin,
            ..self.placed
        };
    }

    /// Caches an answer in one of the entries.
    #[inline]
    pub(crate) fn remember<const Q: usize>(
        &mut self,
        entry: usize,
        question: [f32; Q],
        index: usize,
        answer: f32,
    ) {
        if self.cache.entries[entry].set(question, index, answer) {
            self.flags |= Flags::FORGOT;
        }
    }

    /// The content box that the node was placed with, relative to its own border box.
    #[inline]
    pub(crate) fn content_box(&self) -> Rect {
        Rect::from_origin_size(Point::ZERO, self.placed.rect.size())
            .inset(self.frame(self.placed.containing_width))
    }

    /// Fills in the edges of [`FlexInfo`].
    #[inline]
    pub(crate) fn resolve_edges(&mut self, containing_width: f32) {
        self.flex.margins = self.margin(containing_width).sums();
        self.flex.frame = self.frame(containing_width).sums();
    }

    /// Brings the edges of [`FlexInfo`] up to date. Those in pixels are, since the style was set.
    #[inline]
    pub(crate) fn resolve_percent_edges(&mut self, containing_width: f32) {
        if self.has(Flags::PERCENT_EDGES) {
            self.resolve_edges(containing_width);
        }
    }
}
