//! What a browser would lay out otherwise. Each kind is told of once.

use flexarena::{Display, NaturalSize, Position};
use html5ever::interface::NodeOrText;

use super::attributes::UNAPPLIED;
use super::content::Item;
use super::dom::Element;
use crate::css::declared_display;
use crate::document::Document;
use crate::names::is_among;

const SIZED_IN_A_BROWSER: &str = "table tr td th hr marquee";
const KEEPS_WHITE_SPACE: &str = "pre listing xmp plaintext nobr";

pub(super) fn of_markup(elements: &[Element]) -> impl Iterator<Item = String> {
    let first = |test: &dyn Fn(&Element) -> bool, message: &str| {
        let element = elements.iter().find(|element| test(element))?;
        Some(format!("line {}: {}", element.line, message.replace("TAG", element.tag())))
    };
    let is_summary = |child: &_| matches!(child, &NodeOrText::AppendNode(it) if elements[it as usize].tag() == "summary");
    let found = [
        first(&is_style_sheet, "style sheets are not applied; only `style` attributes are"),
        first(&lacks_natural_size, "<TAG> is an empty box here, with no natural size"),
        first(&|it| it.attributes.is("dir", "auto"), "`dir=\"auto\"` is not applied"),
        first(
            &has_unapplied_attribute,
            "an attribute of <TAG> stands for a style, and is not applied",
        ),
        first(
            &|it| is_among(KEEPS_WHITE_SPACE, it.tag()),
            "<TAG> has no `white-space` of its own here",
        ),
        first(&is_shown_in_vain, "<TAG> has no box here, whatever its `display`"),
        first(
            &|it| {
                it.tag() == "details"
                    && (it.attributes.has("open") || !it.children.iter().any(is_summary))
            },
            "<TAG> lacks the boxes that a browser adds: one around its body, and a default summary",
        ),
    ];
    found.into_iter().flatten()
}

fn is_style_sheet(element: &Element) -> bool {
    element.tag() == "style"
        || element.attributes.get("rel").is_some_and(|words| is_among(words, "stylesheet"))
}

fn lacks_natural_size(element: &Element) -> bool {
    element.is_replaced()
        && element.natural_size() == NaturalSize::NONE
        && !element.has_display("none")
}

fn has_unapplied_attribute(element: &Element) -> bool {
    element.attributes.names().any(|name| {
        is_among(UNAPPLIED, name)
            || matches!(name, "width" | "height") && is_among(SIZED_IN_A_BROWSER, element.tag())
    })
}

fn is_shown_in_vain(element: &Element) -> bool {
    element.is_boxless() && element.has_display("block flex grid")
}

/// Finds the first element under `root` that lays others out and has no `display`.
pub(super) fn of_missing_display(root: &Element, elements: &[Element]) -> Option<String> {
    let mut pending = vec![root];
    while let Some(element) = pending.pop() {
        let children = element.items(elements).into_iter().rev().filter_map(|item| match item {
            Item::Element(child) if !child.has_display("none") => Some(child),
            _ => None,
        });
        let before = pending.len();
        pending.extend(children);
        if pending.len() > before
            && element.attributes.get("style").and_then(declared_display).is_none()
        {
            let (line, tag) = (element.line, element.tag());
            return Some(format!(
                "line {line}: <{tag}> has no `display`, so it is a flex container here, and a block or inline in a \
                 browser; give it `display: block` or `display: flex`"
            ));
        }
    }
    None
}

/// Finds two `runs` of text that a browser would put on one line: all that is between them is the
/// edge of a `display: contents`, or in a block a box that is out of the flow. A run is a node's
/// index and its line.
pub(super) fn of_split_text(document: &Document, runs: &[(usize, u32)]) -> Option<String> {
    if runs.len() < 2 {
        return None;
    }
    let mut runs = runs.iter().peekable();
    // For each node, the box that its children are in, and whether that so far ends in a run.
    let (mut boxes, mut ends_in_run) = (Vec::new(), vec![false; document.nodes().len()]);
    for node in document.nodes() {
        let (index, style) = (node.index(), node.style());
        let around = node.parent().map_or(node, |parent| boxes[parent.index()]);
        boxes.push(if style.get_display() == Display::Contents { around } else { node });
        let run = runs.next_if(|(run, _)| *run == index);
        let is_passed = matches!(style.get_display(), Display::Contents | Display::None)
            || matches!(style.get_position(), Position::Absolute | Position::Fixed)
                && matches!(around.style().get_display(), Display::Block | Display::FlowRoot);
        match run {
            _ if is_passed => {}
            Some((_, line)) if ends_in_run[around.index()] => {
                return Some(format!(
                    "line {line}: two pieces of text are a box each here, and share a line in a browser"
                ));
            }
            _ => ends_in_run[around.index()] = run.is_some(),
        }
    }
    None
}
