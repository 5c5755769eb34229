//! Finding out how a measured leaf's size depends on the width that it is given.

use std::collections::{BTreeMap, VecDeque};

use flexarena::{Baseline, Constraint, Error, Length, NodeId, Size};

use crate::live::Live;

/// Limits are tried in steps of a pixel over this, which is as fine as a browser lays out.
const STEPS_IN_A_PIXEL: f64 = 64.0;
/// Layout adds about so much to a limit, lest float error wrap a text that just fits.
const SLACK: f64 = 0.002;
/// Each width at which the lines change takes about ten calls to find, and a long text has thousands.
const MOST_CALLS: usize = 1024;

/// The size from a limit on the width up to the next one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Sample {
    /// `None` if it is the limit.
    pub(crate) width: Option<f32>,
    pub(crate) height: f32,
}

/// Each limit at which the size changes, with that size. The first is min-content, and the last max-content.
pub(crate) fn sizes<C>(live: &mut Live<'_, C>, node: NodeId) -> Result<Vec<(f32, Sample)>, Error> {
    let step_at = |width: f32| (f64::from(width) * STEPS_IN_A_PIXEL) as u64;
    let used = step_at(live.wrap_width(node)?);
    let [narrowest, widest] =
        [Constraint::MinContent, Constraint::MaxContent].map(|it| live.measure(node, it));
    let last = step_at(widest.width).max(1);
    let fixed = |Size { width, height }| Sample { width: Some(width), height };
    let mut samples = BTreeMap::from([(0, fixed(narrowest)), (last, fixed(widest))]);
    let mut sample_at = |step: u64| {
        let limit = (step as f64 / STEPS_IN_A_PIXEL + SLACK) as f32;
        let Size { width, height } = live.measure(node, Constraint::AtMost(limit));
        Sample { width: (width != limit).then_some(width), height }
    };

    // Halving all the ranges in turn leaves an even spread where the calls run out.
    let mut ranges = VecDeque::from([(0, last)]);
    while let Some((low, high)) = ranges.pop_front().filter(|_| samples.len() < MOST_CALLS) {
        if high - low > 1 && samples[&low] != samples[&high] {
            let middle = low.midpoint(high);
            samples.insert(middle, sample_at(middle));
            ranges.extend([(low, middle), (middle, high)]);
        }
    }
    let in_use = sample_at(used);
    samples.extend((1..last).contains(&used).then_some((used, in_use)));

    let limit_at = |step: u64| (step as f64 / STEPS_IN_A_PIXEL) as f32;
    let mut sizes: Vec<_> =
        samples.into_iter().map(|(step, sample)| (limit_at(step), sample)).collect();
    sizes.dedup_by(|later, earlier| later.0 == earlier.0 || later.1 == earlier.1);
    Ok(sizes)
}

/// The first baseline from the top of a leaf's content, and the last from its bottom.
pub(crate) fn baselines<C>(
    live: &mut Live<'_, C>,
    node: NodeId,
) -> Result<[Option<f32>; 2], Error> {
    let size =
        Size::new(live.wrap_width(node)?, live.tree.unrounded_layout(node)?.content_box().height);
    let [first, last] =
        [Baseline::First, Baseline::Last].map(|which| live.baseline(node, size, which));
    let bottom = live.measure(node, Constraint::AtMost(size.width)).height;
    let within_limits = |baseline: f32| baseline.clamp(-Length::LIMIT, Length::LIMIT);
    Ok([first, last.map(|last| bottom - last)].map(|baseline| baseline.map(within_limits)))
}
