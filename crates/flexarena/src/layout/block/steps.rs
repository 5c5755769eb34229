//! Going through some children of a block, to measure them or to place them.

use super::child::{BlockContainer, SizedChild};
use super::stack::Stack;
use crate::geometry::Point;
use crate::layout::boundary::{Item, LayoutBox, LayoutTree, Placement, with_model};

impl BlockContainer<'_> {
    /// Pushes the `items` on a `stack`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn stack(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
        mut stack: Stack,
    ) -> Stack {
        for item in items {
            with_model!(self, item, |child| stack.push(child, &self.size(tree, child)));
        }
        stack
    }

    /// Places the `items` after a `stack` that starts at `corner`. `note` is told each one's top.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &[Item],
        (corner, mut stack): (Point, Stack),
        target: &mut T::Target,
        mut note: impl FnMut(&mut T, LayoutBox, &SizedChild, f64),
    ) {
        for item in items {
            with_model!(self, item, |child| {
                let sized = self.size(tree, child);
                let top = f64::from(corner.y) + stack.push(child, &sized);
                let (x, auto_margin) = self.justify(child, sized.size.width);
                note(tree, child.node, &sized, top);
                let placement = Placement {
                    position: [f64::from(corner.x) + f64::from(x), top],
                    size: sized.size,
                    content_space: sized.content_space,
                    auto_margins: Point::new(auto_margin, 0.0),
                };
                tree.place(target, child, &placement);
            });
        }
    }
}
