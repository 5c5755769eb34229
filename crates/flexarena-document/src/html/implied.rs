//! What an element's tag and attributes say about its box.

use flexarena::{Length, LengthKind, NaturalSize, Size};

use super::dom::Element;
use crate::css;
use crate::error::quoted;
use crate::names::is_among;

const SIZED_BY_ATTRIBUTES: &str = "img video iframe embed object";
const HIDDEN_AT_FIRST: &str = "noframes noembed basefont rp";

impl Element {
    /// The `style` attribute, after the declarations that the others stand for.
    pub(super) fn css(&self) -> Result<String, String> {
        if let Some(name) = self.attributes.misspelt_style() {
            return Err(format!("unknown attribute {}; did you mean `style`?", quoted(name)));
        }
        let mut css = self.direction().to_owned();
        if self.starts_hidden() {
            css += "display: none;";
        }
        for name in ["width", "height"] {
            css.extend(self.size(name).map(|length| format!("{name}: {length};")));
        }
        if let Some(Size { width, height }) =
            self.natural_size().size().filter(|_| self.tag() != "canvas")
        {
            css += &format!("aspect-ratio: auto {width} / {height};");
        }
        Ok(css + self.attributes.get("style").unwrap_or_default())
    }

    /// The declaration that `dir` stands for.
    pub(super) fn direction(&self) -> &'static str {
        let known = [("ltr", "direction: ltr;"), ("rtl", "direction: rtl;")];
        let is_given = |word| self.is_html() && self.attributes.is("dir", word);
        known.iter().find(|(word, _)| is_given(word)).map_or("", |&(_, css)| css)
    }

    /// Whether its `display` is among some `keywords`. An inherited one is not known here.
    pub(super) fn has_display(&self, keywords: &str) -> bool {
        match self.attributes.get("style").and_then(css::declared_display) {
            _ if self.is_always_hidden() => is_among(keywords, "none"),
            Some(display) => is_among(keywords, &display),
            None => is_among(keywords, "none") && self.starts_hidden(),
        }
    }

    /// Whether it is hidden unless its style has a `display`.
    fn starts_hidden(&self) -> bool {
        let (tag, attributes) = (self.tag(), &self.attributes);
        let is_closed =
            if tag == "dialog" { !attributes.has("open") } else { attributes.has("popover") };
        let is_marked = attributes.has("hidden") && !self.hides_content();
        self.is_html() && (is_marked || is_closed || is_among(HIDDEN_AT_FIRST, tag))
    }

    /// Whether it is hidden whatever its style says.
    pub(super) fn is_always_hidden(&self) -> bool {
        match self.tag() {
            "input" => self.attributes.is("type", "hidden"),
            "audio" => !self.attributes.has("controls"),
            _ => false,
        }
    }

    /// Whether it has a box, but nothing inside it has.
    pub(super) fn hides_content(&self) -> bool {
        self.attributes.is("hidden", "until-found")
    }

    /// The CSS length that `width` or `height` stands for.
    fn size(&self, name: &str) -> Option<String> {
        if self.tag() == "svg" {
            return css::svg_length(self.attributes.get(name)?);
        }
        let length = self.attributes.dimension(name)?;
        let is_picture = self.tag() == "input" && self.attributes.is("type", "image");
        (is_picture || is_among(SIZED_BY_ATTRIBUTES, self.tag())).then(|| length.to_string())
    }

    /// What it is known to show. A picture is taken to be as large as its attributes say.
    pub(super) fn natural_size(&self) -> NaturalSize {
        let sides = ["width", "height"].map(|it| self.attributes.dimension(it).map(Length::kind));
        match (self.tag(), sides) {
            ("img" | "video", [Some(LengthKind::Px(x)), Some(LengthKind::Px(y))]) => {
                NaturalSize::new(x, y)
            }
            ("canvas", _) => NaturalSize::new(
                self.attributes.integer("width").unwrap_or(300.0),
                self.attributes.integer("height").unwrap_or(150.0),
            ),
            _ => NaturalSize::NONE,
        }
    }
}
