//! The attributes that bear on layout, and the CSS that they stand for.

use flexarena::{Length, LengthKind, NaturalSize, Size, percent, px};
use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName};

use crate::error::quoted;
use crate::names::is_among;

const KEPT: &[&str] = &["style", "id", "dir", "hidden", "open", "type", "rel", "width", "height"];
const SIZED_BY_ATTRIBUTES: &str = "img svg video iframe embed object";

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
            for name in ["width", "height"] {
                css.extend(self.dimension(name).map(|length| format!("{name}: {length};")));
            }
        }
        if let Some(Size { width, height }) =
            self.natural_size(tag).size().filter(|_| tag != "canvas")
        {
            css += &format!("aspect-ratio: auto {width} / {height};");
        }
        Ok(css + self.get("style").unwrap_or_default())
    }

    /// What a `tag` is known to show. A picture is taken to be as large as its attributes say.
    pub(super) fn natural_size(&self, tag: &str) -> NaturalSize {
        let sides = ["width", "height"].map(|name| self.dimension(name).map(Length::kind));
        match (tag, sides) {
            ("img" | "video", [Some(LengthKind::Px(x)), Some(LengthKind::Px(y))]) => {
                NaturalSize::new(x, y)
            }
            ("canvas", _) => NaturalSize::new(
                self.integer("width").unwrap_or(300.0),
                self.integer("height").unwrap_or(150.0),
            ),
            _ => NaturalSize::NONE,
        }
    }

    /// A number of pixels or a percentage. As in a browser, whatever follows is passed over.
    fn dimension(&self, name: &str) -> Option<Length> {
        let value = self.get(name)?.trim_ascii_start();
        let (whole, rest) = split_digits(value);
        let rest = rest.strip_prefix('.').map_or(rest, |fraction| split_digits(fraction).1);
        let number =
            value[..value.len() - rest.len()].parse().ok().filter(|_| !whole.is_empty())?;
        Some(if rest.starts_with('%') { percent(number) } else { px(number) })
    }

    fn integer(&self, name: &str) -> Option<f32> {
        let value = self.get(name)?.trim_ascii_start();
        split_digits(value.strip_prefix('+').unwrap_or(value)).0.parse().ok()
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len()))
}
