//! Seeded choices of scales, lengths and flows.

use std::fmt;

use fastrand::Rng;
use flexarena_properties::seeds;

use crate::Outcome;

/// Zero is no rounding.
const SCALES: [f32; 9] = [1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.625, 3.0, 0.0];

pub(super) struct Dice {
    rng: Rng,
    /// Seeds take the scales in turn, so that even a few meet them all.
    pub(super) scale: f32,
}

/// Calls `test` with each of the first `cases` seeds, or with those of `FLEXARENA_SEEDS`.
///
/// About one case in 5,000 has an edge within float error of where rounding turns, and fails.
pub(super) fn for_dice(cases: u64, test: impl Fn(&mut Dice) -> Outcome) {
    for_each_seed(seeds(cases, 1), test);
}

/// The same for trees of thousands of nodes, which take a hundredth of `FLEXARENA_SEEDS`.
pub(super) fn for_few_dice(cases: u64, test: impl Fn(&mut Dice) -> Outcome) {
    for_each_seed(seeds(cases, 100), test);
}

pub(super) fn for_each_seed(
    seeds: impl IntoIterator<Item = u64>,
    test: impl Fn(&mut Dice) -> Outcome,
) {
    let failures = seeds.into_iter().filter_map(|seed| {
        let scale = SCALES[seed as usize % SCALES.len()];
        Some((seed, test(&mut Dice { rng: Rng::with_seed(seed), scale }).err()?))
    });
    let (seeds, reasons): (Vec<_>, Vec<_>) = failures.take(20).unzip();
    assert!(seeds.is_empty(), "seeds {seeds:?} fail, the first because {}", reasons[0]);
}

impl Dice {
    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.u32(..choices.len() as u32) as usize]
    }

    pub(super) fn count(&mut self, least: u32, most: u32) -> u32 {
        self.rng.u32(least..=most)
    }

    pub(super) fn any_scale(&mut self) -> f32 {
        self.pick(&SCALES)
    }

    /// A length as people write them: whole, or in halves, thirds, tenths or hundredths.
    pub(super) fn length(&mut self, least: u32, most: u32) -> f32 {
        let parts = self.pick(&[1, 2, 3, 10, 10, 100]);
        self.count(least * parts, most * parts) as f32 / parts as f32
    }

    /// Half the time a length, and otherwise zero.
    pub(super) fn spacing(&mut self, most: u32) -> f32 {
        if self.rng.bool() { self.length(0, most) } else { 0.0 }
    }

    /// The value of a shorthand for four sides, which may be equal.
    pub(super) fn sides(&mut self, most: u32) -> String {
        let count = self.pick(&[1, 4]);
        (0..count).map(|_| format!(" {}px", self.spacing(most))).collect()
    }

    /// The declarations of a border and a padding.
    pub(super) fn frame(&mut self) -> String {
        format!("border-width:{}; padding:{}", self.sides(3), self.sides(8))
    }

    pub(super) fn flow(&mut self) -> Flow {
        Flow { axis: self.pick(&[0, 1]), is_reversed: self.rng.bool(), is_rtl: self.rng.bool() }
    }
}

/// The way that a container's items go. It prints as its declarations.
#[derive(Clone, Copy)]
pub(super) struct Flow {
    pub(super) axis: usize,
    is_reversed: bool,
    is_rtl: bool,
}

impl Flow {
    /// The property for a size along the flow.
    pub(super) fn main(self) -> &'static str {
        ["width", "height"][self.axis]
    }

    pub(super) fn cross(self) -> &'static str {
        ["height", "width"][self.axis]
    }

    /// Whether items go leftwards or upwards.
    pub(super) fn is_backwards(self) -> bool {
        self.is_reversed != (self.is_rtl && self.axis == 0)
    }

    /// Whether lines go leftwards.
    pub(super) fn wraps_backwards(self) -> bool {
        self.is_rtl && self.axis == 1
    }
}

impl fmt::Display for Flow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let axis = ["row", "column"][self.axis];
        let reverse = if self.is_reversed { "-reverse" } else { "" };
        let direction = if self.is_rtl { "rtl" } else { "ltr" };
        write!(f, "flex-direction: {axis}{reverse}; direction: {direction}")
    }
}
