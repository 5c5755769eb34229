//! The min-content and max-content widths of a container.
//!
//! These are Chromium's rules, which are simpler than section 9.9 because pages depend on them.

use super::{Container, Item};
use crate::geometry::{Axis, Axis::X, MinMax, sum_with_gaps};
use crate::sizing::Sizer;

impl Container<'_> {
    pub(super) fn intrinsic_widths(&self) -> MinMax {
        let MinMax { min, max } = match (self.flow.main, self.flow.wraps) {
            (Axis::X, false) => self.row_widths(),
            (Axis::X, true) => MinMax { min: self.widest_item().min, max: self.row_widths().max },
            (Axis::Y, false) => self.widest_item(),
            (Axis::Y, true) => MinMax { min: self.widest_item().min, max: self.columns_width() },
        };
        // Negative margins can make either too small.
        MinMax { min: min.max(0.0), max: max.max(min).max(0.0) }
    }

    fn widest_item(&self) -> MinMax {
        let mut widest = MinMax::default();
        for child in self.node.in_flow() {
            let item = self.offer(child);
            let outer = with_margins(&item, item.contributions());
            widest = MinMax { min: widest.min.max(outer.min), max: widest.max.max(outer.max) };
        }
        widest
    }

    /// All the items side by side.
    fn row_widths(&self) -> MinMax {
        let widths: Vec<_> = self.items().iter().map(row_contributions).collect();
        MinMax {
            min: sum_with_gaps(widths.iter().map(|widths| widths.min), self.gap(X)),
            max: sum_with_gaps(widths.iter().map(|widths| widths.max), self.gap(X)),
        }
    }

    /// The lines of a wrapping column side by side, with every item at its max-content width.
    fn columns_width(&self) -> f64 {
        let at_max_content = |child| self.item(child, Some(self.offer(child).contributions().max));
        let mut lines = self.break_into_lines(self.node.in_flow().map(at_max_content).collect());
        self.measure_lines(&mut lines);
        sum_with_gaps(lines.iter().map(|line| line.cross.size), self.gap(X))
    }
}

/// An item counts with its own widths, unless it could not flex there from a definite basis.
fn row_contributions(item: &Item<'_>) -> MinMax {
    let (style, basis) = (&item.sizer.node.style, &item.basis);
    let widths = item.sizer.contributions().map(|width| {
        let is_stuck = (width > basis.size && style.get_flex_grow() == 0.0)
            || (width < basis.size && style.get_flex_shrink() == 0.0);
        if is_stuck && basis.is_definite() { basis.hypothetical() } else { width }
    });
    with_margins(&item.sizer, widths)
}

fn with_margins(item: &Sizer<'_>, widths: MinMax) -> MinMax {
    widths.map(|width| width + item.margin_sum(X))
}
