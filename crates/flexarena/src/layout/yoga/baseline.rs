//! Finding the baseline of a box. Baselines are not cached.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#flex-baselines>

use super::available_space::{AvailableSpace, SizingFlags};
use super::constraint_space::{ConstraintSpace, preferred_size};
use super::container::{Task, YogaContainer};
use super::question::OwnerSize;
use super::tree::YogaTree;
use super::validity::Dependencies;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Size, max};
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{BoxModel, Container, Item, LayoutBox};
use crate::measure::Baseline;
use crate::storage::Styles;

/// How many nested baseline-aligned rows have their items placed to find one baseline.
pub(crate) const MAX_BASELINE_DEPTH: u8 = 4;

impl<A: MainAxis> YogaContainer<'_, A> {
    /// The baseline of an item that has its `main_size` and `cross_size`.
    #[inline(never)]
    pub(super) fn find_baseline(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        (main_size, cross_size): (f32, f32),
        space: &ConstraintSpace,
    ) -> f32 {
        if !item.node.is_leaf() && self.available.flags.contains(SizingFlags::OPTIONAL) {
            // Following it would make a width valid for only one available height.
            self.validity.depends_on |= Dependencies::PURPOSE;
            return cross_size;
        }
        let is_final = self.available.flags.contains(SizingFlags::FINAL);
        let depth = match self.task {
            _ if self.stretches(item) => 0,
            Task::Place { baseline_depth } => baseline_depth - 1,
            Task::Measure if is_final && self.validity.extra_passes.allow_baselines() => {
                MAX_BASELINE_DEPTH - 1
            }
            Task::Measure => 0,
        };
        if !item.node.is_leaf() {
            self.validity.require_same_on_both(&self.available);
            self.validity.depends_on |= Dependencies::PURPOSE;
            self.placed_for_baselines |= depth > 0;
        }
        let size = Size::new(max(main_size, item.frames(Horizontal)), cross_size);
        baseline_of(tree, self.styles, item.node, size, space, depth)
    }

    /// Whether Yoga has not yet measured the box that an item takes its baseline from. That can be so
    /// while it only measures the row, and the item then adds nothing to the row's height.
    pub(super) fn has_unmeasured_baseline(
        &mut self,
        tree: &mut impl YogaTree,
        item: &BoxModel<'_>,
        space: &ConstraintSpace,
    ) -> bool {
        if self.task != Task::Measure || item.node.is_leaf() {
            return false;
        }
        self.validity.depends_on |= Dependencies::PURPOSE;
        if self.available.flags.intersects(SizingFlags::PURPOSE) {
            return false;
        }
        // The axes on which Yoga has sized `node` by its content.
        let (mut node, mut has_fitted) =
            (item.node, [self.measures_basis(item), !space.available.is_exact(Vertical)]);
        tree.note_uncached_use(node);
        while let Some(child) = tree.baseline_item(node) {
            tree.note_uncached_use(child);
            let (outer, style) = (&self.styles[node.style].style, &self.styles[child.style].style);
            let (main, cross) = (outer.main_axis(), outer.main_axis().other());
            let has_basis = !(style.flex_basis.is_keyword() && style.size[main].is_keyword());
            // At an exact cross size it does not flex the items, and measures only for their bases.
            if !has_fitted[cross] && (has_basis || !has_fitted[main]) {
                return tree.host_baseline(child, Size::ZERO, Baseline::First).is_none();
            }
            let stretches = style.align_self_in(outer).0.stretches();
            has_fitted[cross] = style.size[cross].is_keyword() && (has_fitted[cross] || !stretches);
            (node, has_fitted[main]) = (child, !has_basis);
        }
        false
    }

    /// The space in which an item is measured for its container's baseline.
    fn space_for_baseline(&self, item: LayoutBox) -> ConstraintSpace {
        let item = &BoxModel::new(self.styles, item, self.available.containing_width());
        let mut space = self.space_for_basis(item, &self.available);
        if let Some(size) = preferred_size(item, self.axis.main(), &self.available) {
            space.available.set_exact(self.axis.main(), size);
        }
        space
    }
}

/// The item that gives a single-line container its baseline: the first that is baseline-aligned or
/// is the reference baseline, or else the first item.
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
/// That takes placing its items, down through `depth` nested baseline-aligned rows. At depth zero
/// every descendant is taken to be at the box's top, as Yoga does while it only measures.
pub(super) fn baseline_of(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    size: Size,
    space: &ConstraintSpace,
    depth: u8,
) -> f32 {
    tree.note_uncached_use(node);
    let model = &BoxModel::new(styles, node, space.owner.containing_width());
    let (content_box, mut available) = (model.content_box(size), space.for_content(model));
    available.flags -= SizingFlags::PURPOSE;
    if let Some(baseline) = tree.host_baseline(node, content_box.size(), Baseline::First) {
        return content_box.y + baseline;
    }
    let from_items = match depth {
        _ if node.is_leaf() => None,
        0 => baseline_without_placing(tree, styles, node, available),
        _ => tree.baseline_by_placing(
            node,
            (content_box, available),
            OwnerSize::new(model, space.owner.size),
            depth,
        ),
    };
    from_items.unwrap_or(size.height)
}

/// Follows each container to its [`baseline_item`], and returns the baseline of the innermost.
fn baseline_without_placing(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    available: AvailableSpace,
) -> Option<f32> {
    let (mut node, mut space) = baseline_item_and_space(tree, styles, node, available)?;
    loop {
        tree.note_uncached_use(node);
        let model = &BoxModel::new(styles, node, space.owner.containing_width());
        match baseline_item_and_space(tree, styles, node, space.for_content(model)) {
            Some(inner) => (node, space) = inner,
            None => {
                let size = Size::new(
                    space.size(tree, model, Horizontal),
                    space.size(tree, model, Vertical),
                );
                return Some(baseline_of(tree, styles, node, size, &space, 0));
            }
        }
    }
}

/// A container's [`baseline_item`], and the space to measure that in.
fn baseline_item_and_space(
    tree: &mut impl YogaTree,
    styles: &Styles,
    node: LayoutBox,
    available: AvailableSpace,
) -> Option<(LayoutBox, ConstraintSpace)> {
    let (item, container, task) =
        (tree.baseline_item(node)?, Container::new(styles, node), Task::Measure);
    let space = match container.style.main_axis() {
        Horizontal => {
            YogaContainer::new(ROW, container, (available, None), task).space_for_baseline(item)
        }
        Vertical => {
            YogaContainer::new(COLUMN, container, (available, None), task).space_for_baseline(item)
        }
    };
    Some((item, space))
}
