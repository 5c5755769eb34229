//! Values that between them have every property, keyword, edge and kind of length.

use anyhow::Result;
use flexarena::{
    Align, BoxSizing, Calc, Definitions, Direction, Display, Edge, FlexDirection, FlexWrap,
    GridAreas, GridAutoFlow, GridLine, GridTemplate, Justify, Layout, Length, NaturalSize,
    Overflow, PortableStyle, Position, Rounding, Safety, Style, Track, Tracks, Tree, fr, line,
    percent, px, span,
};
use flexarena_released::Keywords;

pub(crate) const EDGES: [Edge; 9] = {
    use Edge::*;
    [Left, Top, Right, Bottom, Start, End, Horizontal, Vertical, All]
};

pub(crate) const LENGTHS: [Length; 14] = [
    Length::AUTO,
    Length::MIN_CONTENT,
    Length::MAX_CONTENT,
    Length::FIT_CONTENT,
    Length::STRETCH,
    Length::CONTENT,
    px(0.0),
    px(0.1),
    px(-12.0),
    px(1e-7),
    px(Length::LIMIT),
    percent(0.0),
    percent(33.333),
    percent(-150.0),
];

pub(crate) const NATURAL_SIZES: [NaturalSize; 4] = [
    NaturalSize::NONE,
    NaturalSize::new(48.0, 24.5),
    NaturalSize::without_ratio(300.0, 150.0),
    NaturalSize::from_ratio(1.5),
];

pub(crate) const GRID_LINES: [GridLine; 4] = [GridLine::AUTO, line(2), line(-1), span(3)];

pub(crate) const GRID_FLOWS: [GridAutoFlow; 4] = {
    use GridAutoFlow::*;
    [Row, Column, RowDense, ColumnDense]
};

/// A stored style leaves these out, but a user may store a keyword on its own.
pub(crate) const INITIAL_KEYWORDS: Keywords = (
    Display::Flex,
    Position::Relative,
    Direction::Inherit,
    BoxSizing::BorderBox,
    FlexDirection::Row,
    FlexWrap::NoWrap,
    Justify::Normal,
    Align::Auto,
    Safety::Normal,
    Overflow::Visible,
);

pub(crate) fn styles() -> Vec<Style> {
    let mut styles = vec![Style::new(), every_property()];
    macro_rules! each {
        ($($builder:ident)*: $type:ident $($variant:ident)*) => {
            for value in [$($type::$variant),*] {
                styles.push(Style::new()$(.$builder(value))*);
            }
        };
    }
    each!(display: Display None Contents Block FlowRoot Grid);
    each!(position: Position Static Absolute Fixed);
    each!(direction: Direction Ltr Rtl);
    each!(flex_direction: FlexDirection RowReverse Column ColumnReverse);
    each!(flex_wrap: FlexWrap Wrap WrapReverse);
    each!(overflow_x overflow_y: Overflow Clip Hidden Scroll);
    each!(align_items align_self: Align Auto Normal Stretch FlexStart FlexEnd Center Start End);
    each!(align_items align_self: Align SelfStart SelfEnd Baseline LastBaseline);
    each!(justify_content align_content: Justify Stretch FlexStart FlexEnd Center Start End Left);
    each!(justify_content align_content: Justify Right SpaceBetween SpaceAround SpaceEvenly);
    each!(justify_items justify_self: Align Left Right);
    each!(grid_auto_flow: GridAutoFlow Column RowDense ColumnDense);
    styles.extend(LENGTHS.map(|length| Style::new().flex_basis(length).max_width(length)));
    styles.extend(EDGES.map(|edge| {
        let style = Style::new().margin_at(edge, Length::AUTO).border_at(edge, 2.0);
        style.padding_at(edge, percent(3.0)).inset_at(edge, px(-4.0))
    }));
    // Where a physical and a logical edge name one side, the order decides.
    styles.push(Style::new().margin_at(Edge::Left, px(1.0)).margin_at(Edge::Start, px(2.0)));
    styles.push(Style::new().margin_at(Edge::Start, px(2.0)).margin_at(Edge::Left, px(1.0)));
    styles
}

