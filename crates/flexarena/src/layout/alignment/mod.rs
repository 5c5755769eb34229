//! [Box alignment](https://www.w3.org/TR/css-align-3/): from keywords to physical offsets.

mod distribution;
mod flow;
mod keywords;
mod main_axis;
mod self_alignment;
mod side;

pub(super) use distribution::{Cursor, Spacing};
pub(crate) use flow::Flow;
pub(super) use main_axis::{COLUMN, Column, MainAxis, ROW};
pub(super) use self_alignment::StaticPosition;
pub(crate) use side::Side;
