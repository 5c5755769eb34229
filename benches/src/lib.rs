//! What the benchmarks share: the scenes, an adapter for each engine, and the work that is timed.
//! `docs/performance.md` has the method and the commands.

mod adapters;
mod agreement;
mod calls;
mod contender;
mod engine;
mod figure;
mod generate;
pub mod immediate;
mod lineup;
pub mod markdown;
mod rig;
pub mod sampling;
mod scene;
mod scene_node;
mod tree;
#[cfg(feature = "peers")]
mod unrounded_yoga;
mod visible;
mod widgets;

pub use agreement::differing_boxes;
pub use calls::{Call, List};
pub use contender::Contender;
pub use figure::Figure;
pub use generate::Suite;
pub use lineup::{Entrant, Lineup, Options};
pub use rig::{Rig, Steps, TreeRig};
pub use scene::{Scene, measure_calls};
pub use tree::Order;
#[cfg(feature = "peers")]
pub use unrounded_yoga::unrounded_yoga_boxes;
pub use visible::VisibleBox;
