//! The attributes that bear on layout, and how HTML reads their values.

use flexarena::{Length, percent, px};
use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName, QualName};

use crate::names::is_among;

const READ: &str = "style id width height dir hidden popover open controls type rel";
/// Those of old HTML that stand for a style, and only give a warning.
pub(super) const UNAPPLIED: &str = "align border cellpadding cellspacing hspace vspace nowrap";

#[derive(Default)]
pub(super) struct Attributes(Vec<(LocalName, StrTendril)>);

fn is_nearly_style(name: &str) -> bool {
    name.len() <= "styles".len() && strsim::osa_distance(name, "style") == 1
}

impl Attributes {
    pub(super) fn add_missing(&mut self, list: Vec<Attribute>) {
        for Attribute { name: QualName { local: name, .. }, value } in list {
            let is_kept =
                is_among(READ, &name) || is_among(UNAPPLIED, &name) || is_nearly_style(&name);
            if is_kept && !self.has(&name) {
                self.0.reserve_exact(1);
                self.0.push((name, value));
            }
        }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| &**name)
    }

    pub(super) fn misspelt_style(&self) -> Option<&str> {
        self.names().find(|name| is_nearly_style(name))
    }

    pub(super) fn get(&self, wanted: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| &**name == wanted).map(|(_, value)| &**value)
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// Whether the whole value is `keyword`, in any letter case.
    pub(super) fn is(&self, name: &str, keyword: &str) -> bool {
        self.get(name).is_some_and(|value| value.eq_ignore_ascii_case(keyword))
    }

    /// A number of pixels or a percentage. As in a browser, whatever follows is passed over.
    pub(super) fn dimension(&self, name: &str) -> Option<Length> {
        let value = self.get(name)?.trim_ascii_start();
        let (whole, rest) = split_digits(value);
        let rest = rest.strip_prefix('.').map_or(rest, |fraction| split_digits(fraction).1);
        let number =
            value[..value.len() - rest.len()].parse().ok().filter(|_| !whole.is_empty())?;
        Some(if rest.starts_with('%') { percent(number) } else { px(number) })
    }

    pub(super) fn integer(&self, name: &str) -> Option<f32> {
        let value = self.get(name)?.trim_ascii_start();
        split_digits(value.strip_prefix('+').unwrap_or(value)).0.parse().ok()
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len()))
}
