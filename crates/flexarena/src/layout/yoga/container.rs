//! The steps of laying out one flex container.

use super::align::Lane;
use super::baseline::{self, Search};
use super::lines::FlexLine;
use super::scope::Scope;
use super::space::{Modes, Space};
use crate::arena::{Items, Line, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max};
use crate::layout::Pass;
use crate::layout::flow::{COLUMN, MainAxis, ROW, main_axis};
use crate::layout::lines::with_tolerance;
use crate::style::{Align, FlexWrap};

/// What a container goes through its items for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Task {
    Measure(Axis),
    /// Placing them, with a true baseline through so many nested rows. See [`baseline::of_box`].
    Place {
        baseline_rows: u8,
    },
}

/// A container's style, resolved for one space, and what its steps have found so far.
pub(super) struct Container<A> {
    pub(super) axis: A,
    pub(super) id: NodeId,
    pub(super) items: Items,
    pub(super) task: Task,
    pub(super) space: Space,
    pub(super) gap: Size,
    pub(super) align_items: Align,
    pub(super) wraps: bool,
    pub(super) scrolls: bool,
    /// It wraps, and its items' bases do not fit one line.
    pub(super) overflows: bool,
    /// It is a row, and it or one of its items asks for baseline alignment.
    pub(super) has_baselines: bool,
    /// An item has an auto margin on the main axis.
    pub(super) has_auto_margins: bool,
    /// The gap, or an item's limit on the main axis, is a percentage.
    pub(super) has_percent_limits: bool,
    /// It took a step that is too costly to take at every level. See [`Scope::can_afford_more`].
    pub(super) is_costly: bool,
    /// The spaces in which all of the steps so far would have gone the same way.
    pub(super) scope: Scope,
}

/// Assigns each item its place in `content_box`, which the container got in `space`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn arrange(pass: &mut Pass<'_>, id: NodeId, mut content_box: Rect, mut space: Space) {
    let node = &pass.arena[id];
    if node.style.flex_wrap == FlexWrap::WrapReverse {
        // Yoga reverses lines by mirroring the whole box, so its padding changes sides too.
        let (cross, frame) = (main_axis(node).other(), node.frame(node.placed.containing_width));
        content_box.set_span(cross, frame.along(cross).1, content_box.size()[cross]);
    }
    space.modes |= Modes::FINAL;
    place_items(pass, id, content_box, space, baseline::ROWS, None);
}

/// Finds the place of each item in `content_box`, and assigns it or else shows it to `search`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn place_items(
    pass: &mut Pass<'_>,
    id: NodeId,
    content_box: Rect,
    mut space: Space,
    baseline_rows: u8,
    search: Option<&mut Search>,
) {
    space.note_height();
    let (node, task) = (&pass.arena[id], Task::Place { baseline_rows });
    match main_axis(node) {
        Horizontal => Container::new(ROW, id, node, space, task).run(pass, content_box, search),
        Vertical => Container::new(COLUMN, id, node, space, task).run(pass, content_box, search),
    }
}

impl<A: MainAxis> Container<A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(axis: A, id: NodeId, node: &Node, space: Space, task: Task) -> Self {
        let [column_gap, row_gap] = node.style.gap;
        let mut container = Self {
            axis,
            id,
            items: Items::of(id, node),
            task,
            space,
            gap: Size::new(column_gap.as_px(), row_gap.as_px()),
            align_items: node.style.align_items,
            wraps: node.style.flex_wrap != FlexWrap::NoWrap,
            scrolls: node.style.scrolling().0,
            overflows: false,
            has_baselines: axis.get() == Horizontal && node.style.align_items.baseline().is_some(),
            has_auto_margins: false,
            has_percent_limits: false,
            is_costly: false,
            scope: Scope::ANY,
        };
        if !(column_gap.is_px() && row_gap.is_px()) {
            let gap = |axis: Axis| node.style.gap[axis].resolve_or_zero(space.bound(axis));
            container.gap = Size::new(gap(Horizontal), gap(Vertical));
            container.scope.pin_both(&space);
            container.has_percent_limits = true;
        }
        container
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn main(&self) -> Axis {
        self.axis.get()
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn cross(&self) -> Axis {
        self.main().other()
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn is_row(&self) -> bool {
        self.main() == Horizontal
    }

    /// Whether the box stops at its limit on the main axis, and lets `all` its items overflow. One
    /// that scrolls does if both it and some item grow.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn keeps_to_limit(&self, pass: &Pass<'_>, all: &FlexLine) -> bool {
        self.scrolls
            && all.grow > 0.0
            && !self.space.is_exact(self.main())
            && pass.arena[self.id].style.scrolling().1
    }

    #[inline(never)]
    fn run(&mut self, pass: &mut Pass<'_>, content_box: Rect, search: Option<&mut Search>) {
        let (main_size, cross_size) =
            (content_box.size()[self.main()], content_box.size()[self.cross()]);
        // Find each item's basis.
        let mut all = self.find_bases(pass);
        self.shrink_wrap(pass, &mut all, Some(main_size));
        if self.wraps || self.has_baselines {
            return self.run_lines(pass, all, content_box, search);
        }
        // Grow or shrink the items of the one line.
        let is_cut_short = all.main_size > main_size && self.keeps_to_limit(pass, &all);
        let free_space = self.flex(pass, &all, (!is_cut_short).then_some(main_size));
        // The line fills the container, or overflows one that scrolls.
        let mut line = Line { len: all.len, free_space, cross_size };
        if self.scrolls && !self.space.is_exact(self.cross()) {
            line.cross_size = max(cross_size, self.line_cross_size(pass, &all));
        }
        // Justify and align the items.
        self.place_line(pass, self.items, &line, &Lane::lone(content_box, &line), search);
    }

    #[inline(never)]
    fn run_lines(
        &mut self,
        pass: &mut Pass<'_>,
        mut rest: FlexLine,
        content_box: Rect,
        search: Option<&mut Search>,
    ) {
        let size = content_box.size();
        // Lines that broke at a limit that the box itself does not keep to are not flexed.
        let is_waived =
            self.overflows && !is_about(size[self.main()], self.space.size[self.main()]);
        let main_size = (!is_waived).then_some(size[self.main()]);
        let first_line = pass.lines.len();
        // Collect the items into lines, grow or shrink them, and find each line's cross size.
        while let Some(line) = self.next_line(pass, &mut rest) {
            let free_space = self.flex(pass, &line, main_size);
            let needed = self.line_cross_size(pass, &line);
            let cross_size = if self.wraps { needed } else { size[self.cross()] };
            pass.lines.push(Line { len: line.len, free_space, cross_size });
        }
        // Align the lines, then justify and align the items in each.
        self.place_lines(pass, first_line, content_box, search);
        pass.lines.truncate(first_line);
    }
}

/// Whether two sizes differ by no more than float error.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn is_about(a: f32, b: f32) -> bool {
    a <= with_tolerance(b) && b <= with_tolerance(a)
}
