//! Names and values with a vendor's prefix. Those that Chromium lacks are passed over, as there.

use std::borrow::Cow;

use cssparser::Token;

use super::syntax::Part;
use crate::names::is_among;

const OTHER_VENDORS: &str = "-moz- -ms- -o- -khtml- mso-";

/// The `-webkit-` properties that bear on layout, and are their standard ones by another name.
const SYNONYMS: &str = "align-content align-items align-self box-sizing column-count column-gap \
    column-span column-width columns filter flex flex-basis flex-direction flex-flow flex-grow \
    flex-shrink flex-wrap justify-content line-break line-clamp order perspective shape-outside \
    transform transform-style writing-mode";

/// The words for logical sides and sizes in `-webkit-` names, and today's.
const OLD_SIDES: &[(&str, &str)] = &[
    ("start", "inline-start"),
    ("end", "inline-end"),
    ("before", "block-start"),
    ("after", "block-end"),
];
const OLD_SIZES: &[(&str, &str)] =
    &[("logical-width", "inline-size"), ("logical-height", "block-size")];

/// What Chromium has after `-webkit-` in the values of the supported properties.
const WEBKIT_VALUES: &str = "box inline-box flex inline-flex calc fill-available min-content \
    max-content fit-content link activelink";

/// The standard name of a property in lower case, or none for a prefixed one that moves no box.
pub(super) fn standard_name(name: &str) -> Option<Cow<'_, str>> {
    let Some(name) = name.strip_prefix("-webkit-") else {
        return (!is_other_vendors(name)).then_some(name.into());
    };
    let today = |words: &[(&str, &'static str)], old| Some(words.iter().find(|it| it.0 == old)?.1);
    if is_among(SYNONYMS, name) {
        return Some(name.into());
    }
    let words: Vec<_> = name.splitn(3, '-').collect();
    Some(Cow::Owned(match words[..] {
        [edge @ ("margin" | "padding" | "border"), side] => {
            format!("{edge}-{}", today(OLD_SIDES, side)?)
        }
        ["border", side, part @ ("width" | "style")] => {
            format!("border-{}-{part}", today(OLD_SIDES, side)?)
        }
        [limit @ ("min" | "max"), ..] => format!("{limit}-{}", today(OLD_SIZES, name.get(4..)?)?),
        _ => today(OLD_SIZES, name)?.to_owned(),
    }))
}

/// Whether this is a keyword or a function that only other browsers have.
pub(super) fn is_foreign(part: &Part<'_>) -> bool {
    let (Token::Ident(word) | Token::Function(word)) = &part.token else { return false };
    let word = word.to_ascii_lowercase();
    word.strip_prefix("-webkit-")
        .map_or_else(|| is_other_vendors(&word), |it| !is_among(WEBKIT_VALUES, it))
}

fn is_other_vendors(name: &str) -> bool {
    OTHER_VENDORS.split(' ').any(|prefix| name.starts_with(prefix))
}
