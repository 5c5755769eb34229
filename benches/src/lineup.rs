//! Which engines run on which scenes.

use std::path::PathBuf;
use std::process::{self, Command};
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use flexarena::Rules;

use crate::engines::Contender;
use crate::figure::Figure;
use crate::rig::Steps;
use crate::scene::Scene;

/// Set in a trial's process, to the index of its scene and its engine's name.
const TRIAL: &str = "FLEXARENA_BENCH_TRIAL";
const TIMED_OUT: i32 = 124;

/// The choice of scenes and engines.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Documents to time, in place of the project's own scenes
    files: Vec<PathBuf>,
    /// Takes the project's block and grid scenes in place of its flexbox ones. Documents with blocks or
    /// grids need it too, for `benches/compare` to build the peers with those
    #[arg(long)]
    modes: bool,
    /// Multiplies the size of the project's own scenes
    #[arg(long, default_value_t = 1, conflicts_with = "files")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=100))]
    scale: u8,
    /// Only these scenes
    #[arg(long, value_delimiter = ',')]
    scenes: Vec<String>,
    /// Only these engines, beside flexarena; the peers need `--features peers`
    #[arg(long, value_delimiter = ',')]
    engines: Vec<Contender>,
    /// The rules that flexarena follows, in place of each document's
    #[arg(long)]
    rules: Option<RulesName>,
    /// A peer is left out of a scene if a layout, a resize and an edit take longer than this
    #[arg(long, value_name = "SECONDS", default_value_t = 3)]
    time_limit: u64,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum RulesName {
    Css,
    Yoga,
    YogaIterative,
}

/// A scene, and every engine that was asked to run it, flexarena first.
pub struct Lineup {
    /// The scene.
    pub scene: &'static Scene,
    /// The engines.
    pub entrants: Vec<Entrant>,
}

/// An engine on one scene.
#[derive(Clone, Copy, Debug)]
pub struct Entrant {
    /// The engine.
    pub contender: Contender,
    /// Why it is left out, if it is.
    pub left_out: Option<&'static str>,
}

impl Options {
    /// Reads the scenes, and tries each peer on each.
    ///
    /// Some shapes take a peer exponential time, and a layout cannot be interrupted. So each trial
    /// is this program run again with the same arguments, which ends inside this call.
    pub fn lineups(&self) -> Result<Vec<Lineup>> {
        let wanted = |contender: &Contender| {
            *contender == Contender::Flexarena
                || self.engines.is_empty()
                || self.engines.contains(contender)
        };
        let mut lineups = Vec::new();
        for (index, scene) in self.read_scenes()?.into_iter().enumerate() {
            let mut entrants = Vec::new();
            for contender in Contender::value_variants().iter().copied().filter(wanted) {
                let key = format!("{index} {}", contender.name());
                let left_out = match env::var(TRIAL) {
                    Ok(trial) if trial == key => self.run_trial(contender, scene),
                    Err(_) if !contender.expresses(scene) => Some("cannot express"),
                    Err(_) if contender != Contender::Flexarena => start_trial(&key)?,
                    _ => None,
                };
                entrants.push(Entrant { contender, left_out });
            }
            lineups.push(Lineup { scene, entrants });
        }
        ensure!(env::var_os(TRIAL).is_none(), "the scenes changed since the run began");
        Ok(lineups)
    }

    fn read_scenes(&self) -> Result<Vec<&'static Scene>> {
        let rules = self.rules.map(|name| match name {
            RulesName::Css => Rules::Css,
            RulesName::Yoga => Rules::Yoga,
            RulesName::YogaIterative => Rules::YogaIterative,
        });
        let mut scenes = Vec::new();
        for file in &self.files {
            let is_stream = file.exists() && !file.is_file();
            ensure!(!is_stream, "{} is not a file that can be read twice", file.display());
            scenes.extend(Scene::read(file, rules)?);
        }
        if self.files.is_empty() {
            let generated = if self.modes { Scene::generated_with_modes } else { Scene::generated };
            scenes = generated(self.scale.into(), rules)?;
        }

        let names: Vec<_> = scenes.iter().map(|scene| scene.name()).collect();
        if let Some(unknown) = self.scenes.iter().find(|name| !names.contains(&name.as_str())) {
            bail!("no scene is called {unknown}; there are {}", names.join(", "));
        }
        let is_picked = |scene: &&Scene| self.scenes.iter().any(|name| name == scene.name());
        scenes.retain(|scene| self.scenes.is_empty() || is_picked(scene));
        Ok(scenes)
    }

    fn run_trial(&self, contender: Contender, scene: &'static Scene) -> ! {
        let mut rig = contender.rig(scene);
        let limit = Duration::from_secs(self.time_limit);
        thread::spawn(move || {
            thread::sleep(limit);
            process::exit(TIMED_OUT);
        });
        let figures: &[_] =
            if contender.keeps_tree() { &[Figure::Resize, Figure::Edit] } else { &[Figure::Frame] };
        rig.prepare_for(figures[0]);
        for &figure in figures {
            rig.time(figure, Steps::new(1));
        }
        process::exit(0)
    }
}

fn start_trial(key: &str) -> Result<Option<&'static str>> {
    let mut command = Command::new(env::current_exe()?);
    let status = command.args(env::args_os().skip(1)).env(TRIAL, key).status();
    Ok(match status.context("cannot start a trial run")?.code() {
        Some(0) => None,
        Some(TIMED_OUT) => Some("too slow"),
        _ => Some("crashed"),
    })
}
