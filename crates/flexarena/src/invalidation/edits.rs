//! What each kind of edit leaves for the next layout to do.

use super::effect_flags::EffectFlags;
use super::flags::{Contents, Kept, Role, Status};
use super::index::Index;
use super::node::{Node, NodeData, Nodes};
use crate::bits::when;
use crate::fragment::FragmentFlags;
use crate::layout::boundary::{BoxFacts, ItemInfo};
use crate::node_id::{NodeId, Slot};
use crate::shortcuts;
use crate::storage::{StyleError, Styles, Traits};
use crate::style::{Direction, Style};

/// The nodes of a tree, their styles and the index of long lists. Every edit to them goes through here.
#[derive(Clone)]
pub(crate) struct Arena {
    pub(crate) nodes: Nodes,
    pub(crate) styles: Styles,
    pub(crate) index: Index,
}

/// A width can depend on a height in a box that has one of these.
const WIDTH_FROM_HEIGHT: Traits = Traits::RATIO.union(Traits::FILLS_OWN_LIMITS);

impl Arena {
    /// Adds a root, unless its style is refused. There must be room for the node.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn insert(&mut self, style: &Style, is_text: bool) -> Result<NodeId, StyleError> {
        let (key, traits) = self.styles.share(style)?;
        let facts = when(style.get_direction() == Direction::Rtl, BoxFacts::RTL)
            | when(is_text, BoxFacts::TEXT)
            | when(traits.intersects(WIDTH_FROM_HEIGHT), BoxFacts::WIDTH_DEPENDS_ON_HEIGHT);
        let contents = when(is_text, Contents::CONTEXT | Contents::MEASURED);
        let role = Role::of(traits, EffectFlags::empty());
        Ok(self.nodes.insert(key, move || NodeData::new(role, facts, contents)))
    }

    /// Removes a node that has no children. Any parent is about to go too, so it is invalidated
    /// only if dropping a context `may_panic` and leave it in the tree.
    pub(crate) fn remove(&mut self, slot: Slot, may_panic: bool) {
        if let Some(parent) = self.nodes.unlink(slot).filter(|_| may_panic) {
            self.nodes.note_new_children(parent);
        }
        self.styles.release(self.nodes[slot].style);
        self.nodes.remove(slot);
    }

    pub(crate) fn clear(&mut self) {
        self.nodes.clear();
        self.styles.clear();
        self.index.clear();
    }

    /// Gives back what memory it can, and returns the number of nodes that there is still room for.
    pub(crate) fn shrink_to_fit(&mut self) -> usize {
        let capacity = self.nodes.shrink_to_fit();
        self.styles.shrink_to(capacity, self.nodes.iter_mut().map(|node| &mut node.style));
        self.index.shrink_to(&self.nodes, capacity);
        capacity
    }

    /// Moves `child` under `parent`, ahead of `before` or else last.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn attach(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        if shortcuts::NEW_NODES
            && before.is_none()
            && self.nodes[child].can_just_join(&self.nodes[parent])
        {
            self.nodes[parent].note_children(true);
            self.nodes.link(parent, child, None);
        } else {
            self.move_child(parent, child, before);
        }
    }

    #[cfg_attr(for_speed, inline(never))]
    fn move_child(&mut self, parent: Slot, child: Slot, before: Option<Slot>) {
        let old_parent = self.nodes[child].parent();
        self.take_from_parent(child);
        if let Some(list) = self.resumable_list(parent) {
            self.link_entry(list, child, before);
        } else {
            self.nodes.link(parent, child, before);
            self.nodes.note_new_children(parent);
        }
        if old_parent != Some(parent) {
            self.adopt(parent, child);
        }
        if cfg!(has_effects) && !self.nodes[child].has_no_effects_under(&self.nodes[parent]) {
            self.note_effects_arrived(child);
        }
    }

    /// Makes a node a root, and returns whether it had a parent. Unless it is about to be removed or
    /// attached, it must then be [orphaned](Self::orphan).
    pub(crate) fn take_from_parent(&mut self, slot: Slot) -> bool {
        let node = &self.nodes[slot];
        let (parent, has_effects) = (node.parent(), !node.effects().is_empty());
        let list = parent.and_then(|parent| self.resumable_list(parent));
        let had_parent =
            list.and_then(|list| self.unlink_entry(list, slot)).is_some() || self.unlink(slot);
        if let Some(parent) = parent.filter(|_| has_effects) {
            self.note_effects_left(parent, slot);
        }
        had_parent
    }

    fn unlink(&mut self, slot: Slot) -> bool {
        self.nodes.unlink(slot).inspect(|&parent| self.nodes.note_new_children(parent)).is_some()
    }

    /// Passes state between a node and its new child, in both directions.
    fn adopt(&mut self, parent: Slot, child: Slot) {
        let nodes = &mut self.nodes;
        let node = &mut nodes[child];
        node.status |= Status::MUST_REPORT;
        let (status, facts, for_parent) = (node.status, node.facts, node.contents_of_parent());
        if node.is(Traits::CONTENTS) || node.fragment.has(FragmentFlags::HAS_OUT_OF_FLOW) {
            nodes.note_root_or_not(child);
        }
        nodes[parent].contents |= for_parent;
        if status.contains(Status::ON_DIRTY_PATH) {
            nodes.mark_path(parent);
        }
        if facts.contains(BoxFacts::WIDTH_DEPENDS_ON_HEIGHT) {
            nodes.note_width_depends_on_height(parent);
        }
        if status.contains(Status::INEXACT) {
            nodes.invalidate_inexact(child, false);
        }
        self.inherit_direction(child);
    }

    /// Notes that `child` has just become a root.
    pub(crate) fn orphan(&mut self, child: Slot) {
        let node = &mut self.nodes[child];
        (node.status, node.info) = (node.status | Status::MUST_REPORT, ItemInfo::None);
        self.inherit_direction(child);
        self.nodes.note_root_or_not(child);
        self.note_effects_arrived(child);
    }

    /// Gives a node a different style, and disturbs only what the difference can reach. If the style
    /// is refused, nothing changes.
    pub(crate) fn restyle(&mut self, slot: Slot, style: &Style) -> Result<(), StyleError> {
        let (old_key, parent) = (self.nodes[slot].style, self.nodes[slot].parent());
        let (difference, old_traits) =
            (self.styles[old_key].style.difference(style), self.styles[old_key].traits);
        let has_same_edges = !(difference.in_frame || difference.in_margin);
        let (key, traits) = self.styles.replace(old_key, style, has_same_edges)?;
        let node = &mut self.nodes[slot];
        (node.style, node.role) = (key, Role::of(traits, node.effects()));
        let is_new_mode = (old_traits ^ traits).contains(Traits::CONTENTS) || difference.in_mode;
        if difference.in_role || is_new_mode {
            node.note_new_role(is_new_mode);
        }

        // Insets alone may count too: a box with `auto` margins does not keep where it was before they
        // moved it, and a container keeps whether any item depends on its height.
        let by_insets = Traits::AUTO_MARGINS | (Traits::DEPENDS_ON_PARENT_HEIGHT - old_traits);
        let status = Status::RESTYLED
            | when(difference.as_item || traits.intersects(by_insets), Status::EDITED)
            | when(difference.as_container && node.has_layout_inside(traits), Status::STALE)
            | when(difference.in_frame, Status::NEEDS_LAYOUT | Status::MUST_REPORT)
            | when(difference.in_role, Status::NEEDS_LAYOUT)
            | when(is_new_mode, Status::CACHE_STALE | Status::CACHE_EVICTED | Status::MUST_REPORT);
        self.nodes.demand(slot, status);

        if traits.intersects(WIDTH_FROM_HEIGHT) {
            self.nodes.note_width_depends_on_height(slot);
        }
        if difference.in_direction {
            self.inherit_direction(slot);
        }
        if let Some(parent) = parent.filter(|_| difference.in_role || difference.in_order) {
            let for_parent = self.nodes[slot].contents_of_parent();
            self.nodes[parent].contents |= for_parent;
            let keeps_entries =
                !(old_traits | traits).intersects(Traits::CONTENTS | Traits::ORDERED);
            match keeps_entries.then(|| self.resumable_list(parent)).flatten() {
                Some(list) => self.note_new_role_of_entry(list, slot),
                None => self.nodes.note_new_children(parent),
            }
        }
        Ok(())
    }

    /// Brings the direction up to date in the subtree of `root`.
    fn inherit_direction(&mut self, root: Slot) {
        let (nodes, mut next) = (&mut self.nodes, Some(root));
        while let Some(slot) = next {
            let node = &nodes[slot];
            let entry = &self.styles[node.style];
            let is_rtl = match entry.style.get_direction() {
                Direction::Inherit => node.parent().is_some_and(|parent| nodes[parent].is_rtl()),
                direction => direction == Direction::Rtl,
            };
            let turns = is_rtl != node.is_rtl();
            if turns {
                // Text is as large in either direction. The edges of children may not be, and tracks move.
                let stale = when(node.has_layout_inside(entry.traits), Status::CACHE_STALE);
                nodes[slot].facts.toggle(BoxFacts::RTL);
                nodes.demand(slot, stale | Status::NEEDS_LAYOUT | Status::MUST_REPORT);
            }
            next = nodes.next_in_subtree(root, slot, turns);
        }
    }
}

