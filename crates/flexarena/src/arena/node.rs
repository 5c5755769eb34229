//! Everything that the arena stores about one node.

use super::styles::StyleKey;
use super::{Cache, Flags, HeightBound, Marks, NodeId, Slot};
use crate::geometry::{Limits, Point, Size};
use crate::rounding::Spot;

// In declaration order, from cold to hot. The slot's version comes next and every access reads it,
// so a sweep over siblings touches few cache lines.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct Node {
    pub(crate) cache: Cache,
    pub(crate) scroll_offset: Point,
    /// What percentages in the margin and padding were taken of, if there are any.
    pub(crate) containing_width: f32,
    /// If [`Flags::SHIFTED`], the position before the relative offset. Otherwise what each `auto`
    /// margin came to, if there are any.
    pub(crate) aside: Point,
    /// The sibling before this one. For the first child it is the last, so appending is quick.
    pub(super) previous: Option<Slot>,
    pub(super) next_marked: Option<Slot>,
    /// At least the number of levels in this subtree, and more than any child's figure.
    pub(crate) levels: u16,
    pub(crate) marks: Marks,
    pub(super) generation: u32,
    pub(crate) parent: Option<Slot>,
    /// The node's box. Only placing writes it: measuring never does.
    pub(crate) spot: Spot,
    pub(crate) inside: Inside,
    pub(crate) flex: FlexInfo,
    pub(crate) style: StyleKey,
    pub(crate) next: Option<Slot>,
    pub(crate) flags: Flags,
}

/// What a node has in it.
#[derive(Clone, Copy)]
pub(crate) enum Inside {
    Leaf(Text),
    Parent(Children),
}

#[derive(Clone, Copy)]
pub(crate) struct Children {
    pub(super) first: Slot,
    pub(super) len: u32,
    /// The list of marked children, so that an edit does not cost a look at every sibling.
    pub(super) first_marked: Option<Slot>,
    /// What they knew of the height when they were last arranged.
    pub(crate) bound: HeightBound,
}

/// The content of a measured leaf, as it was placed.
#[derive(Clone, Copy, Default)]
pub(crate) struct Text {
    /// The content box's width, with as much slack as the measured lines took.
    pub(crate) wrap_width: f32,
    /// Zero unless it can be scrolled to.
    pub(crate) size: Size,
}

/// The node's scratch space as a flex item. Any question to its container overwrites it.
#[derive(Clone, Copy, Default)]
pub(crate) struct FlexInfo {
    /// The border box on the main axis: the flex base size, until flexing changes it.
    pub(crate) size: f32,
    pub(crate) limits: Limits,
    /// The item's part in its line's growing or shrinking.
    pub(crate) weight: f32,
}

impl Node {
    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(super) fn new(style: StyleKey, flags: Flags, generation: u32) -> Self {
        Self {
            cache: Cache::EMPTY,
            scroll_offset: Point::ZERO,
            containing_width: 0.0,
            aside: Point::ZERO,
            previous: None,
            next_marked: None,
            levels: 1,
            marks: Marks::empty(),
            generation,
            parent: None,
            spot: Spot::default(),
            inside: Inside::Leaf(Text::default()),
            flex: FlexInfo::default(),
            style,
            next: None,
            flags: flags | Flags::FRESH | Flags::ARRANGE | Flags::REPORT,
        }
    }

    /// The handle of this node, which is in `slot`.
    #[inline]
    pub(crate) fn id(&self, slot: Slot) -> NodeId {
        NodeId::new(slot, self.generation)
    }

    #[inline]
    pub(super) fn is_live(&self) -> bool {
        self.generation % 2 == 1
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

    #[cfg_attr(for_speed, inline)]
    pub(crate) fn children(&self) -> Option<&Children> {
        match &self.inside {
            Inside::Parent(children) => Some(children),
            Inside::Leaf(_) => None,
        }
    }

    #[cfg_attr(for_speed, inline)]
    pub(crate) fn children_mut(&mut self) -> Option<&mut Children> {
        match &mut self.inside {
            Inside::Parent(children) => Some(children),
            Inside::Leaf(_) => None,
        }
    }

    #[inline]
    pub(crate) fn first_child(&self) -> Option<Slot> {
        self.children().map(|children| children.first)
    }

    #[inline]
    pub(crate) fn child_count(&self) -> usize {
        self.children().map_or(0, |children| children.len as usize)
    }

    #[inline]
    pub(crate) fn is_leaf(&self) -> bool {
        self.children().is_none()
    }

    /// What the children knew of the height when they were last arranged.
    #[inline]
    pub(crate) fn bound(&self) -> HeightBound {
        self.children().map_or(HeightBound::NONE, |children| children.bound)
    }

    /// Whether the measurer sizes this node.
    #[inline]
    pub(crate) fn is_measured(&self) -> bool {
        self.flags.contains(Flags::MEASURED | Flags::HAS_CONTEXT) && self.is_leaf()
    }

    #[cfg_attr(for_speed, inline)]
    pub(crate) fn text(&self) -> Option<Text> {
        match self.inside {
            Inside::Leaf(text) if self.is_measured() => Some(text),
            _ => None,
        }
    }

    /// Whether the children take this node's place. A root keeps its box, as in CSS.
    #[inline]
    pub(crate) fn is_contents(&self) -> bool {
        self.has(Flags::CONTENTS) && self.parent.is_some()
    }

    /// Whether neither this node nor any below it has a box to read.
    #[inline]
    pub(crate) fn is_unseen(&self) -> bool {
        self.has(Flags::FRESH | Flags::HIDDEN | Flags::DISPLAY_NONE)
    }

    /// Whether absolute descendants are placed in this box, and so scrolled and clipped by it.
    #[inline]
    pub(crate) fn is_containing_block(&self) -> bool {
        self.has(Flags::CONTAINING_BLOCK) || self.parent.is_none()
    }

    /// Whether an absolute or a fixed descendant is placed in a box further out.
    #[inline]
    pub(crate) fn lets_absolute_out(&self) -> bool {
        self.has(Flags::HOLDS_ABSOLUTE) && (!self.is_containing_block() || self.lets_fixed_out())
    }

    /// Whether a fixed one is. It says nothing unless [`Flags::HOLDS_ABSOLUTE`].
    #[inline]
    pub(crate) fn lets_fixed_out(&self) -> bool {
        cfg!(feature = "fixed") && self.marks.contains(Marks::LETS_FIXED_OUT)
    }

    #[inline]
    pub(crate) fn is_inexact(&self) -> bool {
        self.marks.contains(Marks::INEXACT)
    }

    /// Whether the [`Runs`](super::Runs) of the children are up to date.
    #[inline]
    pub(crate) fn is_indexed(&self) -> bool {
        !cfg!(for_size) && self.has(Flags::INDEXED)
    }

    /// Drops all the answers.
    #[inline]
    pub(crate) fn forget(&mut self) {
        if cfg!(feature = "grid") {
            self.marks -= Marks::CACHED;
        }
        self.cache = Cache::EMPTY;
    }

    /// Caches an answer in one of the entries.
    #[cfg_attr(for_speed, inline)]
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
}
