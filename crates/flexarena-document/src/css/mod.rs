//! CSS declaration lists, to and from the engine's styles.

mod alignment;
mod cascade;
mod catalogue;
mod computed;
mod keywords;
mod longhand;
mod properties;
mod sides;
mod syntax;
mod values;
mod write;

use flexarena::Style;

use crate::error::Error;
pub(crate) use cascade::Cascade;
pub use write::style_to_css;

/// Applies a CSS declaration list to `start`, as a browser applies a `style` attribute.
///
/// Properties that only paint or shape text are passed over. Anything else that a [`Style`] cannot
/// express is an error. There is no parent, so `inherit` gives CSS's initial value.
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
    Ok(Cascade::new(start).compute(css, None)?.used_style())
}

pub(crate) fn is_property(name: &str) -> bool {
    matches!(catalogue::meaning(name), Some(catalogue::Meaning::Supported(_)))
}
