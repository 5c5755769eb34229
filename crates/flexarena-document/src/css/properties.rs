//! Each supported property by name, and the grammars of the shorthands.

use flexarena::Edge::{Bottom, End, Left, Right, Start, Top};
use flexarena::{Edge, percent};

use super::anchor::AnchorProperty;
use super::computed::Computed;
use super::grid;
use super::grid::ItemLine::{ColumnEnd, ColumnStart, RowEnd, RowStart};
use super::grid::Piece::{Areas, AutoColumns, AutoRows, Columns, Rows};
use super::longhand::Longhand::{self, *};
use super::values::Values;

#[derive(Clone, Copy)]
pub(super) enum Property {
    /// A value for each longhand in order, where those left out repeat earlier ones.
    List(&'static [Longhand]),
    /// The same, for one longhand on several sides.
    Sides(fn(Edge) -> Longhand, &'static [Edge]),
    /// A width, a style and a colour in any order.
    Border(&'static [Edge]),
    Flex,
    FlexFlow,
    /// A line for each end, with `/` between.
    Lines(&'static [grid::ItemLine]),
    Template,
    Grid,
}

use Property::{Border, Flex, FlexFlow, Grid, Lines, List, Sides, Template};

const FOUR: &[Edge] = &[Top, Right, Bottom, Left];

/// The endings of the properties that come in a version for each side.
const SIDES: &[(&str, &[Edge])] = &[
    ("", FOUR),
    ("-top", &[Top]),
    ("-right", &[Right]),
    ("-bottom", &[Bottom]),
    ("-left", &[Left]),
    ("-inline", &[Start, End]),
    ("-inline-start", &[Start]),
    ("-inline-end", &[End]),
    ("-block", &[Top, Bottom]),
    ("-block-start", &[Top]),
    ("-block-end", &[Bottom]),
];

const NAMED: &[(&str, Property)] = &[
    ("display", List(&[Display])),
    ("position", List(&[Position])),
    ("direction", List(&[Direction])),
    ("box-sizing", List(&[BoxSizing])),
    ("width", List(&[Width])),
    ("height", List(&[Height])),
    ("min-width", List(&[MinWidth])),
    ("min-height", List(&[MinHeight])),
    ("max-width", List(&[MaxWidth])),
    ("max-height", List(&[MaxHeight])),
    ("inline-size", List(&[Width])),
    ("block-size", List(&[Height])),
    ("min-inline-size", List(&[MinWidth])),
    ("min-block-size", List(&[MinHeight])),
    ("max-inline-size", List(&[MaxWidth])),
    ("max-block-size", List(&[MaxHeight])),
    ("aspect-ratio", List(&[AspectRatio])),
    ("flex", Flex),
    ("flex-grow", List(&[FlexGrow])),
    ("flex-shrink", List(&[FlexShrink])),
    ("flex-basis", List(&[FlexBasis])),
    ("flex-flow", FlexFlow),
    ("flex-direction", List(&[FlexDirection])),
    ("flex-wrap", List(&[FlexWrap])),
    ("order", List(&[Order])),
    ("justify-content", List(&[JustifyContent])),
    ("justify-items", List(&[JustifyItems])),
    ("justify-self", List(&[JustifySelf])),
    ("align-content", List(&[AlignContent])),
    ("align-items", List(&[AlignItems])),
    ("align-self", List(&[AlignSelf])),
    ("place-content", List(&[AlignContent, JustifyContent])),
    ("place-items", List(&[AlignItems, JustifyItems])),
    ("place-self", List(&[AlignSelf, JustifySelf])),
    ("gap", List(&[RowGap, ColumnGap])),
    ("row-gap", List(&[RowGap])),
    ("column-gap", List(&[ColumnGap])),
    ("grid-gap", List(&[RowGap, ColumnGap])),
    ("grid-row-gap", List(&[RowGap])),
    ("grid-column-gap", List(&[ColumnGap])),
    ("grid", Grid),
    ("grid-template", Template),
    ("grid-template-columns", List(&[GridTemplate(Columns)])),
    ("grid-template-rows", List(&[GridTemplate(Rows)])),
    ("grid-template-areas", List(&[GridTemplate(Areas)])),
    ("grid-auto-columns", List(&[GridTemplate(AutoColumns)])),
    ("grid-auto-rows", List(&[GridTemplate(AutoRows)])),
    ("grid-auto-flow", List(&[GridAutoFlow])),
    ("grid-area", Lines(&[RowStart, ColumnStart, RowEnd, ColumnEnd])),
    ("grid-row", Lines(&[RowStart, RowEnd])),
    ("grid-row-start", Lines(&[RowStart])),
    ("grid-row-end", Lines(&[RowEnd])),
    ("grid-column", Lines(&[ColumnStart, ColumnEnd])),
    ("grid-column-start", Lines(&[ColumnStart])),
    ("grid-column-end", Lines(&[ColumnEnd])),
    ("overflow", List(&[OverflowX, OverflowY])),
    ("overflow-x", List(&[OverflowX])),
    ("overflow-y", List(&[OverflowY])),
    ("overflow-inline", List(&[OverflowX])),
    ("overflow-block", List(&[OverflowY])),
    ("top", List(&[Inset(Top)])),
    ("right", List(&[Inset(Right)])),
    ("bottom", List(&[Inset(Bottom)])),
    ("left", List(&[Inset(Left)])),
    ("anchor-name", List(&[Anchor(AnchorProperty::Names)])),
    ("position-anchor", List(&[Anchor(AnchorProperty::Anchor)])),
    ("position-area", List(&[Anchor(AnchorProperty::Area)])),
    ("position-try", List(&[Anchor(AnchorProperty::Fallbacks)])),
    ("position-try-fallbacks", List(&[Anchor(AnchorProperty::Fallbacks)])),
    ("position-visibility", List(&[Anchor(AnchorProperty::Visibility)])),
    ("white-space", List(&[WhiteSpace])),
    ("text-wrap", List(&[WhiteSpace])),
    ("text-wrap-mode", List(&[WhiteSpace])),
];

/// Every supported property.
pub(super) fn all() -> impl Iterator<Item = (String, Property)> {
    let sided = SIDES.iter().flat_map(|&(side, edges)| {
        // The physical insets are plain `top`, `left` and so on.
        let has_inset =
            side.is_empty() || side.starts_with("-inline") || side.starts_with("-block");
        let inset = has_inset.then(|| (format!("inset{side}"), Sides(Inset, edges)));
        inset.into_iter().chain([
            (format!("margin{side}"), Sides(Margin, edges)),
            (format!("padding{side}"), Sides(Padding, edges)),
            (format!("border{side}"), Border(edges)),
            (format!("border{side}-width"), Sides(BorderWidth, edges)),
            (format!("border{side}-style"), Sides(BorderStyle, edges)),
        ])
    });
    NAMED.iter().map(|&(name, property)| (name.to_owned(), property)).chain(sided)
}

impl Property {
    pub(super) fn longhands(self) -> Vec<Longhand> {
        match self {
            List(longhands) => longhands.to_vec(),
            Sides(longhand, edges) => edges.iter().copied().map(longhand).collect(),
            Border(edges) => edges.iter().flat_map(|&e| [BorderWidth(e), BorderStyle(e)]).collect(),
            Flex => vec![FlexGrow, FlexShrink, FlexBasis],
            FlexFlow => vec![FlexDirection, FlexWrap],
            Lines(ends) => ends.iter().copied().map(GridLine).collect(),
            Template => [Columns, Rows, Areas].map(GridTemplate).into(),
            Grid => [
                Template.longhands(),
                vec![GridTemplate(AutoColumns), GridTemplate(AutoRows), GridAutoFlow],
            ]
            .concat(),
        }
    }

    /// Reads a value into `computed`. On `None`, `values` knows what was wrong.
    pub(super) fn read(self, values: &mut Values<'_>, computed: &mut Computed) -> Option<()> {
        match self {
            List(longhands) => list(longhands.iter().copied(), values, computed),
            Sides(longhand, edges) => list(edges.iter().copied().map(longhand), values, computed),
            Border(edges) => border(edges, values, computed),
            Flex => flex(values, computed),
            FlexFlow => any_order([FlexDirection, FlexWrap], |_| false, values, computed),
            Lines(ends) => grid::lines(ends, values, computed.style).map(|it| computed.style = it),
            Template => computed.template.read_template(values),
            Grid => (computed.template.read_grid(values))
                .map(|flow| computed.style = computed.style.grid_auto_flow(flow)),
        }
    }
}

fn list(
    longhands: impl Iterator<Item = Longhand>,
    values: &mut Values<'_>,
    computed: &mut Computed,
) -> Option<()> {
    let mut starts = [values.rest(); 4];
    for (index, longhand) in longhands.enumerate() {
        if index == 0 || !values.is_empty() {
            starts[index] = values.rest();
            longhand.read(values, computed)?;
            continue;
        }
        // A side repeats the one opposite, and the second value repeats the first.
        starts[index] = starts[index.saturating_sub(2)];
        values.rewind(starts[index]);
        if longhand.read(values, computed).is_none() {
            // Only `place-content: baseline` has a value that its second longhand lacks.
            computed.style = computed.style.justify_content(flexarena::Justify::Start);
        }
        values.rewind(&[]);
    }
    Some(())
}

/// Each longhand at most once, with the initial value if left out, and perhaps one `other` thing.
fn any_order(
    longhands: [Longhand; 2],
    other: fn(&mut Values<'_>) -> bool,
    values: &mut Values<'_>,
    computed: &mut Computed,
) -> Option<()> {
    longhands.iter().for_each(|longhand| longhand.copy(&Computed::INITIAL, computed));
    let mut unread = [true; 3];
    loop {
        let slot = (0..unread.len()).filter(|&slot| unread[slot]).find(|&slot| match longhands
            .get(slot)
        {
            Some(longhand) => longhand.read(values, computed).is_some(),
            None => other(values),
        })?;
        unread[slot] = false;
        if values.is_empty() {
            return Some(());
        }
    }
}

fn border(edges: &[Edge], values: &mut Values<'_>, computed: &mut Computed) -> Option<()> {
    let whole = values.rest();
    edges.iter().try_for_each(|&edge| {
        values.rewind(whole);
        any_order(
            [BorderWidth(edge), BorderStyle(edge)],
            |values| values.colour(),
            values,
            computed,
        )
    })
}

/// `none`, or the factors and the basis in either order. A bare 0 is a factor where it can be.
fn flex(values: &mut Values<'_>, computed: &mut Computed) -> Option<()> {
    if values.word("none") {
        Flex.longhands().iter().for_each(|longhand| longhand.copy(&Computed::INITIAL, computed));
        computed.style = computed.style.flex_shrink(0.0);
        return Some(());
    }
    computed.style = computed.style.flex_grow(1.0).flex_shrink(1.0).flex_basis(percent(0.0));
    let factors = |values: &mut Values<'_>, computed: &mut Computed| {
        FlexGrow.read(values, computed).map(|()| FlexShrink.read(values, computed))
    };
    if factors(values, computed).is_some() {
        FlexBasis.read(values, computed);
    } else {
        FlexBasis.read(values, computed)?;
        factors(values, computed);
    }
    Some(())
}
