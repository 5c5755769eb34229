//! The grammars of the alignment properties.

use flexarena::{Align, Justify, Safety};

use super::keywords::{
    CONTENT_DISTRIBUTION, CONTENT_POSITION, CONTENT_SIDE, SAFETY, SELF_FILL, SELF_POSITION,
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
    Some((values.keyword(SELF_POSITION)?, safety))
}

pub(super) fn align_self(values: &mut Values<'_>) -> Option<(Align, Safety)> {
    if values.word("auto") { Some((Align::Auto, Safety::Normal)) } else { align_items(values) }
}

/// Reads `justify-self` or `justify-items`, and says whether it asks for anything but the usual.
pub(super) fn justify_self(values: &mut Values<'_>) -> Option<bool> {
    if let [safety, side, ..] = values.rest() {
        if (safety.is_word("safe") || safety.is_word("unsafe"))
            && (side.is_word("left") || side.is_word("right"))
        {
            values.keyword(SAFETY);
        }
    }
    if values.keyword(CONTENT_SIDE).is_some() {
        return Some(true);
    }
    align_self(values).map(|(align, _)| !matches!(align, Align::Auto | Align::Normal))
}
