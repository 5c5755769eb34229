//! What the second phase carries from a box to its children, and back.

use crate::arena::{BoxModel, Flags, HeightBound, Node, Slot, Traits};
use crate::geometry::{Point, Rect, max};
use crate::rounding::Spot;

/// A box whose children are being settled: what they need to know of it, and what they have shown.
pub(in crate::layout) struct Visit {
    pub(in crate::layout) parent: Slot,
    /// How far its corner is off the pixel grid.
    pub(super) phase: Point,
    /// How far that has changed since the children were placed.
    pub(super) regrid: Point,
    pub(super) is_scrolled: bool,
    /// The containing block of absolute children is not what it was, seen from the parent.
    pub(super) block_has_changed: bool,
    /// Children are only placed for now, and settled once the mode has left the stack. A build for size
    /// spares its stack in this way, where one for speed takes each child while it is in the cache.
    pub(super) defers: bool,
    /// Which of `SPILLS`, `HOLDS_ABSOLUTE` and `CONTENTS` it has among its children.
    pub(super) found: Flags,
    /// Whether a fixed box is among them, or comes out of one.
    pub(super) has_fixed: bool,
    /// How far they reach to the left, up, to the right and down, from its corner.
    pub(super) reach: [f32; 4],
}

/// What there is to do inside a node that has got its box.
#[derive(Clone, Copy)]
pub(super) enum Work {
    /// Find out about its measured content.
    Text,
    /// Place all its children.
    Arrange,
    /// Visit some or all of them, without placing them all.
    Update { is_resized: bool },
}

impl Visit {
    /// What stands in for the parent of a root.
    #[inline]
    pub(super) fn around(root: Slot) -> Self {
        Self::new(root, Point::ZERO, false)
    }

    #[inline]
    pub(super) fn new(parent: Slot, phase: Point, is_scrolled: bool) -> Self {
        let (regrid, found, reach) = (Point::ZERO, Flags::empty(), [0.0; 4]);
        Self {
            parent,
            phase,
            regrid,
            is_scrolled,
            block_has_changed: false,
            defers: false,
            found,
            has_fixed: false,
            reach,
        }
    }

    /// Takes note of a child that has just gone from one spot to another, and says what is left to do
    /// inside it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn work_inside(
        &mut self,
        node: &mut Node,
        item: &BoxModel<'_>,
        [old, spot]: [Spot; 2],
        bound: HeightBound,
    ) -> Option<Work> {
        self.reach_to(spot.rect);
        let is_resized = || spot.rect.size() != old.rect.size();
        let is_clean = |node: &Node| {
            let is_scrolled = self.is_scrolled || item.has(Traits::SCROLLS);
            !node.has(Flags::OWED | Flags::HIDDEN) && is_scrolled == node.has(Flags::SCROLLED)
        };
        if let Some(children) = node.children() {
            let is_resized = is_resized() || children.bound != bound;
            if node.has(Flags::ARRANGE | Flags::HIDDEN)
                || (is_resized && !node.has(Flags::KEEPS_ARRANGEMENT))
            {
                return Some(Work::Arrange);
            }
            if is_resized || !is_clean(node) || spot != old || node.lets_absolute_out() {
                return Some(Work::Update { is_resized });
            }
        } else if !node.is_measured() {
            node.clear_leaf();
            return None;
        } else if is_resized() || !is_clean(node) {
            return Some(Work::Text);
        }
        self.inherit(node.flags, || node.lets_fixed_out());
        None
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn reach_to(&mut self, child: Rect) {
        let edges = [-child.x, -child.y, child.right(), child.bottom()];
        self.reach = core::array::from_fn(|side| max(self.reach[side], edges[side]));
    }

    /// Takes note of what a child has inside it.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn inherit(&mut self, child: Flags, lets_fixed_out: impl FnOnce() -> bool) {
        self.found |= child & Flags::SPILLS;
        if child.contains(Flags::HOLDS_ABSOLUTE) {
            let has_fixed = cfg!(feature = "fixed") && lets_fixed_out();
            self.has_fixed |= has_fixed;
            if has_fixed || !child.contains(Flags::CONTAINING_BLOCK) {
                self.found |= Flags::HOLDS_ABSOLUTE | Flags::SPILLS;
            }
        }
    }

    #[cfg_attr(for_speed, inline)]
    pub(super) fn spills_from(&self, parent: Rect) -> bool {
        // Float error in a large box may pass for a spill, which only costs a look.
        const SLACK: f32 = 0.001;
        let edges = [0.0, 0.0, parent.width, parent.height].map(|edge| edge + SLACK);
        self.found.contains(Flags::SPILLS)
            | (0..4).fold(false, |any, side| any | (self.reach[side] > edges[side]))
    }
}
