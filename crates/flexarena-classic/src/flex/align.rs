//! Placing each item across its line (9.6).

use flexarena::{Align, Baseline, Safety};

use super::item::Alignment;
use super::{Container, Item, Line};
use crate::alignment::SelfAlignment;
use crate::boxes::Node;
use crate::explain::Reason;
use crate::geometry::{Anchor, Axis, Pair};

impl Container<'_> {
    pub(super) fn align_items(&self, line: &mut Line<'_>) {
        let cross = self.flow.cross;
        for index in 0..line.items.len() {
            let offset = self.offset_in_line(&line.items[index], line);
            let item = &mut line.items[index];
            let [margin, _] = self.flow.in_order(cross, item.sizer.margins(cross));
            item.spans[cross].start = line.cross.start + offset + margin;

            let (node, free) = (item.sizer.node, line.cross.size - item.outer(cross));
            let alignment = SelfAlignment::of(node, Axis::Y, Some(self.node));
            item.offsets[cross].add_alignment(
                node.auto_margins(cross),
                alignment.declaration(),
                offset,
                free,
            );
            item.offsets[cross].add(margin, Reason::Margin);
        }
    }

    /// How far an item's margin box is from the start of its line.
    fn offset_in_line(&self, item: &Item<'_>, line: &Line<'_>) -> f64 {
        let cross = self.flow.cross;
        let free = line.cross.size - item.outer(cross);
        let shift = |shared: Option<f64>, which| shared.unwrap_or(0.0) - self.ascent(item, which);
        match item.alignment {
            Alignment::Stretch => 0.0,
            Alignment::SafelyAt(_) if free < 0.0 => self.flow.text_start(cross).offset(free),
            Alignment::At(anchor) | Alignment::SafelyAt(anchor) => anchor.offset(free),
            Alignment::Baseline(Baseline::First) => shift(line.first_baseline, Baseline::First),
            Alignment::Baseline(last) => free - shift(line.last_baseline, last),
        }
    }

    /// How an item is aligned. Auto margins overrule `align-self`, by pushing it away from them.
    pub(super) fn alignment(&self, child: &Node<'_>) -> Alignment {
        match self.flow.in_order(self.flow.cross, child.auto_margins(self.flow.cross)) {
            [true, true] => Alignment::SafelyAt(Anchor::Center),
            [true, false] => Alignment::SafelyAt(Anchor::End),
            [false, true] => Alignment::SafelyAt(Anchor::Start),
            [false, false] => self.stated_alignment(child),
        }
    }

    fn stated_alignment(&self, child: &Node<'_>) -> Alignment {
        let (own, cross) = (&self.node.style, self.flow.cross);
        let (value, safety) = match child.style.get_align_self() {
            Align::Auto => (own.get_align_items(), own.get_align_items_safety()),
            value => (value, child.style.get_align_self_safety()),
        };
        let start = self.flow.text_start(cross);
        let self_start =
            start.flipped_if(child.starts_at_end(cross) != self.node.starts_at_end(cross));
        let anchor = match value {
            Align::FlexStart => Anchor::Start,
            Align::FlexEnd => Anchor::End,
            Align::Center => Anchor::Center,
            Align::Start => start,
            Align::End => start.flipped_if(true),
            Align::SelfStart => self_start,
            Align::SelfEnd => self_start.flipped_if(true),
            Align::Baseline => return Alignment::Baseline(Baseline::First),
            Align::LastBaseline => return Alignment::Baseline(Baseline::Last),
            _ => return Alignment::Stretch,
        };
        if safety == Safety::Safe { Alignment::SafelyAt(anchor) } else { Alignment::At(anchor) }
    }

    /// Where an absolute child would be if it were the only item (4.1), with the left and the top
    /// as `Start`.
    pub(super) fn static_anchors(&self, child: &Node<'_>) -> Pair<Anchor> {
        let start = self.flow.text_start(self.flow.cross);
        let across = match self.stated_alignment(child) {
            Alignment::Stretch => Anchor::Start,
            Alignment::At(anchor) | Alignment::SafelyAt(anchor) => anchor,
            Alignment::Baseline(which) => start.flipped_if(which == Baseline::Last),
        };
        let along = self.packing(self.flow.main, self.node.style.get_justify_content());
        Pair::from_fn(|axis| {
            let anchor = if axis == self.flow.main { along } else { across };
            anchor.flipped_if(self.flow.is_flipped[axis])
        })
    }
}
