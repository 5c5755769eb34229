//! CSS declaration lists, to and from the engine's styles.

mod alignment;
mod anchor;
mod anchor_names;
mod cascade;
mod catalogue;
mod colours;
mod computed;
mod effects;
mod functions;
mod grid;
mod keywords;
mod longhand;
mod prefixes;
mod properties;
mod quantities;
mod shown;
mod syntax;
mod transform;
mod units;
mod values;
mod write;

use cssparser::Token;
use flexarena::{Definitions, Style, px};

use crate::error::Error;
pub(crate) use anchor::Anchoring;
pub(crate) use anchor_names::Name;
pub(crate) use cascade::Cascade;
pub(crate) use computed::Computed;
pub use write::{style_to_css, style_to_css_with};

/// Applies a CSS declaration list to `start`, as a browser applies a `style` attribute.
///
/// Properties that only paint or shape text are passed over, and so are other browsers' prefixes. So are
/// transforms and anchors, which a tree keeps beside its styles.
/// Anything else that a [`Style`] cannot express is an error, and so is one that needs [`parse_style_with`]. There is no parent, so
/// `inherit` gives CSS's initial value.
///
/// ```
/// use flexarena::{Style, percent, px};
/// use flexarena_document::parse_style;
///
/// let style = parse_style("flex: 2; gap: 4px !important; gap: 0; color: red", Style::new())?;
/// assert_eq!(style, Style::new().flex_grow(2.0).flex_basis(percent(0.0)).gap(px(4.0)));
/// assert!(parse_style("width: 2em", Style::new()).is_err());
/// # Ok::<(), flexarena_document::Error>(())
/// ```
pub fn parse_style(css: &str, start: Style) -> Result<Style, Error> {
    let mut definitions = Definitions::new();
    let style = parse_style_with(css, start, &mut definitions)?;
    // A handle that `start` came with is not the parser's to judge.
    let has_handles = |style| Definitions::new().import(style, &Definitions::new()).is_err();
    if has_handles(style) && has_handles(parse_style_with(css, Style::new(), &mut definitions)?) {
        return Err(Error::new("a `Style` alone cannot hold that value; use `parse_style_with`"));
    }
    Ok(style)
}

/// [`parse_style`] for any value. Those that a [`Style`] holds only handles of go in `definitions`.
///
/// ```
/// use flexarena::{Definitions, Style, Tree};
/// use flexarena_document::parse_style_with;
///
/// let mut definitions = Definitions::new();
/// let style = parse_style_with("width: min(50%, 3in)", Style::new(), &mut definitions)?;
/// let mut tree = Tree::<()>::new();
/// let style = tree.import(style, &definitions)?;
/// tree.insert(style)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn parse_style_with(
    css: &str,
    start: Style,
    definitions: &mut Definitions,
) -> Result<Style, Error> {
    let mut cascade = Cascade::new(start);
    std::mem::swap(&mut cascade.definitions, definitions);
    let computed = cascade.compute(css, None);
    *definitions = cascade.definitions;
    Ok(computed?.used_style())
}

pub(crate) fn is_property(name: &str) -> bool {
    matches!(catalogue::meaning(name), Some(catalogue::Meaning::Supported(_)))
}

/// The keyword of the `display` that wins in a declaration list, if it has one.
pub(crate) fn declared_display(css: &str) -> Option<String> {
    let list = syntax::declarations(css).ok()?;
    let displays =
        list.iter().filter(|it| it.name == "display" && !it.parts.iter().any(prefixes::is_foreign));
    Some(displays.max_by_key(|it| it.is_important)?.parts.first()?.word()?.to_owned())
}

/// An SVG attribute's value as CSS, if it is one length. There, a number needs no unit.
pub(crate) fn svg_length(value: &str) -> Option<String> {
    let [part] = &syntax::value(value)?[..] else { return None };
    match &part.token {
        Token::Number { value, .. } if *value >= 0.0 => Some(px(*value).to_string()),
        Token::Percentage { unit_value, .. } if *unit_value >= 0.0 => Some(part.source.to_owned()),
        Token::Dimension { value, unit, .. } if *value >= 0.0 && units::is_length_unit(unit) => {
            Some(part.source.to_owned())
        }
        _ => functions::is_calculation(part).then(|| part.source.to_owned()),
    }
}
