//! What the driver calls.

use super::child::BlockContainer;
use super::stack::Stack;
use crate::geometry::Axis::{self, Horizontal};
use crate::geometry::{Maybe, Point, Rect, Size, max};
use crate::layout::alignment::{Flow, Side, StaticPosition};
use crate::layout::boundary::{
    BoxModel, Container, ContentBox, ContentSpace, EscapingMargins, IntrinsicSize, Item, ItemInfo,
    LayoutTree, Parent,
};
use crate::layout::sizing::ConstraintSpace;
use crate::measure::Baseline;
use crate::storage::Traits;
use crate::style::{Justify, Safety};

/// The min- or max-content width, which is that of the widest child.
#[inline(never)]
pub(crate) fn width(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    items: &[Item],
    space: ContentSpace,
    intrinsic: IntrinsicSize,
) -> f32 {
    let space = ConstraintSpace::within([Maybe::NONE, space.definite_height()]);
    let space = &ConstraintSpace { intrinsic, ..space };
    items.iter().fold(0.0, |widest, item| {
        let child = BoxModel::new(block.styles, item.node(), 0.0);
        max(widest, child.width(tree, space) + child.margins(Horizontal))
    })
}

/// The height of the content at `width`, and the margins that are not part of it.
///
/// <https://www.w3.org/TR/CSS2/visudet.html#normal-block>
#[inline(never)]
pub(crate) fn height(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    items: &[Item],
    width: f32,
    space: ContentSpace,
) -> (f32, EscapingMargins) {
    BlockContainer::new(block, width, space).stack(tree, items, Stack::new(space)).finish(space)
}

/// Places the children in the content box.
#[inline(never)]
pub(crate) fn lay_out<T: LayoutTree>(
    tree: &mut T,
    block: Container<'_>,
    items: &[Item],
    &ContentBox { rect: content_box, space }: &ContentBox,
    target: &mut T::Target,
) {
    let top = content_top(tree, block, items, content_box, space);
    let scrolls = block.styles[block.node.style].traits.intersects(Traits::SCROLLS);
    let (block, corner) =
        (BlockContainer::new(block, content_box.width, space), Point::new(content_box.x, top));
    block.place(tree, items, (corner, Stack::new(space)), target, |tree, child, stacked| {
        if scrolls {
            tree.set_info(child, ItemInfo::EndMargin(stacked.end_margin));
        }
    });
}

/// The baseline of the first or the last child that has one.
///
/// <https://www.w3.org/TR/css-align-3/#baseline-export>
#[inline(never)]
pub(crate) fn baseline(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    items: &[Item],
    size: Size,
    space: ContentSpace,
    which: Baseline,
) -> Option<f32> {
    let top = content_top(tree, block, items, Rect::from_origin_size(Point::ZERO, size), space);
    let (block, mut stack) = (BlockContainer::new(block, size.width, space), Stack::new(space));
    let mut found = None;
    for item in items {
        let child = &block.model(item);
        let sized = block.size_again(tree, child);
        let y = top + stack.push(child, &sized) as f32;
        let baseline = child.baseline(tree, sized.size, sized.content_space, which);
        found = baseline.map(|baseline| y + baseline).or(found);
        if found.is_some() && which == Baseline::First {
            break;
        }
    }
    found
}

/// Notes where each absolute child would start if it were in the flow. `children` has those too.
#[inline(never)]
pub(crate) fn find_static_tops(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    children: &[Item],
    &ContentBox { rect: content_box, space }: &ContentBox,
) {
    let container = BlockContainer::new(block, content_box.width, space);
    let stack_all = |tree: &mut _, top: f32| {
        let mut stack = Stack::new(space);
        for child in children.iter().map(|child| container.model(child)) {
            if child.has(Traits::IN_FLOW) {
                stack.push(&child, &container.size_again(tree, &child));
            } else {
                let info = ItemInfo::StaticTop(top + stack.next_top() as f32);
                LayoutTree::set_info(tree, child.node, info);
            }
        }
        stack.finish(space).0
    };
    let shift = align_content(block, || content_box.height - stack_all(tree, 0.0));
    stack_all(tree, content_box.y + shift);
}

/// An absolute child is aligned on the line where it would start.
pub(crate) fn static_position(
    tree: &impl LayoutTree,
    parent: &Parent<'_>,
    child: &BoxModel<'_>,
    axis: Axis,
) -> StaticPosition {
    let mut area = Rect { height: 0.0, ..parent.content_box.rect };
    if let ItemInfo::StaticTop(top) = tree.info(child.node) {
        area.y = top;
    }
    let of_items = Some(parent.model.style).filter(|_| axis == Horizontal);
    let (align, _) = child.style.self_alignment(axis, of_items);
    let flow = Flow::new(axis, parent.model.node.is_rtl(), false);
    let side = flow.align_side(align, child.node.is_rtl());
    StaticPosition { area, side, is_safe: child.style.is_safe_on(axis) }
}

/// Where the first child's margin starts.
fn content_top(
    tree: &mut impl LayoutTree,
    block: Container<'_>,
    items: &[Item],
    content_box: Rect,
    space: ContentSpace,
) -> f32 {
    let free_space = || content_box.height - height(tree, block, items, content_box.width, space).0;
    content_box.y + align_content(block, free_space)
}

/// How far `align-content` moves the children down.
///
/// <https://www.w3.org/TR/css-align-3/#distribution-block>
pub(super) fn align_content(block: Container<'_>, free_space: impl FnOnce() -> f32) -> f32 {
    let is_unsafe = block.style.get_align_content_safety() == Safety::Unsafe;
    let (side, may_overflow) = match block.style.get_align_content() {
        Justify::Center => (Side::Middle, is_unsafe),
        Justify::End | Justify::FlexEnd => (Side::Far, is_unsafe),
        Justify::SpaceAround | Justify::SpaceEvenly => (Side::Middle, false),
        _ => return 0.0,
    };
    side.offset(if may_overflow { free_space() } else { max(free_space(), 0.0) })
}
