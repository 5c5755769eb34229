//! What an element holds once white space is collapsed and what makes no box is left out.

use html5ever::interface::NodeOrText;

use super::dom::Element;
use crate::names::is_among;

const BOXLESS: &str = "head script style template link meta title base noscript datalist param \
    source track area col colgroup";
/// A browser draws these itself, and lays out nothing inside them.
const REPLACED: &str = "img svg canvas video audio iframe embed object input select textarea \
    progress meter math";

pub(super) enum Item<'a> {
    Element(&'a Element),
    /// A line feed in it is a `<br>`.
    Text(String),
}

impl Element {
    pub(super) fn tag(&self) -> &str {
        &self.name.local
    }

    pub(super) fn is_replaced(&self) -> bool {
        is_among(REPLACED, self.tag())
    }

    /// The flex items of this element: its child elements, and each run of text between them.
    pub(super) fn items<'a>(&'a self, elements: &'a [Element]) -> Vec<Item<'a>> {
        let mut items = Vec::new();
        let mut run = TextRun::default();
        for child in self.children.iter().filter(|_| !self.is_replaced()) {
            let element = match child {
                NodeOrText::AppendNode(handle) => &elements[*handle as usize],
                NodeOrText::AppendText(text) => {
                    run.push(text);
                    continue;
                }
            };
            match element.tag() {
                "br" => run.break_line(),
                "wbr" => run.push("\u{200b}"),
                tag if is_among(BOXLESS, tag) => {}
                _ => items.extend(run.take().into_iter().chain([Item::Element(element)])),
            }
        }
        items.extend(run.take());
        items
    }
}

#[derive(Default)]
struct TextRun {
    text: String,
    space_is_due: bool,
}

impl TextRun {
    fn push(&mut self, text: &str) {
        for character in text.chars() {
            if character.is_ascii_whitespace() {
                self.space_is_due = !self.text.is_empty() && !self.text.ends_with('\n');
            } else {
                self.text.extend(std::mem::take(&mut self.space_is_due).then_some(' '));
                self.text.push(character);
            }
        }
    }

    fn break_line(&mut self) {
        self.text.push('\n');
        self.space_is_due = false;
    }

    fn take<'a>(&mut self) -> Option<Item<'a>> {
        let Self { text, .. } = std::mem::take(self);
        (!text.is_empty()).then_some(Item::Text(text))
    }
}
