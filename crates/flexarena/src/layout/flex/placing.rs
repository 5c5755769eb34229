//! Aligning the items of a line on both axes, which gives each its place.

use super::baseline::{BaselineGroups, BaselineSearch};
use super::container::FlexContainer;
use super::repeats::{count_repeats, is_repeated};
use crate::geometry::{Axis, Edges, Point, Rect, Size};
use crate::layout::alignment::{Cursor, MainAxis, Spacing};
use crate::layout::boundary::{BoxModel, ContentSpace, Item, LayoutTree, Placement, with_model};
use crate::storage::Traits;
use crate::style::{Align, Justify, Safety};

/// What the places of items are found for.
pub(super) enum Destination<'a, T: LayoutTree> {
    Layout(&'a mut T::Target),
    Baseline(&'a mut BaselineSearch),
}

impl<T: LayoutTree> Destination<'_, T> {
    pub(super) fn reborrow(&mut self) -> Destination<'_, T> {
        match self {
            Self::Layout(target) => Destination::Layout(&mut **target),
            Self::Baseline(search) => Destination::Baseline(search),
        }
    }

    pub(super) fn wants_line(&self, index: u32, count: u32) -> bool {
        !matches!(self, Self::Baseline(search) if !search.wants_line(index, count))
    }
}

/// Where a line is.
pub(super) struct LineBox {
    pub(super) content_box: Rect,
    /// Its left or top.
    pub(super) cross_start: f64,
    pub(super) cross_size: f32,
    /// It includes the traits of all its items.
    pub(super) traits: Traits,
}

impl LineBox {
    /// The line of a single-line container.
    pub(super) fn filling(content_box: Rect, cross: Axis, traits: Traits) -> Self {
        let (cross_start, cross_size) = (content_box.origin()[cross], content_box.size()[cross]);
        Self { content_box, cross_start: cross_start.into(), cross_size, traits }
    }
}

/// What the items of a line share while they are aligned.
pub(super) struct LineState<'a> {
    items: &'a [Item],
    cross_start: f64,
    cross_size: f32,
    /// What each `auto` margin on the main axis comes to.
    auto_margin: f32,
    /// The [share](FlexContainer::common_share) of most items.
    common_share: Option<f32>,
    /// Found when the first item needs them.
    pub(super) baselines: Option<BaselineGroups>,
}

impl<'a> LineState<'a> {
    pub(super) fn new(
        container: &FlexContainer<'_, impl MainAxis>,
        items: &'a [Item],
        (cross_start, cross_size): (f64, f32),
        auto_margin: f32,
    ) -> Self {
        let common_share = container.common_share();
        Self { items, cross_start, cross_size, auto_margin, common_share, baselines: None }
    }
}

struct Aligned {
    /// Of the margin box, from the line's left or top.
    offset: f32,
    margin: Edges,
    auto_margins: Point,
}

