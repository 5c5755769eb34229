//! Torin and morphorm, which arrange stacks by rules of their own, in a tree that their host keeps.
//! They are set up as on the leaderboard, and so for first layouts only.

mod host;
mod morphorm;
mod stack;
mod torin;

pub(crate) type Morphorm = host::Hosted<morphorm::Bounds>;
pub(crate) type Torin = host::Hosted<::torin::torin::Torin<usize>>;

/// The width and the height of the space that the leaderboard offers a root that has none.
const VIEWPORT_SIZE: f32 = 1000.0;
