//! Torin and morphorm, which arrange stacks by rules of their own, in a tree that their host keeps.
//! They are set up as on the leaderboard, and so for first layouts only.

mod host;
mod morphorm;
mod stack;
mod torin;

pub(crate) type Morphorm = host::Hosted<morphorm::Bounds>;
pub(crate) type Torin = host::Hosted<::torin::torin::Torin<usize>>;
