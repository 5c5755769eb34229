//! Which engines run on which scenes.

use std::path::PathBuf;
use std::process::{self, Command};
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use flexarena::Rules;

use crate::contender::Contender;
use crate::figure::Figure;
use crate::generate::Suite;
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
    /// Takes the workloads of "Are we layout yet?" in place of the project's own scenes, and Torin and
    /// morphorm in place of Yoga and Clay
    #[arg(long, conflicts_with = "modes")]
    leaderboard: bool,
    /// Multiplies the size of the generated scenes
    #[arg(long, default_value_t = 1, conflicts_with = "files")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=100))]
    scale: u8,
    /// Only these scenes
    #[arg(long, value_delimiter = ',')]
    scenes: Vec<String>,
    /// Only these engines, beside flexarena; the peers need `--features peers`, and Torin and morphorm
    /// `leaderboard-peers`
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

/// A scene that is generated only if it is used, since the large ones take long.
enum Source {
    Read(&'static Scene),
    Generated(&'static str),
}

impl Source {
    fn name(&self) -> &'static str {
        match *self {
            Self::Read(scene) => scene.name(),
            Self::Generated(name) => name,
        }
    }
}

impl Options {
    /// The suite that was asked for. With documents in its place, it still chooses the engines.
    pub fn suite(&self) -> Suite {
        match (self.leaderboard, self.modes) {
            (true, _) => Suite::Leaderboard,
            (_, true) => Suite::Modes,
            _ => Suite::Flex,
        }
    }

    /// Reads the scenes, and tries each peer on each.
    ///
    /// Some shapes take a peer exponential time, and a layout cannot be interrupted. So each trial
    /// is this program run again with the same arguments, which ends inside this call.
    pub fn lineups(&self) -> Result<Vec<Lineup>> {
        let contenders = Contender::value_variants().iter().filter(|&&it| self.wants(it));
        let trial = env::var(TRIAL).ok();
        let mut lineups = Vec::new();
        for (index, source) in self.sources()?.iter().enumerate() {
            let key = |contender: Contender| format!("{index} {}", contender.name());
            if let Some(trial) = &trial {
                match contenders.clone().find(|&&contender| key(contender) == *trial) {
                    Some(&contender) => self.run_trial(contender, self.load(source)?),
                    None => continue,
                }
            }
            let scene = self.load(source)?;
            let enter = |&contender: &Contender| {
                let left_out = match contender.expresses(scene) {
                    false => Some("cannot express"),
                    true if contender == Contender::Flexarena => None,
                    true => start_trial(&key(contender))?,
                };
                Ok(Entrant { contender, left_out })
            };
            let entrants = contenders.clone().map(enter).collect::<Result<_>>()?;
            lineups.push(Lineup { scene, entrants });
        }
        ensure!(trial.is_none(), "the scenes changed since the run began");
        Ok(lineups)
    }

    fn wants(&self, contender: Contender) -> bool {
        match self.engines[..] {
            [] => contender.is_usual_for(self.suite()),
            _ => contender == Contender::Flexarena || self.engines.contains(&contender),
        }
    }

    fn rules(&self) -> Option<Rules> {
        self.rules.map(|name| match name {
            RulesName::Css => Rules::Css,
            RulesName::Yoga => Rules::Yoga,
            RulesName::YogaIterative => Rules::YogaIterative,
        })
    }

    fn sources(&self) -> Result<Vec<Source>> {
        let mut sources = Vec::new();
        for file in &self.files {
            let is_stream = file.exists() && !file.is_file();
            ensure!(!is_stream, "{} is not a file that can be read twice", file.display());
            sources.extend(Scene::read(file, self.rules())?.into_iter().map(Source::Read));
        }
        if self.files.is_empty() {
            sources.extend(self.suite().names().map(Source::Generated));
        }

        let names: Vec<_> = sources.iter().map(Source::name).collect();
        if let Some(unknown) = self.scenes.iter().find(|name| !names.contains(&name.as_str())) {
            bail!("no scene is called {unknown}; there are {}", names.join(", "));
        }
        let is_picked = |source: &Source| self.scenes.iter().any(|name| name == source.name());
        sources.retain(|source| self.scenes.is_empty() || is_picked(source));
        Ok(sources)
    }

    fn load(&self, source: &Source) -> Result<&'static Scene> {
        match *source {
            Source::Read(scene) => Ok(scene),
            Source::Generated(name) => Scene::generate(name, self.scale.into(), self.rules()),
        }
    }

    fn run_trial(&self, contender: Contender, scene: &'static Scene) -> ! {
        let mut rig = contender.rig(scene);
        let limit = Duration::from_secs(self.time_limit);
        thread::spawn(move || {
            thread::sleep(limit);
            process::exit(TIMED_OUT);
        });
        let trials: [&[_]; 3] =
            [&[Figure::Resize, Figure::Edit], &[Figure::Frame], &[Figure::First]];
        let figures = trials.into_iter().find(|figures| contender.runs(figures[0]));
        let figures = figures.expect("every engine runs one of these");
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
