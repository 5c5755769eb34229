//! The values of a node's properties, including those that the engine's style has no place for.

use flexarena::{BoxSizing, Direction, Edges, Length, Position, Style};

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
    /// Whether the aspect ratio has `auto` beside it, and so ignores `box-sizing`.
    pub(super) ratio_is_of_content: bool,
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
            ratio_is_of_content: false,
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

    /// Refuses the values that the engine can honour alone, but not in this company.
    pub(super) fn check(&self) -> Result<(), &'static str> {
        let (style, direction) = (&self.style, self.direction());
        let Edges { left, right, .. } = style.get_inset(direction);
        let is_between_insets = left != Length::AUTO && right != Length::AUTO;
        if self.justifies_self && is_between_insets && style.get_position() == Position::Absolute {
            return Err("`justify-self` on an absolute box between two insets is not supported; \
                 use `auto` margins");
        }
        if self.ratio_is_of_content
            && style.get_aspect_ratio().is_some()
            && style.get_box_sizing() == BoxSizing::BorderBox
            && (style.get_padding(direction) != Style::new().get_padding(direction)
                || self.used_border(direction) != Edges::ZERO)
        {
            return Err(
                "`aspect-ratio` with both `auto` and a ratio is not supported on a box with \
                 padding or a border; leave out `auto`, or use `box-sizing: content-box`",
            );
        }
        Ok(())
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
