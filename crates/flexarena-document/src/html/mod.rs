//! The HTML format: each element starts as a flex box, and takes its `style` attribute.

mod attributes;
mod content;
mod dom;
mod implied;
mod parse;
mod warnings;

use std::ops::Range;

use flexarena::{Align, Definitions, Display, FlexDirection, Justify, Style};

use crate::css::parse_style_with;
use crate::document::Document;
use crate::error::Error;
use crate::outline::Outline;
use content::Item;
use dom::{DOCUMENT, Element};
pub(crate) use parse::declared_encodings;

pub(crate) fn read(html: &str) -> Result<Document, Error> {
    let page = parse::parse(html.strip_prefix('\u{feff}').unwrap_or(html))?;
    let mut document = Document::blank();
    document.name = title(&page.elements);
    document.warnings = warnings::of_markup(&page.elements).chain(page.warning).collect();
    let (outline, runs) = outline(&page.elements)?;
    document.warnings.extend(warnings::of_missing_display(root(&page.elements)?.0, &page.elements));
    drop(page.elements);
    let mut document = outline.finish(Style::new(), document)?;
    document.warnings.extend(warnings::of_split_text(&document, &runs));
    Ok(document)
}

fn title(elements: &[Element]) -> Option<String> {
    let is_title = |each: &&Element| each.tag() == "title" && each.is_html();
    match elements.iter().find(is_title)?.items(elements).pop()? {
        Item::Text(title) => Some(title),
        Item::Element(_) => None,
    }
}

/// The outermost element that matters, and the direction that it inherits. `<html>` and `<body>`
/// do not matter when they only wrap one element, so a fragment is the same as a page around it.
fn root(elements: &[Element]) -> Result<(&Element, String), Error> {
    let mut root = &elements[DOCUMENT as usize];
    let mut inherited_css = String::new();
    loop {
        let is_wrapper = matches!(root.tag(), "" | "html" | "body");
        let is_plain = !root.attributes.has("id")
            && !root.hides_content()
            && root.css().is_ok_and(|css| css.trim() == root.direction());
        if !is_wrapper || !is_plain {
            return Ok((root, inherited_css));
        }
        match root.items(elements)[..] {
            [] => return Err(Error::new("the page has no element or text to lay out")),
            [Item::Element(only)] => {
                inherited_css += root.direction();
                root = only;
            }
            _ => return Ok((root, inherited_css)),
        }
    }
}

/// The nodes, and the index and the line of each that is a run of text without an element.
fn outline(elements: &[Element]) -> Result<(Outline, Vec<(usize, u32)>), Error> {
    let (mut outline, mut runs) = (Outline::default(), Vec::new());
    outline.has_forced_breaks = true;
    let (root, mut inherited_css) = root(elements)?;
    let mut line = root.line;
    // What is left of the items of each open node, and which of them it shows.
    let mut stack = vec![(vec![Item::Element(root)].into_iter().enumerate(), 0..1)];
    while let Some((items, shown)) = stack.last_mut() {
        let Some((place, item)) = items.next() else {
            outline.close();
            stack.pop();
            continue;
        };
        let (index, is_shown) = (outline.nodes.len(), shown.contains(&place));
        let children = match item {
            Item::Element(element) => {
                line = element.line;
                open_element(element, std::mem::take(&mut inherited_css), elements, &mut outline)
            }
            Item::Text(text) => {
                runs.push((index, line));
                outline.open().and_then(|_| outline.set_text(index, &text)).map(|()| NO_CHILDREN)
            }
        };
        let blame = |message| outline.blame_open_node(Error::new(message).on_line(line as usize));
        let (children, shown) = children.map_err(blame)?;
        outline.nodes[index].is_hidden |= !is_shown;
        stack.push((children.into_iter().enumerate(), shown));
    }
    Ok((outline, runs))
}

/// The items that are to be a node's children, and the indices of those that it shows.
type Children<'a> = (Vec<Item<'a>>, Range<usize>);

const NO_CHILDREN: Children<'_> = (Vec::new(), 0..0);

fn open_element<'a>(
    element: &'a Element,
    inherited_css: String,
    elements: &'a [Element],
    outline: &mut Outline,
) -> Result<Children<'a>, String> {
    let index = outline.open()?;
    outline.nodes[index].line = element.line;
    outline.nodes[index].image = element.natural_size();
    outline.nodes[index].is_hidden = element.is_always_hidden();
    outline.nodes[index].id = outline.store(element.attributes.get("id").unwrap_or_default())?;
    let css = inherited_css + &element.css()?;
    outline.nodes[index].style = outline.store(&css)?;
    let items = element.items(elements);
    let shown = element.shown(&items);
    match &items[..] {
        [Item::Text(text)] if !shown.is_empty() && !moves_its_text(&css) => {
            outline.set_text(index, text).map(|()| NO_CHILDREN)
        }
        _ => Ok((items, shown)),
    }
}

/// A leaf's text starts at the corner of its box. Text that goes elsewhere needs a box of its own.
fn moves_its_text(css: &str) -> bool {
    parse_style_with(css, Style::new(), &mut Definitions::new()).is_ok_and(|style| {
        if matches!(style.get_display(), Display::Block | Display::FlowRoot) {
            return style.get_align_content() != Justify::Normal;
        }
        style.get_display() != Display::Flex && style.get_display() != Display::None
            || !matches!(style.get_flex_direction(), FlexDirection::Row | FlexDirection::Column)
            || !matches!(style.get_justify_content(), Justify::Normal | Justify::FlexStart)
            || !matches!(style.get_align_content(), Justify::Normal | Justify::FlexStart)
            || !matches!(style.get_align_items(), Align::Normal | Align::Stretch | Align::FlexStart)
    })
}
