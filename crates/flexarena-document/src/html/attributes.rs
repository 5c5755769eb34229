//! The attributes that bear on layout, and the CSS that they stand for.

use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName};

use crate::error::quoted;
use crate::names::is_among;

const KEPT: &[&str] = &["style", "id", "dir", "hidden", "open", "type", "rel", "width", "height"];
const SIZED_BY_ATTRIBUTES: &str = "img svg canvas video iframe embed object";
const SHAPED_BY_ATTRIBUTES: &str = "img canvas video";

#[derive(Default)]
pub(super) struct Attributes(Vec<(LocalName, StrTendril)>);

fn is_nearly_style(name: &str) -> bool {
    name.len() <= "styles".len() && strsim::osa_distance(name, "style") == 1
}

impl Attributes {
    pub(super) fn add_missing(&mut self, list: Vec<Attribute>) {
        for Attribute { name, value } in list {
            let is_kept = KEPT.contains(&&*name.local) || is_nearly_style(&name.local);
            if is_kept && self.get(&name.local).is_none() {
                self.0.reserve_exact(1);
                self.0.push((name.local, value));
            }
        }
    }

    pub(super) fn get(&self, wanted: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| &**name == wanted).map(|(_, value)| &**value)
    }

    /// Whether `word` is among the words of an attribute, in any letter case.
    pub(super) fn has_word(&self, name: &str, word: &str) -> bool {
        self.get(name).is_some_and(|words| is_among(words, word))
    }

    /// The declaration that `dir` stands for.
    pub(super) fn direction(&self) -> &'static str {
        let known = [("ltr", "direction: ltr;"), ("rtl", "direction: rtl;")];
        known.iter().find(|(word, _)| self.has_word("dir", word)).map_or("", |&(_, css)| css)
    }

    /// The `style` attribute of a `tag`, after the declarations that its other attributes imply.
    pub(super) fn css(&self, tag: &str) -> Result<String, String> {
        if let Some((name, _)) = self.0.iter().find(|(name, _)| is_nearly_style(name)) {
            return Err(format!("unknown attribute {}; did you mean `style`?", quoted(name)));
        }
        let mut css = self.direction().to_owned();
        if self.get("hidden").is_some()
            || tag == "input" && self.has_word("type", "hidden")
            || tag == "dialog" && self.get("open").is_none()
        {
            css += "display: none;";
        }
        if is_among(SIZED_BY_ATTRIBUTES, tag) {
            css += &self.size(is_among(SHAPED_BY_ATTRIBUTES, tag));
        }
        Ok(css + self.get("style").unwrap_or_default())
    }

    fn size(&self, gives_ratio: bool) -> String {
        let value = |name| self.get(name).map(str::trim).filter(|value| !value.is_empty());
        let number = |name| value(name)?.parse::<f32>().ok().filter(|number| number.is_finite());
        let declarations = ["width", "height"].map(|name| match (number(name), value(name)) {
            (Some(number), _) => format!("{name}: {number}px;"),
            (None, Some(value)) => format!("{name}: {value};"),
            (None, None) => String::new(),
        });
        let ratio = number("width").zip(number("height")).filter(|_| gives_ratio);
        let ratio = ratio.map(|(width, height)| format!("aspect-ratio: {width} / {height};"));
        declarations.concat() + &ratio.unwrap_or_default()
    }
}
