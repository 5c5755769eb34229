//! Every style property, with every keyword that it takes.

use flexarena::{
    Align, BoxSizing, Direction, Display, Edge, FlexDirection, FlexWrap, Justify, Length, Overflow,
    Position, Safety, Style, percent, px,
};

use crate::code::Code;
use crate::source::Source;

/// Makes a value of one property.
pub(crate) type Kind = fn(&mut Source<'_>) -> Property;

/// Takes lines of `Variant: builder(argument: Type = generator, ..);`.
macro_rules! properties {
    ($($variant:ident: $builder:ident($($argument:ident: $type:ty = $make:expr),*);)*) => {
        /// One call to a builder of [`Style`].
        #[derive(Clone, Copy, Debug)]
        pub(crate) enum Property {
            $($variant($($type),*),)*
        }

        impl Property {
            pub(crate) const KINDS: &[Kind] = &[$(|source| Self::$variant($($make(source)),*),)*];

            fn apply(self, style: Style) -> Style {
                match self {
                    $(Self::$variant($($argument),*) => style.$builder($($argument),*),)*
                }
            }

            pub(crate) fn builder_call(&self) -> String {
                let (builder, arguments) = match self {
                    $(Self::$variant($($argument),*) => {
                        (stringify!($builder), [$($argument.code()),*].join(", "))
                    })*
                };
                format!(".{builder}({arguments})")
            }
        }
    };
}

properties! {
    Width: width(value: Length = size);
    Height: height(value: Length = size);
    MinWidth: min_width(value: Length = size);
    MinHeight: min_height(value: Length = size);
    MaxWidth: max_width(value: Length = size);
    MaxHeight: max_height(value: Length = size);
    AspectRatio: aspect_ratio(value: f32 = factor);
    BoxSizing: box_sizing(value: BoxSizing = one_of(&[BoxSizing::ContentBox, BoxSizing::BorderBox]));
    Display: display(value: Display = one_of(DISPLAYS));
    Position: position(value: Position = one_of(POSITIONS));
    AlwaysContainingBlock: always_containing_block(value: bool = one_of(&[true, false]));
    Direction: direction(value: Direction = one_of(DIRECTIONS));
    FlexDirection: flex_direction(value: FlexDirection = one_of(FLEX_DIRECTIONS));
    FlexWrap: flex_wrap(value: FlexWrap = one_of(WRAPS));
    FlexBasis: flex_basis(value: Length = size);
    FlexGrow: flex_grow(value: f32 = factor);
    FlexShrink: flex_shrink(value: f32 = factor);
    JustifyContent: justify_content(value: Justify = one_of(JUSTIFICATIONS));
    JustifyContentSafety: justify_content_safety(value: Safety = one_of(SAFETIES));
    AlignContent: align_content(value: Justify = one_of(JUSTIFICATIONS));
    AlignContentSafety: align_content_safety(value: Safety = one_of(SAFETIES));
    AlignItems: align_items(value: Align = align);
    AlignItemsSafety: align_items_safety(value: Safety = one_of(SAFETIES));
    AlignSelf: align_self(value: Align = align);
    AlignSelfSafety: align_self_safety(value: Safety = one_of(SAFETIES));
    ColumnGap: column_gap(value: Length = spacing);
    RowGap: row_gap(value: Length = spacing);
    Margin: margin_at(edge: Edge = one_of(EDGES), value: Length = spacing);
    Padding: padding_at(edge: Edge = one_of(EDGES), value: Length = spacing);
    Border: border_at(edge: Edge = one_of(EDGES), value: f32 = factor);
    Inset: inset_at(edge: Edge = one_of(EDGES), value: Length = spacing);
    OverflowX: overflow_x(value: Overflow = one_of(OVERFLOWS));
    OverflowY: overflow_y(value: Overflow = one_of(OVERFLOWS));
}

impl Property {
    /// The properties that decide a layout's shape, and so deserve to come up more often.
    pub(crate) const COMMON_KINDS: &[Kind] = &[
        |source| Self::Width(size(source)),
        |source| Self::Height(size(source)),
        |source| Self::FlexDirection(source.pick(FLEX_DIRECTIONS)),
        |source| Self::FlexWrap(source.pick(WRAPS)),
        |source| Self::FlexGrow(factor(source)),
        |source| Self::Position(source.pick(POSITIONS)),
        |source| Self::AlignItems(align(source)),
    ];

    /// The properties that an edit has a path of its own for.
    pub(crate) const TOGGLE_KINDS: &[Kind] = &[
        |source| Self::Inset(source.pick(EDGES), spacing(source)),
        |source| Self::Display(source.pick(DISPLAYS)),
        |source| Self::Position(source.pick(POSITIONS)),
        |source| Self::Direction(source.pick(DIRECTIONS)),
    ];

    /// The usual style of the box around a long list.
    pub(crate) fn window(source: &mut Source<'_>) -> Vec<Self> {
        vec![Self::FlexDirection(source.pick(FLEX_DIRECTIONS)), Self::OverflowY(Overflow::Scroll)]
    }

    /// That of the list.
    pub(crate) fn list(source: &mut Source<'_>) -> Vec<Self> {
        vec![
            Self::FlexDirection(source.pick(FLEX_DIRECTIONS)),
            Self::FlexWrap(source.pick(WRAPS)),
            Self::FlexShrink(factor(source)),
            Self::AlignContent(source.pick(&[
                Justify::FlexStart,
                Justify::Normal,
                Justify::Center,
            ])),
            Self::OverflowY(source.pick(OVERFLOWS)),
        ]
    }

    /// That of its rows, with the width and the height first.
    pub(crate) fn row(source: &mut Source<'_>) -> Vec<Self> {
        let mut side = || px(source.number(&[20.0, 20.0, 19.2, 8.0, 33.3, 120.0]));
        vec![Self::Width(side()), Self::Height(side()), Self::FlexShrink(0.0)]
    }
}

/// `style` with `properties` set in order.
pub(crate) fn styled(style: Style, properties: &[Property]) -> Style {
    properties.iter().fold(style, |style, property| property.apply(style))
}

fn one_of<T: Copy>(choices: &[T]) -> impl Fn(&mut Source<'_>) -> T {
    |source| source.pick(choices)
}

fn size(source: &mut Source<'_>) -> Length {
    match source.below(8) {
        0..4 => {
            px(source.number(&[20.0, 0.0, 5.0, 10.0, 12.5, 30.0, 33.3, 50.0, 75.0, 100.0, 240.0]))
        }
        4 | 5 => percent(source.number(&[50.0, 0.0, 10.0, 25.0, 33.333, 80.0, 100.0, 150.0])),
        6 => source.pick(&[Length::AUTO, Length::AUTO, Length::STRETCH, Length::CONTENT]),
        _ => source.pick(&[Length::MIN_CONTENT, Length::MAX_CONTENT, Length::FIT_CONTENT]),
    }
}

fn spacing(source: &mut Source<'_>) -> Length {
    match source.below(8) {
        0..4 => px(source.number(&[10.0, 0.0, 0.25, 1.0, 2.5, 4.0, 7.3, 30.0, -5.0, -20.0])),
        4 | 5 => percent(source.number(&[10.0, 0.0, 3.0, 25.0, 50.0, -10.0])),
        6 => Length::AUTO,
        _ => size(source),
    }
}

fn factor(source: &mut Source<'_>) -> f32 {
    source.number(&[1.0, 0.0, 0.25, 0.5, 1.5, 2.0, 3.0])
}

fn align(source: &mut Source<'_>) -> Align {
    if source.one_in(4) { Align::Baseline } else { source.pick(ALIGNMENTS) }
}

const DISPLAYS: &[Display] = &[Display::Flex, Display::None, Display::Contents];
const POSITIONS: &[Position] = &[Position::Absolute, Position::Static, Position::Relative];
const DIRECTIONS: &[Direction] = &[Direction::Rtl, Direction::Ltr, Direction::Inherit];
const WRAPS: &[FlexWrap] = &[FlexWrap::Wrap, FlexWrap::WrapReverse, FlexWrap::NoWrap];
const SAFETIES: &[Safety] = &[Safety::Safe, Safety::Unsafe, Safety::Normal];
const OVERFLOWS: &[Overflow] = {
    use Overflow::*;
    &[Hidden, Scroll, Clip, Visible]
};
const FLEX_DIRECTIONS: &[FlexDirection] = {
    use FlexDirection::*;
    &[Column, ColumnReverse, Row, RowReverse]
};
const EDGES: &[Edge] = {
    use Edge::*;
    &[All, Left, Top, Right, Bottom, Start, End, Horizontal, Vertical]
};
const ALIGNMENTS: &[Align] = {
    use Align::*;
    &[
        Center,
        Auto,
        Normal,
        Stretch,
        FlexStart,
        FlexEnd,
        Start,
        End,
        SelfStart,
        SelfEnd,
        LastBaseline,
    ]
};
const JUSTIFICATIONS: &[Justify] = {
    use Justify::*;
    &[
        Center,
        Normal,
        Stretch,
        FlexStart,
        FlexEnd,
        Start,
        End,
        Left,
        Right,
        SpaceBetween,
        SpaceAround,
        SpaceEvenly,
    ]
};
