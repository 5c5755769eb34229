//! The cross sizes of lines and items (9.4), and where the lines go (9.6).

use flexarena::{Baseline, Justify};

use super::item::Alignment;
use super::{Container, Line};
use crate::explain::{Declaration, Reason, Step};
use crate::geometry::{largest, sum_with_gaps};
use crate::sizing::Fill;

impl Container<'_> {
    /// Makes each line as large as its items are before they stretch.
    pub(super) fn measure_lines(&self, lines: &mut [Line<'_>]) {
        let cross = self.flow.cross;
        for line in lines {
            for item in &mut line.items {
                item.spans[cross].size = item.sizer.size(cross);
            }
            let first = self.baseline_group(&line.items, Baseline::First);
            let last = self.baseline_group(&line.items, Baseline::Last);
            let items = line.items.iter().map(|item| item.outer(cross));
            let groups = [first, last].into_iter().flatten().map(|group| group.size());
            line.cross.size = largest(items.chain(groups));
            line.first_baseline = first.map(|group| group.ascent);
            line.last_baseline = last.map(|group| group.ascent);
        }
    }

    /// Stretches or spreads the lines over the container's cross size, as `align-content` says.
    pub(super) fn align_lines(&self, lines: &mut [Line<'_>], space: f64) {
        if !self.flow.wraps {
            lines.iter_mut().for_each(|line| line.cross.size = space);
            return;
        }
        let (style, cross) = (&self.node.style, self.flow.cross);
        let (value, gap) = (style.get_align_content(), self.gap(cross));
        let free = space - sum_with_gaps(lines.iter().map(|line| line.cross.size), gap);
        let stretches = matches!(value, Justify::Normal | Justify::Stretch);
        let extra = if stretches { free.max(0.0) / lines.len() as f64 } else { 0.0 };

        let spread = self.spread(cross, value, style.get_align_content_safety(), free, lines.len());
        let declaration = Declaration::of_content("align-content", value);
        let mut offset = spread.before;
        for (index, line) in lines.iter_mut().enumerate() {
            line.cross.start = offset;
            line.cross.size += extra;
            for offsets in line.items.iter_mut().map(|item| &mut item.offsets[cross]) {
                offsets.add(offset - spread.up_to(index), Reason::After(index, ["line", "lines"]));
                offsets.add(spread.up_to(index), Reason::Aligned(declaration, free));
            }
            offset += line.cross.size + gap + spread.between;
        }
    }

    /// Gives each item its final cross size, now that its line has one.
    pub(super) fn stretch_items(&self, line: &mut Line<'_>) {
        let cross = self.flow.cross;
        for item in &mut line.items {
            item.sizer.space.available[cross] = Some(line.cross.size);
            if item.alignment == Alignment::Stretch {
                item.sizer.space.fill[cross] = Fill::Stretch;
            }
            let decision = item.sizer.decide(cross);
            item.spans[cross].size = decision.size();
            item.is_at_automatic_minimum[cross] = decision.is_automatic_minimum();
            item.steps.push(Step::Size(cross, decision));
        }
    }
}
