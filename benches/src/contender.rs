//! The engines that a build has, and what each can be timed on.

use crate::adapters::ours;
#[cfg(feature = "peers")]
use crate::adapters::peers;
use crate::figure::Figure;
use crate::generate::Suite;
use crate::rig::{Rig, RigFor, TreeRig};
use crate::scene::Scene;

/// An engine that this build can run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Contender {
    /// This project.
    Flexarena,
    /// The `taffy` crate.
    #[cfg(feature = "peers")]
    Taffy,
    /// The `cephal` crate.
    #[cfg(feature = "peers")]
    Cephal,
    /// The `yoga` crate.
    #[cfg(feature = "peers")]
    Yoga,
    /// The `torin` crate.
    #[cfg(feature = "leaderboard-peers")]
    Torin,
    /// The `morphorm` crate.
    #[cfg(feature = "leaderboard-peers")]
    Morphorm,
    /// The `clay-layout` crate.
    #[cfg(feature = "peers")]
    Clay,
}

impl Contender {
    /// The engine's name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Flexarena => "flexarena",
            #[cfg(feature = "peers")]
            Self::Taffy => "Taffy",
            #[cfg(feature = "peers")]
            Self::Cephal => "Cephal",
            #[cfg(feature = "peers")]
            Self::Yoga => "Yoga",
            #[cfg(feature = "leaderboard-peers")]
            Self::Torin => "Torin",
            #[cfg(feature = "leaderboard-peers")]
            Self::Morphorm => "morphorm",
            #[cfg(feature = "peers")]
            Self::Clay => "Clay",
        }
    }

    /// Whether the engine runs a suite without being asked for by name.
    #[cfg_attr(not(feature = "peers"), expect(unused_variables))]
    pub fn is_usual_for(self, suite: Suite) -> bool {
        match self {
            #[cfg(feature = "peers")]
            Self::Yoga | Self::Clay => suite != Suite::Leaderboard,
            #[cfg(feature = "leaderboard-peers")]
            Self::Torin | Self::Morphorm => suite == Suite::Leaderboard,
            _ => true,
        }
    }

    /// Whether the engine lays out a tree that is built beforehand, as all but Clay do.
    pub fn keeps_tree(self) -> bool {
        match self {
            #[cfg(feature = "peers")]
            Self::Clay => false,
            _ => true,
        }
    }

    /// Whether the engine is timed on a figure.
    pub fn runs(self, figure: Figure) -> bool {
        match (self, figure) {
            #[cfg(feature = "leaderboard-peers")]
            (Self::Torin | Self::Morphorm, _) => figure == Figure::First,
            (_, Figure::Frame) => true,
            (_, Figure::Walk) => self == Self::Flexarena,
            _ => self.keeps_tree(),
        }
    }

    /// Whether the engine can be given the scene. A flexbox engine takes any that has only flexbox.
    #[cfg_attr(not(feature = "peers"), expect(unused_variables))]
    pub fn expresses(self, scene: &'static Scene) -> bool {
        match self {
            #[cfg(feature = "peers")]
            Self::Clay => !scene.has_modes() && peers::Clay::expresses(scene),
            #[cfg(feature = "peers")]
            Self::Yoga => !scene.has_modes(),
            #[cfg(feature = "peers")]
            Self::Taffy | Self::Cephal => cfg!(feature = "peer-modes") || !scene.has_modes(),
            #[cfg(feature = "leaderboard-peers")]
            Self::Torin => peers::Torin::expresses(scene),
            #[cfg(feature = "leaderboard-peers")]
            Self::Morphorm => peers::Morphorm::expresses(scene),
            _ => true,
        }
    }

    /// Sets the engine up for a scene that it [expresses](Self::expresses).
    pub fn rig(self, scene: &'static Scene) -> Box<dyn Rig> {
        match self {
            #[cfg(feature = "peers")]
            Self::Clay => Box::new(peers::Clay::new(scene)),
            _ => self.tree_rig(scene).expect("the others keep a tree"),
        }
    }

    /// Builds a scene in the engine, without laying it out, if the engine keeps a tree.
    pub fn tree_rig(self, scene: &'static Scene) -> Option<Box<dyn TreeRig>> {
        Some(match self {
            Self::Flexarena => Box::new(RigFor::<ours::Flexarena>::new(scene)),
            #[cfg(feature = "peers")]
            Self::Taffy => Box::new(RigFor::<peers::Taffy>::new(scene)),
            #[cfg(feature = "peers")]
            Self::Cephal => Box::new(RigFor::<peers::Cephal>::new(scene)),
            #[cfg(feature = "peers")]
            Self::Yoga => Box::new(RigFor::<peers::Yoga>::new(scene)),
            #[cfg(feature = "leaderboard-peers")]
            Self::Torin => Box::new(RigFor::<peers::Torin>::new(scene)),
            #[cfg(feature = "leaderboard-peers")]
            Self::Morphorm => Box::new(RigFor::<peers::Morphorm>::new(scene)),
            #[cfg(feature = "peers")]
            Self::Clay => return None,
        })
    }
}
