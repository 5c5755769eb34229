//! A style as CSS. The writer is a crate of its own, so that the inspector needs no parser.

use flexarena::{Definitions, Style};

/// The declarations that turn [`Style::new`] into `style`, for a document's `style` key.
///
/// [`parse_style`](crate::parse_style) gives the same style back, except that a value which CSS
/// has no words for, such as `safe stretch`, becomes the one that lays out the same. A natural
/// size and a scrollbar are no declarations, and handles need [`style_to_css_with`].
///
/// ```
/// use flexarena::{Edge, Style, px};
/// # use flexarena_document::style_to_css;
///
/// let style = Style::column().margin_at(Edge::Start, px(4.0));
/// assert_eq!(style_to_css(&style), "flex-direction: column; margin-inline-start: 4px");
/// ```
pub fn style_to_css(style: &Style) -> String {
    style_to_css_with(style, &Definitions::new())
}

/// [`style_to_css`] for a style with handles from `definitions`. Without its value, a handle becomes
/// something that no reader takes.
pub fn style_to_css_with(style: &Style, definitions: &Definitions) -> String {
    flexarena_css::declarations(style, definitions)
}
