//! Applies a node's declarations in the order that a browser does.

use flexarena::{Definitions, Direction, GridLine, Style};

use super::anchor_names::Names;
use super::catalogue::{self, Meaning};
use super::computed::Computed;
use super::effects::{self, Holds};
use super::longhand::Longhand;
use super::properties::Property;
use super::syntax::{self, Declaration};
use super::values::Values;
use super::{colours, grid, prefixes};
use crate::error::{Error, quoted};
use crate::names::is_among;

/// The keywords that every property takes.
const CSS_WIDE: &str = "inherit initial unset revert revert-layer";

pub(crate) struct Cascade {
    start: Computed,
    /// The first property met that would have shaped text in a browser.
    pub(crate) unapplied_typography: Option<String>,
    /// A warning about a declaration that was dropped, or taken on trust.
    pub(crate) doubt: Option<String>,
    /// One about a grid line, a span or a count of tracks that is past the engine's limit.
    pub(crate) past_limit: Option<String>,
    /// One about a declaration that is not shown as in a browser.
    pub(crate) unshown: Option<String>,
    anchor_names: Names,
    /// The values behind the handles in the styles.
    pub(crate) definitions: Definitions,
}

impl Cascade {
    pub(crate) fn new(start: Style) -> Self {
        Self {
            start: Computed::starting_at(start),
            unapplied_typography: None,
            doubt: None,
            past_limit: None,
            unshown: None,
            anchor_names: Names::default(),
            definitions: Definitions::new(),
        }
    }

    pub(crate) fn compute(
        &mut self,
        css: &str,
        parent: Option<&Computed>,
    ) -> Result<Computed, Error> {
        let mut computed = self.start;
        computed.is_in_block = parent.is_some_and(Computed::holds_block_flow);
        let parent = parent.unwrap_or(&Computed::INITIAL);
        computed.inherited_direction = parent.direction();
        computed.text_may_wrap = parent.text_may_wrap;

        let mut declarations = self.declarations(css).map_err(Error::new)?;
        // The direction goes first because it decides which side a logical property inherits.
        declarations.sort_by_key(|each| (each.name != "direction", each.is_important));
        for (index, declaration) in declarations.iter().enumerate() {
            let Some(meaning) = catalogue::meaning(&declaration.name) else {
                return Err(Error::new(catalogue::unknown(&declaration.name)));
            };
            if !is_prefixed_fallback(declaration, &declarations[index + 1..]) {
                self.apply(meaning, declaration, parent, &mut computed).map_err(|reason| {
                    Error::new(format!("{}: {reason}", quoted(declaration.source)))
                })?;
            }
        }
        computed.check().map_err(Error::new)?;
        let template = computed.template.join(&mut self.definitions);
        let template = template.map_err(|error| Error::new(error.to_string()))?;
        if template != computed.style.get_grid_template() {
            computed.style = computed.style.grid_template(template);
        }
        Ok(computed)
    }