fn every_property() -> Style {
    Style::new()
        .display(Display::Contents)
        .position(Position::Absolute)
        .always_containing_block(true)
        .direction(Direction::Rtl)
        .box_sizing(BoxSizing::ContentBox)
        .size(px(120.5), percent(40.0))
        .min_width(Length::MIN_CONTENT)
        .min_height(Length::FIT_CONTENT)
        .max_width(Length::MAX_CONTENT)
        .max_height(Length::STRETCH)
        .aspect_ratio(16.0 / 9.0)
        .flex_direction(FlexDirection::Column)
        .flex_wrap(FlexWrap::Wrap)
        .flex_basis(Length::CONTENT)
        .flex_grow(2.5)
        .flex_shrink(0.0)
        .justify_content(Justify::Center)
        .justify_content_safety(Safety::Safe)
        .align_content(Justify::End)
        .align_content_safety(Safety::Unsafe)
        .align_items(Align::FlexEnd)
        .align_items_safety(Safety::Safe)
        .align_self(Align::SelfEnd)
        .align_self_safety(Safety::Unsafe)
        .column_gap(px(6.0))
        .row_gap(percent(7.0))
        .overflow_x(Overflow::Hidden)
        .overflow_y(Overflow::Scroll)
        .margin(px(-1.0))
        .margin_at(Edge::End, Length::AUTO)
        .border(2.0)
        .border_at(Edge::Top, 3.0)
        .padding(px(4.0))
        .padding_at(Edge::Start, percent(5.0))
        .inset_at(Edge::Bottom, px(8.0))
        .border_length_at(Edge::End, percent(1.5))
        .justify_self(Align::Center)
        .justify_self_safety(Safety::Safe)
        .justify_items(Align::End)
        .justify_items_safety(Safety::Unsafe)
        .natural_size(NATURAL_SIZES[1])
        .aspect_ratio_auto(true)
        .scrollbar_width(12.0)
        .grid_column_start(line(2))
        .grid_column_end(span(3))
        .grid_row_start(span(2))
        .grid_row_end(line(-1))
        .yoga_reference_baseline(true)
        .yoga_stretch_flex_basis(true)
        .yoga_absolute_ignores_padding(true)
        .yoga_absolute_inner_percent(true)
}

pub(crate) fn calculations() -> Result<[Calc; 2]> {
    Ok([percent(50.0) - px(12.0), "clamp(8px, min(10% + 1px, 40px), max(5%, 30px))".parse()?])
}

pub(crate) fn grid_template() -> Result<GridTemplate> {
    let tracks = |css| Definitions::new().parse::<Tracks>(css);
    Ok(GridTemplate::new()
        .columns(tracks("[a b] 10px repeat(auto-fill, minmax(20%, 1fr) [c])")?)
        .rows(tracks("repeat(2, min-content max-content) fit-content(30px) auto")?)
        .auto_columns([fr(2.0)])
        .auto_rows([Track::AUTO, fr(0.5)])
        .areas(r#""head head" ". body""#.parse::<GridAreas>()?))
}

/// A style with each kind of handle, one with calculations on its sides, and two without handles.
pub(crate) fn portable_styles() -> Result<Vec<PortableStyle>> {
    let mut definitions = Definitions::new();
    let rows: Tracks = definitions.parse("repeat(auto-fit, calc(10% + 2px))")?;
    let style = Style::grid(definitions.define(grid_template()?.rows(rows))?)
        .width(definitions.parse::<Length>("min(50%, 300px)")?)
        .grid_row_start(definitions.parse::<GridLine>("head")?)
        .grid_column_end(definitions.parse::<GridLine>("span 2 c")?);
    let sides = Style::new()
        .margin(definitions.parse::<Length>("calc(1% - 2px)")?)
        .padding_at(Edge::Start, definitions.parse::<Length>("max(3%, 4px)")?)
        .inset_at(Edge::Top, definitions.parse::<Length>("clamp(5px, 6%, 70px)")?);
    let styles = [style, sides, every_property(), Style::new()];
    styles.into_iter().map(|style| Ok(PortableStyle::new(style, &definitions)?)).collect()
}

/// A root with scrollbars, and a child that runs the other way and has no two numbers alike.
pub(crate) fn layouts() -> Result<[Layout; 2]> {
    let mut style = Style::new().direction(Direction::Rtl).size(px(100.25), px(60.5));
    for (edge, n) in [(Edge::Left, 1.0), (Edge::Top, 2.0), (Edge::Right, 3.0), (Edge::Bottom, 4.0)]
    {
        style = style.margin_at(edge, px(-n)).border_at(edge, n).padding_at(edge, px(n + 4.5));
    }
    let mut tree = Tree::with_capacity(2);
    tree.set_rounding(Rounding::NONE);
    let child = tree.insert(style)?;
    let scroller = Style::new().padding(px(20.0)).overflow(Overflow::Scroll).scrollbar_width(12.0);
    let root = tree.insert_with_children(scroller, &[child])?;
    tree.compute(root, (320.0, 240.0))?;
    Ok([tree.layout(root)?, tree.layout(child)?])
}
