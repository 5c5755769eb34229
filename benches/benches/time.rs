//! Every figure under criterion, as `FIGURE/ENGINE/SCENE`.
//!
//! criterion owns the command line, so scenes and engines are chosen in `FLEXARENA_BENCH`, with the
//! arguments that `compare` takes for that.

use std::env;
use std::iter::once;
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Parser;
use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput};
use flexarena_benches::{Figure, Lineup, Options, Steps};

const VARIABLE: &str = "FLEXARENA_BENCH";

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    options: Options,
}

fn main() -> Result<()> {
    let words = shlex::split(&env::var(VARIABLE).unwrap_or_default())
        .with_context(|| format!("{VARIABLE} has an unclosed quote"))?;
    // Cargo starts a benchmark in its package's directory, and the documented commands in its parent.
    env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let lineups =
        Arguments::parse_from(once(VARIABLE.to_owned()).chain(words)).options.lineups()?;

    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    for figure in Figure::ALL {
        bench_figure(&mut criterion, figure, &lineups);
    }
    criterion.final_summary();
    Ok(())
}

fn bench_figure(criterion: &mut Criterion, figure: Figure, lineups: &[Lineup]) {
    let mut group = criterion.benchmark_group(figure.name());
    group.sampling_mode(SamplingMode::Flat);
    for Lineup { scene, entrants } in lineups {
        group.throughput(Throughput::Elements(scene.node_count() as u64));
        for entrant in entrants.iter().filter(|entrant| entrant.contender.runs(figure)) {
            let engine = entrant.contender.name().to_lowercase();
            if let Some(reason) = entrant.left_out {
                eprintln!("{}/{engine}/{} is left out: {reason}", figure.name(), scene.name());
                continue;
            }
            // Made on first use, so that a benchmark that is filtered out costs nothing.
            let mut rig = None;
            group.bench_function(BenchmarkId::new(engine, scene.name()), |bencher| {
                let rig = rig.get_or_insert_with(|| {
                    let mut rig = entrant.contender.rig(scene);
                    rig.prepare_for(figure);
                    rig
                });
                bencher.iter_custom(|count| rig.time(figure, Steps::new(count)));
            });
        }
    }
    group.finish();
}
