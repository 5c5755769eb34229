//! What the page knows of each node. `page/model.js` describes the keys.

use std::collections::HashMap;

use flexarena::{
    Constraint, Display, Edges, Error, GridArea, NaturalSize, NodeId, PaintBox, Rect, Rules, Tree,
};
use flexarena_classic::Layouts;
use flexarena_css::keywords::{DISPLAY, FLEX_DIRECTION, name_of};
use serde_json::{Value, json};

use super::explanations::Explanations;
use super::flex_lines;
use crate::geometry::{scroll_shift, to_own_space};
use crate::live::{Entry, Live, Screen};
use crate::numbers::short;
use crate::{css, notes};

/// On each axis of a grid. A few bytes of CSS can ask for millions.
const MOST_TRACKS: usize = 1000;

/// Styles and steps repeat, so the nodes have their indices in one list.
#[derive(Default)]
struct Strings(HashMap<String, usize>);

impl Strings {
    fn index(&mut self, string: String) -> usize {
        let next = self.0.len();
        *self.0.entry(string).or_insert(next)
    }

    fn into_list(self) -> Vec<String> {
        let mut list = vec![String::new(); self.0.len()];
        self.0.into_iter().for_each(|(string, index)| list[index] = string);
        list
    }
}

pub(super) fn to_json<C>(
    live: &mut Live<'_, C>,
    screen: &Screen,
    name: Option<&str>,
) -> Result<String, Error> {
    let Explanations { layouts, notices, stale } = Explanations::of(live, screen)?;
    // No step has any of the user's text, so the page can tell these from all else and make links of them.
    let mention = |node| {
        screen
            .index_of(node)
            .map_or("a node under another root".into(), |index| format!("@{index}"))
    };
    let mut strings = Strings::default();
    let mut nodes = Vec::with_capacity(screen.nodes.len());
    for entry in &screen.nodes {
        let mut node = describe(live, entry, layouts.as_ref())?;
        let css = css::declarations(live.tree, screen, entry.node, live.tree.style(entry.node)?)?;
        node["css"] = strings.index(css).into();
        let layout = layouts.as_ref().and_then(|layouts| layouts.get(entry.node));
        let steps = layout.into_iter().flat_map(|layout| layout.explanation().steps_with(mention));
        node["steps"] = steps.map(|step| strings.index(step)).collect();
        if let Some(fields) = node.as_object_mut() {
            fields.retain(|_, value| !value.is_null());
        }
        nodes.push(node.to_string());
    }

    let notes = notes::of_screen(live, screen, &mention)?
        .into_iter()
        .map(|it| (it.node, it.is_warning, it.message));
    let notes = notes.chain(stale.into_iter().map(|(node, message)| (node, true, message)));
    let notes: Vec<_> = notes
        .map(|(node, is_warning, message)| (screen.index_of(node), is_warning, message))
        .collect();
    let order: Vec<_> =
        live.tree.paint_order(screen.root)?.map(|shown| screen.index_of(shown.node())).collect();
    let rest = json!({"name": name, "notices": notices, "notes": notes, "order": order, "strings": strings.into_list()});
    Ok(format!(r#"{{"nodes":[{}],{}"#, nodes.join(","), &rest.to_string()[1..]))
}

fn describe<C>(
    live: &mut Live<'_, C>,
    entry: &Entry,
    layouts: Option<&Layouts>,
) -> Result<Value, Error> {
    let (node, kind) = (entry.node, kind(live.tree, entry.node)?);
    let mut fields = json!({
        "parent": entry.parent, "handle": format!("{node:?}"), "id": entry.id, "text": entry.text, "kind": kind,
    });
    let Some(shown) = live.tree.paint_box(node)? else { return Ok(fields) };
    fields["box"] = describe_box(live.tree, &shown)?;
    let shift = scroll_shift(&shown);
    let guides: Vec<_> = guides(live.tree, node, kind, layouts)?
        .into_iter()
        .map(|it| rect(it.translate(shift)))
        .collect();
    fields["guides"] = Some(guides).filter(|guides| !guides.is_empty()).into();
    if entry.text.is_some() && live.tree.is_measured(node)? {
        let size = live.measure(node, Constraint::MaxContent);
        fields["unwrapped"] = json!([short(size.width), short(size.height)]);
    }
    Ok(fields)
}

fn describe_box<C>(tree: &Tree<C>, shown: &PaintBox) -> Result<Value, Error> {
    let (layout, unrounded) = (shown.layout(), tree.unrounded_layout(shown.node())?.rect());
    let edges = |it: Edges| json!([it.top, it.right, it.bottom, it.left].map(short));
    Ok(json!({
        "rect": rect(layout.rect()),
        "unrounded": Some(rect(unrounded)).filter(|it| *it != rect(layout.rect())),
        "margin": edges(layout.margin()),
        "border": edges(layout.border()),
        "padding": edges(layout.padding()),
        "paddingBox": rect(to_own_space(layout, layout.padding_box())),
        "contentBox": rect(to_own_space(layout, layout.content_box())),
        "matrix": shown.matrix().0.map(|number| f64::from(number * 1e4).round() / 1e4),
        "clip": shown.clip().map(rect),
    }))
}

/// The tracks of a grid, or the lines of a flex container.
fn guides<C>(
    tree: &Tree<C>,
    node: NodeId,
    kind: &str,
    layouts: Option<&Layouts>,
) -> Result<Vec<Rect>, Error> {
    if let Some(grid) = tree.grid(node)? {
        let all = GridArea::new(0..grid.columns().len() as u32, 0..grid.rows().len() as u32);
        let all = grid.rect(&all).unwrap_or_default();
        let columns =
            grid.columns().map(|it| Rect { x: it.start, width: it.end - it.start, ..all });
        let rows = grid.rows().map(|it| Rect { y: it.start, height: it.end - it.start, ..all });
        return Ok(columns.take(MOST_TRACKS).chain(rows.take(MOST_TRACKS)).collect());
    }
    match layouts.and_then(|layouts| layouts.get(node)) {
        Some(layout) => Ok(layout.flex_lines().to_vec()),
        None if FLEX_DIRECTION.iter().any(|&(name, _)| name == kind) => {
            flex_lines::from_boxes(tree, node)
        }
        None => Ok(Vec::new()),
    }
}

fn kind<C>(tree: &Tree<C>, node: NodeId) -> Result<&'static str, Error> {
    let style = tree.style(node)?;
    let name = match style.get_display() {
        display @ (Display::None | Display::Contents) => name_of(DISPLAY, &display),
        _ if style.get_natural_size() != NaturalSize::NONE => Some("image"),
        _ if tree.is_measured(node)? => Some("text"),
        _ if tree.child_count(node)? == 0 => None,
        // Yoga has no other kind of container.
        display if display != Display::Flex && tree.rules() == Rules::Css => {
            name_of(DISPLAY, &display)
        }
        _ => name_of(FLEX_DIRECTION, &style.get_flex_direction()),
    };
    Ok(name.unwrap_or("box"))
}

fn rect(Rect { x, y, width, height }: Rect) -> Value {
    json!([x, y, width, height].map(short))
}
