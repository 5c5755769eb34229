//! The steps of laying out one flex container.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#layout-algorithm>

use super::container::FlexContainer;
use super::kept_sizes::AskedHeight;
use super::placing::{Destination, LineBox};
use crate::geometry::{Rect, max};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::{Item, LayoutTree, LineTotals};
use crate::storage::Traits;

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Finds the place of each item in `content_box`, and returns whether the lines were kept.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn lay_out<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &mut [Item],
        content_box: &Rect,
        asked: Option<AskedHeight>,
        to: Destination<'_, T>,
    ) -> bool {
        if self.wraps {
            return self.lay_out_lines(tree, items, content_box, to);
        }
        let (size, main, cross) = (content_box.size(), self.axis.main(), self.axis.cross());
        let traits = match self.restore_sizes(tree, items, size, asked) {
            Some(traits) => traits,
            None => {
                let traits = self.determine_base_sizes(tree, items);
                self.resolve_flexible_lengths(tree, items, traits, size[main]);
                traits
            }
        };
        self.place_line(tree, items, &LineBox::filling(*content_box, cross, traits), to);
        false
    }

    #[inline(never)]
    fn lay_out_lines<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &mut [Item],
        content_box: &Rect,
        mut to: Destination<'_, T>,
    ) -> bool {
        let traits = self.determine_base_sizes(tree, items);
        let (first_line, mut totals) = (tree.line_count(), LineTotals::ZERO);
        for line in self.lines(items) {
            let line = self.size_line(tree, line, traits, content_box.size()[self.axis.main()]);
            tree.push_line(line);
            totals.add(line.cross_size);
        }
        let alignment = self.align_lines(totals, *content_box, traits);
        self.place_lines(tree, items, (first_line, LineTotals::ZERO), &alignment, to.reborrow());
        let keeps_lines = matches!(to, Destination::Layout(_))
            && self.keep_all_lines(tree, items, first_line, &alignment);
        tree.truncate_lines(first_line);
        keeps_lines
    }

    /// The steps of [`Self::lay_out`], to find a baseline.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn search<T: LayoutTree>(
        &self,
        tree: &mut T,
        items: &mut [Item],
        content_box: &Rect,
        to: Destination<'_, T>,
    ) {
        self.lay_out(tree, items, content_box, None, to);
    }

    /// The height of the content at `width`.
    pub(super) fn height(&self, tree: &mut impl LayoutTree, items: &mut [Item], width: f32) -> f32 {
        let traits = self.determine_base_sizes(tree, items);
        if self.wraps {
            return self.height_of_lines(tree, items, traits, width);
        }
        let height = match self.axis.is_row() {
            true => self.size_line(tree, items, traits, width).cross_size,
            false => max(self.line_length(items) as f32, 0.0),
        };
        self.keep_sizes(tree, items, traits);
        height
    }

    /// A row is as tall as its lines together, and a column as its longest line before flexing.
    #[cfg_attr(for_speed, inline(never))]
    fn height_of_lines(
        &self,
        tree: &mut impl LayoutTree,
        items: &mut [Item],
        traits: Traits,
        width: f32,
    ) -> f32 {
        let lines = self.lines(items);
        if !self.axis.is_row() {
            return lines.fold(0.0, |height, line| max(height, self.line_length(line) as f32));
        }
        let mut totals = LineTotals::ZERO;
        lines.for_each(|line| totals.add(self.size_line(tree, line, traits, width).cross_size));
        totals.size(self.cross_gap())
    }
}
