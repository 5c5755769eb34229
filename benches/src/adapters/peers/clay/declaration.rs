//! Filling in Clay's declaration of an element.

use std::mem;

use clay_layout::bindings as c;
use flexarena::{Edges, Length, LengthKind, px};

use super::flow::{Flow, Place, require, whole_pixels};
use super::sizing::{Limits, Sizing};
use crate::scene_node::SceneNode;
use crate::widgets::clipped_axes;

/// Clay makes no command for a box that has no colour.
const OPAQUE: c::Clay_Color = c::Clay_Color { r: 0.0, g: 0.0, b: 0.0, a: 255.0 };

/// An element with no id, which draws nothing.
pub(super) fn blank([width, height]: [Sizing; 2]) -> c::Clay_ElementDeclaration {
    // SAFETY: it is plain data, and all zeros is Clay's default.
    let mut element: c::Clay_ElementDeclaration = unsafe { mem::zeroed() };
    element.layout.sizing = c::Clay_Sizing { width: axis(width), height: axis(height) };
    element
}

/// The element for a node whose own items are arranged by `flow`.
pub(super) fn of_node(
    node: &SceneNode,
    sizing: [Sizing; 2],
    flow: &Flow,
) -> Option<c::Clay_ElementDeclaration> {
    let mut element = blank(sizing);
    element.backgroundColor = OPAQUE;
    element.layout.padding = padding(node)?;
    element.layout.childGap = flow.gap;
    element.layout.childAlignment = alignment(flow);
    if flow.main_axis == 1 {
        element.layout.layoutDirection = c::Clay_LayoutDirection_CLAY_TOP_TO_BOTTOM;
    }

    // Clay's scissor is the whole border box, on both axes.
    let [horizontal, vertical] = clipped_axes(node);
    let has_border = node.style.get_border(node.direction) != Edges::default();
    require(horizontal == vertical && !(horizontal && has_border))?;
    // An axis that is named also frees the content from the box's size, and texts stop wrapping.
    let is_row_of_items = flow.main_axis == 0 && node.child_count > 0;
    element.clip.horizontal = horizontal && is_row_of_items;
    element.clip.vertical = vertical && !is_row_of_items;

    if let Some(ratio) = node.style.get_aspect_ratio() {
        // Clay finds a height from a width, never the reverse.
        require(!matches!(sizing[0], Sizing::Fit(_)) && sizing[1] == Sizing::Fit(Limits::NONE))?;
        element.aspectRatio.aspectRatio = ratio;
    }
    Some(element)
}

pub(super) fn clips(element: &c::Clay_ElementDeclaration) -> bool {
    element.clip.horizontal || element.clip.vertical
}

/// Pins an absolute box to a corner of its parent, which takes one inset on each axis.
pub(super) fn floating(
    node: &SceneNode,
    parent: &SceneNode,
) -> Option<c::Clay_FloatingElementConfig> {
    let (inset, border) =
        (node.style.get_inset(node.direction), parent.style.get_border(parent.direction));
    let (is_right, x) = pin([inset.left, inset.right], [border.left, border.right])?;
    let (is_bottom, y) = pin([inset.top, inset.bottom], [border.top, border.bottom])?;
    let corner = match (is_right, is_bottom) {
        (false, false) => c::Clay_FloatingAttachPointType_CLAY_ATTACH_POINT_LEFT_TOP,
        (false, true) => c::Clay_FloatingAttachPointType_CLAY_ATTACH_POINT_LEFT_BOTTOM,
        (true, false) => c::Clay_FloatingAttachPointType_CLAY_ATTACH_POINT_RIGHT_TOP,
        (true, true) => c::Clay_FloatingAttachPointType_CLAY_ATTACH_POINT_RIGHT_BOTTOM,
    };
    Some(c::Clay_FloatingElementConfig {
        offset: c::Clay_Vector2 { x, y },
        attachPoints: c::Clay_FloatingAttachPoints { element: corner, parent: corner },
        attachTo: c::Clay_FloatingAttachToElement_CLAY_ATTACH_TO_PARENT,
        clipTo: c::Clay_FloatingClipToElement_CLAY_CLIP_TO_ATTACHED_PARENT,
        // SAFETY: as in `blank`.
        ..unsafe { mem::zeroed() }
    })
}

/// Whether a box hangs from the far edge of an axis, and its offset from that edge.
fn pin(insets: [Length; 2], borders: [f32; 2]) -> Option<(bool, f32)> {
    match insets.map(Length::kind) {
        [LengthKind::Px(near), LengthKind::Auto] => Some((false, near + borders[0])),
        [LengthKind::Auto, LengthKind::Px(far)] => Some((true, -far - borders[1])),
        _ => None,
    }
}

/// Clay's borders take no space, so here they count as padding.
fn padding(SceneNode { style, direction, .. }: &SceneNode) -> Option<c::Clay_Padding> {
    let (padding, border) = (style.get_padding(*direction), style.get_border(*direction));
    let sum = |padding, border| whole_pixels(padding)?.checked_add(whole_pixels(px(border))?);
    Some(c::Clay_Padding {
        left: sum(padding.left, border.left)?,
        right: sum(padding.right, border.right)?,
        top: sum(padding.top, border.top)?,
        bottom: sum(padding.bottom, border.bottom)?,
    })
}

fn alignment(flow: &Flow) -> c::Clay_ChildAlignment {
    let mut places = [flow.across; 2];
    places[flow.main_axis] = flow.along;
    c::Clay_ChildAlignment {
        x: match places[0] {
            Place::Start => c::Clay_LayoutAlignmentX_CLAY_ALIGN_X_LEFT,
            Place::Center => c::Clay_LayoutAlignmentX_CLAY_ALIGN_X_CENTER,
            Place::End => c::Clay_LayoutAlignmentX_CLAY_ALIGN_X_RIGHT,
        },
        y: match places[1] {
            Place::Start => c::Clay_LayoutAlignmentY_CLAY_ALIGN_Y_TOP,
            Place::Center => c::Clay_LayoutAlignmentY_CLAY_ALIGN_Y_CENTER,
            Place::End => c::Clay_LayoutAlignmentY_CLAY_ALIGN_Y_BOTTOM,
        },
    }
}

fn axis(sizing: Sizing) -> c::Clay_SizingAxis {
    use c::Clay_SizingAxis__bindgen_ty_1 as Size;
    let between = |min, max| Size { minMax: c::Clay_SizingMinMax { min, max } };
    let (type_, size) = match sizing {
        Sizing::Fit(it) => (c::Clay__SizingType_CLAY__SIZING_TYPE_FIT, between(it.min, it.max)),
        Sizing::Grow(it) => (c::Clay__SizingType_CLAY__SIZING_TYPE_GROW, between(it.min, it.max)),
        Sizing::Fixed(it) => (c::Clay__SizingType_CLAY__SIZING_TYPE_FIXED, between(it, it)),
        Sizing::Fraction(percent) => {
            let mut size = between(0.0, 0.0);
            size.percent = percent;
            (c::Clay__SizingType_CLAY__SIZING_TYPE_PERCENT, size)
        }
    };
    c::Clay_SizingAxis { size, type_ }
}