impl Nodes {
    /// Notes that the measurer's answers about a node may have changed.
    pub(crate) fn invalidate(&mut self, slot: Slot) {
        self.demand(slot, Status::STALE);
    }

    /// Says whether the measurer is to size a node.
    pub(crate) fn set_measured(&mut self, slot: Slot, is_measured: bool) {
        self.set_contents(slot, Contents::MEASURED, is_measured);
    }

    pub(crate) fn set_has_context(&mut self, slot: Slot, has_context: bool) {
        self.set_contents(slot, Contents::CONTEXT, has_context);
    }

    fn set_contents(&mut self, slot: Slot, contents: Contents, value: bool) {
        let node = &mut self[slot];
        if node.contents.contains(contents) != value {
            node.contents.toggle(contents);
            let has_children = !node.is_leaf();
            node.note_children(has_children);
            // An empty box answers without its cache, and a block around it goes by more than answers.
            self.demand(slot, Status::STALE | Status::CACHE_EVICTED);
        }
    }

    /// Notes that the boxes that are directly in a node are others, or in another order.
    fn note_new_children(&mut self, parent: Slot) {
        let node = &mut self[parent];
        let has_children = !node.is_leaf();
        let is_new_kind = has_children != node.facts.contains(BoxFacts::HAS_CHILDREN);
        node.note_children(has_children);
        (node.kept, node.first_dirty) = (node.kept - Kept::OF_CHILDREN - Kept::LINES, None);
        self.demand(parent, Status::STALE | when(is_new_kind, Status::CACHE_EVICTED));

        // The same goes for the box around a `contents` node, whose entries they are.
        let keeps_entries =
            shortcuts::PARTIAL_LAYOUT || shortcuts::LIST_INDEX || cfg!(feature = "order");
        if keeps_entries && self[parent].is_contents() {
            let container = self.nearest_box(parent);
            self[container].kept -= Kept::OF_CHILDREN | Kept::LINES;
            self.demand(container, Status::STALE);
        }
    }

