//! The driver's side of Yoga's rules: gathering items, caching answers and calling the measurer.

use super::pass::Driver;
use super::visit::Visit;
use crate::fragment::{FragmentFlags, TextFragment};
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Rect, Size};
use crate::invalidation::OldAnswers;
use crate::layout::boundary::{
    BoxModel, ContainingBlock, ContentBox, ItemInfo, LayoutBox, Parent, Placement,
};
use crate::layout::yoga::{
    self, Answer, AvailableSpace, Measurement, OwnerSize, Question, SizingFlags, YogaTree,
};
use crate::measure::Baseline;
use crate::node_id::Slot;
use crate::rules::Rules;
use crate::storage::Traits;

impl YogaTree for Driver<'_, '_> {
    #[cfg_attr(for_speed, inline(always))]
    fn content_size(&mut self, node: LayoutBox, question: &Question) -> Answer {
        if node.is_text() {
            return self.text_size(node.slot, question.axis, &question.available);
        }
        self.nodes[node.slot]
            .cached_answer(question)
            .unwrap_or_else(|| self.measure_container(node, question))
    }

    fn note_uncached_use(&mut self, node: LayoutBox) {
        self.nodes[node.slot].note_uncached_use();
    }

    fn host_baseline(&mut self, node: LayoutBox, size: Size, which: Baseline) -> Option<f32> {
        self.baseline_from_host(node.slot, size, which)
    }

    fn baseline_by_placing(
        &mut self,
        node: LayoutBox,
        inside: (Rect, AvailableSpace),
        owner_size: OwnerSize,
        depth: u8,
    ) -> Option<f32> {
        let container = self.container(node);
        let (mut inner, items) = self.gather(self.children(node.slot));
        yoga::baseline_by_placing(&mut inner, container, items, inside, owner_size, depth)
    }

    fn baseline_item(&mut self, node: LayoutBox) -> Option<LayoutBox> {
        yoga::baseline_item(self.container(node), self.gather(self.children(node.slot)).1)
    }

    fn use_owner_size(&mut self, node: LayoutBox) -> OwnerSize {
        self.nodes[node.slot].fragment.flags |= FragmentFlags::USES_OWNER_SIZE;
        self.placed_owner_size(node.slot)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn renew_owner_size(&mut self, node: LayoutBox) {
        let node = &mut self.nodes[node.slot];
        if node.fragment.has(FragmentFlags::USES_OWNER_SIZE) {
            node.require_layout();
        }
    }

    fn flexes_in_rounds(&self) -> bool {
        self.pass.rules == Rules::YogaIterative
    }
}

impl Driver<'_, '_> {
    #[inline(never)]
    fn measure_container(&mut self, node: LayoutBox, question: &Question) -> Answer {
        if let Some(answer) = self.stand_in(node.slot, |it| it.last_answer(question)) {
            return answer;
        }
        let container = self.container(node);
        let (mut inner, items) = self.gather_for_question(self.children(node.slot));
        let answer = yoga::measure(&mut inner, container, items, question);
        self.nodes[node.slot].store_answer(question, answer)
    }

    /// The owner size that a box was placed with.
    fn placed_owner_size(&self, slot: Slot) -> OwnerSize {
        let node = &self.nodes[slot];
        let container =
            self.view().ancestor_boxes(slot, true).next().filter(|_| node.is(Traits::IN_FLOW));
        let size = match (container, node.info) {
            (Some((slot, container, _)), _) => {
                AvailableSpace::of(&container.as_parent(slot, self.styles).content_box).size
            }
            (None, ItemInfo::YogaOwnerSize(size)) => size,
            (None, _) => Size::new(f32::INFINITY, f32::INFINITY),
        };
        OwnerSize::new(&node.model(slot, self.styles), size)
    }

    /// Notes the owner size of a root or an absolute box.
    fn set_owner_size(&mut self, node: LayoutBox, size: Size) {
        let old =
            core::mem::replace(&mut self.nodes[node.slot].info, ItemInfo::YogaOwnerSize(size));
        if !matches!(old, ItemInfo::YogaOwnerSize(old) if old == size)
            || self.nodes[node.slot].is_edited()
        {
            self.renew_owner_size(node);
        }
    }

