//! Whether the things that layout keeps beside a node's answers are up to date.

use super::flags::Kept;
use super::node::Node;
use crate::shortcuts;

impl Node {
    /// Whether its flex lines, grid tracks or runs are as its children were last placed in them.
    pub(crate) fn has_kept_lines(&self) -> bool {
        shortcuts::PARTIAL_LAYOUT && self.kept.contains(Kept::LINES)
    }

    pub(crate) fn set_has_kept_lines(&mut self, has_them: bool) {
        self.kept.set(Kept::LINES, shortcuts::PARTIAL_LAYOUT && has_them);
    }

    /// Whether the index of long lists has the runs of its children.
    pub(crate) fn is_indexed(&self) -> bool {
        shortcuts::LIST_INDEX && self.kept.contains(Kept::INDEX)
    }

    pub(crate) fn set_indexed(&mut self, is_indexed: bool) {
        if shortcuts::LIST_INDEX {
            self.kept.set(Kept::INDEX, is_indexed);
        }
    }

    /// Whether its child boxes are linked by their `order`. They are only if one has an `order`.
    pub(crate) fn is_sorted(&self) -> bool {
        self.kept.intersects(Kept::SORT)
    }

    /// Whether it is a grid that has its items, or a grid has asked whether its width depends on its
    /// height. Both go with its answers.
    pub(crate) fn is_kept_by_grid(&self) -> bool {
        self.kept.intersects(Kept::WITH_ANSWERS)
    }

    #[cfg(feature = "order")]
    pub(crate) fn mark_sorted(&mut self) {
        debug_assert!(!self.has_only_items());
        self.kept = (self.kept - Kept::INDEX) | Kept::SORT;
    }
}

#[cfg(feature = "grid")]
impl Node {
    /// Whether its record as a grid has its items.
    pub(crate) fn has_grid_items(&self) -> bool {
        self.kept.contains(Kept::GRID_ITEMS)
    }

    pub(crate) fn mark_has_grid_items(&mut self) {
        self.kept |= Kept::GRID_ITEMS;
    }

    /// Whether the width of its content depends on its height, if a grid has asked.
    pub(crate) fn height_dependence(&self) -> Option<bool> {
        self.kept
            .intersects(Kept::HEIGHT_DEPENDENCE)
            .then(|| self.kept.contains(Kept::WIDTH_NEEDS_HEIGHT))
    }

    pub(crate) fn set_height_dependence(&mut self, depends: bool) {
        debug_assert!(self.height_dependence().is_none());
        self.kept |= if depends { Kept::WIDTH_NEEDS_HEIGHT } else { Kept::WIDTH_IGNORES_HEIGHT };
    }
}
