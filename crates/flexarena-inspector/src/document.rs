//! A tree as a JSON document.

use std::collections::HashSet;

use flexarena::{
    Direction, Display, Edge, Error, LengthKind, NaturalSize, NodeId, Point, Rules, Size, Style,
    Tree,
};
use serde_json::Value;

use crate::css;
use crate::live::{Entry, Live, Screen};
use crate::sizes::{self, Sample};

/// The keys of an object with their values, as JSON.
#[derive(Default)]
struct Fields(Vec<String>);

impl Fields {
    fn add(&mut self, key: &str, json: Option<impl std::fmt::Display>) {
        self.0.extend(json.map(|json| format!("\"{key}\":{json}")));
    }

    fn add_string(&mut self, key: &str, string: Option<&str>) {
        self.add(key, string.filter(|string| !string.is_empty()).map(Value::from));
    }
}

/// One line. Nothing recurses, since a tree may be thousands of levels deep.
pub(crate) fn of_screen<C>(
    live: &mut Live<'_, C>,
    screen: &Screen,
    name: Option<&str>,
) -> Result<String, Error> {
    let mut head = Fields::default();
    head.add("version", Some(1));
    head.add_string("name", name);
    head.add("width", screen.space.width());
    head.add("height", screen.space.height());
    head.add_string("rules", rules_name(live.tree.rules()));
    let mut json = format!("{{{},\"root\":", head.0.join(","));

    let anchors =
        screen.nodes.iter().filter_map(|entry| Some(live.tree.anchor(entry.node).ok()??.node()));
    let anchors: HashSet<_> = anchors.collect();
    for (index, entry) in screen.nodes.iter().enumerate() {
        let anchor_name = anchors.contains(&entry.node).then(|| css::anchor_name(index));
        let mut fields = fields_of(live, screen, entry, anchor_name)?;
        let next_depth = screen.nodes.get(index + 1).map(|next| next.depth);
        let has_children = next_depth > Some(entry.depth);
        fields.add("children", has_children.then_some('['));
        json += &format!("{{{}", fields.0.join(","));
        if !has_children {
            json += &format!("}}{}", "]}".repeat(entry.depth - next_depth.unwrap_or(0)));
            json.extend(next_depth.map(|_| ','));
        }
    }
    Ok(json + "}\n")
}

fn rules_name(rules: Rules) -> Option<&'static str> {
    match rules {
        Rules::Yoga => Some("yoga"),
        Rules::YogaIterative => Some("yoga-iterative"),
        _ => None,
    }
}

fn fields_of<C>(
    live: &mut Live<'_, C>,
    screen: &Screen,
    entry: &Entry,
    anchor_name: Option<String>,
) -> Result<Fields, Error> {
    let (node, mut fields) = (entry.node, Fields::default());
    let style = readable_style(live.tree, node, entry.parent.is_none())?;
    let css = [css::declarations(live.tree, screen, node, &style)?]
        .into_iter()
        .filter(|css| !css.is_empty());
    let css: Vec<_> = css.chain(anchor_name.map(|name| format!("anchor-name: {name}"))).collect();
    fields.add_string("id", entry.id.as_deref());
    fields.add_string("style", Some(&css.join("; ")));
    fields.add("scrollbar", Some(style.get_scrollbar_width()).filter(|&width| width > 0.0));
    let offset = Some(live.tree.scroll_offset(node)?).filter(|&offset| offset != Point::ZERO);
    fields.add("scroll", offset.map(|Point { x, y }| format!("[{x},{y}]")));

    // A node without a box has no content.
    if style.get_display() == Display::Contents {
        return Ok(fields);
    }
    let image = image(style.get_natural_size());
    if image.is_none() && live.tree.is_measured(node)? {
        let sizes =
            sizes::sizes(live, node)?.into_iter().map(|(limit, Sample { width, height })| {
                format!("[{limit},{},{height}]", or_null(width))
            });
        fields.add_string("text", entry.text.as_deref());
        fields.add("sizes", Some(format!("[{}]", sizes.collect::<Vec<_>>().join(","))));
        let baselines = Some(sizes::baselines(live, node)?).filter(|&both| both != [None; 2]);
        fields.add("baselines", baselines.map(|both| format!("[{}]", both.map(or_null).join(","))));
    }
    fields.add("image", image);
    Ok(fields)
}

/// A node's style, without what CSS cannot say.
fn readable_style<C>(tree: &Tree<C>, node: NodeId, is_root: bool) -> Result<Style, Error> {
    let (mut style, layout) = (*tree.style(node)?, tree.unrounded_layout(node)?);
    // A root has a box even so.
    if is_root && style.get_display() == Display::Contents {
        style = style.display(Display::Flex);
    }
    let widths =
        [Direction::Ltr, Direction::Rtl].map(|direction| style.get_border_length(direction));
    let mut widths = widths.iter().flat_map(|it| [it.top, it.right, it.bottom, it.left]);
    if widths.all(|width| matches!(width.kind(), LengthKind::Px(_))) {
        return Ok(style);
    }
    // A border with a percentage gets the width that it has come to.
    let used = layout.border();
    let sides = [
        (Edge::Top, used.top),
        (Edge::Right, used.right),
        (Edge::Bottom, used.bottom),
        (Edge::Left, used.left),
    ];
    Ok(sides.into_iter().fold(style, |style, (edge, width)| style.border_at(edge, width)))
}

fn image(natural: NaturalSize) -> Option<String> {
    match (natural.size(), natural.ratio()) {
        (Some(Size { width, height }), _) if natural == NaturalSize::new(width, height) => {
            Some(format!("[{width},{height}]"))
        }
        (Some(Size { width, height }), _) => Some(format!("{{\"size\":[{width},{height}]}}")),
        (None, ratio) => ratio.map(|ratio| format!("{{\"ratio\":{ratio}}}")),
    }
}

fn or_null(number: Option<f32>) -> String {
    number.map_or("null".into(), |number| number.to_string())
}