    /// Widths were cached without regard to height, and from `slot` upwards that no longer holds.
    fn note_width_depends_on_height(&mut self, slot: Slot) {
        let mut next = Some(slot);
        while let Some(slot) =
            next.filter(|&it| !self[it].facts.contains(BoxFacts::WIDTH_DEPENDS_ON_HEIGHT))
        {
            self[slot].facts |= BoxFacts::WIDTH_DEPENDS_ON_HEIGHT;
            self.demand(slot, Status::STALE | Status::CACHE_EVICTED);
            next = self[slot].parent();
        }
    }

    /// A root has a box and is a containing block, whatever its style says. So a node that
    /// becomes one, or stops being one, must place its children again.
    fn note_root_or_not(&mut self, slot: Slot) {
        let node = &mut self[slot];
        let is_new_mode = node.is(Traits::CONTENTS);
        node.note_new_role(is_new_mode);
        self.demand(
            slot,
            Status::NEEDS_LAYOUT | when(is_new_mode, Status::STALE | Status::CACHE_EVICTED),
        );
    }

    /// Makes the next layout of each root place every box again. Only the measurer's answers stay.
    pub(crate) fn invalidate_all_boxes(&mut self) {
        for node in self.iter_mut() {
            node.start_over();
            node.status |= Status::MUST_REPORT;
        }
    }

