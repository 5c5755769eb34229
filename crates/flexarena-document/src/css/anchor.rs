//! The properties of anchor positioning.
//!
//! <https://www.w3.org/TR/css-anchor-position-1/>

use cssparser::Token;
use flexarena::{Anchor, AnchorSize, AreaColumn, AreaRow, Direction, Flip, NodeId, PositionArea};

use super::anchor_names::Name;
use super::keywords::{Keywords, value_of};
use super::syntax::Part;
use super::values::Values;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum AnchorProperty {
    Names,
    Anchor,
    Area,
    Fallbacks,
    Visibility,
}

/// Their values on one node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Anchoring {
    pub(crate) names: [Option<Name>; 4],
    pub(crate) anchor: Option<Name>,
    pub(crate) area: Option<PositionArea>,
    fallbacks: [Option<Flip>; 3],
    hides_when_clipped: bool,
    /// For `width`, `height`, their minimums, and their maximums.
    pub(super) sizes: [Option<AnchorSize>; 6],
}

const VISIBILITY: Keywords<bool> = &[("always", false), ("anchors-visible", true)];
const FLIPS: Keywords<Flip> = &[
    ("flip-block", Flip::Block),
    ("flip-inline", Flip::Inline),
    ("flip-y", Flip::Block),
    ("flip-x", Flip::Inline),
];
const SIDES: Keywords<AnchorSize> = &[
    ("width", AnchorSize::Width),
    ("height", AnchorSize::Height),
    ("inline", AnchorSize::Width),
    ("block", AnchorSize::Height),
    ("self-inline", AnchorSize::Width),
    ("self-block", AnchorSize::Height),
];

impl Anchoring {
    pub(crate) const INITIAL: Self = Self {
        names: [None; 4],
        anchor: None,
        area: None,
        fallbacks: [None; 3],
        hides_when_clipped: false,
        sizes: [None; 6],
    };

    pub(super) fn read(
        &mut self,
        property: AnchorProperty,
        values: &mut Values<'_>,
        direction: Direction,
    ) -> Option<()> {
        self.copy(property, &Self::INITIAL);
        match property {
            AnchorProperty::Visibility => self.hides_when_clipped = values.keyword(VISIBILITY)?,
            _ if values.word("none") => {}
            AnchorProperty::Anchor if values.word("auto") || values.word("normal") => {}
            AnchorProperty::Anchor => self.anchor = Some(name(values)?),
            AnchorProperty::Names => list(values, &mut self.names, name)?,
            AnchorProperty::Area => self.area = Some(area(values, direction)?),
            AnchorProperty::Fallbacks => list(values, &mut self.fallbacks, flip)?,
        }
        Some(())
    }

    pub(super) fn copy(&mut self, property: AnchorProperty, from: &Self) {
        match property {
            AnchorProperty::Names => self.names = from.names,
            AnchorProperty::Anchor => self.anchor = from.anchor,
            AnchorProperty::Area => self.area = from.area,
            AnchorProperty::Fallbacks => self.fallbacks = from.fallbacks,
            AnchorProperty::Visibility => self.hides_when_clipped = from.hides_when_clipped,
        }
    }

    pub(super) fn check(&self) -> Result<(), &'static str> {
        match self.area.is_none() && self.sizes != [None; 6] {
            true => Err("`anchor-size()` is supported only with a `position-area`"),
            false => Ok(()),
        }
    }

    /// Where it goes, if its anchor is that `node`.
    pub(crate) fn at(&self, node: NodeId) -> Option<Anchor> {
        let setters = [
            Anchor::width,
            Anchor::height,
            Anchor::min_width,
            Anchor::min_height,
            Anchor::max_width,
            Anchor::max_height,
        ];
        let anchor = Anchor::new(node, self.area?).hides_when_clipped(self.hides_when_clipped);
        let anchor = self.fallbacks.into_iter().flatten().fold(anchor, Anchor::fallback);
        Some(
            setters
                .iter()
                .zip(self.sizes)
                .fold(anchor, |anchor, (set, size)| size.map_or(anchor, |it| set(anchor, it))),
        )
    }
}

