//! Offsetting a relatively positioned box by its insets.
//!
//! <https://www.w3.org/TR/css-position-3/#relpos-insets>

use super::available_space::AvailableSpace;
use crate::geometry::Axis::{self, Horizontal, Vertical};
use crate::geometry::Point;
use crate::layout::alignment::{Flow, Side};
use crate::layout::boundary::{BoxModel, Parent};
use crate::style::Align;

/// Unlike in CSS, the offset is from the parent's flex-start side, so a reversed parent negates it.
/// Of two opposite insets, the one at the node's own start side wins.
pub(crate) fn relative_offset(node: &BoxModel<'_>, parent: &Parent<'_>) -> Point {
    let available = AvailableSpace::of(&parent.content_box);
    let parent = &parent.model;
    let (main, cross) = (
        Flow::main(parent.style, parent.node.is_rtl()),
        Flow::cross(parent.style, parent.node.is_rtl()),
    );
    let offset = |axis: Axis| {
        let (near, far) = node.insets(axis, Some(available.defined_size(axis).unwrap_or(0.0)));
        let is_near = Side::start(axis, node.node.is_rtl()) == Side::Near;
        let (start, end) = if is_near { (near, far) } else { (far, near) };
        let end = end.map(|inset| -inset);
        let flow = if axis == main.axis { main } else { cross };
        let forwards = match node.style.align_self_in(parent.style).0 {
            _ if axis == main.axis || !parent.style.wraps() => start.or(end),
            // When Yoga aligns the lines of a wrapping container, it drops any other cross-axis
            // offset.
            Align::FlexStart | Align::Start | Align::Baseline => start,
            _ => None,
        };
        let forwards = forwards.unwrap_or(0.0);
        if flow.flex_start == Side::Near { forwards } else { -forwards }
    };
    Point::new(offset(Horizontal), offset(Vertical))
}
