//! Times whole frames in immediate mode beside Clay's, from Rust and from C. `benches/immediate` runs it.

use std::io::{Write, stdout};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::Parser;
use flexarena_benches::immediate::{self, Change};
use flexarena_benches::markdown::{Cells, duration, times, untitled_table};
use flexarena_benches::{Contender, Figure, Rig, Scene, Suite, sampling};

/// Prints how many times as fast as Clay's a frame is, for each scene that Clay can express
#[derive(Parser)]
#[command(name = "immediate")]
struct Arguments {
    /// Documents to time beside the project's own scenes
    files: Vec<PathBuf>,
    /// The host in C, as a shared library
    #[arg(long, value_name = "FILE")]
    host: PathBuf,
    /// The least time spent on each figure
    #[arg(long, value_name = "MILLISECONDS", default_value_t = 200)]
    budget: u32,
}

fn main() -> Result<()> {
    let Arguments { files, host, budget } = Arguments::parse();
    ensure!(!cfg!(debug_assertions), "a debug build's times mean nothing: add --release");
    let mut scenes = Scene::generated(Suite::Flex, 1)?;
    for file in files {
        scenes.extend(Scene::read(&file, None)?);
    }
    scenes.retain(|scene| Contender::Clay.expresses(scene));
    let lines =
        scenes.into_iter().map(|scene| line(scene, &host, Duration::from_millis(budget.into())));
    let header =
        ["scene", "elements", "Clay's frame"].into_iter().chain(Change::ALL.map(|it| it.1));
    let table = untitled_table(header.map(String::from).collect(), lines.collect::<Result<_>>()?);
    Ok(stdout().write_all(table.as_bytes())?)
}

fn line(scene: &'static Scene, host: &Path, budget: Duration) -> Result<Cells> {
    let first_frame = |rig: &mut Box<dyn Rig>| {
        rig.prepare_for(Figure::Frame);
        rig.visible_boxes()
    };
    let expected = first_frame(&mut Contender::Flexarena.rig(scene));
    let (mut cells, mut clay_times) = (Vec::new(), Vec::new());
    for (change, _) in Change::ALL {
        let Some(mut ours) = immediate::from_rust(scene, change)
            .zip(immediate::from_c(scene, change, host)?)
            .map(<[_; 2]>::from)
        else {
            cells.push("–".to_owned());
            continue;
        };
        ensure!(
            ours.iter_mut().all(|rig| first_frame(rig) == expected),
            "{} has other boxes than in a tree",
            scene.name()
        );
        let rigs = [Contender::Clay.rig(scene)].into_iter().chain(ours).collect();
        let medians = sampling::medians_of_frames(rigs, budget);
        cells.push(format!(
            "{}, {}",
            times(medians[0] / medians[1]),
            times(medians[0] / medians[2])
        ));
        clay_times.push(medians[0]);
    }
    let clay = duration(clay_times.iter().sum::<f64>() / clay_times.len() as f64);
    Ok([format!("`{}`", scene.name()), scene.node_count().to_string(), clay]
        .into_iter()
        .chain(cells)
        .collect())
}
