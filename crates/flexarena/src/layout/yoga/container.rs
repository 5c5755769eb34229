//! A flex container, and what its steps have found so far.

use super::available_space::AvailableSpace;
use super::question::OwnerSize;
use super::tree::YogaTree;
use super::validity::{Dependencies, Validity};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Size;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{BoxModel, Container, Item, LayoutBox, with_tolerance};
use crate::storage::Styles;
use crate::style::{Align, Overflow, Style};

/// Why a container's steps are run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Task {
    Measure,
    /// Placing the items. See [`MAX_BASELINE_DEPTH`](super::MAX_BASELINE_DEPTH).
    Place {
        baseline_depth: u8,
    },
}

pub(super) struct YogaContainer<'s, A> {
    pub(super) axis: A,
    pub(super) node: LayoutBox,
    pub(super) style: &'s Style,
    pub(super) styles: &'s Styles,
    pub(super) task: Task,
    /// The space available to the content box.
    pub(super) available: AvailableSpace,
    /// The container's own owner size. It is `None` during its layout, when the tree can be asked.
    pub(super) owner_size: Option<OwnerSize>,
    pub(super) gap: Size,
    pub(super) align_items: Align,
    pub(super) wraps: bool,
    pub(super) scrolls: bool,
    /// It is multi-line, and its items' flex base sizes do not fit on one line.
    pub(super) must_wrap: bool,
    /// It has only one flexible item, whose basis is zero.
    pub(super) has_zero_basis: bool,
    /// It is a row, and it or one of its items asks for baseline alignment.
    pub(super) has_baselines: bool,
    /// An item has an `auto` margin on the main axis.
    pub(super) has_auto_margins: bool,
    /// The gap, or an item's limit on the main axis, is a percentage.
    pub(super) has_percent_limits: bool,
    /// It took an [extra pass](super::ExtraPasses) for baselines.
    pub(super) placed_for_baselines: bool,
    /// The available sizes for which the steps so far give the same result.
    pub(super) validity: Validity,
}

impl<'s, A: MainAxis> YogaContainer<'s, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(
        axis: A,
        Container { node, style, styles }: Container<'s>,
        (available, owner_size): (AvailableSpace, Option<OwnerSize>),
        task: Task,
    ) -> Self {
        let [column_gap, row_gap] = style.gap;
        let mut container = Self {
            axis,
            node,
            style,
            styles,
            task,
            available,
            owner_size,
            gap: Size::new(column_gap.as_px(), row_gap.as_px()),
            align_items: style.get_align_items(),
            wraps: style.wraps(),
            scrolls: style.overflows().contains(&Overflow::Scroll),
            must_wrap: false,
            has_zero_basis: false,
            has_baselines: axis.is_row() && style.get_align_items().baseline().is_some(),
            has_auto_margins: false,
            has_percent_limits: false,
            placed_for_baselines: false,
            validity: Validity::ANY,
        };
        if !(column_gap.is_px() && row_gap.is_px()) {
            let gap =
                |axis: Axis| styles.lengths().gap(style.gap[axis], available.defined_size(axis));
            container.gap = Size::new(gap(Horizontal), gap(Vertical));
            container.validity.require_same_on_both(&available);
            container.has_percent_limits = true;
        }
        container
    }

    /// The container's own owner size, which its result then depends on.
    pub(super) fn use_owner_size(&mut self, tree: &mut impl YogaTree) -> OwnerSize {
        self.validity.depends_on |= Dependencies::OWNER_SIZE;
        self.validity.require_same_on_both(&self.available);
        self.owner_size.unwrap_or_else(|| tree.use_owner_size(self.node))
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn model(&self, item: &Item) -> BoxModel<'s> {
        BoxModel::new(self.styles, item.node(), self.available.containing_width())
    }
}

/// Whether two sizes differ by no more than float error.
pub(super) fn nearly_equal(a: f32, b: f32) -> bool {
    a <= with_tolerance(b) && b <= with_tolerance(a)
}
