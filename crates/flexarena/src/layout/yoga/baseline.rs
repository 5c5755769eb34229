//! Finding the baseline of a box. No cache has it.

use super::available::{Available, Modes};
use super::constraint_space::{ConstraintSpace, styled_size};
use super::container::{Task, YogaContainer};
use super::tree::YogaTree;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Size, max};
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{BoxModel, Container, Item, LayoutBox};
use crate::measure::Baseline;
use crate::storage::Styles;

/// Through how many baseline rows, one inside the other, a true baseline is followed.
pub(crate) const BASELINE_ROWS: u8 = 4;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// The baseline of an item that has its `main_size` and `cross_size`.
    #[inline(never)]
    pub(super) fn find_baseline(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        (main_size, cross_size): (f32, f32),
        offer: &ConstraintSpace,
    ) -> f32 {
        let is_final = self.space.modes.contains(Modes::FINAL);
        let rows = match self.task {
            _ if self.stretches(item) => 0,
            Task::Place { baseline_rows } => baseline_rows - 1,
            Task::Measure(_) if is_final && self.validity.can_afford_more() => BASELINE_ROWS - 1,
            Task::Measure(_) => 0,
        };
        if !item.node.is_leaf() {
            self.validity.pin_both(&self.space);
            self.validity.depends_on |= Modes::FINAL;
            self.is_costly |= rows > 0;
        }
        let size = Size::new(max(main_size, item.frames(Horizontal)), cross_size);
        baseline_of(tree, self.styles, item.node, size, offer, rows)
    }

    /// The space in which an item is measured for its container's baseline.
    fn space_for_baseline(&self, item: LayoutBox) -> ConstraintSpace {
        let item = &BoxModel::new(self.styles, item, self.space.containing_width());
        let mut offer = self.basis_offer(item, &self.space);
        if let Some(size) = styled_size(item, self.axis.main(), &self.space) {
            offer.space.fix(self.axis.main(), size);
        }
        offer
    }
}

/// The item that a container has its baseline from if all are on one line: the first that is aligned
/// on its own or is the reference, or else the first of all.
pub(crate) fn baseline_item(container: Container<'_>, items: &[Item]) -> Option<LayoutBox> {
    let is_chosen = |item: &LayoutBox| {
        let style = &container.styles[item.style].style;
        let is_aligned = style.align_self_in(container.style).0.baseline().is_some();
        (is_aligned && container.style.main_axis() == Horizontal)
            || style.get_yoga_reference_baseline()
    };
    items.iter().map(Item::node).find(is_chosen).or(items.first().map(Item::node))
}

/// The distance from the top of a border box of `size` down to its baseline, or else to its bottom.
///
/// That takes placing its items, and so on down through as many baseline `rows`. With none, every
/// descendant is taken to be at the box's top, which is also what Yoga does while it only measures.
pub(super) fn baseline_of(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    size: Size,
    offer: &ConstraintSpace,
    rows: u8,
) -> f32 {
    tree.note_uncached_use(node);
    let model = &BoxModel::new(styles, node, offer.around.containing_width());
    let (content_box, mut space) = (model.content_box(size), offer.for_content(model));
    space.modes -= Modes::FINAL;
    if let Some(baseline) = tree.host_baseline(node, content_box.size(), Baseline::First) {
        return content_box.y + baseline;
    }
    let from_items = match rows {
        _ if node.is_leaf() => None,
        0 => without_placing(tree, styles, node, space),
        _ => tree.baseline_by_placing(node, content_box, space, rows),
    };
    from_items.unwrap_or(size.height)
}

/// The baseline of the innermost item that a container has its baseline from.
fn without_placing(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    space: Available,
) -> Option<f32> {
    let (mut node, mut offer) = step_inside(tree, styles, node, space)?;
    loop {
        tree.note_uncached_use(node);
        let model = &BoxModel::new(styles, node, offer.around.containing_width());
        match step_inside(tree, styles, node, offer.for_content(model)) {
            Some(inner) => (node, offer) = inner,
            None => {
                let size = Size::new(
                    offer.size(tree, model, Horizontal),
                    offer.size(tree, model, Vertical),
                );
                return Some(baseline_of(tree, styles, node, size, &offer, 0));
            }
        }
    }
}

fn step_inside(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    space: Available,
) -> Option<(LayoutBox, ConstraintSpace)> {
    let (item, container, task) =
        (tree.baseline_item(node)?, Container::new(styles, node), Task::Measure(Vertical));
    let offer = match container.style.main_axis() {
        Horizontal => YogaContainer::new(ROW, container, space, task).space_for_baseline(item),
        Vertical => YogaContainer::new(COLUMN, container, space, task).space_for_baseline(item),
    };
    Some((item, offer))
}
