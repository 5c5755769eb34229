//! The steps of laying out one flex container.

use super::place::{Destination, Lane};
use super::stack::Stack;
use crate::arena::{BoxModel, Flags, HeightBound, Items, Line, Slot};
use crate::geometry::Axis::Horizontal;
use crate::geometry::{Axis, Rect, max};
use crate::layout::Pass;
use crate::layout::math::{Flexed, Flow, MainAxis, with_tolerance};
use crate::layout::mode::Parent;
use crate::layout::sizing::{Extent, Fit, Intrinsic, Offer, Span};
use crate::style::{FlexWrap, Style};

/// A container's style, resolved for one content box.
pub(super) struct Container<'a, A> {
    pub(super) axis: A,
    pub(super) slot: Slot,
    pub(super) style: &'a Style,
    pub(super) flags: Flags,
    pub(super) items: Items,
    /// The content box, as far as it is known.
    pub(super) base: [Extent; 2],
    pub(super) bound: HeightBound,
    /// The width that items take while the container's own is being found.
    pub(super) intrinsic: Intrinsic,
}

impl<'a, A: MainAxis> Container<'a, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn new(axis: A, parent: Parent<'a>, width: Option<f32>, bound: HeightBound) -> Self {
        let Parent { slot, style, flags, items } = parent;
        let base = [Extent::new(width), Extent::from_bound(bound)];
        Self { axis, slot, style, flags, items, base, bound, intrinsic: Intrinsic::Max }
    }

    /// Finds the place of each item in `content_box`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn run_steps(&self, pass: &mut Pass<'_>, content_box: Rect, to: Destination<'_>) {
        let (main_size, cross_size) =
            (content_box.size()[self.axis.main()], content_box.size()[self.axis.cross()]);
        if self.style.wraps() {
            return self.run_steps_by_line(pass, content_box, to);
        }
        let mut lane = Lane::new(content_box, content_box.origin()[self.axis.cross()].into());
        let line = if let Some(line) = self.kept_line(pass, content_box.size()) {
            line
        } else {
            // Find each item's basis, and collect the items into a line.
            let Some(collected) = self.next_line(pass, &mut { self.items }, f64::INFINITY) else {
                return;
            };
            // Grow or shrink them.
            let Flexed { per_weight, free_space } = self.flex_line(pass, &collected, main_size);
            (lane.per_weight, lane.traits) = (per_weight, collected.traits);
            Line { len: collected.len, free_space, cross_size }
        };
        // A lone line fills the container. Justify the items along it, and align them across it.
        self.place_line(pass, self.items, line, lane, to);
    }

    #[inline(never)]
    fn run_steps_by_line(&self, pass: &mut Pass<'_>, content_box: Rect, to: Destination<'_>) {
        // Take the first steps for each line, and find its cross size.
        let (first_line, main_size) = (pass.lines.len(), content_box.size()[self.axis.main()]);
        let stack = self.stack_lines(pass, self.items, Stack::EMPTY, main_size, |_, _, _| false);
        // Align the lines, then justify and align the items in each.
        self.place_all_lines(pass, first_line, stack, content_box, to);
    }

    /// Runs the steps for a baseline, which leaves nothing of earlier ones in the scratch space.
    #[inline(never)]
    pub(super) fn search(&self, pass: &mut Pass<'_>, content_box: Rect, to: Destination<'_>) {
        self.keep_sizes(pass, None);
        self.run_steps(pass, content_box, to);
    }

    /// The height of the content at `width`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn height(&self, pass: &mut Pass<'_>, width: f32) -> f32 {
        if self.axis.is_row() { self.row_height(pass, width) } else { self.column_height(pass) }
    }

    /// A row is as tall as its lines together.
    #[inline(never)]
    fn row_height(&self, pass: &mut Pass<'_>, width: f32) -> f32 {
        if let Some(stack) = self.restack(pass, width) {
            return stack.size(self.cross_gap(pass));
        }
        let (mut items, mut stack, mut last) = (self.items, Stack::EMPTY, None);
        while let Some((line, traits)) = self.next_sized_line(pass, &mut items, Some(width)) {
            stack.add(&line, traits);
            last = Some((traits, line.free_space));
        }
        self.keep_sizes(pass, last.filter(|_| !self.style.wraps()));
        if stack.count > 1 { stack.size(self.cross_gap(pass)) } else { stack.cross_sizes as f32 }
    }

    /// A column is as tall as its longest line before flexing.
    #[inline(never)]
    fn column_height(&self, pass: &mut Pass<'_>) -> f32 {
        let (mut items, mut height, mut last) = (self.items, 0.0, None);
        while let Some(line) = self.next_line(pass, &mut items, self.line_limit()) {
            height = max(height, line.main_size as f32);
            last = (line.main_size >= 0.0).then_some((line.traits, 0.0));
        }
        self.keep_sizes(pass, last.filter(|_| !self.style.wraps()));
        height
    }

    #[inline]
    pub(super) fn is_rtl(&self) -> bool {
        self.flags.contains(Flags::RTL)
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn cross_flow(&self) -> Flow {
        Flow::new(
            self.axis.cross(),
            self.is_rtl(),
            self.style.get_flex_wrap() == FlexWrap::WrapReverse,
        )
    }

    /// The main size at which lines break.
    #[cfg_attr(for_speed, inline)]
    pub(super) fn line_limit(&self) -> f64 {
        let size = if self.axis.is_row() {
            self.base[Horizontal].get()
        } else {
            Some(self.bound.wrap_height())
        };
        size.filter(|_| self.style.wraps()).map_or(f32::INFINITY, with_tolerance).into()
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn main_gap(&self, pass: &Pass<'_>) -> f32 {
        self.gap(pass, self.axis.main())
    }

    #[inline]
    pub(super) fn cross_gap(&self, pass: &Pass<'_>) -> f32 {
        self.gap(pass, self.axis.cross())
    }

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline(always))]
    fn gap(&self, pass: &Pass<'_>, axis: Axis) -> f32 {
        pass.styles.lengths().gap(self.style.gap[axis], self.base[axis].get())
    }

    /// The content box, as offered to an item that does not stretch.
    #[inline]
    pub(super) fn offer(&self) -> Offer {
        Offer { intrinsic: self.intrinsic, ..Offer::within(self.base) }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn item<'p>(&self, pass: &Pass<'p>, slot: Slot) -> BoxModel<'p> {
        pass.model(slot, self.offer().containing_width())
    }

    /// What an item is offered across the main axis: in a line of `line_size`, or before lines.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn span(&self, item: &BoxModel<'_>, line_size: Option<f32>) -> Span {
        let base = self.base[self.axis.cross()];
        // Only a lone line has its cross size before its items have theirs.
        let is_known = line_size.is_some() || (!self.style.wraps() && base.get().is_some());
        let stretches = is_known && self.align(item).stretches();
        Span { base, room: line_size.map_or(base, |size| Extent::new(Some(size))), stretches }
    }

    /// The same as a whole offer.
    #[cfg_attr(for_size, inline(never))]
    pub(super) fn offer_to(&self, item: &BoxModel<'_>, line_size: Option<f32>) -> Offer {
        let (mut offer, span) = (self.offer(), self.span(item, line_size));
        offer.room[self.axis.cross()] = span.room;
        offer.fit[self.axis.cross()] = if span.stretches { Fit::Stretch } else { Fit::Content };
        offer
    }
}
