//! A tree, for those who only read it.

use super::changed::Changed;
use super::runs::Runs;
use crate::invalidation::Nodes;
#[cfg(feature = "grid")]
use crate::layout::grid::table::Grids;
use crate::rounding::PixelGrid;
use crate::rules::Rules;
use crate::storage::Styles;

/// What layout writes that only some nodes need.
#[derive(Clone)]
pub(crate) struct Tables {
    pub(crate) changed: Changed,
    pub(crate) runs: Runs,
    #[cfg(feature = "grid")]
    pub(crate) grids: Grids,
}

impl Tables {
    pub(crate) fn new() -> Self {
        Self {
            changed: Changed::new(),
            runs: Runs::new(),
            #[cfg(feature = "grid")]
            grids: Grids::new(),
        }
    }

    pub(crate) fn clear(&mut self) {
        self.changed.clear();
        self.runs.clear();
        #[cfg(feature = "grid")]
        self.grids.clear();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) nodes: &'a Nodes,
    pub(crate) styles: &'a Styles,
    pub(crate) tables: &'a Tables,
    pub(crate) rules: Rules,
}

impl<'a> View<'a> {
    pub(crate) fn pixel_grid(&self) -> &'a PixelGrid {
        self.styles.pixel_grid()
    }
}
