//! The values of a node's properties, including those that the engine's style has no place for.

use flexarena::{
    BoxSizing, Direction, Display, Edges, Length, Overflow, Position, Style, Transform,
};
use flexarena_css::sides::assignments;

use super::anchor::Anchoring;
use super::effects::Holds;
use super::grid::Pieces;
use super::keywords::MEDIUM_BORDER;
use super::transform::Offset;

#[derive(Clone, Copy)]
pub(crate) struct Computed {
    /// Its border widths are as declared, whatever the border styles are.
    pub(super) style: Style,
    /// Only its border is used: 1 where the border's style is drawn, and 0 where it is `none`.
    pub(super) drawn_borders: Style,
    /// A bit for each effect that makes the box hold its absolute and fixed descendants.
    pub(super) effects: u16,
    /// Whether it has `will-change: position`, and so holds the absolute ones.
    pub(super) may_be_positioned: bool,
    pub(super) template: Pieces,
    /// Whether `display` has one of its inline values.
    pub(super) is_inline: bool,
    /// Whether the nearest ancestor with a box is a block.
    pub(super) is_in_block: bool,
    /// On each axis, whether the overflow is `auto`, which the style has as `Scroll`.
    pub(super) overflow_is_auto: [bool; 2],
    pub(super) inherited_direction: Direction,
    pub(crate) text_may_wrap: bool,
    pub(super) shown: Shown,
    pub(crate) anchoring: Anchoring,
}

/// The values of the [properties that only change how a box is shown](super::shown), in the order of their names there.
#[derive(Clone, Copy)]
pub(super) struct Shown {
    pub(super) transforms: [Option<Transform>; 4],
    pub(super) origin: [Offset; 2],
    pub(super) groups: [bool; 6],
}

impl Computed {
    /// CSS's initial values.
    pub(super) const INITIAL: Self = Self {
        drawn_borders: Style::new(),
        is_inline: true,
        ..Self::starting_at(
            Style::block()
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
            may_be_positioned: false,
            template: Pieces::of(style.get_grid_template()),
            is_inline: false,
            is_in_block: false,
            overflow_is_auto: [false; 2],
            inherited_direction: Direction::Ltr,
            text_may_wrap: true,
            shown: Shown { transforms: [None; 4], origin: [Offset::CENTER; 2], groups: [false; 6] },
            anchoring: Anchoring::INITIAL,
        }
    }

    pub(super) fn direction(&self) -> Direction {
        match self.style.get_direction() {
            Direction::Inherit => self.inherited_direction,
            direction => direction,
        }
    }

    /// What the effect with this name and bit makes the box hold.
    pub(super) fn effect(&self, name: &str, bit: u16) -> Holds {
        match self.effects & bit {
            0 if self.may_be_positioned && name == "will-change" => Holds::Absolute,
            0 => Holds::Nothing,
            _ => Holds::AbsoluteAndFixed,
        }
    }

    pub(super) fn set_effect(&mut self, name: &str, bit: u16, holds: Holds) {
        self.effects = self.effects & !bit | if holds == Holds::AbsoluteAndFixed { bit } else { 0 };
        if name == "will-change" {
            self.may_be_positioned = holds == Holds::Absolute;
        }
    }

    /// Refuses the values that the engine can honour alone, but not in this company.
    pub(super) fn check(&self) -> Result<(), &'static str> {
        let is_in_flow = !matches!(self.style.get_position(), Position::Absolute | Position::Fixed);
        if self.is_inline && self.is_in_block && is_in_flow {
            return Err(
                "an inline `display` in a block means inline layout, which is not supported",
            );
        }
        self.anchoring.check()
    }

    /// Whether the children are in the flow of a block.
    pub(super) fn holds_block_flow(&self) -> bool {
        match self.style.get_display() {
            Display::Contents => self.is_in_block,
            display => matches!(display, Display::Block | Display::FlowRoot),
        }
    }

    pub(crate) fn has_auto_overflow(&self) -> bool {
        self.overflow_is_auto.contains(&true)
    }

    /// Gives the node scrollbars. Where the overflow is `auto` there is none, as if all fitted.
    pub(crate) fn set_scrollbar(&mut self, width: f32) {
        self.style = self.style.scrollbar_width(width);
        if self.overflow_is_auto[0] {
            self.style = self.style.overflow_x(Overflow::Hidden);
        }
        if self.overflow_is_auto[1] {
            self.style = self.style.overflow_y(Overflow::Hidden);
        }
    }

    /// The style to lay the node out with.
    pub(crate) fn used_style(&self) -> Style {
        let holds_absolutes = self.style.get_always_containing_block() || self.effects != 0;
        let mut style = self.style.always_containing_block(holds_absolutes);
        if self.may_be_positioned && style.get_position() == Position::Static {
            style = style.position(Position::Relative).inset(Length::AUTO);
        }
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