/// Reads values with commas between them, but no more than there are `places`.
fn list<T>(
    values: &mut Values<'_>,
    places: &mut [Option<T>],
    read: fn(&mut Values<'_>) -> Option<T>,
) -> Option<()> {
    for place in places.iter_mut() {
        *place = Some(read(values)?);
        if values.take(["`,`"], |part| (part.token == Token::Comma).then_some(())).is_none() {
            return Some(());
        }
    }
    values.or_complain(Err(format!("more than {} values are not supported", places.len())))
}

fn name(values: &mut Values<'_>) -> Option<Name> {
    let name = values.take(["a name that starts with `--`"], |part| {
        part.word().filter(|it| it.starts_with("--")).map(str::to_owned)
    })?;
    Some(values.names()?.number_of(name))
}

fn flip(values: &mut Values<'_>) -> Option<Flip> {
    let first = values.keyword(FLIPS)?;
    let second = values.take([], |part| value_of(FLIPS, part.word()?).filter(|&it| it != first));
    Some(second.map_or(first, |_| Flip::Both))
}

/// `anchor-size()` in a size whose own side is given.
pub(super) fn size(values: &mut Values<'_>, own: AnchorSize) -> Option<AnchorSize> {
    let is_call = |part: &&Part<'_>| matches!(&part.token, Token::Function(name) if name.eq_ignore_ascii_case("anchor-size"));
    let side = match &values.rest().first().filter(is_call)?.arguments()[..] {
        [] => Some(own),
        [side] => side.word().and_then(|word| value_of(SIDES, word)),
        _ => None,
    };
    let side =
        values.or_complain(side.ok_or("`anchor-size()` takes only a side here, such as `width`"));
    values.take([], |_| side)
}

/// What one keyword of an area can mean as its rows, and as its columns.
type Tracks = (Option<AreaRow>, Option<AreaColumn>);

fn tracks(word: &str, direction: Direction) -> Option<Tracks> {
    const ROWS: [AreaRow; 4] =
        [AreaRow::Top, AreaRow::SpanTop, AreaRow::SpanBottom, AreaRow::Bottom];
    const PHYSICAL: [AreaColumn; 4] =
        [AreaColumn::Left, AreaColumn::SpanLeft, AreaColumn::SpanRight, AreaColumn::Right];
    const LOGICAL: [AreaColumn; 4] =
        [AreaColumn::Start, AreaColumn::SpanStart, AreaColumn::SpanEnd, AreaColumn::End];
    let (spans, word) = word.strip_prefix("span-").map_or((false, word), |rest| (true, rest));
    let (is_own, word) = word.strip_prefix("self-").map_or((false, word), |rest| (true, rest));
    let index = |is_far: bool| if is_far { 3 - usize::from(spans) } else { usize::from(spans) };
    let (axis, side) = word.rsplit_once('-').unwrap_or(("", word));
    Some(match (axis, side, is_own) {
        ("", "center", false) if !spans => (Some(AreaRow::Center), Some(AreaColumn::Center)),
        ("", "all", false) if spans => (Some(AreaRow::SpanAll), Some(AreaColumn::SpanAll)),
        ("", "top" | "bottom", false) => (Some(ROWS[index(side == "bottom")]), None),
        ("", "left" | "right", false) => (None, Some(PHYSICAL[index(side == "right")])),
        ("" | "x" | "y" | "block" | "inline", "start" | "end", _) => {
            let is_end = side == "end";
            let column = if is_own {
                PHYSICAL[index(is_end != (direction == Direction::Rtl))]
            } else {
                LOGICAL[index(is_end)]
            };
            (
                matches!(axis, "" | "y" | "block").then_some(ROWS[index(is_end)]),
                matches!(axis, "" | "x" | "inline").then_some(column),
            )
        }
        _ => return None,
    })
}

fn area(values: &mut Values<'_>, direction: Direction) -> Option<PositionArea> {
    let keyword = |part: &Part<'_>| tracks(&part.word()?.to_ascii_lowercase(), direction);
    let pair = |a: Tracks, b: Tracks| {
        a.0.zip(b.1).or(b.0.zip(a.1)).map(|(row, column)| PositionArea::new(row, column))
    };
    let first = values.take(["a side such as `top` or `span-left`"], keyword)?;
    if values.is_empty() {
        return Some(PositionArea::new(
            first.0.unwrap_or(AreaRow::SpanAll),
            first.1.unwrap_or(AreaColumn::SpanAll),
        ));
    }
    values.take(["a side on the other axis"], |part| pair(first, keyword(part)?))
}
