//! [Grid layout](https://www.w3.org/TR/css-grid-1/#layout-algorithm). [`steps`] lists its steps.
//!
//! | step | file |
//! |---|---|
//! | what the driver calls, and what a grid needs of the tree | [`entry`], [`container`] |
//! | the explicit grid, and line-based placement | [`explicit`], [`line_placement`], [`named_lines`] |
//! | auto-placement | [`auto_placement`], [`occupied`] |
//! | grouping the tracks into sets that are sized together | [`track_sets`] |
//! | an item's contributions, size and alignment | [`item`], [`baseline`](mod@baseline) |
//! | track sizing | [`track_sizing`], [`intrinsic_sizes`], [`spanning`], [`free_space`], [`distribution`] |
//! | `justify-content` and `align-content` | [`track_alignment`] |
//! | laying boxes out in their grid areas | [`final_layout`], [`absolute`] |
//! | the shortcuts for edits | [`partial`], [`rows`], [`last_rows`] |
//! | what a grid keeps between questions | [`table`] |

mod absolute;
mod auto_placement;
mod baseline;
mod container;
mod distribution;
mod entry;
mod explicit;
mod final_layout;
mod free_space;
mod intrinsic_sizes;
mod item;
mod last_rows;
mod line_placement;
mod named_lines;
mod occupied;
mod partial;
mod rows;
mod spanning;
mod steps;
pub(crate) mod table;
mod track_alignment;
mod track_sets;
mod track_sizing;

pub(crate) use absolute::absolute_area;
pub(crate) use container::{Grid, GridTree};
pub(crate) use entry::{baseline, height, lay_out, lay_out_edited, lay_out_lines, width};
pub(crate) use partial::EditEffect;
