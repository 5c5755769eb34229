//! The steps of laying out one flex container.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#layout-algorithm>

use super::available_space::{AvailableSpace, SizingFlags};
use super::baseline::{MAX_BASELINE_DEPTH, baseline_of};
use super::container::{Task, YogaContainer, nearly_equal};
use super::lines::FlexLine;
use super::placing::{BaselineSearch, Destination, LineBox};
use super::question::OwnerSize;
use super::tree::YogaTree;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::Rect;
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{BoxModel, Container, ContentBox, Item, Line};
use crate::style::FlexWrap;

/// Places each item of a `container` in its content box.
#[inline(never)]
pub(crate) fn lay_out<T: YogaTree>(
    tree: &mut T,
    container: &BoxModel<'_>,
    items: &mut [Item],
    content_box: &ContentBox,
    target: &mut T::Target,
) {
    let (mut available, mut content_box) = (AvailableSpace::of(content_box), content_box.rect);
    if container.style.get_flex_wrap() == FlexWrap::WrapReverse {
        // Yoga reverses lines by mirroring the whole box, so its padding changes sides too.
        let cross = container.style.main_axis().other();
        content_box.set_span(cross, container.frame.along(cross).1, content_box.size()[cross]);
    }
    available.flags |= SizingFlags::FINAL;
    let (container, to) =
        (Container::new(container.styles, container.node), &mut Destination::Layout(target));
    place_items(tree, container, items, (content_box, available), None, MAX_BASELINE_DEPTH, to);
}

/// The baseline of a container, from the top of its border box, found by placing its items through
/// `depth` nested baseline-aligned rows.
pub(crate) fn baseline_by_placing<T: YogaTree>(
    tree: &mut T,
    container: Container<'_>,
    items: &mut [Item],
    inside: (Rect, AvailableSpace),
    owner_size: OwnerSize,
    depth: u8,
) -> Option<f32> {
    let mut search = BaselineSearch::Nothing;
    place_items(
        tree,
        container,
        items,
        inside,
        Some(owner_size),
        depth,
        &mut Destination::Baseline(&mut search),
    );
    match search {
        BaselineSearch::Nothing => None,
        BaselineSearch::Item { node, top, size, space, .. } => {
            Some(top + baseline_of(tree, container.styles, node, size, &space, depth))
        }
        BaselineSearch::Aligned { baseline } => Some(baseline),
    }
}

#[cfg_attr(for_speed, inline(always))]
fn place_items<T: YogaTree>(
    tree: &mut T,
    container: Container<'_>,
    items: &mut [Item],
    (content_box, available): (Rect, AvailableSpace),
    owner_size: Option<OwnerSize>,
    baseline_depth: u8,
    to: &mut Destination<'_, T>,
) {
    let (space, task) = ((available, owner_size), Task::Place { baseline_depth });
    match container.style.main_axis() {
        Horizontal => {
            YogaContainer::new(ROW, container, space, task).lay_out(tree, items, content_box, to)
        }
        Vertical => {
            YogaContainer::new(COLUMN, container, space, task).lay_out(tree, items, content_box, to)
        }
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    #[inline(never)]
    fn lay_out<T: YogaTree>(
        &mut self,
        tree: &mut T,
        items: &mut [Item],
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (main_size, mut cross_size) =
            (content_box.size()[self.axis.main()], content_box.size()[self.axis.cross()]);
        let all_items = self.determine_base_sizes(tree, items);
        if self.wraps || self.has_baselines {
            return self.lay_out_lines(tree, items, &all_items, content_box, to);
        }

        let items_overflow =
            all_items.main_size() > main_size && self.is_clamped_to_available(&all_items);
        let free_space = self.flex_to_placed_size(
            tree,
            items,
            &all_items,
            (!items_overflow).then_some(main_size),
        );

        // The line fills the container, or overflows one that scrolls and has no maximum.
        let cross = self.axis.cross();
        if self.scrolls && !self.available.is_exact(cross) {
            let line_size = self.line_cross_size(tree, items, free_space);
            if line_size > cross_size {
                // This has it laid out again after an edit to its maximum.
                self.use_owner_size(tree);
                if self.style.max_size[cross].is_keyword() {
                    cross_size = line_size;
                }
            }
        }
        self.place_line(tree, items, &LineBox::single(content_box, free_space, cross_size), to);
    }

    /// The steps for a container that wraps or has baselines.
    #[inline(never)]
    fn lay_out_lines<T: YogaTree>(
        &mut self,
        tree: &mut T,
        items: &mut [Item],
        all_items: &FlexLine,
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (main, cross, size) = (self.axis.main(), self.axis.cross(), content_box.size());
        // Lines that broke at an available size other than the box's own size are not flexed.
        let may_exceed = self.available.flags.contains(SizingFlags::MAY_EXCEED)
            && !self.available.is_exact(main);
        let exceeds_available =
            self.must_wrap && (may_exceed || !nearly_equal(size[main], self.available.size[main]));
        let main_size = (!exceeds_available).then_some(size[main]);
        let (first_line, mut lines_size, mut rest) =
            (tree.line_count(), -f64::from(self.gap[cross]), &mut *items);

        while let Some((items, line)) = self.next_line(&mut rest, all_items) {
            let free_space = self.flex_to_placed_size(tree, items, &line, main_size);
            let line_size = self.line_cross_size(tree, items, free_space);
            let cross_size = if self.wraps { line_size } else { size[cross] };
            tree.push_line(Line { len: items.len() as u32, cross_size });
            lines_size += f64::from(cross_size) + f64::from(self.gap[cross]);
        }

        self.place_lines(tree, items, (first_line, lines_size as f32), content_box, to);
        tree.truncate_lines(first_line);
    }
}
