//! The steps of laying out one flex container.

use super::available::{Available, Modes};
use super::baseline::{BASELINE_ROWS, baseline_of};
use super::container::{Task, YogaContainer, is_about};
use super::lines::FlexLine;
use super::placing::{BaselineSearch, Destination, LineBox};
use super::tree::YogaTree;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Rect, max};
use crate::layout::alignment::{COLUMN, MainAxis, ROW};
use crate::layout::boundary::{BoxModel, Container, ContentSpace, Item, Line};
use crate::style::FlexWrap;

/// Places each item of a `container` in its content box.
#[inline(never)]
pub(crate) fn lay_out<T: YogaTree>(
    tree: &mut T,
    container: &BoxModel<'_>,
    items: &mut [Item],
    (mut content_box, space): (Rect, ContentSpace),
    target: &mut T::Target,
) {
    let mut space = Available::from_content_space(space, content_box.size());
    if container.style.get_flex_wrap() == FlexWrap::WrapReverse {
        // Yoga reverses lines by mirroring the whole box, so its padding changes sides too.
        let cross = container.style.main_axis().other();
        content_box.set_span(cross, container.frame.along(cross).1, content_box.size()[cross]);
    }
    space.modes |= Modes::FINAL;
    let (container, to) =
        (Container::new(container.styles, container.node), &mut Destination::Layout(target));
    place_items(tree, container, items, (content_box, space), BASELINE_ROWS, to);
}

/// The baseline of a container, from its border box's top, found by placing its items.
///
/// A true baseline is followed through so many nested `rows`.
pub(crate) fn baseline_by_placing<T: YogaTree>(
    tree: &mut T,
    container: Container<'_>,
    items: &mut [Item],
    inside: (Rect, Available),
    rows: u8,
) -> Option<f32> {
    let mut search = BaselineSearch::Nothing;
    place_items(tree, container, items, inside, rows, &mut Destination::Baseline(&mut search));
    match search {
        BaselineSearch::Nothing => None,
        BaselineSearch::Item { node, top, size, offer, .. } => {
            Some(top + baseline_of(tree, container.styles, node, size, &offer, rows))
        }
        BaselineSearch::Aligned { baseline } => Some(baseline),
    }
}

#[cfg_attr(for_speed, inline(always))]
fn place_items<T: YogaTree>(
    tree: &mut T,
    container: Container<'_>,
    items: &mut [Item],
    (content_box, mut space): (Rect, Available),
    baseline_rows: u8,
    to: &mut Destination<'_, T>,
) {
    space.note_height();
    let task = Task::Place { baseline_rows };
    match container.style.main_axis() {
        Horizontal => {
            YogaContainer::new(ROW, container, space, task).run(tree, items, content_box, to)
        }
        Vertical => {
            YogaContainer::new(COLUMN, container, space, task).run(tree, items, content_box, to)
        }
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    #[inline(never)]
    fn run<T: YogaTree>(
        &mut self,
        tree: &mut T,
        items: &mut [Item],
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (main_size, mut cross_size) =
            (content_box.size()[self.axis.main()], content_box.size()[self.axis.cross()]);
        let all = self.determine_base_sizes(tree, items, Some(main_size));
        if self.wraps || self.has_baselines {
            return self.run_lines(tree, items, &all, content_box, to);
        }

        let is_cut_short = all.main_size() > main_size && self.keeps_to_limit(&all);
        let free_space = self.flex(tree, items, &all, (!is_cut_short).then_some(main_size));

        // The line fills the container, or overflows one that scrolls.
        if self.scrolls && !self.space.is_exact(self.axis.cross()) {
            cross_size = max(cross_size, self.line_cross_size(tree, items, free_space));
        }
        self.place_line(tree, items, &LineBox::single(content_box, free_space, cross_size), to);
    }

    #[inline(never)]
    fn run_lines<T: YogaTree>(
        &mut self,
        tree: &mut T,
        items: &mut [Item],
        all: &FlexLine,
        content_box: Rect,
        to: &mut Destination<'_, T>,
    ) {
        let (main, cross, size) = (self.axis.main(), self.axis.cross(), content_box.size());
        // Lines that broke at a limit that the box itself does not keep to are not flexed.
        let is_waived = self.overflows && !is_about(size[main], self.space.size[main]);
        let main_size = (!is_waived).then_some(size[main]);
        let (first_line, mut used, mut rest) =
            (tree.line_count(), -f64::from(self.gap[cross]), &mut *items);

        while let Some((items, line)) = self.next_line(&mut rest, all) {
            let free_space = self.flex(tree, items, &line, main_size);
            let needed = self.line_cross_size(tree, items, free_space);
            let cross_size = if self.wraps { needed } else { size[cross] };
            tree.push_line(Line { len: items.len() as u32, cross_size });
            used += f64::from(cross_size) + f64::from(self.gap[cross]);
        }

        self.place_lines(tree, items, (first_line, used as f32), content_box, to);
        tree.truncate_lines(first_line);
    }
}
