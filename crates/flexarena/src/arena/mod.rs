//! Where nodes live: the slotmap, the links between nodes, their styles, and what each remembers.

mod bookmarks;
mod bound;
mod cache;
mod changed;
mod dirt;
mod flags;
#[cfg(feature = "grid")]
pub(crate) mod grids;
mod id;
mod items;
mod lines;
mod links;
mod model;
mod node;
mod nodes;
mod runs;
mod styles;
mod traits;

use bookmarks::Bookmarks;
pub(crate) use bound::HeightBound;
pub(crate) use cache::Cache;
pub(crate) use changed::Changed;
pub(crate) use flags::{Flags, Marks};
pub use id::NodeId;
pub(crate) use id::Slot;
pub(crate) use items::Items;
pub(crate) use lines::{Line, LineArena, LineStack};
pub(crate) use model::BoxModel;
#[cfg(feature = "scrollbar")]
pub(crate) use model::with_scrollbars;
pub(crate) use node::{FlexInfo, Inside, Node, Text};
pub(crate) use nodes::Nodes;
pub(crate) use runs::{Coverage, Runs};
pub(crate) use styles::{Refusal, Styles};
pub(crate) use traits::Traits;

use crate::style::{Direction, Style};

/// The nodes of a tree, and the tables beside them.
#[derive(Clone)]
pub(crate) struct Arena {
    pub(crate) nodes: Nodes,
    pub(crate) styles: Styles,
    pub(crate) runs: Runs,
    pub(crate) changed: Changed,
    #[cfg(feature = "grid")]
    pub(crate) grids: grids::Grids,
    bookmarks: Bookmarks,
}

impl Arena {
    pub(crate) fn around(nodes: Nodes) -> Self {
        Self {
            nodes,
            styles: Styles::new(),
            runs: Runs::new(),
            changed: Changed::new(),
            #[cfg(feature = "grid")]
            grids: grids::Grids::new(),
            bookmarks: Bookmarks::new(),
        }
    }

    /// Adds a root, unless its style is refused. There must be room for the node.
    #[cfg_attr(for_speed, inline(always))]
    pub(crate) fn insert(&mut self, style: &Style, flags: Flags) -> Result<NodeId, Refusal> {
        let (key, mut from_style) = self.styles.share(style)?;
        from_style.set(Flags::RTL, style.get_direction() == Direction::Rtl);
        Ok(self.nodes.insert(key, flags | from_style))
    }

    /// Removes a root that has no children.
    pub(crate) fn remove(&mut self, slot: Slot) {
        self.styles.release(self.nodes[slot].style);
        #[cfg(feature = "grid")]
        self.grids.vacate(slot);
        self.nodes.remove(slot);
    }

    pub(crate) fn clear(&mut self) {
        self.nodes.clear();
        self.styles.clear();
        self.runs.clear();
        self.changed.clear();
        #[cfg(feature = "grid")]
        self.grids.clear();
        self.bookmarks = Bookmarks::new();
    }
}
