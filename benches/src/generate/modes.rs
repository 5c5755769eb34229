//! Scenes of blocks, images and grids.

use fastrand::Rng;

use super::json::{image, node, text};

fn block(style: &str, children: impl IntoIterator<Item = String>) -> String {
    node(&format!("display: block; {style}"), children)
}

fn grid(columns: &str, style: &str, children: impl IntoIterator<Item = String>) -> String {
    node(&format!("display: grid; grid-template-columns: {columns}; {style}"), children)
}

/// Sections in sections, whose margins collapse with those of their headings and paragraphs.
pub(super) fn article(rng: &mut Rng, scale: usize) -> String {
    fn section(rng: &mut Rng, levels: u32) -> String {
        let mut parts = vec![text("margin: 18px 0 8px", rng, 4)];
        for _ in 0..3 {
            let words = rng.u8(20..90).into();
            parts.push(text("margin: 10px 0", rng, words));
        }
        parts.push(block("margin: 12px 24px; padding: 8px", [text("margin: 10px 0", rng, 25)]));
        parts.extend((0..if levels == 0 { 0 } else { 3 }).map(|_| section(rng, levels - 1)));
        block("margin: 14px 0 14px 12px", parts)
    }
    let chapters = block("width: 70%; margin: 0 auto", (0..4 * scale).map(|_| section(rng, 3)));
    block("overflow: scroll", [chapters])
}

/// Posts with an avatar, a text and a picture that is as wide as they are.
pub(super) fn feed(rng: &mut Rng, scale: usize) -> String {
    let post = |_| {
        let names = block("flex: 1", [text("", rng, 2), text("margin-top: 2px", rng, 3)]);
        let author = node("gap: 8px; align-items: center", [image("width: 32px", 128, 128), names]);
        let (words, height) = (rng.u8(5..60).into(), rng.u32(200..700));
        let parts = [author, text("margin: 8px 0", rng, words), image("width: 100%", 800, height)];
        block("margin: 12px 0; padding: 12px; border-width: 1px", parts)
    };
    block("overflow: scroll", [block("width: 40%; margin: 0 auto", (0..300 * scale).map(post))])
}

/// Texts in eight columns that take their widths from them.
pub(super) fn table(rng: &mut Rng, scale: usize) -> String {
    let cell = |index: usize| {
        let words = rng.u8(1..3 + 2 * (index % 8) as u8).into();
        text("padding: 4px 8px; border-bottom-width: 1px", rng, words)
    };
    grid("repeat(8, auto)", "align-content: start; overflow: scroll", (0..2400 * scale).map(cell))
}

/// Tiles of several shapes, packed densely into as many columns as fit.
pub(super) fn tiles(rng: &mut Rng, scale: usize) -> String {
    let tile = |_| {
        let [columns, rows] = [(); 2].map(|()| [1, 1, 1, 1, 2, 2, 3][usize::from(rng.u8(..7))]);
        let style = format!("grid-column: span {columns}; grid-row: span {rows}; padding: 6px");
        node(&style, [text("", rng, 2)])
    };
    let style = "grid-auto-rows: 60px; grid-auto-flow: dense; gap: 8px; overflow: scroll";
    grid("repeat(auto-fill, minmax(110px, 1fr))", style, (0..800 * scale).map(tile))
}

/// Grids four deep, each of which is as large as its content.
pub(super) fn widgets(rng: &mut Rng, scale: usize) -> String {
    fn widget(rng: &mut Rng, levels: u32) -> String {
        if levels == 0 {
            return text("padding: 2px", rng, 2);
        }
        let columns = if levels.is_multiple_of(2) { "1fr 1fr" } else { "auto 1fr" };
        grid(columns, "gap: 2px; padding: 2px", (0..6).map(|_| widget(rng, levels - 1)))
    }
    grid("1fr 1fr", "gap: 4px; overflow: scroll", (0..6 * scale).map(|_| widget(rng, 3)))
}
