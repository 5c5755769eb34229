//! What stands in for `peak.rs` without its feature.

use super::Tree;

impl<C> Tree<C> {
    pub(super) fn note_peak_before_removal(&mut self) {}

    pub(super) fn note_peak_of_effects(&mut self) {}

    pub(super) fn note_peak_of_grids(&mut self, _: impl FnOnce() -> (usize, usize)) {}
}
