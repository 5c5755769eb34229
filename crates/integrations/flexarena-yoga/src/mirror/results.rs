//! What Yoga says of a box, from what the engine does.

use flexarena::{
    Direction, Display, Edges, Error, FlexDirection, FlexWrap, Length, LengthKind, NodeId,
    Position, Style, YogaRounding,
};

use super::Mirror;
use super::root::relative_offset;
use crate::node::{Flags, NodeRef, Results};

/// What the results of a node's children depend on. It is all unrounded.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    /// In the root.
    pub(super) corner: [f64; 2],
    size: [f32; 2],
    content_size: [f32; 2],
    /// Zero for a row, and one for a column.
    main_axis: usize,
    gap: f32,
    wraps: bool,
    /// Whether it goes from the right, and from the bottom.
    is_reversed: [bool; 2],
    direction: Direction,
    is_hidden: bool,
    /// Yoga would measure its children again, as the width that is available to them may be new.
    pub(super) has_new_width: bool,
}

impl Frame {
    pub(super) const AROUND_ROOT: Self = Self {
        corner: [0.0; 2],
        size: [0.0; 2],
        content_size: [0.0; 2],
        main_axis: 0,
        gap: 0.0,
        wraps: false,
        is_reversed: [false; 2],
        direction: Direction::Inherit,
        is_hidden: false,
        has_new_width: false,
    };
    pub(super) const UNKNOWN: Self = Self { size: [f32::NAN; 2], ..Self::AROUND_ROOT };

    /// Whether it is the same but for its place.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let key =
            |it: &Self| (it.size, it.content_size, it.is_reversed, it.direction, it.is_hidden);
        key(self) == key(other)
    }
}

/// What some items ask of their container's lines, on each axis.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    total: [f32; 2],
    largest: [f32; 2],
    count: u32,
    /// Whether a line has overflowed in one of them, or further inside.
    pub(super) has_overflow: bool,
}

impl Load {
    pub(super) fn add(&mut self, other: &Self) {
        for axis in 0..2 {
            self.total[axis] += other.total[axis];
            self.largest[axis] = self.largest[axis].max(other.largest[axis]);
        }
        self.count += other.count;
        self.has_overflow |= other.has_overflow;
    }

    /// This load of one box, which has a `frame` and some `items`.
    pub(super) fn holding(self, items: &Self, frame: &Frame) -> Self {
        let (axis, gaps) = (frame.main_axis, frame.gap * items.count.saturating_sub(1) as f32);
        let needed = if frame.wraps { items.largest[axis] } else { items.total[axis] + gaps };
        let room = frame.content_size[axis];
        let overflows = needed - room > 1e-4 + 1e-6 * room;
        Self { has_overflow: overflows || items.has_overflow, ..self }
    }

    /// What its parent gets to know: nothing of a box that is not in the flow.
    pub(super) fn in_flow(&self) -> Self {
        if self.count > 0 { *self } else { Self::default() }
    }
}

impl Mirror {
    /// A node's results but for `had_overflow`, and its frame. Then its load, unless its children take its place.
    #[inline]
    pub(super) fn results(
        &self,
        node: NodeRef,
        id: NodeId,
        around: &Frame,
        root_position: Option<Edges>,
    ) -> Result<(Results, Frame, Option<Load>), Error> {
        let style = self.tree.style(id)?;
        if around.is_hidden || style.get_display() == Display::None {
            return Ok((
                Results::WITHOUT_BOX,
                Frame { is_hidden: true, ..Frame::AROUND_ROOT },
                Some(Load::default()),
            ));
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
        let load = Load {
            total: outer,
            largest: outer,
            count: (style.get_position() != Position::Absolute).into(),
            has_overflow: false,
        };
        let frame = if node.child_count() > 0 {
            frame(style, direction, corner, size, content_size)
        } else {
            Frame::UNKNOWN
        };
        Ok((results, frame, Some(load)))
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
    around: &Frame,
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

fn frame(
    style: &Style,
    direction: Direction,
    corner: [f64; 2],
    size: [f32; 2],
    content_size: [f32; 2],
) -> Frame {
    let flow = style.get_flex_direction();
    let main_axis =
        usize::from(matches!(flow, FlexDirection::Column | FlexDirection::ColumnReverse));
    let gap = match [style.get_column_gap(), style.get_row_gap()][main_axis].kind() {
        LengthKind::Px(pixels) => pixels,
        LengthKind::Percent(share) => share * content_size[main_axis] * 0.01,
        _ => 0.0,
    };
    Frame {
        corner,
        size,
        content_size,
        main_axis,
        gap,
        wraps: style.get_flex_wrap() != FlexWrap::NoWrap,
        is_reversed: [
            (direction == Direction::Rtl) != (flow == FlexDirection::RowReverse),
            flow == FlexDirection::ColumnReverse,
        ],
        direction,
        is_hidden: false,
        has_new_width: false,
    }
}
