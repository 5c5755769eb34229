//! Sharing out the space that is left over, among items (9.5) or among lines.

use flexarena::{Justify, Safety};

use super::{Container, Line};
use crate::geometry::{Anchor, Axis};

/// The free space that goes before the first of some things, and between each two.
pub(super) struct Spread {
    pub(super) before: f64,
    pub(super) between: f64,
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
        let mut offset = spread.before;
        for item in &mut line.items {
            let (margins, is_auto) = (item.sizer.margins(main), item.sizer.node.auto_margins(main));
            let margins =
                [0, 1].map(|side| if is_auto[side] { auto_margin } else { margins[side] });
            let [before, after] = self.flow.in_order(main, margins);
            item.spans[main].start = offset + before;
            offset = item.spans[main].end() + after + self.gap(main) + spread.between;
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
