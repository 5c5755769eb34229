//! How each box moves, scrolls and clips the boxes inside it.

use crate::arena::{Arena, Flags, Node, NodeId};
use crate::geometry::{Edges, Rect};
use crate::layout::Rounding;
use crate::style::Overflow;

use super::Layout;

/// A region by its edges, which unlike a `Rect` may be open on a side.
///
/// They are `f64`, in which sums of `f32` lose nothing that shows, so that a walk can go back up
/// by subtracting and the order of a sum does not matter.
pub(super) type Bounds = Edges<f64>;

impl Bounds {
    pub(super) const EVERYWHERE: Self = Self {
        left: f64::NEG_INFINITY,
        top: f64::NEG_INFINITY,
        right: f64::INFINITY,
        bottom: f64::INFINITY,
    };

    pub(super) fn of(rect: Rect) -> Self {
        let size =
            Self { left: 0.0, top: 0.0, right: rect.width.into(), bottom: rect.height.into() };
        size.moved(rect.x.into(), rect.y.into())
    }

    pub(super) fn moved(self, x: f64, y: f64) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left + x, top: top + y, right: right + x, bottom: bottom + y }
    }

    pub(super) fn intersection(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub(super) fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }
}

impl Node {
    /// Whether neither this node nor any below it has a box to read.
    pub(super) fn is_unseen(&self) -> bool {
        self.has(Flags::FRESH | Flags::HIDDEN | Flags::DISPLAY_NONE)
    }

    /// Whether absolute descendants are placed in this box, and so scrolled and clipped by it.
    pub(super) fn is_containing_block(&self) -> bool {
        self.has(Flags::CONTAINING_BLOCK) || self.parent.is_none()
    }

    /// Whether the content is cut off, horizontally and vertically.
    pub(super) fn clips(&self) -> [bool; 2] {
        self.style
            .overflows()
            .map(|overflow| overflow == Overflow::Clip || self.has(Flags::SCROLLS))
    }
}

/// The coordinates that some boxes are given in, as seen from further out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Space {
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) clip: Bounds,
    /// The number of boxes between here and there.
    pub(super) depth: usize,
}

impl Space {
    const SAME: Self = Self { x: 0.0, y: 0.0, clip: Bounds::EVERYWHERE, depth: 0 };

    /// The space of a node's children as seen from its own, if they escape its scrolling and clip.
    pub(super) fn past(layout: &Layout) -> Self {
        Self { x: layout.x().into(), y: layout.y().into(), depth: 1, ..Self::SAME }
    }

    /// The space of a node's content as seen from its own.
    pub(super) fn inside(node: &Node, layout: &Layout, rounding: Rounding) -> Self {
        let mut space = Self::past(layout);
        let [clips_x, clips_y] = node.clips();
        if clips_x {
            let Bounds { left, right, .. } = Bounds::of(layout.padding_box());
            space.clip = Bounds { left, right, ..space.clip };
        }
        if clips_y {
            let Bounds { top, bottom, .. } = Bounds::of(layout.padding_box());
            space.clip = Bounds { top, bottom, ..space.clip };
        }
        if node.has(Flags::SCROLLS_X) {
            space.x -= f64::from(rounding.length(node.scroll_offset.x));
        }
        if node.has(Flags::SCROLLS_Y) {
            space.y -= f64::from(rounding.length(node.scroll_offset.y));
        }
        space
    }

    /// The space that the box of `id` is given in, as seen from its root's.
    pub(super) fn around(arena: &Arena, id: NodeId, rounding: Rounding) -> Self {
        ancestor_boxes(arena, id).fold(Self::SAME, |inner, (id, holds)| {
            let (node, layout) = (&arena[id], Layout::of(&arena[id], rounding));
            let outer =
                if holds { Self::inside(node, &layout, rounding) } else { Self::past(&layout) };
            outer.then(inner)
        })
    }

    /// `inner`, which was seen from this space, as seen from where this one is.
    pub(super) fn then(self, inner: Self) -> Self {
        Self {
            x: self.x + inner.x,
            y: self.y + inner.y,
            clip: self.clip.intersection(inner.clip.moved(self.x, self.y)),
            depth: self.depth + inner.depth,
        }
    }

    /// Undoes [`Self::then`], unless `inner` clips or is so far off that the sum lost digits.
    pub(super) fn before(self, inner: Self) -> Option<Self> {
        const FAR: f64 = 1e6;
        let (x, y, depth) = (self.x - inner.x, self.y - inner.y, self.depth - inner.depth);
        (inner.clip == Bounds::EVERYWHERE && inner.x.abs() < FAR && inner.y.abs() < FAR)
            .then_some(Self { x, y, depth, ..self })
    }
}

/// The boxes around `id` from the nearest outwards, each with whether it holds `id`. The static
/// ones between an absolute box and its containing block do not.
pub(super) fn ancestor_boxes(arena: &Arena, id: NodeId) -> impl Iterator<Item = (NodeId, bool)> {
    let mut escapes = arena[id].has(Flags::ABSOLUTE);
    arena.lineage(id).skip(1).filter(|&id| !arena[id].is_contents()).map(move |id| {
        let holds = !escapes || arena[id].is_containing_block();
        escapes = !holds || arena[id].has(Flags::ABSOLUTE);
        (id, holds)
    })
}
