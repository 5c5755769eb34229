//! [Grid layout](https://www.w3.org/TR/css-grid-1/#layout-algorithm). [`steps`] lists its steps.
//!
//! | step | file |
//! |---|---|
//! | the explicit grid, and the lines that items name | [`explicit`], [`line_placement`] |
//! | finding each item an area | [`auto_placement`], [`occupied`], [`sort`] |
//! | sets of tracks that are sized alike, and their places | [`track_sets`] |
//! | what items contribute, and where they go in their areas | [`item`], [`baseline`] |
//! | track sizing | [`intrinsic_sizes`], [`free_space`], [`sharing`] |
//! | keeping the lines, and placing boxes among them | [`placing`], [`absolute`] |
//! | the shortcut for edits inside cells | [`partial`] |

mod absolute;
mod auto_placement;
mod baseline;
mod container;
mod entry;
mod explicit;
mod free_space;
mod intrinsic_sizes;
mod item;
mod line_placement;
mod occupied;
mod partial;
mod placing;
mod sharing;
mod sort;
mod steps;
pub(crate) mod table;
mod track_sets;

pub(crate) use absolute::absolute_area;
pub(crate) use container::{Grid, GridTree};
pub(crate) use entry::{baseline, height, lay_out, lay_out_edited, lay_out_lines, width};
pub(crate) use partial::EditEffect;
