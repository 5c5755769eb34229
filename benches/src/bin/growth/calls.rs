//! The time of single calls, on a short list and on a long one.

use std::time::Duration;

use flexarena_benches::markdown::{Cells, duration, table, times};
use flexarena_benches::{Call, sampling};

const ROW_COUNTS: [usize; 2] = [10_000, 100_000];

pub(crate) fn markdown(budget: Duration) -> String {
    let [short, long] = ROW_COUNTS.map(|count| format!("{count} rows"));
    let header = vec!["call".to_owned(), short, long, "ratio".to_owned()];
    let line = |call: &Call| -> Cells {
        let mut lists =
            ROW_COUNTS.map(|count| (call.build)(count).expect("a list is a valid tree"));
        let medians = sampling::medians_of_call(&mut lists, call.run, budget);
        let (short, long) = (medians[0], medians[1]);
        vec![call.name.to_owned(), duration(short), duration(long), times(long / short)]
    };
    let calls = Call::CONSTANT.iter().chain([&Call::PUSH, &Call::LONG_SPANS]);
    table("Single calls on a list", header, calls.map(line).collect())
}
