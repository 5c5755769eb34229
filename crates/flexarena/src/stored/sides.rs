//! Margins, borders, padding and insets are stored as lists of edges to set.
//!
//! Where a physical and a logical edge name one side the later wins, and only a list keeps its
//! order in every format.

use core::fmt;

use arrayvec::ArrayVec;
use serde::de::{DeserializeSeed, SeqAccess, Visitor};
use serde::{Deserializer, ser};

use super::form::Stored;
use crate::definitions::Definitions;
use crate::geometry::Edges;
use crate::style::{Direction, Edge, Style};

/// Left and right in LTR, left and right in RTL, top, bottom.
const SIDES: usize = 6;

type List<T> = ArrayVec<(Edge, T), { SIDES + 1 }>;

/// The sides that each edge sets, in the order in which edges are preferred.
const EDGES: [(Edge, &[usize]); 8] = [
    (Edge::Horizontal, &[0, 1, 2, 3]),
    (Edge::Vertical, &[4, 5]),
    (Edge::Left, &[0, 2]),
    (Edge::Right, &[1, 3]),
    (Edge::Start, &[0, 3]),
    (Edge::End, &[1, 2]),
    (Edge::Top, &[4]),
    (Edge::Bottom, &[5]),
];

/// The stored form of the edges that `get` returns for `style`.
pub(super) fn store<T: Stored, E: ser::Error>(
    style: &Style,
    get: fn(&Style, Direction) -> Edges<T>,
    definitions: &Definitions,
) -> Result<List<T::Form>, E> {
    to_list(style, get).into_iter().map(|(edge, it)| Ok((edge, it.store(definitions)?))).collect()
}

/// A short list of edges to set, in order, after which `get` returns what it does for `style`.
pub(super) fn to_list<T: Copy + PartialEq>(
    style: &Style,
    get: fn(&Style, Direction) -> Edges<T>,
) -> List<T> {
    let (ltr, rtl) = (get(style, Direction::Ltr), get(style, Direction::Rtl));
    let values = [ltr.left, ltr.right, rtl.left, rtl.right, ltr.top, ltr.bottom];
    let initial = get(&Style::new(), Direction::Ltr).top;
    let lists =
        [initial].into_iter().chain(values).map(|base| list_from_base(base, initial, values));
    lists.min_by_key(List::len).unwrap_or_default()
}

/// A list that sets all sides to `base`, unless that is `initial`, and goes from there to `values`.
fn list_from_base<T: Copy + PartialEq>(base: T, initial: T, values: [T; SIDES]) -> List<T> {
    // The list is found from its end: a side that a later edge sets no longer matters.
    let mut unset = values.map(Some);
    let mut list = ArrayVec::new();
    while let Some((edge, sides, value)) = last_edge(&unset, base) {
        list.push((edge, value));
        sides.iter().for_each(|&side| unset[side] = None);
    }
    list.extend((base != initial).then_some((Edge::All, base)));
    list.reverse();
    list
}

/// An edge whose unset sides all have one value, or none if they all have the value `base`.
fn last_edge<T: Copy + PartialEq>(
    unset: &[Option<T>; SIDES],
    base: T,
) -> Option<(Edge, &'static [usize], T)> {
    unset.iter().flatten().find(|&&value| value != base)?;
    let candidates = EDGES.into_iter().filter_map(|(edge, sides)| {
        let mut values = sides.iter().filter_map(|&side| unset[side]);
        let first = values.next()?;
        values.all(|value| value == first).then_some((edge, sides, first))
    });
    candidates.min_by_key(|&(_, _, value)| value == base)
}

/// Reads a list of any length into a style, through the property's builder.
pub(super) struct FromList<'a, T> {
    pub(super) style: Style,
    pub(super) set: fn(Style, Edge, T) -> Style,
    pub(super) definitions: &'a mut Definitions,
}

impl<'de, T: Stored> DeserializeSeed<'de> for FromList<'_, T> {
    type Value = Style;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Style, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Stored> Visitor<'de> for FromList<'_, T> {
    type Value = Style;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of [edge, value] pairs")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Style, A::Error> {
        let Self { mut style, set, definitions } = self;
        while let Some((edge, value)) = list.next_element()? {
            style = set(style, edge, T::load(value, definitions)?);
        }
        Ok(style)
    }
}
