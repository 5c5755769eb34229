//! The properties that only paint, but make a box a containing block. A browser drops a value that
//! is not valid, so their grammars matter.

use cssparser::Token;

use super::colours;
use super::prefixes::standard_name;
use super::quantities::Kind::{
    self, Amount, Angle, Distance, Factor, Length, Number, Offset, Turn,
};
use super::quantities::are_listed;
use super::syntax::{Part, between_commas};
use crate::names::is_among;

pub(super) const NAMES: &str = "transform translate rotate scale perspective filter backdrop-filter \
    transform-style will-change";

const OTHERS_THAT_HOLD: &str = "contain offset offset-path offset-position";

/// What a box holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holds {
    Nothing,
    Absolute,
    AbsoluteAndFixed,
}

/// Some functions, the fewest arguments that they take, and what each is.
type Signature = (&'static str, usize, &'static [Kind]);

const TRANSFORMS: &[Signature] = &[
    ("matrix", 6, &[Number; 6]),
    ("matrix3d", 16, &[Number; 16]),
    ("translate", 1, &[Offset; 2]),
    ("translatex translatey", 1, &[Offset]),
    ("translatez", 1, &[Length]),
    ("translate3d", 3, &[Offset, Offset, Length]),
    ("scale", 1, &[Factor; 2]),
    ("scalex scaley scalez", 1, &[Factor]),
    ("scale3d", 3, &[Factor; 3]),
    ("rotate rotatex rotatey rotatez skewx skewy", 1, &[Turn]),
    ("rotate3d", 4, &[Number, Number, Number, Turn]),
    ("skew", 1, &[Turn; 2]),
];

const FILTERS: &[Signature] = &[
    ("blur", 0, &[Distance]),
    ("hue-rotate", 0, &[Turn]),
    ("brightness contrast grayscale invert opacity saturate sepia", 0, &[Amount]),
];

/// What an effect makes its box hold, unless the value is not valid. Under its `-webkit-` name, a
/// perspective needs no unit.
pub(super) fn read(name: &str, is_prefixed: bool, parts: &[Part<'_>]) -> Option<Holds> {
    let distance: &[Kind] = if is_prefixed { &[Distance, Amount] } else { &[Distance] };
    let is_valid = match (name, parts) {
        (_, []) => false,
        ("will-change", _) => return will_change(parts),
        ("transform-style", [part]) if part.is_word("flat") => return Some(Holds::Nothing),
        ("transform-style", _) => matches!(parts, [part] if part.is_word("preserve-3d")),
        (_, [part]) if part.is_word("none") => return Some(Holds::Nothing),
        ("transform", _) => {
            parts.iter().all(|it| is_call(TRANSFORMS, it) || is_perspective(it, distance))
        }
        ("translate", _) => are(parts, 1, &[Offset, Offset, Length]),
        ("scale", _) => are(parts, 1, &[Factor; 3]),
        ("rotate", [angle, axis @ ..]) if Angle.fits(angle) && is_axis(axis) => true,
        ("rotate", [axis @ .., angle]) => Angle.fits(angle) && is_axis(axis),
        ("perspective", _) => is_one_of(parts, distance),
        _ => parts.iter().all(|it| is_call(FILTERS, it) || is_shadow(it) || is_url(it)),
    };
    is_valid.then_some(Holds::AbsoluteAndFixed)
}

fn will_change(parts: &[Part<'_>]) -> Option<Holds> {
    let mut holds = Holds::Nothing;
    for feature in between_commas(parts) {
        let [feature] = feature else { return None };
        let word = feature.word()?.to_ascii_lowercase();
        match &*standard_name(&word).unwrap_or_default() {
            "none" | "all" | "will-change" => return None,
            "auto" if parts.len() > 1 => return None,
            "position" if holds == Holds::Nothing => holds = Holds::Absolute,
            name if is_among(NAMES, name) || is_among(OTHERS_THAT_HOLD, name) => {
                holds = Holds::AbsoluteAndFixed;
            }
            _ => {}
        }
    }
    Some(holds)
}

fn arguments_of<'a>(names: &str, part: &Part<'a>) -> Option<Vec<Part<'a>>> {
    matches!(&part.token, Token::Function(name) if is_among(names, name)).then(|| part.arguments())
}

fn is_call(signatures: &[Signature], part: &Part<'_>) -> bool {
    signatures.iter().any(|&(names, fewest, kinds)| {
        arguments_of(names, part).is_some_and(|list| are_listed(&list, fewest, kinds))
    })
}

fn is_perspective(part: &Part<'_>, kinds: &[Kind]) -> bool {
    arguments_of("perspective", part).is_some_and(|list| {
        matches!(&list[..], [only] if only.is_word("none")) || is_one_of(&list, kinds)
    })
}

fn is_shadow(part: &Part<'_>) -> bool {
    let list = arguments_of("drop-shadow", part).unwrap_or_default();
    let lengths = match &list[..] {
        [colour, lengths @ ..] | [lengths @ .., colour] if colours::is_valid(colour) => lengths,
        lengths => lengths,
    };
    are(lengths, 2, &[Length, Length, Distance])
}

fn is_url(part: &Part<'_>) -> bool {
    matches!(part.token, Token::UnquotedUrl(_)) || arguments_of("url", part).is_some()
}

fn is_axis(parts: &[Part<'_>]) -> bool {
    let is_named = matches!(parts, [part] if part.is_among("x y z"));
    parts.is_empty() || is_named || are(parts, 3, &[Number; 3])
}

fn is_one_of(parts: &[Part<'_>], kinds: &[Kind]) -> bool {
    matches!(parts, [part] if kinds.iter().any(|kind| kind.fits(part)))
}

fn are(parts: &[Part<'_>], fewest: usize, kinds: &[Kind]) -> bool {
    (fewest..=kinds.len()).contains(&parts.len())
        && parts.iter().zip(kinds).all(|(part, kind)| kind.fits(part))
}
