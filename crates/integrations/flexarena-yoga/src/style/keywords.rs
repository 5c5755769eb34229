//! The properties that take an enum, and what each of Yoga's numbers is to the engine.

use flexarena::{
    Align, BoxSizing, Direction, Display, FlexDirection, FlexWrap, Justify, Overflow, Position,
};

macro_rules! keywords {
    ($($name:ident = $initial:literal, $builder:ident: $type:ident = $($value:ident)*;)*) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Keyword {
            $($name,)*
        }

        impl Keyword {
            pub(super) const COUNT: usize = [$($initial),*].len();
            const INITIAL: [u8; Self::COUNT] = [$($initial),*];

            pub(super) fn value_count(self) -> u8 {
                match self {
                    $(Self::$name => [$($type::$value),*].len() as u8,)*
                }
            }
        }

        /// A style that has only the keywords, with the values that `value_of` gives.
        pub(super) fn in_engine(value_of: impl Fn(Keyword) -> u8) -> flexarena::Style {
            flexarena::Style::yoga()
                $(.$builder([$($type::$value),*][usize::from(value_of(Keyword::$name))]))*
        }
    };
}

// `YGAlign` is one enum for items and for lines, and a value of the other kind does what it does here.
// To layout, `YGOverflowHidden` is the same as visible.
keywords! {
    Direction = 0, direction: Direction = Inherit Ltr Rtl;
    FlexDirection = 0, flex_direction: FlexDirection = Column ColumnReverse Row RowReverse;
    JustifyContent = 0, justify_content: Justify = FlexStart Center FlexEnd SpaceBetween SpaceAround SpaceEvenly;
    AlignContent = 1, align_content: Justify =
        FlexStart FlexStart Center FlexEnd Stretch FlexStart SpaceBetween SpaceAround SpaceEvenly;
    AlignItems = 4, align_items: Align =
        FlexEnd FlexStart Center FlexEnd Stretch Baseline FlexEnd FlexEnd FlexEnd;
    AlignSelf = 0, align_self: Align =
        Auto FlexStart Center FlexEnd Stretch Baseline FlexEnd FlexEnd FlexEnd;
    PositionType = 1, position: Position = Static Relative Absolute;
    FlexWrap = 0, flex_wrap: FlexWrap = NoWrap Wrap WrapReverse;
    Overflow = 0, overflow: Overflow = Visible Visible Scroll;
    Display = 0, display: Display = Flex None Contents;
    BoxSizing = 0, box_sizing: BoxSizing = BorderBox ContentBox;
}

impl Keyword {
    pub(super) fn initial_values(uses_web_defaults: bool) -> [u8; Self::COUNT] {
        const ROW: u8 = 2;
        const STRETCH: u8 = 4;
        let mut values = Self::INITIAL;
        if uses_web_defaults {
            (values[Self::FlexDirection as usize], values[Self::AlignContent as usize]) =
                (ROW, STRETCH);
        }
        values
    }
}
