//! A style that needs no tree.

use super::Definitions;
use crate::error::Error;
use crate::style::Style;

/// A style with the values behind its handles, to keep or to store apart from any tree.
///
/// ```
/// use flexarena::{PortableStyle, Style, Tree, percent, px};
///
/// let mut tree = Tree::<()>::new();
/// let style = Style::new().width(tree.define(percent(50.0) - px(12.0))?);
/// let portable = PortableStyle::new(style, tree.definitions())?;
///
/// let mut other = Tree::<()>::new();
/// let style = other.import(portable.style, &portable.definitions)?;
/// other.insert(style)?;
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct PortableStyle {
    /// The style, whose handles belong to the definitions beside it.
    pub style: Style,
    /// The values behind them.
    pub definitions: Definitions,
}

impl PortableStyle {
    /// `style` with copies of the values that it needs from `source`.
    pub fn new(style: Style, source: &Definitions) -> Result<Self, Error> {
        let mut definitions = Definitions::new();
        Ok(Self { style: definitions.import(style, source)?, definitions })
    }
}
