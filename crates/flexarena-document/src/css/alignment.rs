//! The grammars of the alignment properties.

use flexarena::{Align, Justify, Safety};

use super::keywords::{
    CONTENT_DISTRIBUTION, CONTENT_POSITION, CONTENT_SIDE, Keywords, SAFETY, SELF_FILL,
    SELF_POSITION, SELF_SIDE,
};
use super::values::Values;

pub(super) fn justify_content(values: &mut Values<'_>) -> Option<(Justify, Safety)> {
    if let Some(distribution) = values.keyword(CONTENT_DISTRIBUTION) {
        return Some((distribution, Safety::Normal));
    }
    let safety = values.keyword(SAFETY).unwrap_or_default();
    Some((values.keyword(CONTENT_POSITION).or_else(|| values.keyword(CONTENT_SIDE))?, safety))
}

pub(super) fn align_content(values: &mut Values<'_>) -> Option<(Justify, Safety)> {
    if let Some(distribution) = values.keyword(CONTENT_DISTRIBUTION) {
        return Some((distribution, Safety::Normal));
    }
    if values.word("first") || values.rest().first().is_some_and(|part| part.is_word("baseline")) {
        return values.word("baseline").then_some((Justify::FlexStart, Safety::Normal));
    }
    let safety = values.keyword(SAFETY).unwrap_or_default();
    Some((values.keyword(CONTENT_POSITION)?, safety))
}

pub(super) fn align_items(values: &mut Values<'_>) -> Option<(Align, Safety)> {
    items(values, &[])
}

pub(super) fn justify_items(values: &mut Values<'_>) -> Option<(Align, Safety)> {
    // Alone, `legacy` passes on only the values that have it beside them, and those are refused.
    if values.word("legacy") { Some((Align::Normal, Safety::Normal)) } else { justify_self(values) }
}

fn items(values: &mut Values<'_>, sides: Keywords<Align>) -> Option<(Align, Safety)> {
    if let Some(fill) = values.keyword(SELF_FILL) {
        return Some((fill, Safety::Normal));
    }
    if let Some(line) = values.keyword(&[("first", Align::Baseline), ("last", Align::LastBaseline)])
    {
        return values.word("baseline").then_some((line, Safety::Normal));
    }
    if values.word("baseline") {
        return Some((Align::Baseline, Safety::Normal));
    }
    let safety = values.keyword(SAFETY).unwrap_or_default();
    Some((values.keyword(SELF_POSITION).or_else(|| values.keyword(sides))?, safety))
}

pub(super) fn align_self(values: &mut Values<'_>) -> Option<(Align, Safety)> {
    if values.word("auto") { Some((Align::Auto, Safety::Normal)) } else { align_items(values) }
}

pub(super) fn justify_self(values: &mut Values<'_>) -> Option<(Align, Safety)> {
    if values.word("auto") { Some((Align::Auto, Safety::Normal)) } else { items(values, SELF_SIDE) }
}
