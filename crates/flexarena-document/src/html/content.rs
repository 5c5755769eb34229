//! What an element holds once white space is collapsed and what makes no box is left out.

use std::ops::Range;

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
    pub(super) fn is_replaced(&self) -> bool {
        is_among(REPLACED, self.tag())
    }

    pub(super) fn is_boxless(&self) -> bool {
        is_among(BOXLESS, self.tag())
    }

    /// The flex items of this element: its child elements, and each run of text between them. A
    /// hidden element does not end a run, and comes after it.
    pub(super) fn items<'a>(&'a self, elements: &'a [Element]) -> Vec<Item<'a>> {
        let (mut items, mut run) = (Vec::new(), TextRun::default());
        for child in self.children.iter().filter(|_| !self.is_replaced()) {
            let element = match child {
                NodeOrText::AppendNode(handle) => &elements[*handle as usize],
                NodeOrText::AppendText(text) => {
                    run.push(text);
                    continue;
                }
            };
            match element.tag() {
                "br" | "wbr" if element.leaves_no_box() => {}
                "br" => run.break_line(),
                "wbr" => run.push("\u{200b}"),
                _ if element.is_boxless() => {}
                _ if !run.text.is_empty() && element.leaves_no_box() => run.hidden.push(element),
                _ => items.extend(run.take().chain([Item::Element(element)])),
            }
        }
        items.extend(run.take());
        items
    }

    fn leaves_no_box(&self) -> bool {
        self.has_display(if self.children.is_empty() { "none contents" } else { "none" })
    }

    /// Which of its `items` it lets have a box, by index.
    pub(super) fn shown(&self, items: &[Item<'_>]) -> Range<usize> {
        let is_summary =
            |item: &Item<'_>| matches!(item, Item::Element(it) if it.tag() == "summary");
        if self.hides_content() {
            0..0
        } else if self.tag() == "details" && !self.attributes.has("open") {
            items.iter().position(is_summary).map_or(0..0, |index| index..index + 1)
        } else {
            0..items.len()
        }
    }
}

#[derive(Default)]
struct TextRun<'a> {
    text: String,
    space_is_due: bool,
    hidden: Vec<&'a Element>,
}

impl<'a> TextRun<'a> {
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

    fn take(&mut self) -> impl Iterator<Item = Item<'a>> + use<'a> {
        let Self { text, hidden, .. } = std::mem::take(self);
        let text = (!text.is_empty()).then_some(Item::Text(text));
        text.into_iter().chain(hidden.into_iter().map(Item::Element))
    }
}
