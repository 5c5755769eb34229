//! A flex container, and the space that it gives its items.

use crate::geometry::Axis::{self, Horizontal};
use crate::geometry::Maybe;
use crate::layout::alignment::{Flow, MainAxis};
use crate::layout::boundary::{BoxModel, Container, ContentSpace, IntrinsicSize, Item, LayoutBox};
use crate::layout::sizing::{AutoSize, ConstraintSpace};
use crate::storage::{Styles, Traits};
use crate::style::{Align, FlexWrap, Style};

pub(super) struct FlexContainer<'s, A> {
    pub(super) axis: A,
    pub(super) node: LayoutBox,
    pub(super) style: &'s Style,
    pub(super) styles: &'s Styles,
    /// The size of the content box, where that is definite.
    pub(super) size: [Maybe; 2],
    pub(super) space: ContentSpace,
    /// The width that items take while the container's own is being found.
    pub(super) intrinsic: IntrinsicSize,
    pub(super) main_gap: f32,
    pub(super) wraps: bool,
    /// Whether `align-items` stretches.
    stretches: bool,
}

impl<'s, A: MainAxis> FlexContainer<'s, A> {
    #[cfg_attr(for_size, inline(never))]
    pub(super) fn new(
        axis: A,
        container: Container<'s>,
        width: Maybe,
        space: ContentSpace,
    ) -> Self {
        let Container { node, style, styles } = container;
        let size = [width, space.definite_height()];
        Self {
            axis,
            node,
            style,
            styles,
            size,
            space,
            intrinsic: IntrinsicSize::MaxContent,
            main_gap: gap(styles, style, size, axis.main()),
            wraps: style.wraps(),
            stretches: style.get_align_items().stretches(),
        }
    }

    pub(super) fn with_intrinsic(&mut self, intrinsic: IntrinsicSize) -> &Self {
        self.intrinsic = intrinsic;
        self
    }

    pub(super) fn cross_gap(&self) -> f32 {
        gap(self.styles, self.style, self.size, self.axis.cross())
    }

    pub(super) fn main_flow(&self) -> Flow {
        let is_reversed = self.style.get_flex_direction().is_reversed();
        Flow::new(self.axis.main(), self.node.is_rtl(), is_reversed)
    }

    pub(super) fn cross_flow(&self) -> Flow {
        let is_reversed = self.style.get_flex_wrap() == FlexWrap::WrapReverse;
        Flow::new(self.axis.cross(), self.node.is_rtl(), is_reversed)
    }

    /// What percentages in the items' edges are taken of.
    pub(super) fn containing_width(&self) -> f32 {
        self.size[Horizontal].or_zero()
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn model(&self, item: &Item) -> BoxModel<'s> {
        BoxModel::new(self.styles, item.node(), self.containing_width())
    }

    /// How an item is aligned in its line. `auto` margins take the place of any alignment.
    pub(super) fn align_self(&self, item: &BoxModel<'_>) -> Align {
        if item.has_auto_margin(self.axis.cross()) {
            Align::FlexStart
        } else if item.has(Traits::ALIGN_SELF) {
            item.style.get_align_self()
        } else {
            self.style.get_align_items()
        }
    }

    /// The space for an item in a line of `line_size`, or before the lines have sizes.
    pub(super) fn space_for(&self, item: &BoxModel<'_>, line_size: Option<f32>) -> ConstraintSpace {
        let cross = self.axis.cross();
        let stretches = match item.has(Traits::ALIGN_SELF | Traits::AUTO_MARGINS) {
            true => self.align_self(item).stretches(),
            false => self.stretches,
        };
        let mut space =
            ConstraintSpace { intrinsic: self.intrinsic, ..ConstraintSpace::within(self.size) };
        if let Some(size) = line_size {
            space.available[cross] = Maybe::some(size);
        }
        // Only a single line has its cross size before its items have theirs.
        if stretches && (line_size.is_some() || (!self.wraps && self.size[cross].is_some())) {
            space.auto_size[cross] = AutoSize::Stretch;
        }
        space
    }
}

#[cfg_attr(for_size, inline(never))]
fn gap(styles: &Styles, style: &Style, size: [Maybe; 2], axis: Axis) -> f32 {
    styles.lengths().gap(style.gap[axis], size[axis].get())
}
