//! Median times of several pieces of work, taken in turns so that noise falls on all alike.

use std::time::{Duration, Instant};

use crate::figure::Figure;
use crate::rig::{Rig, Steps, timed};

/// Steps are batched until a sample takes this long, which is about 100 readings of the clock.
const SHORTEST_SAMPLE: Duration = Duration::from_micros(3);
const FEWEST_SAMPLES: usize = 15;
/// Each engine's budget is spent in about this many turns.
const TURNS: u32 = 8;

/// The median time of a step, in seconds, for each rig.
pub fn medians(rigs: Vec<Box<dyn Rig>>, figure: Figure, budget: Duration) -> Vec<f64> {
    // A batch of edits stays on one leaf, and a cycle has a batch for each. So the median is over
    // the leaves whether or not an engine is fast enough to need batches.
    let cycle = if figure == Figure::Edit { Steps::EDITED_LEAVES } else { 1 };
    let sampler = |mut rig: Box<dyn Rig>| {
        rig.prepare_for(figure);
        Sampler::warm(move |count| rig.time(figure, Steps { count, per_leaf: count }), cycle)
    };
    take_turns(rigs.into_iter().map(sampler).collect(), budget)
}

/// The same for frames that each change another label. A sample is a whole round of those, so the cheap ones do not
/// hide the others.
pub fn medians_of_frames(rigs: Vec<Box<dyn Rig>>, budget: Duration) -> Vec<f64> {
    const ROUND: u64 = 2 * Steps::EDITED_LEAVES as u64;
    let sampler = |mut rig: Box<dyn Rig>| {
        rig.prepare_for(Figure::Frame);
        Sampler::warm(move |count| rig.time(Figure::Frame, Steps::new(count * ROUND)), 1)
    };
    let medians = take_turns(rigs.into_iter().map(sampler).collect(), budget);
    medians.into_iter().map(|median| median / ROUND as f64).collect()
}

/// The median time of `call`, in seconds, on each subject.
pub fn medians_of_call<T>(subjects: &mut [T], call: fn(&mut T), budget: Duration) -> Vec<f64> {
    let samplers = subjects.iter_mut().map(|subject| {
        Sampler::warm(move |count| timed(|| (0..count).for_each(|_| call(subject))), 1)
    });
    take_turns(samplers.collect(), budget)
}

fn take_turns(
    mut samplers: Vec<Sampler<impl FnMut(u64) -> Duration>>,
    budget: Duration,
) -> Vec<f64> {
    while samplers.iter().any(|sampler| sampler.wants_more(budget)) {
        for sampler in samplers.iter_mut().filter(|sampler| sampler.wants_more(budget)) {
            sampler.take_turn(budget / TURNS);
        }
    }
    samplers.iter_mut().map(|sampler| sampler.median() / sampler.batch as f64).collect()
}

struct Sampler<F> {
    /// Runs a number of steps, and returns the time that they took.
    time: F,
    /// The samples that are always taken together.
    cycle: usize,
    batch: u64,
    samples: Vec<Duration>,
    spent: Duration,
}

impl<F: FnMut(u64) -> Duration> Sampler<F> {
    /// Warms the work up, and finds its batch size.
    fn warm(time: F, cycle: usize) -> Self {
        let mut this = Self { time, cycle, batch: 1, samples: Vec::new(), spent: Duration::ZERO };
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

    fn take_cycle(&mut self) {
        for _ in 0..self.cycle {
            self.samples.push((self.time)(self.batch));
        }
    }

    fn median(&mut self) -> f64 {
        let middle = self.samples.len() / 2;
        self.samples.select_nth_unstable(middle).1.as_secs_f64()
    }
}
