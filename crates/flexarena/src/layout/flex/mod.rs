//! [Flexbox](https://www.w3.org/TR/css-flexbox-1/#layout-algorithm). [`steps`] lists its steps.

mod base_size;
mod baseline;
mod container;
mod cross_size;
mod entry;
mod intrinsic;
mod kept_sizes;
mod lines;
mod main_size;
mod minimum;
mod partial;
mod placing;
mod repeats;
mod runs;
mod steps;

pub(crate) use entry::{
    baseline, height, height_after_edits, lay_out, lay_out_edited, starts_far, static_position,
    width,
};
pub(crate) use kept_sizes::AskedHeight;
pub(crate) use partial::{Changes, KeptLines};
pub(crate) use runs::{ColumnPlan, ColumnTotals, RunPlacer, column_height, measure_run};
