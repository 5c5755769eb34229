//! The values of a node's properties, including those that the engine's style has no place for.

use flexarena::{BoxSizing, Direction, Edges, Position, Style};

use super::keywords::MEDIUM_BORDER;
use super::sides::assignments;

#[derive(Clone, Copy)]
pub(crate) struct Computed {
    /// Its border widths are as declared, whatever the border styles are.
    pub(super) style: Style,
    /// Only its border is used: 1 where the border's style is drawn, and 0 where it is `none`.
    pub(super) drawn_borders: Style,
    /// A bit for each property that can make a box hold its absolute descendants.
    pub(super) effects: u16,
    /// Whether `justify-self` asks for anything but the usual.
    pub(super) justifies_self: bool,
    pub(super) inherited_direction: Direction,
    pub(crate) text_may_wrap: bool,
}

impl Computed {
    /// CSS's initial values, apart from `display`.
    pub(super) const INITIAL: Self = Self {
        drawn_borders: Style::new(),
        ..Self::starting_at(
            Style::new()
                .position(Position::Static)
                .box_sizing(BoxSizing::ContentBox)
                .direction(Direction::Ltr)
                .border(MEDIUM_BORDER),
        )
    };

    pub(super) const fn starting_at(style: Style) -> Self {
        Self {
            style,
            drawn_borders: Style::new().border(1.0),
            effects: 0,
            justifies_self: false,
            inherited_direction: Direction::Ltr,
            text_may_wrap: true,
        }
    }

    pub(super) fn direction(&self) -> Direction {
        match self.style.get_direction() {
            Direction::Inherit => self.inherited_direction,
            direction => direction,
        }
    }

    /// The style to lay the node out with.
    pub(crate) fn used_style(&self) -> Style {
        let holds_absolutes = self.style.get_always_containing_block() || self.effects != 0;
        let style = self.style.always_containing_block(holds_absolutes);
        if self.drawn_borders == Style::new().border(1.0) {
            return style;
        }
        let (ltr, rtl) = (self.used_border(Direction::Ltr), self.used_border(Direction::Rtl));
        let set = |edges: Vec<_>| {
            edges.into_iter().fold(style, |style, (edge, width)| style.border_at(edge, width))
        };
        // A mix of physical and logical styles may be right in only one direction.
        let in_both = set(assignments(ltr, rtl));
        let needed = self.used_border(self.direction());
        if in_both.get_border(self.direction()) == needed {
            in_both
        } else {
            set(assignments(rtl, rtl))
        }
    }

    fn used_border(&self, direction: Direction) -> Edges {
        let width = self.style.get_border(direction);
        let drawn = self.drawn_borders.get_border(direction);
        Edges {
            left: width.left * drawn.left,
            top: width.top * drawn.top,
            right: width.right * drawn.right,
            bottom: width.bottom * drawn.bottom,
        }
    }
}
