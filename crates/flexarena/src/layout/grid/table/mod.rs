//! What grids keep from one question to the next.

mod grids;
mod lines;
mod record;
mod room;
mod scratch;
mod tracks;

pub(crate) use grids::{Demand, GridKey, Grids};
pub(crate) use lines::GridLines;
pub(crate) use record::GridRecord;
pub(super) use record::{Band, Contributions, GridItem, IndependentRows, RowDependence};
pub(crate) use room::{BufferSizes, TemplateNeeds, with_room_to_grow};
pub(crate) use scratch::Scratch;
pub(super) use scratch::{Area, AreaRequest, Cursor, GridPosition, OccupiedArea, SetTotals};
pub(super) use tracks::{
    AvailableGridSpace, ContributionKind, SetSpan, SizingFunction, TrackCollection, TrackSet,
};
