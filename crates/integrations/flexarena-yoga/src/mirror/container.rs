//! What passes between a container and its items while their results are worked out.

use flexarena::{Direction, FlexDirection, FlexWrap, LengthKind, Style};

/// What the results of a node's children depend on. It is all unrounded.
#[derive(Clone, Copy)]
pub(super) struct Container {
    /// In the root.
    pub(super) corner: [f64; 2],
    pub(super) size: [f32; 2],
    pub(super) content_size: [f32; 2],
    /// Zero for a row, and one for a column.
    main_axis: usize,
    gap: f32,
    wraps: bool,
    /// Whether it goes from the right, and from the bottom.
    pub(super) is_reversed: [bool; 2],
    direction: Direction,
    pub(super) is_hidden: bool,
    /// Yoga would measure its children again, as the width that is available to them may be new.
    pub(super) has_new_width: bool,
}

impl Container {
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
    pub(super) const HIDDEN: Self = Self { is_hidden: true, ..Self::AROUND_ROOT };
    pub(super) const UNKNOWN: Self = Self { size: [f32::NAN; 2], ..Self::AROUND_ROOT };

    pub(super) fn new(
        style: &Style,
        direction: Direction,
        corner: [f64; 2],
        size: [f32; 2],
        content_size: [f32; 2],
    ) -> Self {
        let flow = style.get_flex_direction();
        let main_axis =
            usize::from(matches!(flow, FlexDirection::Column | FlexDirection::ColumnReverse));
        let gap = match [style.get_column_gap(), style.get_row_gap()][main_axis].kind() {
            LengthKind::Px(pixels) => pixels,
            LengthKind::Percent(share) => share * content_size[main_axis] * 0.01,
            _ => 0.0,
        };
        Self {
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

    /// Whether it is the same but for its place.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let key =
            |it: &Self| (it.size, it.content_size, it.is_reversed, it.direction, it.is_hidden);
        key(self) == key(other)
    }
}

/// The margin boxes of some items, on each axis. `YGNodeLayoutGetHadOverflow` compares them with their container.
#[derive(Clone, Copy, Default)]
pub(super) struct OuterSizes {
    total: [f32; 2],
    largest: [f32; 2],
    count: u32,
    /// Whether a line has overflowed in one of them, or further inside.
    pub(super) has_overflow: bool,
}

impl OuterSizes {
    /// Of one box with an `outer` size.
    pub(super) fn of_box(outer: [f32; 2], is_in_flow: bool) -> Self {
        Self { total: outer, largest: outer, count: is_in_flow.into(), has_overflow: false }
    }

    pub(super) fn add(&mut self, other: &Self) {
        for axis in 0..2 {
            self.total[axis] += other.total[axis];
            self.largest[axis] = self.largest[axis].max(other.largest[axis]);
        }
        self.count += other.count;
        self.has_overflow |= other.has_overflow;
    }

    /// Adds to those of one box whether its own `items` overflow it.
    pub(super) fn holding(self, items: &Self, container: &Container) -> Self {
        let (axis, gaps) =
            (container.main_axis, container.gap * items.count.saturating_sub(1) as f32);
        let needed = if container.wraps { items.largest[axis] } else { items.total[axis] + gaps };
        let room = container.content_size[axis];
        let overflows = needed - room > 1e-4 + 1e-6 * room;
        Self { has_overflow: overflows || items.has_overflow, ..self }
    }

    /// What its parent gets to know: nothing of a box that is not in the flow.
    pub(super) fn in_flow(&self) -> Self {
        if self.count > 0 { *self } else { Self::default() }
    }
}
