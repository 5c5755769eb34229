//! Settling the children that are not items: absolute boxes, and nodes without a box.

use super::{Pass, Visit};
use crate::arena::{Flags, Slot};
use crate::layout::rules::{Rules, by_rules};
use crate::layout::sizing::Surroundings;
use crate::rounding::Spot;
use crate::style::Style;

impl<'a> Pass<'a> {
    /// Settles the outsiders of a box whose items are about to be placed. They come first so that a
    /// `contents` node is listed before its items.
    #[inline(never)]
    pub(super) fn place_outsiders(&mut self, visit: &mut Visit) {
        let (container, mut around) = (visit.parent, None);
        let (mut next, mut has_any) = (self.nodes[container].first_child(), false);
        while let Some(slot) = next {
            let node = &self.nodes[slot];
            let flags = node.flags;
            next = match node.next {
                sibling @ Some(_) if !flags.contains(Flags::CONTENTS) => sibling,
                _ => self.nodes.next_in_subtree(container, slot, flags.contains(Flags::CONTENTS)),
            };
            has_any |= !flags.contains(Flags::ITEM);
            if flags.contains(Flags::ABSOLUTE) {
                let around = around.get_or_insert_with(|| {
                    let around = self.surroundings(container);
                    by_rules!(self.rules, prepare_absolutes(self, &around));
                    around
                });
                self.place_absolute(visit, slot, around);
            } else if flags.contains(Flags::DISPLAY_NONE) {
                self.hide(slot);
            } else if flags.contains(Flags::CONTENTS) {
                self.settle_contents(visit, slot);
            }
        }
        self.nodes[container].flags.set(Flags::HAS_OUTSIDERS, has_any);
    }

    /// Settles an outsider of a box whose items stay where they are.
    #[inline(never)]
    pub(super) fn revisit_outsider(&mut self, visit: &mut Visit, slot: Slot, is_for_all: bool) {
        let node = &self.nodes[slot];
        if node.has(Flags::DISPLAY_NONE) {
            self.hide(slot);
        } else if node.has(Flags::CONTENTS) {
            let is_for_all = is_for_all || node.has(Flags::ARRANGE);
            let mut children = node.visits(is_for_all);
            self.settle_contents(visit, slot);
            while let Some((child, _)) = children.next(self.nodes) {
                self.revisit(visit, child, is_for_all);
            }
        } else if visit.block_has_changed
            || node.has(Flags::MARKED | Flags::ARRANGE | Flags::HIDDEN)
        {
            self.place_absolute(visit, slot, &self.surroundings(visit.parent));
        } else {
            visit.found |= Flags::HOLDS_ABSOLUTE;
            visit.has_fixed |= self.styles.is_fixed(node);
            self.keep_place(visit, slot);
        }
    }

    fn surroundings(&self, parent: Slot) -> Surroundings<'a> {
        Surroundings::of(self.nodes, self.styles, parent)
    }

    fn place_absolute(&mut self, visit: &mut Visit, slot: Slot, around: &Surroundings<'_>) {
        let (style, mut around) = (self.style(slot), around);
        let special;
        if style.is_fixed() || style.names_grid_lines() {
            special = self.special_surroundings(style, around);
            (around, visit.has_fixed) = (&special, visit.has_fixed | style.is_fixed());
        }
        let item = self.model(slot, around.containing_block.area.width);
        let placement = by_rules!(self.rules, place_absolute(self, &item, around));
        visit.found |= Flags::HOLDS_ABSOLUTE;
        self.place(visit, &item, &placement);
    }

    /// Those of a box that is fixed, or that names lines of a grid.
    #[cold]
    fn special_surroundings<'s>(
        &self,
        absolute: &Style,
        around: &Surroundings<'s>,
    ) -> Surroundings<'s> {
        let around =
            if absolute.is_fixed() { around.of_fixed(self.nodes, self.styles) } else { *around };
        let names_lines = absolute.names_grid_lines() && self.rules == Rules::Css;
        if names_lines { around.narrowed(self.view(), absolute) } else { around }
    }

    fn settle_contents(&mut self, visit: &mut Visit, slot: Slot) {
        let node = &mut self.nodes[slot];
        if node.has(Flags::REPORT | Flags::HIDDEN) {
            self.changed.push(slot);
        }
        node.spot = Spot::default();
        node.clear_marks();
        node.flags -= Flags::HIDDEN | Flags::INDEXED | Flags::KEEPS_ARRANGEMENT;
        visit.found |= Flags::CONTENTS;
    }

    /// Takes the boxes from a subtree. It keeps its answers, for when it is shown again.
    pub(super) fn hide(&mut self, slot: Slot) {
        let node = &mut self.nodes[slot];
        let was_hidden = node.has(Flags::HIDDEN);
        if !was_hidden || node.has(Flags::REPORT) {
            self.changed.push(slot);
        }
        node.flags = (node.flags - Flags::KEEPS_ARRANGEMENT) | Flags::HIDDEN;
        node.spot = Spot::default();
        let mut visits = node.visits(!was_hidden || node.has(Flags::ARRANGE));
        node.clear_marks();
        while let Some((child, _)) = visits.next(self.nodes) {
            self.hide(child);
        }
    }
}
