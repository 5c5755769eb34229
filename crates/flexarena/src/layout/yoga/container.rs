//! A flex container, and what its steps have found so far.

use super::available::Available;
use super::validity::Validity;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Container, Item, LayoutBox, with_tolerance};
use crate::storage::Styles;
use crate::style::{Align, Style};

/// What a container goes through its items for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Task {
    Measure(Axis),
    /// Placing them, with a true baseline through so many nested rows.
    Place {
        baseline_rows: u8,
    },
}

pub(super) struct YogaContainer<'s, A> {
    pub(super) axis: A,
    pub(super) node: LayoutBox,
    pub(super) style: &'s Style,
    pub(super) styles: &'s Styles,
    pub(super) task: Task,
    pub(super) space: Available,
    pub(super) gap: Size,
    pub(super) align_items: Align,
    pub(super) wraps: bool,
    pub(super) scrolls: bool,
    /// It wraps, and its items' base sizes do not fit one line.
    pub(super) overflows: bool,
    /// It is a row, and it or one of its items asks for baseline alignment.
    pub(super) has_baselines: bool,
    /// An item has an `auto` margin on the main axis.
    pub(super) has_auto_margins: bool,
    /// The gap, or an item's limit on the main axis, is a percentage.
    pub(super) has_percent_limits: bool,
    /// It took a step that is too costly to take at every level. See [`Validity::can_afford_more`].
    pub(super) is_costly: bool,
    /// The spaces in which all of the steps so far would have gone the same way.
    pub(super) validity: Validity,
}

impl<'s, A: MainAxis> YogaContainer<'s, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(
        axis: A,
        Container { node, style, styles }: Container<'s>,
        space: Available,
        task: Task,
    ) -> Self {
        let [column_gap, row_gap] = style.gap;
        let mut container = Self {
            axis,
            node,
            style,
            styles,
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
            validity: Validity::ANY,
        };
        if !(column_gap.is_px() && row_gap.is_px()) {
            let gap = |axis: Axis| styles.lengths().gap(style.gap[axis], space.bound(axis));
            container.gap = Size::new(gap(Horizontal), gap(Vertical));
            container.validity.pin_both(&space);
            container.has_percent_limits = true;
        }
        container
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn model(&self, item: &Item) -> BoxModel<'s> {
        BoxModel::new(self.styles, item.node(), self.space.containing_width())
    }
}

/// Whether two sizes differ by no more than float error.
#[inline]
pub(super) fn is_about(a: f32, b: f32) -> bool {
    a <= with_tolerance(b) && b <= with_tolerance(a)
}