    /// Those that a browser would keep, by their standard names.
    fn declarations<'a>(&mut self, css: &'a str) -> Result<Vec<Declaration<'a>>, String> {
        let mut list = syntax::declarations(css)?;
        list.retain_mut(|declaration| {
            let Some(standard) = prefixes::standard_name(&declaration.name) else { return false };
            if standard != declaration.name {
                declaration.name = standard.into_owned();
            }
            let Declaration { name, parts, .. } = &*declaration;
            // A grid's lines may have any name.
            let is_read = !name.starts_with("grid")
                && matches!(catalogue::meaning(name), Some(Meaning::Supported(_)));
            if is_read && is_invalid(declaration) {
                self.drop(declaration);
                return false;
            }
            !is_read || !parts.iter().any(prefixes::is_foreign)
        });
        Ok(list)
    }

    fn drop(&mut self, declaration: &Declaration<'_>) {
        self.warn(declaration, "is not valid, and is dropped as in a browser");
    }

    fn warn(&mut self, declaration: &Declaration<'_>, what: &str) {
        self.doubt.get_or_insert_with(|| format!("{} {what}", quoted(declaration.source)));
    }

    fn show(&mut self, declaration: &Declaration<'_>, computed: &mut Computed) {
        if computed.read_shown(&declaration.name, &declaration.parts).is_none() {
            self.unshown.get_or_insert_with(|| {
                format!("{} is left out of what is shown", quoted(declaration.source))
            });
        }
    }

    fn apply(
        &mut self,
        meaning: Meaning,
        declaration: &Declaration<'_>,
        parent: &Computed,
        computed: &mut Computed,
    ) -> Result<(), String> {
        let Declaration { name, parts, .. } = declaration;
        let keyword = css_wide_keyword(declaration);
        match (meaning, keyword.as_deref()) {
            (Meaning::Supported(property), Some(keyword)) => {
                return self.apply_keyword(property, keyword, parent, computed);
            }
            (Meaning::Supported(property), None) => {
                let mut values =
                    Values::new(parts, &mut self.definitions).with_names(&mut self.anchor_names);
                if property.read(&mut values, computed).is_none() || !values.is_empty() {
                    return Err(values.complaint());
                }
                if name.starts_with("grid") && parts.iter().any(grid::is_past_limit) {
                    let (source, limit) = (quoted(declaration.source), GridLine::LIMIT);
                    self.past_limit = Some(format!(
                        "{source}: lines, spans and repeats stop at {limit} here, and go further in a browser"
                    ));
                }
            }
            (Meaning::Shown, Some(keyword)) => computed.copy_shown(name, keyword, parent),
            (Meaning::Shown, None) => self.show(declaration, computed),
            (Meaning::Effect(bit), Some(keyword)) => {
                let holds =
                    if keyword == "inherit" { parent.effect(name, bit) } else { Holds::Nothing };
                computed.set_effect(name, bit, holds);
                computed.copy_shown(name, keyword, parent);
            }
            (Meaning::Effect(bit), None) => {
                match effects::read(name, declaration.source.starts_with('-'), parts) {
                    Some(holds) => {
                        computed.set_effect(name, bit, holds);
                        self.show(declaration, computed);
                    }
                    None if has_variable(declaration) => {
                        self.warn(declaration, "is taken to make a containing block");
                        computed.set_effect(name, bit, Holds::AbsoluteAndFixed);
                        self.show(declaration, computed);
                    }
                    None => self.drop(declaration),
                }
            }
            (Meaning::Unsupported(idle), keyword) => {
                let is_idle = matches!(&parts[..], [part] if is_among(idle, part.source));
                if idle.is_empty() || !is_idle && keyword.is_none() {
                    return Err(format!("`{name}` is not supported"));
                }
            }
            (Meaning::Typography, None) => {
                self.unapplied_typography.get_or_insert_with(|| name.clone());
            }
            (Meaning::Typography | Meaning::Painting, _) => {}
        }
        Ok(())
    }

    fn apply_keyword(
        &self,
        property: Property,
        keyword: &str,
        parent: &Computed,
        computed: &mut Computed,
    ) -> Result<(), String> {
        for longhand in property.longhands() {
            let inherits = keyword == "inherit" || keyword != "initial" && longhand.is_inherited();
            match longhand {
                Longhand::Direction if inherits => {
                    computed.style = computed.style.direction(Direction::Inherit);
                }
                _ if inherits => longhand.copy(parent, computed),
                // The starting style is the one layer below a node's own declarations.
                _ if keyword == "revert-layer" => longhand.copy(&self.start, computed),
                // It is inline or block, by the element's tag.
                Longhand::Display if keyword == "revert" => {
                    return Err("no tag brings a `display` of its own here".into());
                }
                _ => longhand.copy(&Computed::INITIAL, computed),
            }
        }
        Ok(())
    }
}

fn css_wide_keyword(declaration: &Declaration<'_>) -> Option<String> {
    let [part] = &declaration.parts[..] else { return None };
    part.word().filter(|word| is_among(CSS_WIDE, word)).map(str::to_ascii_lowercase)
}

fn has_variable(declaration: &Declaration<'_>) -> bool {
    let source = declaration.source.to_ascii_lowercase();
    ["var(", "env(", "attr(", "if("].iter().any(|function| source.contains(function))
}

/// Whether the grammars here take a value that a browser's do not. Documents that have one must
/// still open, so it is no error.
fn is_invalid(declaration: &Declaration<'_>) -> bool {
    let Declaration { name, parts, .. } = declaration;
    let is_only = |word| matches!(&parts[..], [part] if part.is_word(word));
    match &**name {
        "text-wrap" | "text-wrap-mode" => is_only("normal"),
        "justify-items" => is_only("auto"),
        "flex" | "flex-basis" => parts.iter().any(|it| it.is_word("-webkit-fill-available")),
        _ => parts.iter().any(colours::is_broken) && !has_variable(declaration),
    }
}

/// Whether this is the first half of something like `display: -webkit-box; display: flex`.
fn is_prefixed_fallback(declaration: &Declaration<'_>, later: &[Declaration<'_>]) -> bool {
    matches!(&declaration.parts[..], [part] if part.word().is_some_and(|word| word.starts_with('-')))
        && later.iter().any(|other| other.name == declaration.name)
}
