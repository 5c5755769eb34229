//! Telling a colour, which a `border` or a shadow may have, from a mistake.

use cssparser::Token;
use cssparser::color::{parse_hash_color, parse_named_color};

use super::syntax::Part;
use super::units::is_angle_unit;
use crate::names::is_among;

const WITH_CHANNELS: &str = "rgb rgba hsl hsla hwb lab lch oklab oklch color";
const OTHER_FUNCTIONS: &str = "color-mix light-dark contrast-color";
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
        Token::Function(name) => is_among(WITH_CHANNELS, name) || is_among(OTHER_FUNCTIONS, name),
        _ => false,
    }
}

/// Whether it is the function for a colour, but what it holds cannot be one.
pub(super) fn is_broken(part: &Part<'_>) -> bool {
    let (Token::Function(name), true) = (&part.token, is_colour(part)) else { return false };
    let mut channels = part.arguments();
    channels.retain(|it| !matches!(it.token, Token::Comma | Token::Delim('/')));
    let may_be_anything =
        |it: &Part<'_>| matches!(it.token, Token::Function(_)) || it.is_word("from");
    if !is_among(WITH_CHANNELS, name) || channels.iter().any(may_be_anything) {
        return channels.is_empty();
    }
    let is_channel = |it: &Part<'_>| match &it.token {
        Token::Number { .. } | Token::Percentage { .. } => true,
        Token::Dimension { unit, .. } => is_angle_unit(unit),
        _ => it.is_word("none"),
    };
    // `color()` names its colour space first.
    let channels = channels.iter().skip(name.eq_ignore_ascii_case("color").into());
    !matches!(channels.len(), 3 | 4) || !channels.into_iter().all(is_channel)
}
