//! The time a node, at two sizes of each scene.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use flexarena_benches::markdown::{Cells, duration, table, times};
use flexarena_benches::{Contender, Figure, Scene, Suite, sampling};

const FIGURES: [Figure; 2] = [Figure::First, Figure::Rebuild];
const OWN_SCALE: usize = 10;

/// A scene at its usual size, and enlarged.
type Pair = [&'static Scene; 2];

/// Each large scene with the small one of its name. Without files, the project's own.
pub(crate) fn pairs(small: &[PathBuf], large: &[PathBuf]) -> Result<Vec<Pair>> {
    let small = read(small, 1)?;
    let pair = |large: &'static Scene| {
        let found = small.iter().find(|small| small.name() == large.name());
        Ok([*found.with_context(|| format!("no small scene is called {}", large.name()))?, large])
    };
    read(large, OWN_SCALE)?.into_iter().map(pair).collect()
}

fn read(files: &[PathBuf], own_scale: usize) -> Result<Vec<&'static Scene>> {
    if files.is_empty() {
        return Scene::generated(Suite::Flex, own_scale);
    }
    let scenes: Result<Vec<_>> = files.iter().map(|file| Scene::read(file, None)).collect();
    Ok(scenes?.concat())
}

pub(crate) fn markdown(pairs: &[Pair], budget: Duration) -> String {
    let columns = FIGURES.into_iter().flat_map(|figure| [figure.name(), "enlarged", "ratio"]);
    let header = ["scene", "nodes, enlarged"].into_iter().chain(columns).map(String::from);
    let lines = pairs.iter().map(|&pair| line(pair, budget));
    table("Time a node", header.collect(), lines.collect())
}

fn line(pair @ [_, large]: Pair, budget: Duration) -> Cells {
    eprintln!("timing {}", large.name());
    let mut cells = vec![large.name().to_owned(), large.node_count().to_string()];
    for figure in FIGURES {
        let rigs = pair.map(|scene| Contender::Flexarena.rig(scene));
        let medians = sampling::medians(rigs.into(), figure, budget);
        let [usual, enlarged] = [0, 1].map(|size| medians[size] / pair[size].node_count() as f64);
        cells.extend([duration(usual), duration(enlarged), times(enlarged / usual)]);
    }
    cells
}