    /// Makes the next layout of each root start from nothing.
    pub(crate) fn invalidate_everything(&mut self) {
        for node in self.iter_mut() {
            node.status -= Status::ON_DIRTY_PATH | Status::CACHE_STALE | Status::CACHE_EVICTED;
            node.status |= Status::NEEDS_LAYOUT | Status::MUST_REPORT;
            node.kept = Kept::empty();
            node.mark_layers_stale();
            node.clear_cache();
        }
    }
}

impl Node {
    pub(super) fn note_children(&mut self, has_children: bool) {
        let is_text =
            !has_children && self.contents.contains(Contents::CONTEXT | Contents::MEASURED);
        self.facts.set(BoxFacts::HAS_CHILDREN, has_children);
        self.facts.set(BoxFacts::TEXT, is_text);
    }

    /// What its parent has to know about it.
    fn contents_of_parent(&self) -> Contents {
        when(!self.is_regular_item(), Contents::IRREGULAR_CHILDREN)
            | when(shortcuts::LIST_INDEX && self.is(Traits::CONTENTS), Contents::CONTENTS_CHILDREN)
    }

    /// Notes a new `display` or `position`. The index goes, as it knows which boxes have their
    /// containing block further out. Sorting by `order` depends only on the layout mode.
    pub(super) fn note_new_role(&mut self, is_new_mode: bool) {
        self.kept -= if is_new_mode { Kept::OF_CHILDREN } else { Kept::INDEX };
    }

    /// Whether a mode has work to do in it. A grid has tracks even without children.
    fn has_layout_inside(&self, traits: Traits) -> bool {
        !self.is_leaf() || traits.intersects(Traits::GRID)
    }

    /// Whether it and `parent` are both new, and neither has anything to pass to the other.
    fn can_just_join(&self, parent: &Self) -> bool {
        let shared = BoxFacts::RTL | (BoxFacts::WIDTH_DEPENDS_ON_HEIGHT - parent.facts);
        parent.status.contains(Status::NEW)
            && !parent.is_contents()
            && self.status & (Status::NEW | Status::ON_DIRTY_PATH) == Status::NEW
            && self.parent().is_none()
            && self.is_regular_item()
            && self.facts & shared == parent.facts & shared
            && self.has_no_effects_under(parent)
    }

    fn has_no_effects_under(&self, parent: &Self) -> bool {
        (self.effects() | (parent.effects() & EffectFlags::INHERITED)).is_empty()
    }

    /// Drops all that layout has worked out. The measurer's answers stay.
    pub(crate) fn start_over(&mut self) {
        self.status |= Status::NEEDS_LAYOUT;
        self.set_indexed(false);
        if !self.is_text() {
            self.clear_cache();
        }
    }
}
