//! Moving a relative box by its insets.
//!
//! <https://www.w3.org/TR/css-position-3/#relpos-insets>

use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::{Maybe, Point};
use crate::layout::alignment::Side;
use crate::layout::boundary::{BoxModel, Parent};

/// Of two opposite insets, the one at the parent's start wins. Percentages are of the item's
/// `grid_area` if it has one, or else of the parent's content box.
pub(crate) fn relative_offset(
    item: &BoxModel<'_>,
    parent: &Parent<'_>,
    grid_area: Option<[Maybe; 2]>,
) -> Point {
    let content_box =
        [Maybe::some(parent.content_box.rect.width), parent.content_box.space.definite_height()];
    let offset = |axis: Axis| {
        let (near, far) = item.insets(axis, grid_area.unwrap_or(content_box)[axis].get());
        let far = far.map(|inset| -inset);
        let starts_near = Side::start(axis, parent.model.node.is_rtl()) == Side::Near;
        if starts_near { near.or(far) } else { far.or(near) }.unwrap_or(0.0)
    };
    Point::new(offset(Horizontal), offset(Vertical))
}
