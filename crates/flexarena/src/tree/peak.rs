//! The most room that a tree has needed.

use super::{Capacity, Tree};

impl<C> Tree<C> {
    /// The most of everything that the tree has held at a time. A fixed tree with this capacity
    /// takes the same calls, so go through all your screens once, print this, and add a margin.
    ///
    /// Only a tree with a [limit](Capacity::styles) on its styles makes all equal ones share an
    /// entry. Give it a high one for this run, or it may count more styles than it needs.
    ///
    /// ```
    /// use flexarena::{Capacity, Style, Tree, px};
    ///
    /// let mut tree = Tree::<()>::try_with_capacity(Capacity::new(0).styles(1000))?;
    /// let bars = [tree.insert(Style::new())?, tree.insert(Style::new())?, tree.insert(Style::new())?];
    /// tree.update_style(bars[0], |style| style.width(px(30.0)))?;
    /// tree.clear();
    /// assert_eq!(tree.peak().fixed().to_string(), "Capacity::new(3).styles(2).fixed()");
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn peak(&self) -> Capacity {
        let styles = &self.arena.styles;
        Capacity {
            nodes: self.peak.nodes.max(self.len()),
            styles: self.peak.styles.max(Some(styles.peak())),
            #[cfg(has_definitions)]
            definitions: styles.definitions.peak(),
            ..self.peak
        }
    }

    /// The peak is taken when nodes are removed, so that adding one costs nothing.
    pub(super) fn note_peak_before_removal(&mut self) {
        let Capacity { nodes, styles, .. } = self.peak();
        (self.peak.nodes, self.peak.styles) = (nodes, styles);
    }

    #[cfg(has_effects)]
    pub(super) fn note_peak_of_effects(&mut self) {
        let (peak, effects) = (&mut self.peak.effects, &self.tables.effects);
        peak.layers = peak.layers.max(effects.layers.count);
        peak.transforms = peak.transforms.max(effects.transforms.entries().len());
        peak.popups = peak.popups.max(effects.popups.entries().len());
        peak.scroll_anchors = peak.scroll_anchors.max(effects.scroll_anchors.entries().len());
    }

    /// Notes that a grid `needs` room for so many items and tracks.
    #[cfg(feature = "grid")]
    pub(super) fn note_peak_of_grids(&mut self, needs: impl FnOnce() -> (usize, usize)) {
        let (peak, (items, tracks)) = (&mut self.peak.grids, needs());
        peak.count = peak.count.max(self.tables.grids.len());
        (peak.items, peak.tracks) = (peak.items.max(items), peak.tracks.max(tracks));
    }
}
