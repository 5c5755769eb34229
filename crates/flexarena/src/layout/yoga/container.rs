//! The steps of laying out one flex container.

use super::align::Lane;
use super::baseline::{self, Search};
use super::lines::FlexLine;
use super::scope::Scope;
use super::space::{Modes, Space};
use crate::arena::{BoxModel, Items, Line, Slot};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Rect, Size, max};
use crate::layout::math::{COLUMN, MainAxis, ROW, with_tolerance};
use crate::layout::pass::{Pass, Visit};
use crate::style::{Align, FlexWrap, Style};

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
pub(super) struct Container<'a, A> {
    pub(super) axis: A,
    pub(super) slot: Slot,
    pub(super) style: &'a Style,
    pub(super) is_rtl: bool,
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

/// What the places of items are found for.
pub(super) enum Destination<'a> {
    Layout(&'a mut Visit),
    Search(&'a mut Search),
}

/// Places each item in `content_box`, which the container got in `space`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn arrange(
    pass: &mut Pass<'_>,
    visit: &mut Visit,
    mut content_box: Rect,
    mut space: Space,
) {
    let node = pass.placed_model(visit.parent);
    if node.style.get_flex_wrap() == FlexWrap::WrapReverse {
        // Yoga reverses lines by mirroring the whole box, so its padding changes sides too.
        let cross = node.style.main_axis().other();
        content_box.set_span(cross, node.frame.along(cross).1, content_box.size()[cross]);
    }
    space.modes |= Modes::FINAL;
    place_items(
        pass,
        node.slot,
        content_box,
        space,
        baseline::ROWS,
        &mut Destination::Layout(visit),
    );
}

/// Finds the place of each item in `content_box`.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn place_items(
    pass: &mut Pass<'_>,
    slot: Slot,
    content_box: Rect,
    mut space: Space,
    baseline_rows: u8,
    to: &mut Destination<'_>,
) {
    space.note_height();
    let task = Task::Place { baseline_rows };
    match pass.style(slot).main_axis() {
        Horizontal => Container::new(ROW, pass, slot, space, task).run(pass, content_box, to),
        Vertical => Container::new(COLUMN, pass, slot, space, task).run(pass, content_box, to),
    }
}

impl<'a, A: MainAxis> Container<'a, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(axis: A, pass: &Pass<'a>, slot: Slot, space: Space, task: Task) -> Self {
        let (node, style) = (&pass.nodes[slot], pass.style(slot));
        let [column_gap, row_gap] = style.gap;
        let mut container = Self {
            axis,
            slot,
            style,
            is_rtl: node.is_rtl(),
            items: Items::of(slot, node),
            task,
            space,
            gap: Size::new(column_gap.as_px(), row_gap.as_px()),
            align_items: style.get_align_items(),
            wraps: style.wraps(),
            scrolls: style.scrolling().0,
            overflows: false,
            has_baselines: axis.is_row() && style.get_align_items().baseline().is_some(),
            has_auto_margins: false,
            has_percent_limits: false,
            is_costly: false,
            scope: Scope::ANY,
        };
        if !(column_gap.is_px() && row_gap.is_px()) {
            let gap = |axis: Axis| pass.styles.lengths().gap(style.gap[axis], space.bound(axis));
            container.gap = Size::new(gap(Horizontal), gap(Vertical));
            container.scope.pin_both(&space);
            container.has_percent_limits = true;
        }
        container
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item<'p>(&self, pass: &Pass<'p>, slot: Slot) -> BoxModel<'p> {
        pass.model(slot, self.space.containing_width())
    }

    /// Whether the box stops at its limit on the main axis, and lets `all` its items overflow. One
    /// that scrolls does if both it and some item grow.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn keeps_to_limit(&self, all: &FlexLine) -> bool {
        self.scrolls
            && all.grow > 0.0
            && !self.space.is_exact(self.axis.main())
            && self.style.scrolling().1
    }

    #[inline(never)]
    fn run(&mut self, pass: &mut Pass<'_>, content_box: Rect, to: &mut Destination<'_>) {
        let (main_size, cross_size) =
            (content_box.size()[self.axis.main()], content_box.size()[self.axis.cross()]);
        // Find each item's basis.
        let mut all = self.find_bases(pass);
        self.shrink_wrap(pass, &mut all, Some(main_size));
        if self.wraps || self.has_baselines {
            return self.run_lines(pass, all, content_box, to);
        }
        // Grow or shrink the items of the one line.
        let is_cut_short = all.main_size() > main_size && self.keeps_to_limit(&all);
        let free_space = self.flex(pass, &all, (!is_cut_short).then_some(main_size));
        // The line fills the container, or overflows one that scrolls.
        let mut line = Line { len: all.len, free_space, cross_size };
        if self.scrolls && !self.space.is_exact(self.axis.cross()) {
            line.cross_size = max(cross_size, self.line_cross_size(pass, &all));
        }
        // Justify and align the items.
        self.place_line(pass, self.items, &line, &Lane::lone(content_box, &line), to);
    }

    #[inline(never)]
    fn run_lines(
        &mut self,
        pass: &mut Pass<'_>,
        mut rest: FlexLine,
        content_box: Rect,
        to: &mut Destination<'_>,
    ) {
        let size = content_box.size();
        // Lines that broke at a limit that the box itself does not keep to are not flexed.
        let is_waived =
            self.overflows && !is_about(size[self.axis.main()], self.space.size[self.axis.main()]);
        let main_size = (!is_waived).then_some(size[self.axis.main()]);
        let (first_line, mut used) = (pass.lines.len(), -f64::from(self.gap[self.axis.cross()]));
        // Collect the items into lines, grow or shrink them, and find each line's cross size.
        while let Some(line) = self.next_line(pass, &mut rest) {
            let free_space = self.flex(pass, &line, main_size);
            let needed = self.line_cross_size(pass, &line);
            let cross_size = if self.wraps { needed } else { size[self.axis.cross()] };
            pass.lines.push(Line { len: line.len, free_space, cross_size }, line.items, pass.nodes);
            used += f64::from(cross_size) + f64::from(self.gap[self.axis.cross()]);
        }
        // Align the lines, then justify and align the items in each.
        self.place_lines(pass, first_line, used as f32, content_box, to);
        pass.lines.truncate(first_line);
    }
}

/// Whether two sizes differ by no more than float error.
#[cfg_attr(for_speed, inline(always))]
pub(super) fn is_about(a: f32, b: f32) -> bool {
    a <= with_tolerance(b) && b <= with_tolerance(a)
}
