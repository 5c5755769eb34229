//! Going through some children of a block, to measure them or to place them.

use super::child::BlockContainer;
use super::stack::Stack;
use crate::geometry::Point;
use crate::layout::boundary::{Item, LayoutBox, LayoutTree, Placement, with_model};

/// Where a child has been put.
pub(super) struct Stacked {
    pub(super) top: f64,
    /// From its bottom to where a child without margins would start.
    pub(super) end_margin: f32,
    pub(super) collapses_through: bool,
}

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

    /// Places the `items` after a `stack` that starts at `corner`. `note` is told where each one goes.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &[Item],
        (corner, mut stack): (Point, Stack),
        target: &mut T::Target,
        mut note: impl FnMut(&mut T, LayoutBox, Stacked),
    ) {
        for item in items {
            with_model!(self, item, |child| {
                let sized = self.size(tree, child);
                let y = stack.push(child, &sized);
                let top = f64::from(corner.y) + y;
                let (x, auto_margin) = self.justify(child, sized.size.width);
                let end_margin = (stack.next_top() - y - f64::from(sized.size.height)) as f32;
                note(
                    tree,
                    child.node,
                    Stacked {
                        top,
                        end_margin,
                        collapses_through: sized.margins.bottom().is_none(),
                    },
                );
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