impl<A: MainAxis> FlexContainer<'_, A> {
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place_line<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &[Item],
        line: &LineBox,
        mut to: Destination<'_, T>,
    ) {
        let (spacing, auto_margin) = self.justify(items, line);
        let mut cursor = Cursor::new(self.main_flow(), line.content_box, self.main_gap, spacing);
        let line =
            &mut LineState::new(self, items, (line.cross_start, line.cross_size), auto_margin);
        let mut rest = items;
        while let [item, next @ ..] = rest {
            rest = next;
            with_model!(self, item, |model| {
                let placement = self.placement(tree, item, model, line, &mut cursor);
                match &mut to {
                    Destination::Layout(target) => {
                        tree.place(target, model, &placement);
                        if is_repeated(item, model, rest) && self.aligns_repeats_alike(model) {
                            let repeats;
                            (repeats, rest) = rest.split_at(count_repeats(item, rest));
                            cursor = self.place_repeats(tree, repeats, placement, cursor, target);
                        }
                    }
                    Destination::Baseline(search) => self.offer_baseline(search, item, placement),
                }
            });
        }
    }

    /// Gives the next item of a line its cross size, and finds its place.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn placement(
        &self,
        tree: &mut impl LayoutTree,
        item: &Item,
        model: &BoxModel<'_>,
        line: &mut LineState<'_>,
        cursor: &mut Cursor,
    ) -> Placement {
        let (main, cross) = (self.axis.main(), self.axis.cross());
        let (size, content_space) =
            self.item_size(tree, model, item.main_size, Some(line.cross_size));
        let free_space = line.cross_size - size[cross] - model.margins(cross);
        let Aligned { offset, margin, auto_margins } = match line.common_share {
            Some(share) if !model.has(Traits::ALIGN_SELF | Traits::AUTO_MARGINS) => Aligned {
                offset: share * free_space,
                margin: model.margin,
                auto_margins: Point::ZERO,
            },
            _ => self.align(tree, item, (size, content_space), free_space, line),
        };
        let mut position = [line.cross_start + f64::from(offset + margin.along(cross).0); 2];
        position[main] = cursor.advance(size[main], margin.along(main));
        Placement { position, size, content_space, auto_margins }
    }

    /// How `justify-content` spaces a line's items, and what each `auto` margin on the main axis
    /// comes to. Such margins take the free space first.
    ///
    /// <https://www.w3.org/TR/css-flexbox-1/#algo-main-align>
    #[cfg_attr(for_speed, inline(always))]
    fn justify(&self, items: &[Item], line: &LineBox) -> (Spacing, f32) {
        let justify = self.style.justify_content_and_safety();
        let has_auto_margins = line.traits.contains(Traits::AUTO_MARGINS);
        if justify.0 == Justify::Normal && !has_auto_margins {
            return (Spacing::NONE, 0.0);
        }
        let free_space = self.free_space(items, line.content_box.size()[self.axis.main()]);
        let count =
            if has_auto_margins && free_space > 0.0 { self.auto_margin_count(items) } else { 0.0 };
        if count > 0.0 {
            return (Spacing::NONE, free_space as f32 / count);
        }
        (Spacing::new(self.main_flow(), justify, free_space, items.len() as u32), 0.0)
    }

    #[cold]
    fn auto_margin_count(&self, items: &[Item]) -> f32 {
        items.iter().map(|item| self.model(item).auto_margin_count(self.axis.main())).sum()
    }

    /// The share of the free space beside an item that `align-items` puts before it, if that is the
    /// same whatever the item's size, baseline and direction.
    fn common_share(&self) -> Option<f32> {
        let cross = self.cross_flow();
        match self.style.get_align_items() {
            align if align.stretches() => Some(cross.flex_start.share()),
            Align::SelfStart | Align::SelfEnd | Align::Baseline | Align::LastBaseline => None,
            _ if self.style.get_align_items_safety() == Safety::Safe => None,
            align => Some(cross.align_side(align, false).share()),
        }
    }

    /// Resolves an item's [`auto` margins](https://www.w3.org/TR/css-flexbox-1/#algo-cross-margins),
    /// and [aligns it](https://www.w3.org/TR/css-flexbox-1/#algo-cross-align) in its line.
    #[inline(never)]
    fn align(
        &self,
        tree: &mut impl LayoutTree,
        item: &Item,
        (size, content_space): (Size, ContentSpace),
        mut free_space: f32,
        line: &mut LineState<'_>,
    ) -> Aligned {
        let (item, cross, flow) = (&self.model(item), self.axis.cross(), self.cross_flow());
        let (mut margin, mut auto_margins) = (item.margin, Point::ZERO);
        if item.has(Traits::AUTO_MARGINS) {
            auto_margins[self.axis.main()] = line.auto_margin;
            if item.has_auto_margin(cross) && free_space > 0.0 {
                auto_margins[cross] =
                    core::mem::take(&mut free_space) / item.auto_margin_count(cross);
            }
            margin = item.used_margin(auto_margins);
        }

        let (align, (_, safety)) = (self.align_self(item), item.style.align_self_in(self.style));
        let side = flow.align_side(align, item.node.is_rtl());
        let mut offset = flow.safely(side, safety, free_space < 0.0).offset(free_space);
        if let Some(which) = align.baseline() {
            let groups =
                line.baselines.get_or_insert_with(|| self.baseline_groups(tree, line.items));
            if let Some(baseline) = groups.baseline(which, flow, line.cross_size) {
                offset = baseline - self.ascent(tree, item, size, content_space, which);
            }
        }
        Aligned { offset, margin, auto_margins }
    }
}
