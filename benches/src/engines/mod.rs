//! One interface over every engine, so that the same code times them all.

mod ours;
#[cfg(feature = "peers")]
mod peers;

use flexarena::Rect;
use flexarena_document::TextId;

pub use self::ours::visit_visible_boxes;
use crate::figure::Figure;
use crate::generate::Suite;
use crate::rig::{Rig, RigFor, TreeRig};
use crate::scene::Scene;
use crate::visible::VisibleBox;

/// One engine's tree, with any rounding on and the scene's measurer.
pub(crate) trait Engine: 'static {
    type Style;
    type Id: Copy;

    /// The nearest style that the engine can express, for each node. This is never timed.
    fn styles(scene: &'static Scene) -> Vec<Self::Style>;
    /// An empty tree with room for the scene.
    fn new(scene: &'static Scene) -> Self;
    fn clear(&mut self);
    fn insert(&mut self, style: &Self::Style, children: &[Self::Id]) -> Self::Id;
    fn insert_text(&mut self, style: &Self::Style, text: TextId) -> Self::Id;
    fn append(&mut self, parent: Self::Id, child: Self::Id);
    fn set_width(&mut self, id: Self::Id, width: f32);
    fn compute(&mut self, root: Self::Id);
    /// The rounded border box, relative to the parent's.
    fn rect(&self, id: Self::Id) -> Rect;

    /// Visits the visible boxes from back to front. `ids` are in the document's order.
    fn visible_boxes(&self, scene: &Scene, ids: &[Self::Id], visit: impl FnMut(VisibleBox)) {
        scene.widgets.visible_boxes(|index| self.rect(ids[index]), visit);
    }

    /// Reads the rect and the clip of every box, with the engine's own walk.
    fn walk(&self, _root: Self::Id) {
        unreachable!("a peer has no walk of its own");
    }
}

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
