//! Finding out whether the height that a box is offered can change its width.
//!
//! A grid sizes its tracks twice if it can, so it needs a sharper answer than
//! [`Flags::WIDTH_FROM_HEIGHT`], which any image in a subtree sets. The answer depends on styles alone,
//! and is cached like those to the three questions.

use crate::arena::{Flags, Marks, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::layout::Pass;
use crate::style::{Align, LayoutMode, Style};

impl Pass<'_> {
    /// Whether the height of a `parent`, or of an area in it, can change the width that an item asks.
    #[inline]
    pub(in crate::layout) fn width_follows_height(&mut self, item: Slot, parent: &Style) -> bool {
        self.nodes[item].has(Flags::WIDTH_FROM_HEIGHT) && self.heeds_parent_height(item, parent)
    }

    fn heeds_parent_height(&mut self, item: Slot, parent: &Style) -> bool {
        let node = &self.nodes[item];
        let (traits, style) = (self.styles[node.style].traits, &self.styles[node.style].style);
        let heights = style.sizes_on(Vertical);
        let align = style.alignment_in(parent).0;
        let is_stretched = heights[0].is_auto()
            && match parent.mode() {
                LayoutMode::Flex => align.stretches() && parent.main_axis() == Horizontal,
                LayoutMode::Grid if style.is_image() => align == Align::Stretch,
                LayoutMode::Grid => align.stretches(),
                #[cfg(feature = "block")]
                LayoutMode::Block => false,
            };
        let content_heeds = self.content_heeds_height(item);
        (is_stretched || heights.iter().any(|it| it.follows_parent()))
            && (content_heeds || traits.contains(Traits::RATIO))
    }

    /// Whether what a box's items know of its height can change the widths of its content.
    #[inline(never)]
    pub(in crate::layout) fn content_heeds_height(&mut self, slot: Slot) -> bool {
        let node = &self.nodes[slot];
        if node.marks.intersects(Marks::HEEDS_HEIGHT | Marks::IGNORES_HEIGHT) {
            return node.marks.contains(Marks::HEEDS_HEIGHT);
        }
        let (container, traits) = (self.parent(slot), self.styles[node.style].traits);
        let mut items = container.items;
        let mut heeds = traits.intersects(Traits::HEEDS_BOUND);
        while let Some((item, _)) = items.next(self.nodes).filter(|_| !heeds) {
            heeds = self.width_follows_height(item, container.style);
        }
        self.nodes[slot].marks |= if heeds { Marks::HEEDS_HEIGHT } else { Marks::IGNORES_HEIGHT };
        heeds
    }
}
