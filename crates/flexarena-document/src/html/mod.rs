//! The HTML format: each element starts as a flex box, and takes its `style` attribute.

mod attributes;
mod content;
mod dom;
mod parse;

use flexarena::{Align, Definitions, Display, FlexDirection, Justify, NaturalSize, Style};

use crate::css::parse_style_with;
use crate::document::Document;
use crate::error::Error;
use crate::outline::Outline;
use content::Item;
use dom::{DOCUMENT, Element};
pub(crate) use parse::declared_encoding;

pub(crate) fn read(html: &str) -> Result<Document, Error> {
    let page = parse::parse(html)?;
    let mut document = Document::blank();
    document.name = title(&page.elements);
    document.warnings = warnings(&page.elements).into_iter().chain(page.warning).collect();
    let outline = outline(&page.elements)?;
    drop(page.elements);
    outline.finish(Style::new(), document)
}

fn title(elements: &[Element]) -> Option<String> {
    let is_title = |each: &&Element| each.tag() == "title" && each.name.ns == html5ever::ns!(html);
    match elements.iter().find(is_title)?.items(elements).pop()? {
        Item::Text(title) => Some(title),
        Item::Element(_) => None,
    }
}

fn warnings(elements: &[Element]) -> Vec<String> {
    let first = |test: fn(&Element) -> bool, message: &str| {
        let element = elements.iter().find(|element| test(element))?;
        Some(format!("line {}: {}", element.line, message.replace("TAG", element.tag())))
    };
    let found = [
        first(
            |each| each.tag() == "style" || each.attributes.has_word("rel", "stylesheet"),
            "style sheets are not applied; only `style` attributes are",
        ),
        first(
            |each| {
                each.is_replaced() && each.attributes.natural_size(each.tag()) == NaturalSize::NONE
            },
            "<TAG> is an empty box here, with no natural size",
        ),
        first(|each| each.attributes.has_word("dir", "auto"), "`dir=\"auto\"` is not applied"),
    ];
    found.into_iter().flatten().collect()
}

/// The outermost element that matters, and the direction that it inherits. `<html>` and `<body>`
/// do not matter when they only wrap one element, so a fragment is the same as a page around it.
fn root(elements: &[Element]) -> Result<(&Element, String), Error> {
    let mut root = &elements[DOCUMENT as usize];
    let mut inherited_css = String::new();
    loop {
        let is_wrapper = matches!(root.tag(), "" | "html" | "body");
        let css = root.attributes.css(root.tag());
        let is_plain = root.attributes.get("id").is_none()
            && css.is_ok_and(|css| css.trim() == root.attributes.direction());
        if !is_wrapper || !is_plain {
            return Ok((root, inherited_css));
        }
        match root.items(elements)[..] {
            [] => return Err(Error::new("the page has no element or text to lay out")),
            [Item::Element(only)] => {
                inherited_css += root.attributes.direction();
                root = only;
            }
            _ => return Ok((root, inherited_css)),
        }
    }
}

fn outline(elements: &[Element]) -> Result<Outline, Error> {
    let mut outline = Outline::default();
    outline.has_forced_breaks = true;
    let (root, mut inherited_css) = root(elements)?;
    let mut line = root.line;
    // What is left of the items of each open node.
    let mut stack = vec![vec![Item::Element(root)].into_iter()];
    while let Some(items) = stack.last_mut() {
        let children = match items.next() {
            Some(Item::Element(element)) => {
                line = element.line;
                open_element(element, std::mem::take(&mut inherited_css), elements, &mut outline)
            }
            Some(Item::Text(text)) => {
                outline.open().and_then(|index| outline.set_text(index, &text)).map(|()| Vec::new())
            }
            None => {
                outline.close();
                stack.pop();
                continue;
            }
        };
        let blame = |message| outline.blame_open_node(Error::new(message).on_line(line as usize));
        stack.push(children.map_err(blame)?.into_iter());
    }
    Ok(outline)
}

/// Opens the element's node, and returns the items that are to be its children.
fn open_element<'a>(
    element: &'a Element,
    inherited_css: String,
    elements: &'a [Element],
    outline: &mut Outline,
) -> Result<Vec<Item<'a>>, String> {
    let index = outline.open()?;
    outline.nodes[index].line = element.line;
    outline.nodes[index].image = element.attributes.natural_size(element.tag());
    outline.nodes[index].id = outline.store(element.attributes.get("id").unwrap_or_default())?;
    let css = inherited_css + &element.attributes.css(element.tag())?;
    outline.nodes[index].style = outline.store(&css)?;
    let items = element.items(elements);
    match &items[..] {
        [Item::Text(text)] if !moves_its_text(&css) => {
            outline.set_text(index, text).map(|()| Vec::new())
        }
        _ => Ok(items),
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
