//! The containing block of an absolutely positioned box, where a grid container provides it.
//!
//! <https://www.w3.org/TR/css-grid-1/#abspos-items>

use super::container::template_of;
use super::explicit::ExplicitGrid;
use super::table::GridLines;
use crate::geometry::{Axis, Rect};
use crate::storage::Styles;
use crate::style::{GridLine, Style};

/// The grid area of an `absolute` box. `auto`, and a line that the grid does not have, mean the
/// edge of the `padding_box`. Both rectangles are relative to the grid's border box.
pub(crate) fn absolute_area(
    styles: &Styles,
    grid: &Style,
    lines: &GridLines,
    padding_box: Rect,
    absolute: &Style,
) -> Rect {
    let template = template_of(styles, grid);
    let [(left, right), (top, bottom)] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
        let (specified, near) = (absolute.grid_lines()[axis], padding_box.origin()[axis]);
        let far = near + padding_box.size()[axis];
        let explicit = ExplicitGrid::new(template, axis, lines.auto_repetitions[axis]);
        let position = explicit.resolve_placement(specified, &styles.definitions);
        if !position.is_definite() {
            return (near, far);
        }
        let (numbers, bounds) = (position.lines(), lines.bounds(axis));
        let line = |side: usize| {
            let exists = (bounds.start..=bounds.end).contains(&numbers[side]);
            (specified[side] != GridLine::AUTO && exists).then_some(numbers[side])
        };
        let edge = |position| lines.physical_offset(axis, position, 0.0) as f32;
        let start = line(0).map(|line| edge(lines.start_offset_at(axis, line)));
        let end = line(1).map(|line| edge(lines.end_offset_at(axis, line)));
        if lines.is_rtl && axis == Axis::Horizontal {
            (end.unwrap_or(near).min(start.unwrap_or(far)), start.unwrap_or(far))
        } else {
            (start.unwrap_or(near), end.unwrap_or(far).max(start.unwrap_or(near)))
        }
    });
    Rect::new(left, top, right - left, bottom - top)
}
