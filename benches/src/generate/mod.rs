//! The scenes that need no file.

mod json;
mod leaderboard;
mod mixed;
mod modes;
mod plain;

use fastrand::Rng;

use self::json::Generator;

/// A set of generated scenes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suite {
    /// The project's own scenes that have only flexbox.
    Flex,
    /// Its scenes of blocks, images and grids.
    Modes,
    /// The workloads of "Are we layout yet?".
    Leaderboard,
}

impl Suite {
    const ALL: [Self; 3] = [Self::Flex, Self::Modes, Self::Leaderboard];

    /// The names of its scenes.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.generators().iter().map(|&(name, _)| name)
    }

    fn generators(self) -> &'static [(&'static str, Generator)] {
        match self {
            Self::Flex => &FLEX,
            Self::Modes => &MODES,
            Self::Leaderboard => &leaderboard::WORKLOADS,
        }
    }

    /// The keys of a document that bound its root.
    fn space(self) -> &'static str {
        match self {
            Self::Flex | Self::Modes => r#""width": 1600, "height": 900,"#,
            Self::Leaderboard => "",
        }
    }
}

const FLEX: [(&str, Generator); 10] = [
    ("panel", plain::panel),
    ("mail", plain::mail),
    ("gallery", plain::gallery),
    ("ledger", plain::ledger),
    ("panes", plain::panes),
    ("tags", plain::tags),
    ("timeline", plain::timeline),
    ("outline", plain::outline),
    ("replies", plain::replies),
    ("mixed", mixed::mixed),
];

const MODES: [(&str, Generator); 5] = [
    ("article", modes::article),
    ("feed", modes::feed),
    ("table", modes::table),
    ("tiles", modes::tiles),
    ("widgets", modes::widgets),
];

/// The document of that name in JSON. The same arguments always give the same one.
pub(crate) fn document(name: &str, scale: usize) -> Option<String> {
    Suite::ALL.into_iter().find_map(|suite| {
        let (_, generator) = suite.generators().iter().find(|&&(known, _)| known == name)?;
        let root = generator(&mut Rng::with_seed(7), scale);
        Some(format!(r#"{{{} "root": {root}}}"#, suite.space()))
    })
}
