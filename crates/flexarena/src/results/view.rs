//! A tree, for those who only read it.

use super::changed::Changed;
#[cfg(has_effects)]
use crate::effects::Effects;
use crate::invalidation::Nodes;
use crate::invalidation::index::Index;
#[cfg(feature = "grid")]
use crate::layout::grid::table::Grids;
use crate::node_id::Slot;
use crate::rounding::PixelGrid;
use crate::rules::Rules;
use crate::storage::Styles;
use crate::style::Style;

/// What only some nodes need.
#[derive(Clone)]
pub(crate) struct Tables {
    pub(crate) changed: Changed,
    #[cfg(feature = "grid")]
    pub(crate) grids: Grids,
    #[cfg(has_effects)]
    pub(crate) effects: Effects,
}

impl Tables {
    pub(crate) fn new() -> Self {
        Self {
            changed: Changed::new(),
            #[cfg(feature = "grid")]
            grids: Grids::new(),
            #[cfg(has_effects)]
            effects: Effects::default(),
        }
    }

    /// The style that layout uses for a popup, in place of its own `style`.
    pub(crate) fn style_of_popup(&self, slot: Slot, style: &Style) -> Style {
        #[cfg(has_effects)]
        if let Some(popup) = self.effects.popups.get(slot) {
            return popup.anchor.style_in_layout(style, popup.anchor_size);
        }
        let _ = slot;
        *style
    }

    pub(crate) fn clear(&mut self) {
        self.changed.clear();
        #[cfg(feature = "grid")]
        self.grids.clear();
        #[cfg(has_effects)]
        self.effects.clear();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) nodes: &'a Nodes,
    pub(crate) styles: &'a Styles,
    pub(crate) index: &'a Index,
    pub(crate) tables: &'a Tables,
    pub(crate) rules: Rules,
}

impl<'a> View<'a> {
    pub(crate) fn pixel_grid(&self) -> &'a PixelGrid {
        self.styles.pixel_grid()
    }
}