    #[inline(never)]
    fn text_size(&mut self, text: Slot, axis: Axis, available: &AvailableSpace) -> Answer {
        let cached = self.nodes[text].cached_measurement(|it| it.is_valid_in(available));
        cached.unwrap_or_else(|| self.measure_yoga_text(text, available)).answer(axis, available)
    }

    fn measure_yoga_text(&mut self, text: Slot, available: &AvailableSpace) -> Measurement {
        let node = &mut self.nodes[text];
        let measurement = Measurement::new(available, |constraints| {
            self.pass.host.measure(node.id(text), constraints)
        });
        node.store_measurement(measurement);
        measurement
    }

    /// Stores the fragment of a text at its final `width`, and returns its size if it `scrolls`.
    /// Only then is it measured again, because hosts written for Yoga rely on when the measurer is
    /// called.
    #[inline(never)]
    pub(super) fn lay_out_yoga_text(&mut self, text: Slot, width: f32, scrolls: bool) -> Size {
        let mut available =
            AvailableSpace { size: Size::new(width, f32::INFINITY), flags: SizingFlags::empty() };
        let mut size = Size::ZERO;
        for axis in [Vertical, Horizontal].into_iter().filter(|_| scrolls) {
            size[axis] = self.text_size(text, axis, &available).size;
        }
        available.set_exact(Horizontal, width);
        let node = &mut self.nodes[text];
        let wrap_width = node
            .cached_measurement(|it| it.is_valid_on(Horizontal, &available))
            .map_or(width, |it| it.wrap_width(width));
        node.store_yoga_text_fragment(TextFragment { wrap_width, size });
        size
    }

    pub(super) fn answers_differ_under_yoga(&mut self, node: LayoutBox, old: &OldAnswers) -> bool {
        old.differ_under_yoga(self, node, |driver, available| {
            driver.measure_yoga_text(node.slot, available).size
        })
    }

    #[inline(never)]
    pub(super) fn place_root_under_yoga(
        &mut self,
        root: &BoxModel<'_>,
        available: [Maybe; 2],
    ) -> Placement {
        let [width, height] = available.map(|size| size.get().unwrap_or(f32::INFINITY));
        let owner_size = Size::new(width, height);
        self.set_owner_size(root.node, owner_size);
        yoga::place_root(self, root, owner_size)
    }

    #[inline(never)]
    pub(super) fn place_absolute_under_yoga(
        &mut self,
        model: &BoxModel<'_>,
        parent: &Parent<'_>,
        block: &ContainingBlock,
    ) -> Placement {
        let (placement, owner_size) = yoga::place_absolute(self, model, parent, block);
        self.set_owner_size(model.node, owner_size);
        placement
    }

    #[inline(never)]
    pub(super) fn lay_out_under_yoga(
        &mut self,
        slot: Slot,
        content_box: &ContentBox,
        visit: &mut Visit,
    ) {
        let node = &mut self.nodes[slot];
        node.fragment.flags -= FragmentFlags::USES_OWNER_SIZE;
        let model = node.model(slot, self.styles);
        let (mut inner, items) = self.gather(self.children(slot));
        yoga::lay_out(&mut inner, &model, items, content_box, visit);
    }

    /// The baseline of a box that has been laid out. Yoga has only first baselines, so the last
    /// baseline is taken from the last item.
    pub(super) fn placed_baseline_under_yoga(
        &mut self,
        slot: Slot,
        which: Baseline,
    ) -> Option<f32> {
        let Parent { model, content_box, .. } = self.nodes[slot].as_parent(slot, self.styles);
        let (mut available, content_box) = (AvailableSpace::of(&content_box), content_box.rect);
        if let Some(baseline) = self.baseline_from_host(slot, content_box.size(), which) {
            return Some(content_box.y + baseline);
        }
        let last = self.gather(self.children(slot)).1.last()?.node().slot;
        if which == Baseline::First {
            available.flags |= SizingFlags::FINAL;
            return self.baseline_by_placing(
                model.node,
                (content_box, available),
                self.placed_owner_size(slot),
                yoga::MAX_BASELINE_DEPTH,
            );
        }
        let in_flow = self.view().box_in_flow(last, slot).rect;
        Some(in_flow.y + self.placed_baseline_under_yoga(last, which).unwrap_or(in_flow.height))
    }
}
