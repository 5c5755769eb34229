//! Squares of device pixels: cut from a screenshot, or painted from the engine's boxes.

use std::fs::File;
use std::io::BufReader;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use flexarena::Rect;
use flexarena_document::DocumentTree;

type Colour = [u8; 3];

pub(super) struct Screenshot {
    bytes: Vec<u8>,
    info: png::OutputInfo,
}

impl Screenshot {
    pub(super) fn load(path: &Path) -> Result<Self> {
        let file = File::open(path).context("chromium took no screenshot")?;
        let mut reader = png::Decoder::new(BufReader::new(file)).read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().context("a huge screenshot")?];
        let info = reader.next_frame(&mut bytes)?;
        ensure!(info.color_type.samples() >= 3, "the screenshot is not in colour");
        Ok(Self { bytes, info })
    }

    /// The square in a column and a row of squares with `side` pixels.
    pub(super) fn square(&self, column: usize, row: usize, side: usize) -> Result<Vec<Colour>> {
        let [xs, ys] = [column, row].map(|place| place * side..(place + 1) * side);
        let fits = xs.end <= self.info.width as usize && ys.end <= self.info.height as usize;
        ensure!(fits, "the screenshot is too small");
        let samples = self.info.color_type.samples();
        let starts =
            ys.flat_map(|y| xs.clone().map(move |x| y * self.info.line_size + x * samples));
        Ok(starts.map(|start| [0, 1, 2].map(|channel| self.bytes[start + channel])).collect())
    }
}

/// Paints each border and background in the colours that `page.html` gives them.
pub(super) fn paint(built: &DocumentTree, scale: f32, side: usize) -> Result<Vec<Colour>> {
    let mut square = vec![Colour::default(); side * side];
    for (node, item) in built.tree.paint_order(built.root)?.enumerate() {
        let layers =
            [(item.rect(), [node as u8, 255, 0]), (item.padding_box(), [node as u8, 0, 255])];
        let [shown_xs, shown_ys] = pixels(item.visible_rect().unwrap_or_default(), scale);
        for (rect, colour) in layers {
            let [xs, ys] = pixels(rect, scale);
            for y in ys.filter(|y| shown_ys.contains(y)) {
                for x in xs.clone().filter(|x| shown_xs.contains(x)) {
                    square[y * side + x] = colour;
                }
            }
        }
    }
    Ok(square)
}

fn pixels(rect: Rect, scale: f32) -> [Range<usize>; 2] {
    let pixel = |edge: f32| (edge * scale).round() as usize;
    [pixel(rect.x)..pixel(rect.right()), pixel(rect.y)..pixel(rect.bottom())]
}
