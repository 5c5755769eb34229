//! The workloads of "Are we layout yet?" (<https://github.com/marc2332/arewelayoutyet>), which has
//! them from PanGUI's layout benchmarks. They are in flexbox, as the leaderboard gives them to Taffy.

use std::iter::repeat_n;

use super::json::{Generator, node};

const LOW: &str = "height: 10px";
const NARROW: &str = "width: 100px";
const SMALL: &str = "width: 100px; height: 100px";
const WIDE: &str = "width: 10000px; height: 100px";
const WRAPPING: &str = "width: 100px; flex-wrap: wrap";

pub(super) const WORKLOADS: [(&str, Generator); 13] = [
    ("expand_with_max_constraint", |_, scale| limited_pairs("max-width: 40px", 1000 * scale)),
    ("expand_with_min_constraint", |_, scale| limited_pairs("min-width: 60px", 1000 * scale)),
    ("fit_nesting", |_, scale| {
        let cells = row("", repeat_n(growing(1, LOW, []), 100));
        let band = row("", repeat_n(growing(1, "", repeat_n(cells, 10)), 10));
        column("width: 1000px; padding: 5px", repeat_n(band, 10 * scale))
    }),
    ("flex_expand_equal_weights", |_, scale| {
        row(WIDE, repeat_n(growing(1, "", []), 15_000 * scale))
    }),
    ("flex_expand_weights", |_, scale| {
        let pair = row(SMALL, [1, 2].map(|weight| growing(weight, "", [])));
        row(WIDE, repeat_n(pair, 5000 * scale))
    }),
    ("nested_vertical_stack", |_, scale| {
        stack("width: 200px; padding: 10px; gap: 5px", "height: 1px", 10_000 * scale)
    }),
    ("padding_and_margin", |_, scale| {
        stack("width: 1000px; padding: 20px; gap: 10px", "height: 20px; margin: 2px", 100 * scale)
    }),
    ("percentage_and_ratio", |_, scale| {
        stack("width: 1000px; height: 1000px", "width: 50%; aspect-ratio: 2", 10_000 * scale)
    }),
    ("perpendicular_expand_with_wrap", |_, scale| {
        let sizes = (10..=60).step_by(10).cycle().take(6000 * scale);
        row(WRAPPING, sizes.flat_map(|size| [square(size), column("width: 1px", [])]))
    }),
    ("pixels_with_min_expand_constraint", |_, scale| {
        let item = flex_box("column", "1 0 auto", "width: 10px; height: 10px", []);
        row(NARROW, repeat_n(row(NARROW, repeat_n(item, 2)), 10_000 * scale))
    }),
    ("wide_no_wrap_simple_few", |_, scale| row(SMALL, repeat_n(square(10), 1000 * scale))),
    ("wide_no_wrap_simple_many", |_, scale| row(SMALL, repeat_n(square(10), 100_000 * scale))),
    ("wide_wrapping", |_, scale| row(WRAPPING, repeat_n(square(10), 10_000 * scale))),
];

/// Rows of two growing items, of which the second has a limit.
fn limited_pairs(limit: &str, count: usize) -> String {
    let items = [LOW, &format!("{LOW}; {limit}")].map(|style| growing(1, style, []));
    row(NARROW, repeat_n(row(NARROW, items), count))
}

fn stack(style: &str, item_style: &str, count: usize) -> String {
    column(style, repeat_n(column(item_style, []), count))
}

fn square(size: u32) -> String {
    column(&format!("width: {size}px; height: {size}px"), [])
}

fn growing(weight: u32, style: &str, children: impl IntoIterator<Item = String>) -> String {
    flex_box("column", &format!("{weight} 1 0px"), &format!("min-width: 0; {style}"), children)
}

fn row(style: &str, children: impl IntoIterator<Item = String>) -> String {
    flex_box("row", "0 0 auto", style, children)
}

fn column(style: &str, children: impl IntoIterator<Item = String>) -> String {
    flex_box("column", "0 0 auto", style, children)
}

fn flex_box(
    direction: &str,
    flex: &str,
    style: &str,
    children: impl IntoIterator<Item = String>,
) -> String {
    let flow = format!("flex-direction: {direction}; flex: {flex}; align-content: flex-start");
    node(&format!("{flow}; {style}"), children)
}
