//! Every style property, with every keyword that it takes.

use flexarena::{
    Align, BoxSizing, Definitions, Direction, Display, Edge, Error, FlexDirection, FlexWrap,
    GridAutoFlow, GridTemplate, Isolation, Justify, Length, NaturalSize, Overflow, PointerEvents,
    Position, Safety, Style, Visibility, percent, px,
};

use crate::argument::{AnyLength, Argument};
use crate::code::Code;
use crate::grid::{AnyLine, any_line, template};
use crate::source::Source;

/// Makes a value of one property.
pub(crate) type Kind = fn(&mut Source<'_>) -> Property;

/// Takes lines of `Variant: builder(argument: Type = generator, ..);`.
macro_rules! properties {
    ($($variant:ident: $builder:ident($($argument:ident: $type:ty = $make:expr),*);)*) => {
        /// One call to a builder of [`Style`].
        #[derive(Clone, Debug)]
        pub(crate) enum Property {
            $($variant($($type),*),)*
        }

        impl Property {
            pub(crate) const KINDS: &[Kind] = &[$(|source| Self::$variant($($make(source)),*),)*];

            fn apply(&self, style: Style, definitions: &mut Definitions) -> Result<Style, Error> {
                Ok(match self {
                    $(Self::$variant($($argument),*) => {
                        style.$builder($($argument.value(definitions)?),*)
                    })*
                })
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
    Width: width(value: AnyLength = size);
    Height: height(value: AnyLength = size);
    MinWidth: min_width(value: AnyLength = size);
    MinHeight: min_height(value: AnyLength = size);
    MaxWidth: max_width(value: AnyLength = size);
    MaxHeight: max_height(value: AnyLength = size);
    AspectRatio: aspect_ratio(value: f32 = factor);
    BoxSizing: box_sizing(value: BoxSizing = one_of(&[BoxSizing::ContentBox, BoxSizing::BorderBox]));
    Display: display(value: Display = one_of(DISPLAYS));
    Position: position(value: Position = one_of(POSITIONS));
    AlwaysContainingBlock: always_containing_block(value: bool = one_of(&[true, false]));
    Direction: direction(value: Direction = one_of(DIRECTIONS));
    FlexDirection: flex_direction(value: FlexDirection = one_of(FLEX_DIRECTIONS));
    FlexWrap: flex_wrap(value: FlexWrap = one_of(WRAPS));
    FlexBasis: flex_basis(value: AnyLength = size);
    FlexGrow: flex_grow(value: f32 = factor);
    FlexShrink: flex_shrink(value: f32 = factor);
    Order: order(value: i32 = order);
    JustifyContent: justify_content(value: Justify = one_of(JUSTIFICATIONS));
    JustifyContentSafety: justify_content_safety(value: Safety = one_of(SAFETIES));
    AlignContent: align_content(value: Justify = one_of(JUSTIFICATIONS));
    AlignContentSafety: align_content_safety(value: Safety = one_of(SAFETIES));
    AlignItems: align_items(value: Align = align);
    AlignItemsSafety: align_items_safety(value: Safety = one_of(SAFETIES));
    AlignSelf: align_self(value: Align = align);
    AlignSelfSafety: align_self_safety(value: Safety = one_of(SAFETIES));
    ColumnGap: column_gap(value: AnyLength = spacing);
    RowGap: row_gap(value: AnyLength = spacing);
    Margin: margin_at(edge: Edge = one_of(EDGES), value: AnyLength = spacing);
    Padding: padding_at(edge: Edge = one_of(EDGES), value: AnyLength = spacing);
    Border: border_at(edge: Edge = one_of(EDGES), value: f32 = factor);
    BorderLength: border_length_at(edge: Edge = one_of(EDGES), value: AnyLength = spacing);
    Inset: inset_at(edge: Edge = one_of(EDGES), value: AnyLength = spacing);
    OverflowX: overflow_x(value: Overflow = one_of(OVERFLOWS));
    OverflowY: overflow_y(value: Overflow = one_of(OVERFLOWS));
    JustifyItems: justify_items(value: Align = align);
    JustifyItemsSafety: justify_items_safety(value: Safety = one_of(SAFETIES));
    JustifySelf: justify_self(value: Align = align);
    JustifySelfSafety: justify_self_safety(value: Safety = one_of(SAFETIES));
    NaturalSize: natural_size(value: NaturalSize = natural_size);
    AspectRatioAuto: aspect_ratio_auto(value: bool = one_of(&[true, false]));
    ScrollbarWidth: scrollbar_width(value: f32 = thickness);
    YogaReferenceBaseline: yoga_reference_baseline(value: bool = one_of(&[true, false]));
    YogaStretchFlexBasis: yoga_stretch_flex_basis(value: bool = one_of(&[true, false]));
    YogaAbsoluteIgnoresPadding: yoga_absolute_ignores_padding(value: bool = one_of(&[true, false]));
    YogaAbsoluteInnerPercent: yoga_absolute_inner_percent(value: bool = one_of(&[true, false]));
    ZIndex: z_index(value: i32 = order);
    Isolation: isolation(value: Isolation = one_of(&[Isolation::Isolate, Isolation::Auto]));
    Visibility: visibility(value: Visibility = one_of(VISIBILITIES));
    PointerEvents: pointer_events(value: PointerEvents = one_of(POINTER_EVENTS));
    GridTemplate: grid_template(value: Box<GridTemplate> = template);
    GridAutoFlow: grid_auto_flow(value: GridAutoFlow = one_of(FLOWS));
    GridColumn: grid_column(start: AnyLine = any_line, end: AnyLine = any_line);
    GridRow: grid_row(start: AnyLine = any_line, end: AnyLine = any_line);
    GridColumnStart: grid_column_start(value: AnyLine = any_line);
    GridRowEnd: grid_row_end(value: AnyLine = any_line);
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
        |source| Self::Order(order(source)),
        |source| Self::Display(source.pick(MODES)),
        |source| Self::Margin(source.pick(&[Edge::Top, Edge::Bottom]), spacing(source)),
    ];

    /// The properties that an edit has a path of its own for.
    pub(crate) const TOGGLE_KINDS: &[Kind] = &[
        |source| Self::Inset(source.pick(EDGES), spacing(source)),
        |source| Self::Display(source.pick(DISPLAYS)),
        |source| Self::Position(source.pick(POSITIONS)),
        |source| Self::Direction(source.pick(DIRECTIONS)),
        |source| Self::Order(order(source)),
    ];

    /// Those of grids and their items.
    pub(crate) const GRID_KINDS: &[Kind] = &[
        |source| Self::GridTemplate(template(source)),
        |source| Self::GridAutoFlow(source.pick(FLOWS)),
        |source| Self::GridColumn(any_line(source), any_line(source)),
        |source| Self::GridRow(any_line(source), any_line(source)),
        |source| Self::GridColumnStart(any_line(source)),
        |source| Self::GridRowEnd(any_line(source)),
    ];

    /// That of a section of a list.
    pub(crate) fn section(source: &mut Source<'_>) -> Vec<Self> {
        vec![Self::FlexDirection(source.pick(FLEX_DIRECTIONS)), Self::FlexShrink(0.0)]
    }

    /// What makes a row its header.
    pub(crate) fn header(source: &mut Source<'_>) -> Vec<Self> {
        let inset = Self::Inset(source.pick(EDGES), AnyLength::Plain(px(0.0)));
        vec![Self::Position(Position::Sticky), inset, Self::ZIndex(source.pick(&[1, 1, -1]))]
    }

    /// A few that change how a box is shown.
    pub(crate) fn effect(source: &mut Source<'_>) -> Vec<Self> {
        match source.below(16) {
            0..6 => vec![Self::ZIndex(order(source))],
            6..10 => vec![
                Self::Position(Position::Sticky),
                Self::Inset(source.pick(EDGES), spacing(source)),
            ],
            10 | 11 => vec![Self::OverflowY(source.pick(OVERFLOWS)), Self::Height(size(source))],
            12 => vec![Self::Isolation(source.pick(&[Isolation::Isolate, Isolation::Auto]))],
            13 => vec![Self::Visibility(source.pick(VISIBILITIES))],
            14 => vec![Self::PointerEvents(source.pick(POINTER_EVENTS))],
            _ => vec![Self::Margin(source.pick(EDGES), spacing(source))],
        }
    }

    pub(crate) fn makes_layer(&self) -> bool {
        matches!(self, Self::ZIndex(_))
    }

    pub(crate) fn makes_grid(&self) -> bool {
        matches!(self, Self::Display(Display::Grid))
    }

    /// What some scripts start every style with, so that boxes of one kind meet each other.
    pub(crate) fn theme(source: &mut Source<'_>) -> Vec<Self> {
        match source.below(11) {
            0..4 => vec![],
            4..7 => vec![Self::Display(source.pick(MODES))],
            7 => vec![Self::OverflowY(Overflow::Scroll), Self::ScrollbarWidth(thickness(source))],
            _ => vec![Self::Display(Display::Grid), Self::GridTemplate(template(source))],
        }
    }

    /// The usual style of the box around a long list.
    pub(crate) fn window(source: &mut Source<'_>) -> Vec<Self> {
        vec![Self::FlexDirection(source.pick(FLEX_DIRECTIONS)), Self::OverflowY(Overflow::Scroll)]
    }

    /// That of the list.
    pub(crate) fn list(source: &mut Source<'_>) -> Vec<Self> {
        vec![
            Self::Display(source.pick(&[
                Display::Flex,
                Display::Flex,
                Display::Block,
                Display::Grid,
            ])),
            Self::GridTemplate(template(source)),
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
        let mut side =
            || AnyLength::Plain(px(source.number(&[20.0, 20.0, 19.2, 8.0, 33.3, 120.0])));
        vec![Self::Width(side()), Self::Height(side()), Self::FlexShrink(0.0)]
    }
}

/// `style` with `properties` set in order. A value gets the same handle in any `definitions`.
pub(crate) fn styled(
    style: Style,
    properties: &[Property],
    definitions: &mut Definitions,
) -> Style {
    let style = properties.iter().try_fold(style, |style, it| it.apply(style, definitions));
    style.expect("only valid values are generated")
}

fn one_of<T: Copy>(choices: &[T]) -> impl Fn(&mut Source<'_>) -> T {
    |source| source.pick(choices)
}

fn size(source: &mut Source<'_>) -> AnyLength {
    AnyLength::Plain(match source.below(9) {
        0..4 => {
            px(source.number(&[20.0, 0.0, 5.0, 10.0, 12.5, 30.0, 33.3, 50.0, 75.0, 100.0, 240.0]))
        }
        4 | 5 => percent(source.number(&[50.0, 0.0, 10.0, 25.0, 33.333, 80.0, 100.0, 150.0])),
        6 => source.pick(&[Length::AUTO, Length::AUTO, Length::STRETCH, Length::CONTENT]),
        7 => source.pick(&[Length::MIN_CONTENT, Length::MAX_CONTENT, Length::FIT_CONTENT]),
        _ => return AnyLength::calc(source),
    })
}

fn spacing(source: &mut Source<'_>) -> AnyLength {
    AnyLength::Plain(match source.below(9) {
        0..4 => px(source.number(&[10.0, 0.0, 0.25, 1.0, 2.5, 4.0, 7.3, 30.0, -5.0, -20.0])),
        4 | 5 => percent(source.number(&[10.0, 0.0, 3.0, 25.0, 50.0, -10.0])),
        6 => Length::AUTO,
        7 => return size(source),
        _ => return AnyLength::calc(source),
    })
}

fn natural_size(source: &mut Source<'_>) -> NaturalSize {
    let [width, height] = [(); 2].map(|()| source.number(&[16.0, 48.0, 0.0, 33.3, 150.0]));
    match source.below(8) {
        0..5 => NaturalSize::new(width, height),
        5 => NaturalSize::without_ratio(width, height),
        6 => NaturalSize::from_ratio(factor(source)),
        _ => NaturalSize::NONE,
    }
}

fn thickness(source: &mut Source<'_>) -> f32 {
    source.number(&[12.0, 0.0, 4.0, 7.5])
}

fn factor(source: &mut Source<'_>) -> f32 {
    source.number(&[1.0, 0.0, 0.25, 0.5, 1.5, 2.0, 3.0])
}

fn order(source: &mut Source<'_>) -> i32 {
    source.number(&[1.0, 0.0, -1.0, 2.0]) as i32
}

fn align(source: &mut Source<'_>) -> Align {
    if source.one_in(4) { Align::Baseline } else { source.pick(ALIGNMENTS) }
}

const MODES: &[Display] =
    &[Display::Block, Display::Block, Display::Flex, Display::FlowRoot, Display::Grid];
const DISPLAYS: &[Display] =
    &[Display::Flex, Display::None, Display::Contents, Display::Block, Display::Grid];
const POSITIONS: &[Position] =
    &[Position::Absolute, Position::Static, Position::Relative, Position::Fixed, Position::Sticky];
const VISIBILITIES: &[Visibility] = &[Visibility::Hidden, Visibility::Visible, Visibility::Inherit];
const POINTER_EVENTS: &[PointerEvents] =
    &[PointerEvents::None, PointerEvents::Auto, PointerEvents::Inherit];
const DIRECTIONS: &[Direction] = &[Direction::Rtl, Direction::Ltr, Direction::Inherit];
const WRAPS: &[FlexWrap] = &[FlexWrap::Wrap, FlexWrap::WrapReverse, FlexWrap::NoWrap];
const SAFETIES: &[Safety] = &[Safety::Safe, Safety::Unsafe, Safety::Normal];
const OVERFLOWS: &[Overflow] = {
    use Overflow::*;
    &[Hidden, Scroll, Clip, Visible]
};
const FLOWS: &[GridAutoFlow] = {
    use GridAutoFlow::*;
    &[Row, RowDense, Column, ColumnDense]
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
        Left,
        Right,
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
