//! Sharing out the space that is left over, among items (9.5) or among lines.

use flexarena::{Justify, Safety};

use super::{Container, Item, Line};
use crate::explain::{Declaration, Reason};
use crate::geometry::{Anchor, Axis};

/// The free space that goes before the first of some things, and between each two.
pub(super) struct Spread {
    pub(super) before: f64,
    pub(super) between: f64,
}

impl Spread {
    /// All that goes before the thing at `index`.
    pub(super) fn up_to(&self, index: usize) -> f64 {
        self.before + self.between * index as f64
    }
}

impl Container<'_> {
    /// Places the items along their line. Auto margins take the free space first.
    pub(super) fn justify_items(&self, line: &mut Line<'_>, space: f64) {
        let (style, main) = (&self.node.style, self.flow.main);
        let mut free = space - self.length_of(&line.items);
        let margins = line.items.iter().flat_map(|item| item.sizer.node.auto_margins(main));
        let auto_count = margins.filter(|&is_auto| is_auto).count();
        let mut auto_margin = 0.0;
        if auto_count > 0 && free > 0.0 {
            (auto_margin, free) = (free / auto_count as f64, 0.0);
        }

        let (value, safety) = (style.get_justify_content(), style.get_justify_content_safety());
        let spread = self.spread(main, value, safety, free, line.items.len());
        let declaration = Declaration::of_content("justify-content", value);
        let has_auto_margin =
            |item: &Item<'_>| auto_margin > 0.0 && item.sizer.node.auto_margins(main) != [false; 2];
        let first_taker =
            line.items.iter().find(|item| has_auto_margin(item)).map(|item| item.sizer.node.id);
        // How far the next item is from the start, and how much of that auto margins have taken.
        let (mut offset, mut taken) = (spread.before, 0.0);
        for (index, item) in line.items.iter_mut().enumerate() {
            let [before, after] = self.flow.in_order(main, item.sizer.margins(main));
            let is_auto = self.flow.in_order(main, item.sizer.node.auto_margins(main));
            let [auto_before, auto_after] =
                is_auto.map(|is_auto| if is_auto { auto_margin } else { 0.0 });
            item.spans[main].start = offset + before + auto_before;

            let taker = first_taker.filter(|_| !has_auto_margin(item));
            let offsets = &mut item.offsets[main];
            offsets
                .add(offset - taken - spread.up_to(index), Reason::After(index, ["item", "items"]));
            offsets.add(taken, Reason::EarlierAutoMargins);
            match first_taker {
                Some(_) => offsets.overrule(declaration, taker),
                None => offsets.add(spread.up_to(index), Reason::Aligned(declaration, free)),
            }
            offsets.add(auto_before, Reason::AutoMargin);
            offsets.add(before, Reason::Margin);

            taken += auto_before + auto_after;
            offset = item.spans[main].end() + after + auto_after + self.gap(main) + spread.between;
        }
    }

    pub(super) fn spread(
        &self,
        axis: Axis,
        value: Justify,
        safety: Safety,
        free: f64,
        count: usize,
    ) -> Spread {
        let count = count as f64;
        let (before, between) = match value {
            Justify::SpaceBetween if free > 0.0 && count > 1.0 => (0.0, free / (count - 1.0)),
            Justify::SpaceAround if free > 0.0 => (free / count / 2.0, free / count),
            Justify::SpaceEvenly if free > 0.0 => (free / (count + 1.0), free / (count + 1.0)),
            _ if free < 0.0 && is_safe(value, safety) => {
                (self.flow.text_start(axis).offset(free), 0.0)
            }
            _ => (self.packing(axis, value).offset(free), 0.0),
        };
        Spread { before, between }
    }

    /// Where a value puts things that it does not spread apart.
    pub(super) fn packing(&self, axis: Axis, value: Justify) -> Anchor {
        let start = self.flow.text_start(axis);
        let left = Anchor::Start.flipped_if(self.flow.is_flipped.x);
        match value {
            Justify::FlexEnd => Anchor::End,
            Justify::Center | Justify::SpaceAround | Justify::SpaceEvenly => Anchor::Center,
            Justify::Start => start,
            Justify::End => start.flipped_if(true),
            Justify::Left => axis.pick(left, start),
            Justify::Right => axis.pick(left.flipped_if(true), start),
            _ => Anchor::Start,
        }
    }
}

/// Whether overflow goes past the end only, where it can be scrolled to.
fn is_safe(value: Justify, safety: Safety) -> bool {
    match value {
        Justify::SpaceAround | Justify::SpaceEvenly => true,
        // CSS has no safe form of these.
        Justify::Normal | Justify::Stretch | Justify::SpaceBetween => false,
        _ => safety == Safety::Safe,
    }
}
