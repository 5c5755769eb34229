//! All that a node holds besides its links and its style.

use super::cache::Cache;
use super::effect_flags::EffectFlags;
use super::flags::{Contents, Kept, Role, Status};
use super::index::Run;
use crate::fragment::{Fragment, FragmentFlags};
use crate::geometry::Point;
use crate::layout::boundary::{BoxFacts, ItemInfo, LayoutBox};
use crate::node_id::Slot;
use crate::shortcuts;
use crate::storage::{self, Traits};
use crate::style::Direction;

pub(crate) type Node = storage::Node<NodeData>;
pub(crate) type Nodes = storage::Nodes<NodeData>;

// The fields that every node needs come last, so that placing a leaf touches few cache lines.
#[derive(Clone)]
#[repr(C)]
pub(crate) struct NodeData {
    pub(super) cache: Cache,
    pub(crate) scroll_offset: Point,
    /// The next box of its parent box, if that is [sorted](Node::is_sorted).
    #[cfg(feature = "order")]
    pub(crate) next_in_order: Option<Slot>,
    /// The list of the children on a dirty path, so that an edit costs no look at their siblings.
    pub(super) first_dirty: Option<Slot>,
    pub(super) next_dirty: Option<Slot>,
    pub(crate) info: ItemInfo,
    pub(crate) fragment: Fragment,
    pub(super) status: Status,
    #[cfg(has_effects)]
    pub(super) effects: EffectFlags,
    pub(super) kept: Kept,
    pub(super) facts: BoxFacts,
    pub(super) role: Role,
    pub(super) contents: Contents,
}

impl NodeData {
    #[cfg_attr(for_size, inline(never))]
    pub(super) fn new(role: Role, facts: BoxFacts, contents: Contents) -> Self {
        Self {
            cache: Cache::Empty,
            scroll_offset: Point::ZERO,
            #[cfg(feature = "order")]
            next_in_order: None,
            first_dirty: None,
            next_dirty: None,
            info: ItemInfo::None,
            fragment: Fragment::new(),
            status: Status::NEW | Status::NEEDS_LAYOUT | Status::MUST_REPORT,
            kept: Kept::empty(),
            facts,
            role,
            contents,
            #[cfg(has_effects)]
            effects: EffectFlags::empty(),
        }
    }
}

/// What kind of box a node makes.
impl Node {
    /// This node, which is in `slot`, as a layout mode sees it.
    pub(crate) fn layout_box(&self, slot: Slot) -> LayoutBox {
        LayoutBox { slot, style: self.style, facts: self.facts }
    }

    /// Whether its style has any of `traits`, which must be among the first eight.
    pub(crate) fn is(&self, traits: Traits) -> bool {
        self.role.has(traits)
    }

    /// Whether it has any of `flags`.
    pub(crate) fn has_effect(&self, flags: EffectFlags) -> bool {
        self.effects().intersects(flags)
    }

    /// Whether its anchor places it.
    pub(crate) fn is_popup(&self) -> bool {
        self.has_effect(EffectFlags::ANCHORED)
            && self.is(Traits::OUT_OF_FLOW)
            && self.parent().is_some()
    }

    pub(crate) fn is_rtl(&self) -> bool {
        self.facts.contains(BoxFacts::RTL)
    }

    #[inline]
    pub(crate) fn direction(&self) -> Direction {
        self.facts.direction()
    }

    /// Whether the measurer sizes it.
    pub(crate) fn is_text(&self) -> bool {
        self.facts.contains(BoxFacts::TEXT)
    }

    pub(crate) fn has_context(&self) -> bool {
        self.contents.contains(Contents::CONTEXT)
    }

    /// Whether its children are its items as they stand: all in the flow, and in the tree's order.
    pub(crate) fn has_only_items(&self) -> bool {
        !self.contents.contains(Contents::IRREGULAR_CHILDREN)
    }

    /// Whether it may have enough [entries](Nodes::entries) for an index.
    pub(crate) fn may_be_long(&self) -> bool {
        shortcuts::LIST_INDEX
            && (self.child_count() >= Run::MIN_LEN
                || self.contents.contains(Contents::CONTENTS_CHILDREN))
    }

    /// Whether it is in the flow, and where the tree has it.
    pub(crate) fn is_regular_item(&self) -> bool {
        self.is(Traits::IN_FLOW) && !self.is(Traits::ORDERED)
    }

    /// Whether the children take this node's place. A root keeps its box, as in CSS.
    pub(crate) fn is_contents(&self) -> bool {
        self.is(Traits::CONTENTS) && self.parent().is_some()
    }

    /// Whether neither this node nor any below it has a box to read.
    pub(crate) fn is_unrendered(&self) -> bool {
        self.status.intersects(Status::NEW | Status::HIDDEN) || self.is(Traits::DISPLAY_NONE)
    }

    /// Whether it has a box to show. Unlike [`Self::has_box`], that ends as soon as it gets
    /// `display: none`.
    #[inline]
    pub(crate) fn is_painted(&self) -> bool {
        !self.is_unrendered() && !self.is_contents()
    }

    /// Whether the last layout gave it a box.
    pub(crate) fn has_box(&self) -> bool {
        !self.status.intersects(Status::NEW | Status::HIDDEN) && !self.is_contents()
    }

    /// Whether absolute descendants are placed in this box, and so scrolled and clipped by it.
    pub(crate) fn is_containing_block(&self) -> bool {
        self.is(Traits::CONTAINING_BLOCK) || self.parent().is_none()
    }

    /// Whether an absolute or a fixed descendant is placed in a box further out.
    pub(crate) fn has_escaping_boxes(&self) -> bool {
        self.fragment.has(FragmentFlags::HAS_OUT_OF_FLOW)
            && (!self.is_containing_block() || self.fragment.has(FragmentFlags::FIXED_ESCAPES))
    }
}
