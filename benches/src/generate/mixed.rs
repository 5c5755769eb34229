//! An irregular scene. No two of its parts are alike, so neither an engine's fast paths nor the
//! processor's branch prediction gets the easy time that a repeated row gives them.

use std::fmt::{Display, Write};
use std::ops::RangeInclusive;

use fastrand::Rng;

use super::json::{leaf, node, text};

/// The nodes in a card. Sizes take turns, so that the scene grows exactly with the scale.
const CARD_SIZES: RangeInclusive<usize> = 2..=16;
const MOST_CHILDREN: usize = 5;

const SIDES: [&str; 4] = ["left", "top", "right", "bottom"];
const JUSTIFICATIONS: [&str; 6] =
    ["flex-start", "center", "flex-end", "space-between", "space-around", "space-evenly"];
const ALIGNMENTS: [&str; 4] = ["flex-start", "center", "flex-end", "stretch"];

/// Hundreds of small random cards, with properties about as common as they are in apps.
pub(super) fn mixed(rng: &mut Rng, scale: usize) -> String {
    let cards = CARD_SIZES.cycle().take(450 * scale).map(|size| {
        let style = RandomStyle::new(rng).container().card().css;
        node(&style, children(rng, size - 1))
    });
    node("flex-wrap: wrap; align-items: flex-start; overflow: scroll", cards)
}

/// Siblings that have `node_count` nodes between them, unevenly shared.
fn children(rng: &mut Rng, node_count: usize) -> Vec<String> {
    let mut sizes = vec![1; rng.usize(1..=node_count.min(MOST_CHILDREN))];
    for _ in sizes.len()..node_count {
        let favoured = rng.usize(..sizes.len()).min(rng.usize(..sizes.len()));
        sizes[favoured] += 1;
    }
    rng.shuffle(&mut sizes);
    sizes.into_iter().map(|size| subtree(rng, size)).collect()
}

fn subtree(rng: &mut Rng, node_count: usize) -> String {
    if node_count > 1 {
        let style = RandomStyle::new(rng).container().sized(20).item().css;
        node(&style, children(rng, node_count - 1))
    } else if rng.bool() {
        leaf(&RandomStyle::new(rng).picture().item().css)
    } else {
        let style = RandomStyle::new(rng).sized(8).item().css;
        let word_count = pick(rng, &[1, 1, 2, 3, 5, 9]);
        text(&style, rng, word_count)
    }
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn chance(rng: &mut Rng, percent: u8) -> bool {
    rng.u8(..100) < percent
}

fn pixels(range: RangeInclusive<u16>) -> impl FnOnce(&mut Rng) -> String {
    move |rng| format!("{}px", rng.u16(range))
}

/// Pixels, or with the chance `relative` a percentage.
fn length(range: RangeInclusive<u16>, relative: u8) -> impl FnOnce(&mut Rng) -> String {
    move |rng| {
        if chance(rng, relative) { format!("{}%", 5 * rng.u8(1..=20)) } else { pixels(range)(rng) }
    }
}

/// Declarations, each drawn with a chance in percent. A later one overrides an earlier one.
struct RandomStyle<'a> {
    rng: &'a mut Rng,
    css: String,
}

impl<'a> RandomStyle<'a> {
    fn new(rng: &'a mut Rng) -> Self {
        Self { rng, css: String::new() }
    }

    fn container(self) -> Self {
        self.maybe(50, "flex-direction", |_| "column")
            .maybe(8, "flex-direction", |rng| pick(rng, &["row-reverse", "column-reverse"]))
            .maybe(15, "flex-wrap", |_| "wrap")
            .maybe(30, "justify-content", |rng| pick(rng, &JUSTIFICATIONS))
            .maybe(20, "align-items", |rng| pick(rng, &ALIGNMENTS))
            .maybe(16, "align-items", |_| "center")
            .maybe(3, "align-items", |_| "baseline")
            .maybe(35, "gap", pixels(2..=16))
            .maybe(40, "padding", pixels(2..=16))
            .maybe(15, "border-width", pixels(1..=3))
            .maybe(10, "overflow", |rng| pick(rng, &["hidden", "scroll"]))
    }

    fn card(self) -> Self {
        self.maybe(100, "width", pixels(240..=900)).maybe(70, "height", pixels(200..=700)).maybe(
            15,
            "direction",
            |_| "rtl",
        )
    }

    fn sized(self, percent: u8) -> Self {
        self.maybe(percent, "width", length(16..=200, 20)).maybe(
            percent,
            "height",
            length(16..=120, 10),
        )
    }

    fn picture(self) -> Self {
        if !chance(self.rng, 12) {
            return self.sized(80);
        }
        self.maybe(100, "width", length(16..=200, 20))
            .maybe(100, "aspect-ratio", |rng| pick(rng, &[0.5, 1.0, 1.5, 2.0]))
    }

    fn item(self) -> Self {
        let minimum = pick(self.rng, &["min-width", "min-height"]);
        let maximum = pick(self.rng, &["max-width", "max-height"]);
        let margin = format!("margin-{}", pick(self.rng, &SIDES));
        self.maybe(15, "flex", |_| "1 1 0px")
            .maybe(15, "flex-grow", |rng| rng.u8(1..=3))
            .maybe(6, "flex-shrink", |_| 0)
            .maybe(8, minimum, pixels(0..=100))
            .maybe(8, maximum, length(60..=300, 30))
            .maybe(10, "align-self", |rng| pick(rng, &ALIGNMENTS))
            .maybe(22, &margin, pixels(2..=16))
            .maybe(4, &margin, |_| "auto")
            .sometimes_absolute()
    }

    fn sometimes_absolute(self) -> Self {
        if !chance(self.rng, 6) {
            return self;
        }
        let absolute = self.maybe(100, "position", |_| "absolute");
        SIDES.iter().fold(absolute, |style, side| style.maybe(55, side, pixels(0..=20)))
    }

    fn maybe<T: Display>(
        mut self,
        percent: u8,
        name: &str,
        value: impl FnOnce(&mut Rng) -> T,
    ) -> Self {
        if chance(self.rng, percent) {
            write!(self.css, "{name}: {}; ", value(self.rng)).expect("a string takes any text");
        }
        self
    }
}
