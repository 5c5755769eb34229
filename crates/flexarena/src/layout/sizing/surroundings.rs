//! The boxes that insets are measured from.

use crate::arena::{BoxModel, HeightBound, Node, Nodes, Slot, Styles};
use crate::geometry::{Point, Rect};
use crate::layout::View;
use crate::layout::mode::by_display;
use crate::style::Style;

/// What a positioned box needs to know of its parent. Rectangles are relative to that one's corner.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Surroundings<'a> {
    pub(in crate::layout) parent: BoxModel<'a>,
    pub(in crate::layout) content_box: Rect,
    pub(in crate::layout) bound: HeightBound,
    pub(in crate::layout) containing_block: ContainingBlock,
}

/// The box that absolute descendants are placed in.
#[derive(Clone, Copy)]
pub(in crate::layout) struct ContainingBlock {
    pub(in crate::layout) slot: Slot,
    /// What insets count from. It is the padding box, but in a grid.
    pub(in crate::layout) area: Rect,
    #[cfg(feature = "grid")]
    padding_box: Rect,
    pub(in crate::layout) is_rtl: bool,
}

impl<'a> Surroundings<'a> {
    /// The surroundings of the children of `parent`, which has its final box.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn of(nodes: &Nodes, styles: &'a Styles, parent: Slot) -> Self {
        let node = &nodes[parent];
        let containing_block =
            ContainingBlock::find(nodes, styles, parent, Node::is_containing_block);
        let parent = styles.placed_model(parent, node);
        let content_box = parent.content_box(node.spot.rect.size());
        Self { parent, content_box, bound: node.bound(), containing_block }
    }

    /// The same for a fixed child.
    #[cold]
    pub(in crate::layout) fn of_fixed(self, nodes: &Nodes, styles: &Styles) -> Self {
        let holds = |node: &Node| styles.holds_fixed(node);
        Self {
            containing_block: ContainingBlock::find(nodes, styles, self.parent.slot, holds),
            ..self
        }
    }

    /// The same for an `absolute` child whose containing block has a mode with a say in that.
    #[cold]
    pub(in crate::layout) fn narrowed(mut self, view: View<'_>, absolute: &Style) -> Self {
        let (slot, padding_box) = (self.containing_block.slot, self.containing_block.padding_box());
        let (block, rim) = (&view.nodes[slot], view.styles.rim(&view.nodes[slot]));
        let own = Rect::from_origin_size(Point::new(rim.left, rim.top), padding_box.size());
        let area = by_display!(
            view.styles[block.style].style,
            containing_block(view, slot, own, absolute)
        );
        self.containing_block.area = area.translate(padding_box.origin() - own.origin());
        self
    }
}

impl ContainingBlock {
    /// The nearest box from `parent` outwards that `holds` its child, or else the root.
    #[cfg_attr(for_speed, inline(always))]
    fn find(nodes: &Nodes, styles: &Styles, parent: Slot, holds: impl Fn(&Node) -> bool) -> Self {
        let (mut slot, mut block, mut corner) = (parent, &nodes[parent], Point::ZERO);
        while let Some(outer) = block.parent.filter(|_| !holds(block)) {
            corner = corner - block.spot.rect.origin();
            (slot, block) = (outer, &nodes[outer]);
        }
        let padding_box =
            Rect::from_origin_size(corner, block.spot.rect.size()).inset(styles.rim(block));
        Self {
            slot,
            area: padding_box,
            #[cfg(feature = "grid")]
            padding_box,
            is_rtl: block.is_rtl(),
        }
    }

    #[inline]
    pub(super) fn padding_box(&self) -> Rect {
        #[cfg(feature = "grid")]
        return self.padding_box;
        #[cfg(not(feature = "grid"))]
        self.area
    }
}
