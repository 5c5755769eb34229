//! Running a check on many scripts, and reporting the ones that fail.

use std::ops::Range;
use std::panic;

use crate::call::Script;
use crate::shrink::shrink;
use crate::source::{Numbers, Source};

/// Why a script fails a check.
pub type Failure = Box<dyn std::error::Error>;

/// Something that must hold for a script.
pub type Check = fn(&Script) -> Result<(), Failure>;

/// More than the longest script reads.
const BYTES_PER_SEED: usize = 2048;
const MOST_FAILURES: usize = 20;

/// Calls `test` with the source of each of the first `cases` seeds.
///
/// `FLEXARENA_SEEDS` overrides them, as `100000` or `500..600`.
pub fn for_seeds(
    cases: u64,
    numbers: Numbers,
    test: impl Fn(&mut Source<'_>) + panic::RefUnwindSafe,
) {
    for_sources(seeds(cases, 1), numbers, test);
}

/// Calls `test` with the source of each of some `seeds`.
pub fn for_sources(
    seeds: Range<u64>,
    numbers: Numbers,
    test: impl Fn(&mut Source<'_>) + panic::RefUnwindSafe,
) {
    let fails = |&seed: &u64| {
        let mut bytes = [0; BYTES_PER_SEED];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        panic::catch_unwind(|| test(&mut Source::new(&bytes, numbers))).is_err()
    };
    let failed: Vec<_> = seeds.filter(fails).take(MOST_FAILURES).collect();
    if let Some(seed) = failed.first() {
        panic!("seeds {failed:?} fail; FLEXARENA_SEEDS={seed}..{} runs the first", seed + 1);
    }
}

/// The first `cases` seeds, or those of `FLEXARENA_SEEDS`. Of these, a test whose cases `cost` as much
/// as ten ordinary ones takes a tenth.
pub fn seeds(cases: u64, cost: u64) -> Range<u64> {
    let Ok(seeds) = std::env::var("FLEXARENA_SEEDS") else { return 0..cases };
    let (start, end) = seeds.split_once("..").unwrap_or(("0", &seeds));
    let parse = |seed: &str| seed.parse().expect("FLEXARENA_SEEDS should be like 1000 or 500..600");
    let (start, end): (u64, u64) = (parse(start), parse(end));
    start..start + end.saturating_sub(start).div_ceil(cost)
}

/// Panics with a shrunk script, unless `script` passes `check`.
pub fn verify(script: Script, check: Check) {
    let failure = |script: &Script| match panic::catch_unwind(|| check(script)) {
        Ok(result) => result.err(),
        Err(_) => Some("a call panicked".into()),
    };
    if failure(&script).is_some() {
        let script = shrink(script, |script| failure(script).is_some());
        let reason = failure(&script).unwrap_or_else(|| "it fails only some of the time".into());
        panic!("{reason}\n\n{script}");
    }
}
