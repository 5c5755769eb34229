//! Writes a style back as CSS.

use flexarena::{
    Align, Definitions, Direction, Edge, Edges, GridLine, Justify, Length, Safety, Style, Track,
    Tracks,
};

use crate::keywords::{self, Keywords, align_name, justify_name, name_of};
use crate::sides::assignments;

/// The declarations that turn [`Style::new`] into `style`, whose handles are from `definitions`.
pub fn declarations(style: &Style, definitions: &Definitions) -> String {
    let length = |it: Length| definitions.css(&it).to_string();
    let values = |style| [single_values(style, length), grid_values(style, definitions)].concat();
    let defaults = values(const { &Style::new() });
    let changed = values(style).into_iter().filter(|it| !defaults.contains(it));
    let mut list: Vec<_> = changed.map(|(name, value)| format!("{name}: {value}")).collect();
    list.extend(sides(style, ["margin", ""], Style::get_margin, length));
    list.extend(sides(style, ["padding", ""], Style::get_padding, length));
    list.extend(sides(style, ["border", "-width"], Style::get_border_length, length));
    list.extend(sides(style, ["inset", ""], Style::get_inset, length));
    list.join("; ")
}

fn single_values(style: &Style, length: impl Fn(Length) -> String) -> Vec<(&'static str, String)> {
    let maximum = |size| name_of(keywords::NO_MAXIMUM, &size).map_or(length(size), String::from);
    let auto = if style.get_aspect_ratio_auto() { "auto " } else { "" };
    let for_items = |align| if align == Align::Auto { Align::Normal } else { align };
    let align_content = match style.get_align_content() {
        Justify::Left | Justify::Right => Justify::Start,
        justify => justify,
    };
    let will_change = if style.get_always_containing_block() { "transform" } else { "auto" };
    vec![
        ("display", keyword(keywords::DISPLAY, style.get_display())),
        ("position", keyword(keywords::POSITION, style.get_position())),
        ("will-change", will_change.to_owned()),
        ("direction", keyword(keywords::DIRECTION, style.get_direction())),
        ("box-sizing", keyword(keywords::BOX_SIZING, style.get_box_sizing())),
        ("width", length(style.get_width())),
        ("height", length(style.get_height())),
        ("min-width", length(style.get_min_width())),
        ("min-height", length(style.get_min_height())),
        ("max-width", maximum(style.get_max_width())),
        ("max-height", maximum(style.get_max_height())),
        (
            "aspect-ratio",
            style.get_aspect_ratio().map_or("auto".into(), |it| format!("{auto}{it}")),
        ),
        ("flex-direction", keyword(keywords::FLEX_DIRECTION, style.get_flex_direction())),
        ("flex-wrap", keyword(keywords::FLEX_WRAP, style.get_flex_wrap())),
        ("flex-grow", style.get_flex_grow().to_string()),
        ("flex-shrink", style.get_flex_shrink().to_string()),
        ("flex-basis", length(style.get_flex_basis())),
        ("order", style.get_order().to_string()),
        (
            "justify-content",
            justify(style.get_justify_content(), style.get_justify_content_safety()),
        ),
        ("align-content", justify(align_content, style.get_align_content_safety())),
        ("align-items", align(for_items(style.get_align_items()), style.get_align_items_safety())),
        ("align-self", align(style.get_align_self(), style.get_align_self_safety())),
        (
            "justify-items",
            align(for_items(style.get_justify_items()), style.get_justify_items_safety()),
        ),
        ("justify-self", align(style.get_justify_self(), style.get_justify_self_safety())),
        ("row-gap", length(style.get_row_gap())),
        ("column-gap", length(style.get_column_gap())),
        ("overflow-x", keyword(keywords::OVERFLOW, style.get_overflow_x())),
        ("overflow-y", keyword(keywords::OVERFLOW, style.get_overflow_y())),
        ("z-index", style.get_z_index().map_or("auto".into(), |it| it.to_string())),
        ("isolation", keyword(keywords::ISOLATION, style.get_isolation())),
        ("visibility", keyword(keywords::VISIBILITY, style.get_visibility())),
        ("pointer-events", keyword(keywords::POINTER_EVENTS, style.get_pointer_events())),
    ]
}

