//! Telling a colour, which a `border` or a shadow may have, from a mistake.

use cssparser::Token;
use cssparser::color::{parse_hash_color, parse_named_color};

use super::quantities::Kind::{Factor, Hue, Number, Percentage};
use super::quantities::are_listed;
use super::syntax::{MOST_BRACKETS, Part, between_commas};
use crate::names::is_among;

/// Functions or colour spaces, and the names of their channels.
type Channels = &'static [(&'static str, &'static str)];

const FUNCTIONS: Channels = &[
    ("rgb rgba", "r g b"),
    ("hsl hsla", "h s l"),
    ("hwb", "h w b"),
    ("lab oklab", "l a b"),
    ("lch oklch", "l c h"),
];
const SPACES: Channels = &[
    ("srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020", "r g b"),
    ("xyz xyz-d50 xyz-d65", "x y z"),
];
const OTHER_FUNCTIONS: &str = "color color-mix light-dark contrast-color";
const SYSTEM: &str = "transparent currentcolor accentcolor accentcolortext activetext buttonborder \
    buttonface buttontext canvas canvastext field fieldtext graytext highlight highlighttext \
    linktext mark marktext selecteditem selecteditemtext visitedtext activeborder activecaption \
    appworkspace background buttonhighlight buttonshadow captiontext inactiveborder \
    inactivecaption inactivecaptiontext infobackground infotext menu menutext scrollbar \
    threeddarkshadow threedface threedhighlight threedlightshadow threedshadow window windowframe \
    windowtext -webkit-link -webkit-activelink";

pub(super) fn is_colour(part: &Part<'_>) -> bool {
    match &part.token {
        Token::Hash(digits) | Token::IDHash(digits) => parse_hash_color(digits.as_bytes()).is_ok(),
        Token::Ident(name) => parse_named_color(name).is_ok() || is_among(SYSTEM, name),
        Token::Function(name) => {
            channels_of(FUNCTIONS, name).is_some() || is_among(OTHER_FUNCTIONS, name)
        }
        _ => false,
    }
}

/// Whether it is the function for a colour, but what it holds cannot be one.
pub(super) fn is_broken(part: &Part<'_>) -> bool {
    is_colour(part) && !is_valid(part)
}

pub(super) fn is_valid(part: &Part<'_>) -> bool {
    is_sound(part, 0)
}

fn channels_of(table: Channels, name: &str) -> Option<&'static str> {
    table.iter().find(|(names, _)| is_among(names, name)).map(|&(_, channels)| channels)
}

fn is_sound(part: &Part<'_>, depth: usize) -> bool {
    let Token::Function(name) = &part.token else { return is_colour(part) };
    let (name, parts) = (name.to_ascii_lowercase(), part.arguments());
    let is_sound = |it: &Part<'_>| depth < MOST_BRACKETS && is_sound(it, depth + 1);
    let has_commas = |[a, b, c]: [_; 3]| are_listed(&parts, 3, &[a, b, c, Factor]);
    match (&*name, &between_commas(&parts)[..]) {
        ("light-dark", [[light], [dark]]) => is_sound(light) && is_sound(dark),
        ("contrast-color", [[colour]]) => is_sound(colour),
        ("color-mix", [method @ .., first, second]) => {
            is_method(method)
                && [first, second].into_iter().all(|it| ingredient(it).is_some_and(is_sound))
        }
        (_, [[from, origin, rest @ ..]]) if from.is_word("from") => {
            is_sound(origin) && has_channels(&name, rest, true)
        }
        (_, [channels]) => has_channels(&name, channels, false),
        ("rgb" | "rgba", _) => has_commas([Number; 3]) || has_commas([Percentage; 3]),
        ("hsl" | "hsla", _) => has_commas([Hue, Percentage, Percentage]),
        _ => false,
    }
}

/// The form with spaces. A colour that `is_relative` to another may name that one's channels.
fn has_channels(function: &str, parts: &[Part<'_>], is_relative: bool) -> bool {
    let (names, parts) = match (function, parts) {
        ("color", [space, rest @ ..]) => {
            (space.word().and_then(|it| channels_of(SPACES, it)), rest)
        }
        _ => (channels_of(FUNCTIONS, function), parts),
    };
    let (Some(names), Some((channels, rest))) = (names, parts.split_at_checked(3)) else {
        return false;
    };
    let variables = if is_relative { format!("{names} alpha") } else { String::new() };
    let fits = |name, part: &Part<'_>| {
        part.is_word("none") || if name == "h" { Hue } else { Factor }.fits_with(&variables, part)
    };
    let has_alpha =
        matches!(rest, [slash, it] if slash.token == Token::Delim('/') && fits("alpha", it));
    names.split(' ').zip(channels).all(|(name, it)| fits(name, it))
        && (rest.is_empty() || has_alpha)
}

/// What may come first in a `color-mix()`.
fn is_method(method: &[&[Part<'_>]]) -> bool {
    let [[word, space, rest @ ..]] = method else { return method.is_empty() };
    let has_hue = space.is_among("hsl hwb lch oklch");
    let is_known =
        has_hue || space.is_among("lab oklab") || SPACES.iter().any(|it| space.is_among(it.0));
    let has_way = matches!(rest, [way, hue]
        if way.is_among("shorter longer increasing decreasing") && hue.is_word("hue"));
    word.is_word("in") && is_known && (rest.is_empty() || has_hue && has_way)
}

/// One colour of a `color-mix()`, without its share.
fn ingredient<'p, 'a>(parts: &'p [Part<'a>]) -> Option<&'p Part<'a>> {
    let is_share = |part: &Part<'_>| match part.token {
        Token::Percentage { unit_value, .. } => (0.0..=1.0).contains(&unit_value),
        _ => Percentage.fits(part),
    };
    match parts {
        [colour] => Some(colour),
        [share, colour] | [colour, share] if is_share(share) => Some(colour),
        _ => None,
    }
}
