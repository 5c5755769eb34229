//! What Yoga says of a box, from what the engine does.

use flexarena::{Direction, Display, Edges, Error, Length, NodeId, Position, Style, YogaRounding};

use super::Mirror;
use super::container::{Container, OuterSizes};
use super::style::relative_offset;
use crate::node::{Flags, NodeRef, Results};

impl Mirror {
    /// A node's results but for `had_overflow`, and what it is as a container. Then its outer size, unless its
    /// children take its place.
    #[inline]
    pub(super) fn results(
        &self,
        node: NodeRef,
        id: NodeId,
        around: &Container,
        root_position: Option<Edges>,
    ) -> Result<(Results, Container, Option<OuterSizes>), Error> {
        let style = self.tree.style(id)?;
        if around.is_hidden || style.get_display() == Display::None {
            return Ok((Results::WITHOUT_BOX, Container::HIDDEN, Some(OuterSizes::default())));
        }
        if style.get_display() == Display::Contents {
            return Ok((Results::WITHOUT_BOX, *around, None));
        }
        let layout = self.tree.unrounded_layout(id)?;
        let (size, direction) = ([layout.width(), layout.height()], layout.direction());
        let margin = without_auto(layout.margin(), style.get_margin(direction));
        let position = root_position.unwrap_or_else(|| {
            position(style, direction, [layout.x(), layout.y()], size, margin, around)
        });
        let corner = [
            around.corner[0] + f64::from(position.left),
            around.corner[1] + f64::from(position.top),
        ];

        let (scale, is_text) = (node.config.get().settings().scale, node.has(Flags::TEXT));
        let (left, width) = round_span(position.left, corner[0], size[0], scale, is_text);
        let (top, height) = round_span(position.top, corner[1], size[1], scale, is_text);
        let (border, padding) = (layout.border(), layout.padding());
        let results = Results {
            position: Edges { left, top, ..position },
            size: [width, height],
            margin,
            border,
            padding,
            direction,
            had_overflow: false,
        };

        let (inset, margins) = ((border + padding).sums(), margin.sums());
        let content_size = [size[0] - inset.width, size[1] - inset.height];
        let outer = [size[0] + margins.width, size[1] + margins.height];
        let outer_sizes = OuterSizes::of_box(outer, style.get_position() != Position::Absolute);
        let container = if node.child_count() > 0 {
            Container::new(style, direction, corner, size, content_size)
        } else {
            Container::UNKNOWN
        };
        Ok((results, container, Some(outer_sizes)))
    }
}

/// The rounded position and size on one axis, of a box at `position` in its parent and `in_root` in the root.
#[inline]
fn round_span(position: f32, in_root: f64, size: f32, scale: f32, is_text: bool) -> (f32, f32) {
    if scale == 0.0 {
        return (position, size);
    }
    let scale = f64::from(scale);
    let (position, edges) = YogaRounding::span(
        f64::from(position) * scale,
        in_root * scale,
        f64::from(size) * scale,
        is_text,
    );
    let logical = |pixels: f64| (pixels / scale) as f32;
    (logical(position), logical(edges.end) - logical(edges.start))
}

fn without_auto(used: Edges, styled: Edges<Length>) -> Edges {
    let side = |used: f32, styled: Length| if styled == Length::AUTO { 0.0 } else { used };
    Edges {
        left: side(used.left, styled.left),
        top: side(used.top, styled.top),
        right: side(used.right, styled.right),
        bottom: side(used.bottom, styled.bottom),
    }
}

/// Yoga's right and bottom are distances only where the parent goes from that side. Elsewhere they are
/// the margin and the relative offset.
fn position(
    style: &Style,
    direction: Direction,
    corner: [f32; 2],
    size: [f32; 2],
    margin: Edges,
    around: &Container,
) -> Edges {
    let is_offset = style.get_inset(direction) != Style::new().get_inset(direction);
    let offset =
        if is_offset { relative_offset(style, direction, around.content_size) } else { [0.0; 2] };
    let far = |axis: usize, margin: f32| {
        if around.is_reversed[axis] {
            around.size[axis] - size[axis] - corner[axis]
        } else {
            margin + offset[axis]
        }
    };
    Edges {
        left: corner[0],
        top: corner[1],
        right: far(0, margin.right),
        bottom: far(1, margin.bottom),
    }
}
