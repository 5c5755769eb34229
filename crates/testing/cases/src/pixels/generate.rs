//! Seeded small documents, of the kinds in which rounding shows.

use fastrand::Rng;
use serde_json::{Value, json};

/// The width and the height of a document. It is whole device pixels at any multiple of a quarter.
pub(super) const CELL: u32 = 100;

type Kind = fn(&mut Dice) -> Value;

pub(super) const KINDS: [(&str, Kind); 6] = [
    ("content that fits", content_that_fits),
    ("children that fill", children_that_fill),
    ("thin lines", thin_lines),
    ("200 rows", many_rows),
    ("padded text", padded_text),
    ("overflow", overflow),
];

/// The parts of a pixel that lengths come in. Chromium cuts each length down to 64ths of a device
/// pixel, which changes most tenths and no sixteenth.
pub(super) const FRACTIONS: [(&str, u32); 2] = [("sixteenths", 16), ("tenths", 10)];

/// A document with one box of `kind`, somewhere off the grid.
pub(super) fn document(kind: Kind, parts: u32, seed: u64) -> Value {
    let dice = &mut Dice { rng: Rng::with_seed(seed), parts };
    let (left, top) = (dice.length(0, 5), dice.length(0, 5));
    let style = format!(
        "width: {CELL}px; height: {CELL}px; overflow: clip; align-items: start; \
         padding: {top} 0 0 {left}"
    );
    json!({"root": {"style": style, "children": [kind(dice)]}})
}

pub(super) struct Dice {
    rng: Rng,
    parts: u32,
}

impl Dice {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.u32(..choices.len() as u32) as usize]
    }

    fn length(&mut self, least: u32, most: u32) -> String {
        let parts = self.rng.u32(least * self.parts..=most * self.parts);
        format!("{}px", f64::from(parts) / f64::from(self.parts))
    }

    fn spacing(&mut self, most: u32) -> String {
        if self.rng.bool() { self.length(0, most) } else { "0".into() }
    }

    fn size(&mut self, least: u32, most: u32) -> String {
        format!("width: {}; height: {}", self.length(least, most), self.length(least, most))
    }

    fn frame(&mut self) -> String {
        format!("border-width: {}; padding: {}", self.spacing(3), self.spacing(5))
    }

    fn flow(&mut self) -> String {
        let direction = self.pick(&["row", "column", "row-reverse", "column-reverse"]);
        format!("flex-direction: {direction}; direction: {}", self.pick(&["ltr", "rtl"]))
    }

    fn words(&mut self, most_words: u32, most_letters: u32) -> String {
        let count = self.rng.u32(1..=most_words);
        let words = (0..count).map(|_| "a".repeat(self.rng.u32(1..=most_letters) as usize));
        words.collect::<Vec<_>>().join(" ")
    }

    fn several(&mut self, most: u32, child: impl Fn(&mut Self) -> Value) -> Vec<Value> {
        (0..self.rng.u32(1..=most)).map(|_| child(self)).collect()
    }
}

fn content_that_fits(dice: &mut Dice) -> Value {
    let style = format!("overflow: scroll; {}; {}", dice.flow(), dice.frame());
    let child = |dice: &mut Dice| {
        let style = format!("{}; margin: {}", dice.size(4, 18), dice.spacing(3));
        json!({"style": style})
    };
    json!({"style": style, "children": dice.several(3, child)})
}

fn children_that_fill(dice: &mut Dice) -> Value {
    let style = format!("{}; {}; {}", dice.size(70, 90), dice.flow(), dice.frame());
    let child = |dice: &mut Dice| {
        let style = format!("flex-grow: 1; {}", dice.frame());
        json!({"style": style, "children": [{"style": "flex-grow: 1"}]})
    };
    json!({"style": style, "children": dice.several(3, child)})
}

fn thin_lines(dice: &mut Dice) -> Value {
    let style = format!("{}; {}", dice.size(80, 90), dice.flow());
    let (row, line) = (dice.length(3, 6), dice.length(0, 1));
    // Outside the rows' margins, nothing covers a line that is painted thicker than it is.
    let pair = [format!("flex: 0 0 {row}; margin: 1px"), format!("flex: 0 0 {line}")];
    let children = pair.iter().cycle().take(16).map(|style| json!({"style": style}));
    json!({"style": style, "children": children.collect::<Vec<_>>()})
}

fn many_rows(dice: &mut Dice) -> Value {
    let justify = dice.pick(&["flex-end", "center"]);
    let style = format!("{}; {}; justify-content: {justify}", dice.size(80, 90), dice.flow());
    let row = format!("flex: 0 0 {}; margin: {}", dice.length(5, 20), dice.spacing(3));
    json!({"style": style, "children": vec![json!({"style": row}); 200]})
}

fn padded_text(dice: &mut Dice) -> Value {
    let width = dice.pick(&["max-content", "min-content", "fit-content"]);
    json!({"style": format!("width: {width}; {}", dice.frame()), "text": dice.words(4, 3)})
}

fn overflow(dice: &mut Dice) -> Value {
    let style = format!("overflow: scroll; {}; {}", dice.size(30, 60), dice.frame());
    let style = format!("{style}; {}", dice.flow());
    let child = |dice: &mut Dice| {
        let style = format!("margin: {}; {}", dice.spacing(3), dice.frame());
        match dice.pick(&["box", "text", "squeezed text"]) {
            "box" => json!({"style": format!("{style}; flex: none; {}", dice.size(16, 80))}),
            "text" => json!({"style": style, "text": dice.words(5, 9)}),
            _ => {
                let style = format!("{style}; {}", dice.size(16, 30));
                json!({"style": style, "text": dice.words(5, 9)})
            }
        }
    };
    match dice.pick(&["leaf", "container", "container"]) {
        "leaf" => json!({"style": style, "text": dice.words(8, 9)}),
        _ => json!({"style": style, "children": dice.several(3, child)}),
    }
}
