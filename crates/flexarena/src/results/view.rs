//! A tree, for those who only read it.

use super::changed::Changed;
use crate::invalidation::Nodes;
use crate::invalidation::index::Index;
#[cfg(feature = "grid")]
use crate::layout::grid::table::Grids;
use crate::rounding::PixelGrid;
use crate::rules::Rules;
use crate::storage::Styles;

/// What layout writes that only some nodes need.
#[derive(Clone)]
pub(crate) struct Tables {
    pub(crate) changed: Changed,
    #[cfg(feature = "grid")]
    pub(crate) grids: Grids,
}

impl Tables {
    pub(crate) fn new() -> Self {
        Self {
            changed: Changed::new(),
            #[cfg(feature = "grid")]
            grids: Grids::new(),
        }
    }

    pub(crate) fn clear(&mut self) {
        self.changed.clear();
        #[cfg(feature = "grid")]
        self.grids.clear();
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
