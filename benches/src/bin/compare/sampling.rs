//! Medians of several engines on one figure, taken in turns so that noise falls on all alike.

use std::time::{Duration, Instant};

use flexarena_benches::{Figure, Rig, Steps};

/// Steps are batched until a sample takes this long, which is about 100 readings of the clock.
const SHORTEST_SAMPLE: Duration = Duration::from_micros(3);
const FEWEST_SAMPLES: usize = 15;
/// Each engine's budget is spent in about this many turns.
const TURNS: u32 = 8;

/// The median time of a step, in seconds, for each rig.
pub(crate) fn medians(rigs: Vec<Box<dyn Rig>>, figure: Figure, budget: Duration) -> Vec<f64> {
    let mut samplers: Vec<_> = rigs.into_iter().map(|rig| Sampler::warm(rig, figure)).collect();
    while samplers.iter().any(|sampler| sampler.wants_more(budget)) {
        for sampler in samplers.iter_mut().filter(|sampler| sampler.wants_more(budget)) {
            sampler.take_turn(budget / TURNS);
        }
    }
    samplers.iter_mut().map(|sampler| sampler.median() / sampler.batch as f64).collect()
}

struct Sampler {
    rig: Box<dyn Rig>,
    figure: Figure,
    batch: u64,
    samples: Vec<Duration>,
    spent: Duration,
}

impl Sampler {
    /// Warms the rig up, and finds its batch size.
    fn warm(mut rig: Box<dyn Rig>, figure: Figure) -> Self {
        rig.prepare_for(figure);
        let mut this = Self { rig, figure, batch: 1, samples: Vec::new(), spent: Duration::ZERO };
        this.take_cycle();
        // The first cycle is cold, so it can only show that a step is far too slow to need batches.
        while this.median() < (SHORTEST_SAMPLE * 1000).as_secs_f64() {
            this.samples.clear();
            (0..5).for_each(|_| this.take_cycle());
            if this.median() >= SHORTEST_SAMPLE.as_secs_f64() {
                break;
            }
            this.batch *= 2;
        }
        this.samples.clear();
        this
    }

    fn wants_more(&self, budget: Duration) -> bool {
        self.spent < budget || self.samples.len() < FEWEST_SAMPLES
    }

    fn take_turn(&mut self, length: Duration) {
        let start = Instant::now();
        self.take_cycle();
        while start.elapsed() < length {
            self.take_cycle();
        }
        self.spent += start.elapsed();
    }

    /// One sample, or for edits one of each leaf. A batch of edits stays on one leaf, so that the
    /// median is over the leaves whether or not an engine is fast enough to need batches.
    fn take_cycle(&mut self) {
        let length = if self.figure == Figure::Edit { Steps::EDITED_LEAVES } else { 1 };
        let steps = Steps { count: self.batch, per_leaf: self.batch };
        for _ in 0..length {
            self.samples.push(self.rig.time(self.figure, steps));
        }
    }

    fn median(&mut self) -> f64 {
        let middle = self.samples.len() / 2;
        self.samples.select_nth_unstable(middle).1.as_secs_f64()
    }
}
