//! The values that describe a grid, and an item's place in one.

mod areas;
mod line;
mod template;
mod track;
mod tracks;

pub use areas::{GridArea, GridAreas};
pub use line::{GridLine, GridLineKind, NamedLine, line, span};
pub use template::{GridTemplate, GridTemplateId};
pub use track::{Track, TrackMax, fr};
pub(crate) use tracks::Occurrences;
pub use tracks::{Repeat, TrackRun, Tracks};
