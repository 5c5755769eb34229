//! Justifying, stretching and aligning the items of a line.

use super::available_space::SizingFlags;
use super::constraint_space::ConstraintSpace;
use super::container::{YogaContainer, nearly_equal};
use super::tree::YogaTree;
use crate::geometry::Axis::Vertical;
use crate::geometry::{Point, Rect, Size, max};
use crate::layout::alignment::{Cursor, Flow, MainAxis, Side, Spacing};
use crate::layout::boundary::{
    BoxModel, Item, ItemInfo, LayoutBox, LayoutTree, Placement, YogaLineInfo,
};
use crate::storage::Traits;
use crate::style::{Align, Justify, Safety};

/// Where the positions of the items go: into the layout, or into the search for a baseline.
pub(super) enum Destination<'a, T: LayoutTree> {
    Layout(&'a mut T::Target),
    Baseline(&'a mut BaselineSearch),
}

/// Picks the item that gives a container its baseline: the first on the first line that is
/// baseline-aligned or is the reference baseline, or else the first item.
///
/// <https://www.w3.org/TR/css-flexbox-1/#flex-baselines>
#[derive(Clone, Copy)]
pub(super) enum BaselineSearch {
    Nothing,
    Item { node: LayoutBox, top: f32, size: Size, space: ConstraintSpace, is_reference: bool },
    Aligned { baseline: f32 },
}

impl BaselineSearch {
    /// Looks at the next item, which has a `baseline` if it is baseline-aligned.
    #[inline(never)]
    fn consider(
        &mut self,
        item: &BoxModel<'_>,
        placement: &Placement,
        space: &ConstraintSpace,
        baseline: Option<f32>,
    ) {
        let (top, size) = (placement.position[Vertical] as f32, placement.size);
        let is_reference = item.style.get_yoga_reference_baseline();
        match (&*self, baseline) {
            (Self::Aligned { .. } | Self::Item { is_reference: true, .. }, _) => {}
            (_, Some(baseline)) => *self = Self::Aligned { baseline: top + baseline },
            (Self::Item { .. }, None) if !is_reference => {}
            _ => *self = Self::Item { node: item.node, top, size, space: *space, is_reference },
        }
    }
}

impl YogaLineInfo {
    pub(super) fn keep(self, tree: &mut impl LayoutTree, item: &Item) {
        tree.set_info(item.node(), ItemInfo::YogaLine(self));
    }

    pub(super) fn of(tree: &impl LayoutTree, item: &Item) -> Self {
        if let ItemInfo::YogaLine(info) = tree.info(item.node()) { info } else { Self::default() }
    }
}

/// The geometry of a flex line whose items are to be placed.
#[derive(Clone, Copy)]
pub(super) struct LineBox {
    content_box: Rect,
    /// The remaining free space on the main axis.
    free_space: f64,
    /// The cross size that the items are first stretched to.
    cross_size: f32,
    /// Set if the container wraps or has baselines.
    aligned: Option<AlignedLine>,
    /// The `auto` main margins of the item that starts the next line, which Yoga counts on this one too.
    pub(super) next_auto_margins: f32,
}

/// A line that `align-content` has placed. Yoga aligns the items of such a line by other rules than
/// those of a single line.
#[derive(Clone, Copy)]
struct AlignedLine {
    position: f64,
    /// The cross size that the items are aligned in.
    size: f32,
    /// How far the shared baseline is from the line's start.
    ascent: f32,
    /// The container wraps, and does not stretch its lines.
    is_packed: bool,
}

impl LineBox {
    pub(super) fn single(content_box: Rect, free_space: f64, cross_size: f32) -> Self {
        Self { content_box, free_space, cross_size, aligned: None, next_auto_margins: 0.0 }
    }

    pub(super) fn aligned(self, position: f64, size: f32, ascent: f32, is_packed: bool) -> Self {
        Self { aligned: Some(AlignedLine { position, size, ascent, is_packed }), ..self }
    }
}

impl<A: MainAxis> YogaContainer<'_, A> {
    /// Aligns the items of a line on both axes, and resolves their
    /// [`auto` cross margins](https://www.w3.org/TR/css-flexbox-1/#algo-cross-margins).
    #[inline(never)]
    pub(super) fn place_line<T: YogaTree>(
        &mut self,
        tree: &mut T,
        items: &[Item],
        line: &LineBox,
        to: &mut Destination<'_, T>,
    ) {
        let (main, cross, is_rtl) = (self.axis.main(), self.axis.cross(), self.node.is_rtl());
        let (mut cursor, main_auto_margin) = self.justify(items, line);
        let (main_flow, flow) = (Flow::main(self.style, is_rtl), Flow::cross(self.style, is_rtl));
        let is_aligned_line = line.aligned.is_some();

        for item in items {
            let model = &self.model(item);
            let info = if is_aligned_line {
                YogaLineInfo::of(tree, item)
            } else {
                YogaLineInfo::default()
            };
            let mut size = Size::ZERO;
            size[main] = max(item.main_size, model.frames(main));
            let flexed = match self.has_baselines {
                true => size[main],
                false if self.has_percent_limits && !self.stretches(model) => {
                    self.flexed_size(item, model)
                }
                false => item.main_size,
            };
            let space = self.final_space(model, flexed, info.cross_size, line);
            size[cross] = match space.exact_size(model, cross) {
                Some(size) => size,
                None if is_aligned_line => info.cross_size,
                None => space.size(tree, model, cross),
            };

            let (mut margin, mut auto_margins) = (model.margin, Point::ZERO);
            if model.has(Traits::AUTO_MARGINS) {
                auto_margins[main] = main_auto_margin;
                if !is_aligned_line && model.has_auto_margin(cross) {
                    let free_space = line.cross_size - size[cross] - model.margins(cross);
                    auto_margins[cross] = max(free_space, 0.0) / model.auto_margin_count(cross);
                }
                margin = model.used_margin(auto_margins);
            }
            let mut position = [0.0; 2];
            position[main] = cursor.advance(size[main], margin.along(main));
            let placed = (size[cross], info.baseline);
            position[cross] = self.align_item(model, placed, margin.along(cross), line, flow);
            if !self.axis.is_row() && is_aligned_line {
                let height = space.exact_size(model, main).unwrap_or(size.height);
                position[main] += f64::from(main_flow.flex_start.offset(size.height - height));
                size.height = height;
            }

            let placement = Placement {
                position,
                size,
                content_space: space.to_content_space(model),
                auto_margins,
            };
            match to {
                Destination::Layout(target) => {
                    if !model.node.is_leaf() {
                        tree.renew_owner_size(model.node);
                    }
                    tree.place(target, model, &placement);
                }
                Destination::Baseline(search) => {
                    let baseline = (self.align(model) == Align::Baseline).then_some(info.baseline);
                    search.consider(model, &placement, &space, baseline);
                }
            }
        }
    }

    /// The cross-axis position of an item with these near and far `margins`.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-cross-align>
    fn align_item(
        &self,
        item: &BoxModel<'_>,
        (size, baseline): (f32, f32),
        margins: (f32, f32),
        line: &LineBox,
        flow: Flow,
    ) -> f64 {
        let (cross, align) = (self.axis.cross(), self.align(item));
        let is_reversed = flow.flex_start == Side::Far;
        // From here on, near is the flex start. Wrap-reverse mirrors an item's margins too.
        let side = flow.align_side(align, item.node.is_rtl()).flipped_if(is_reversed);
        let leading = if flow.start == Side::Near { margins.0 } else { margins.1 };
        let free_space = |line_size: f32| line_size - size - item.margins(cross);
        let (origin, extent, offset) = match line.aligned {
            None => {
                let side = if item.has_auto_margin(cross) { Side::Near } else { side };
                let (origin, extent) = (line.content_box.origin(), line.content_box.size());
                (
                    origin[cross].into(),
                    extent[cross],
                    leading + side.offset(free_space(line.cross_size)),
                )
            }
            // In an aligned line, start and center alignment ignore margins.
            Some(AlignedLine { position, size: line_size, ascent, .. }) => {
                let offset = match align {
                    Align::Baseline => ascent - baseline,
                    Align::Stretch => leading,
                    _ if side == Side::Far => leading + free_space(line_size),
                    _ => side.offset(line_size - size),
                };
                (position, line_size, offset)
            }
        };
        origin + f64::from(if is_reversed { extent - size - offset } else { offset })
    }

    /// Stretches an item across a line of `line_size`. If the lines are packed, the item keeps the
    /// size of its content, which may exceed the line's.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-stretch>
    pub(super) fn stretch(
        &self,
        item: &BoxModel<'_>,
        space: &mut ConstraintSpace,
        line_size: f32,
        is_packed: bool,
    ) {
        if !item.has(Traits::RATIO) {
            space
                .available
                .set_exact(self.axis.cross(), line_size - item.margins(self.axis.cross()));
        }
        if is_packed {
            space.allow_to_exceed(
                item,
                self.axis.cross(),
                self.available.flags & SizingFlags::FINAL,
            );
        }
    }

    /// The space that an item is laid out in, once its line is placed. `cross_size` is its size so
    /// far.
    fn final_space(
        &self,
        item: &BoxModel<'_>,
        main_size: f32,
        cross_size: f32,
        line: &LineBox,
    ) -> ConstraintSpace {
        let (cross, margins) = (self.axis.cross(), item.margin.sums());
        let mut space = self.space_after_flexing(item, main_size);
        if !self.may_stretch(item) {
            return space;
        }
        if !item.has_auto_margin(cross) {
            self.stretch(
                item,
                &mut space,
                line.cross_size,
                line.aligned.is_some_and(|it| it.is_packed),
            );
        }
        // In an aligned line Yoga stretches an item again, whatever its aspect ratio and `auto`
        // margins, unless it already has the size of the line. In a column it then adds the
        // horizontal margins to the height in place of the vertical ones.
        let is_stretched_again =
            |it: &AlignedLine| margins.width != 0.0 || !nearly_equal(it.size, cross_size);
        if let Some(AlignedLine { size, .. }) = line.aligned.filter(is_stretched_again) {
            space.available.set_exact(cross, size - margins[cross]);
            if !self.axis.is_row() {
                space.available.size.height += margins.width - margins.height;
            }
        }
        space
    }

    /// The cursor that places a line's items on the main axis, and the size of each `auto` margin
    /// there. Such margins disable `justify-content`, even without free space.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-main-align>
    fn justify(&self, items: &[Item], line: &LineBox) -> (Cursor, f32) {
        let (main, flow) = (self.axis.main(), Flow::main(self.style, self.node.is_rtl()));
        let count = if self.has_auto_margins {
            self.auto_margin_count(items) + line.next_auto_margins
        } else {
            0.0
        };
        let (spacing, auto_margin) = if count > 0.0 {
            (Spacing::NONE, max(line.free_space as f32, 0.0) / count)
        } else {
            let justify = self.style.get_justify_content();
            (distribute(flow, justify, line.free_space, items.len() as u32), 0.0)
        };
        (Cursor::new(flow, line.content_box, self.gap[main], spacing), auto_margin)
    }

    #[cold]
    pub(super) fn auto_margin_count(&self, items: &[Item]) -> f32 {
        items.iter().map(|item| self.model(item).auto_margin_count(self.axis.main())).sum()
    }
}

/// On overflow, `space-around` and `space-evenly` fall back to `flex-start`. Yoga has no `safe`
/// alignment.
///
/// <https://www.w3.org/TR/css-align-3/#distribution-values>
pub(super) fn distribute(flow: Flow, justify: Justify, free_space: f64, count: u32) -> Spacing {
    if free_space < 0.0 && matches!(justify, Justify::SpaceAround | Justify::SpaceEvenly) {
        Spacing::NONE
    } else {
        Spacing::new(flow, (justify, Safety::Unsafe), free_space, count)
    }
}
