//! The area that an absolute box is placed in, where a grid is its containing block.

use super::container::template_of;
use super::explicit::ExplicitGrid;
use super::line_placement::LinePlacement;
use super::table::GridLines;
use crate::geometry::{Axis, Rect};
use crate::storage::Styles;
use crate::style::{GridLine, Style};

/// For such a box, `auto` and a line that the grid does not have mean the edge of the `padding_box`.
/// Rectangles are from the grid's corner.
pub(crate) fn absolute_area(
    styles: &Styles,
    grid: &Style,
    lines: &GridLines,
    padding_box: Rect,
    absolute: &Style,
) -> Rect {
    let template = template_of(styles, grid);
    let [(left, right), (top, bottom)] = [Axis::Horizontal, Axis::Vertical].map(|axis| {
        let (stated, near) = (absolute.grid_lines()[axis], padding_box.origin()[axis]);
        let far = near + padding_box.size()[axis];
        let explicit = ExplicitGrid::new(template, axis, lines.repeats[axis]);
        let LinePlacement::Between(numbers) = explicit.request(stated, &styles.definitions) else {
            return (near, far);
        };
        let bounds = lines.bounds(axis);
        let line = |side: usize| {
            let exists = (bounds.start..=bounds.end).contains(&numbers[side]);
            (stated[side] != GridLine::AUTO && exists).then_some(numbers[side])
        };
        let edge = |position| lines.near_edge(axis, position, 0.0) as f32;
        let start = line(0).map(|line| edge(lines.after(axis, line)));
        let end = line(1).map(|line| edge(lines.before(axis, line)));
        if lines.is_rtl && axis == Axis::Horizontal {
            (end.unwrap_or(near).min(start.unwrap_or(far)), start.unwrap_or(far))
        } else {
            (start.unwrap_or(near), end.unwrap_or(far).max(start.unwrap_or(near)))
        }
    });
    Rect::new(left, top, right - left, bottom - top)
}
