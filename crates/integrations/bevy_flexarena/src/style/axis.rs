//! A style's properties by axis.

use flexarena::{Direction, Edge, Edges, Length, LengthKind, Overflow, Style};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    X,
    Y,
}

macro_rules! by_axis {
    ($($get:ident, $set:ident: $type:ty = $get_x:ident $get_y:ident $set_x:ident $set_y:ident;)*) => {$(
        pub(super) fn $get(self, style: &Style) -> $type {
            self.pick(style.$get_x(), style.$get_y())
        }

        pub(super) fn $set(self, style: &mut Style, value: $type) {
            *style = if self == Self::X { style.$set_x(value) } else { style.$set_y(value) };
        }
    )*};
}

macro_rules! by_side {
    ($($get:ident, $set:ident = $get_all:ident $set_at:ident;)*) => {$(
        pub(super) fn $get(self, style: &Style) -> [Length; 2] {
            let Edges { left, top, right, bottom } = style.$get_all(Direction::Ltr);
            self.pick([left, right], [top, bottom])
        }

        pub(super) fn $set(self, style: &mut Style, [near, far]: [Length; 2]) {
            let edges = self.pick([Edge::Left, Edge::Right], [Edge::Top, Edge::Bottom]);
            *style = style.$set_at(edges[0], near).$set_at(edges[1], far);
        }
    )*};
}

impl Axis {
    pub(super) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(super) fn pick<T>(self, x: T, y: T) -> T {
        if self == Self::X { x } else { y }
    }

    pub(super) fn other(self) -> Self {
        self.pick(Self::Y, Self::X)
    }

    pub(super) fn overflow(self, style: &Style) -> Overflow {
        self.pick(style.get_overflow_x(), style.get_overflow_y())
    }

    /// The sum of those that are in pixels.
    pub(super) fn border_and_padding(self, style: &Style) -> f32 {
        [self.borders(style), self.paddings(style)]
            .as_flattened()
            .iter()
            .filter_map(|&it| pixels(it))
            .sum()
    }

    by_axis! { size, set_size: Length = get_width get_height width height;
        min, set_min: Length = get_min_width get_min_height min_width min_height;
        max, set_max: Length = get_max_width get_max_height max_width max_height;
    }

    by_side! {
        insets, set_insets = get_inset inset_at;
        margins, set_margins = get_margin margin_at;
        borders, set_borders = get_border_length border_length_at;
        paddings, set_paddings = get_padding padding_at;
    }
}

pub(super) fn pixels(length: Length) -> Option<f32> {
    if let LengthKind::Px(pixels) = length.kind() { Some(pixels) } else { None }
}

pub(super) fn is_percent(length: Length) -> bool {
    matches!(length.kind(), LengthKind::Percent(_))
}