fn grid_values(style: &Style, definitions: &Definitions) -> Vec<(&'static str, String)> {
    let line = |line: GridLine| definitions.css(&line).to_string();
    let mut values = vec![
        ("grid-auto-flow", keyword(keywords::GRID_AUTO_FLOW, style.get_grid_auto_flow())),
        ("grid-column-start", line(style.get_grid_column_start())),
        ("grid-column-end", line(style.get_grid_column_end())),
        ("grid-row-start", line(style.get_grid_row_start())),
        ("grid-row-end", line(style.get_grid_row_end())),
    ];
    let Some(template) = definitions.grid_template(style.get_grid_template()) else {
        return [values, vec![("grid-template", format!("{:?}", style.get_grid_template()))]]
            .concat();
    };
    let sizes = |sizes: &[Track]| match sizes {
        [] => "auto".to_owned(),
        _ => definitions.css(&sizes.iter().copied().collect::<Tracks>()).to_string(),
    };
    values.extend([
        ("grid-template-columns", definitions.css(template.get_columns()).to_string()),
        ("grid-template-rows", definitions.css(template.get_rows()).to_string()),
        ("grid-template-areas", template.get_areas().to_string()),
        ("grid-auto-columns", sizes(template.get_auto_columns())),
        ("grid-auto-rows", sizes(template.get_auto_rows())),
    ]);
    values
}

/// The only values without a name are those that are inherited.
fn keyword<T: PartialEq>(keywords: Keywords<T>, value: T) -> String {
    name_of(keywords, &value).unwrap_or("inherit").to_owned()
}

fn justify(value: Justify, safety: Safety) -> String {
    let is_position = name_of(keywords::CONTENT_DISTRIBUTION, &value).is_none();
    with_safety(justify_name(value), is_position.then_some(safety))
}

fn align(value: Align, safety: Safety) -> String {
    let position =
        name_of(keywords::SELF_POSITION, &value).or(name_of(keywords::SELF_SIDE, &value));
    with_safety(align_name(value), position.map(|_| safety))
}

/// Only a position can be `safe` or `unsafe`.
fn with_safety(name: &str, safety: Option<Safety>) -> String {
    match safety.and_then(|safety| name_of(keywords::SAFETY, &safety)) {
        Some(safety) => format!("{safety} {name}"),
        None => name.to_owned(),
    }
}

fn sides(
    style: &Style,
    [prefix, suffix]: [&str; 2],
    get: impl Fn(&Style, Direction) -> Edges<Length>,
    length: impl Fn(Length) -> String,
) -> Vec<String> {
    let initial = get(&Style::new(), Direction::Ltr).top;
    let list = assignments(get(style, Direction::Ltr), get(style, Direction::Rtl));
    if list.iter().all(|&(_, value)| value == list[0].1 && value != initial) {
        return vec![format!("{prefix}{suffix}: {}", length(list[0].1))];
    }
    // An initial value needs no declaration, unless it undoes part of an earlier one.
    let (mut physical_is_set, mut logical_is_set) = (false, false);
    let mut declarations = Vec::new();
    for (edge, value) in list {
        let (side, may_undo) = match edge {
            Edge::Top => ("top", false),
            Edge::Bottom => ("bottom", false),
            Edge::Left => ("left", logical_is_set),
            Edge::Right => ("right", logical_is_set),
            Edge::Start => ("inline-start", physical_is_set),
            _ => ("inline-end", physical_is_set),
        };
        if value == initial && !may_undo {
            continue;
        }
        let is_logical = matches!(edge, Edge::Start | Edge::End);
        logical_is_set |= is_logical;
        physical_is_set |= matches!(edge, Edge::Left | Edge::Right);
        let value = length(value);
        declarations.push(match prefix {
            "inset" if !is_logical => format!("{side}: {value}"),
            _ => format!("{prefix}-{side}{suffix}: {value}"),
        });
    }
    declarations
}
