//! CSS declaration lists, to and from the engine's styles.

mod alignment;
mod computed;
mod keywords;
mod longhand;
mod properties;
mod sides;
mod syntax;
mod values;
mod write;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use flexarena::Style;

use crate::error::{Error, likely_spelling, quoted};
use computed::Computed;
use properties::Property;
use values::Values;
pub use write::style_to_css;

static PROPERTIES: LazyLock<BTreeMap<String, Property>> =
    LazyLock::new(|| properties::all().collect());

/// Applies a CSS declaration list to `start`, as a browser applies a `style` attribute.
pub fn parse_style(css: &str, start: Style) -> Result<Style, Error> {
    Ok(Cascade::new(start).compute(css, None)?.used_style())
}

pub(crate) fn is_property(name: &str) -> bool {
    PROPERTIES.contains_key(name)
}

pub(crate) struct Cascade {
    start: Computed,
}

impl Cascade {
    pub(crate) fn new(start: Style) -> Self {
        Self { start: Computed::starting_at(start) }
    }

    pub(crate) fn compute(
        &mut self,
        css: &str,
        parent: Option<&Computed>,
    ) -> Result<Computed, Error> {
        let mut computed = self.start;
        if let Some(parent) = parent {
            computed.inherited_direction = parent.direction();
            computed.text_may_wrap = parent.text_may_wrap;
        }
        let mut declarations = syntax::declarations(css).map_err(Error::new)?;
        declarations.sort_by_key(|declaration| declaration.is_important);
        for declaration in &declarations {
            let Some(property) = PROPERTIES.get(&declaration.name) else {
                let name =
                    likely_spelling(&declaration.name, PROPERTIES.keys().map(String::as_str));
                let advice =
                    name.map(|name| format!("; did you mean `{name}`?")).unwrap_or_default();
                return Err(Error::new(format!(
                    "unknown property {}{advice}",
                    quoted(&declaration.name)
                )));
            };
            let mut values = Values::new(&declaration.parts);
            if property.read(&mut values, &mut computed).is_none() || !values.is_empty() {
                return Err(Error::new(format!(
                    "{}: {}",
                    quoted(declaration.source),
                    values.complaint()
                )));
            }
        }
        Ok(computed)
    }
}
