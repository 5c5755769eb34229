//! The things that a box may ask of its children, in whichever way those are laid out.

use flexarena::Baseline;

use crate::geometry::{MinMax, Pair};
use crate::margins::InnerMargins;

/// The children of a box, in a [`Room`].
pub(crate) trait Content {
    /// How narrow they can be, and how wide they are without wrapping.
    fn content_widths(&self) -> MinMax;

    fn content_height(&self) -> f64;

    /// How far below the top of a content box of `size` a baseline is, if there is one.
    fn baseline(&self, size: Pair, which: Baseline) -> Option<f64>;

    /// Only a block lets any out.
    fn inner_margins(&self) -> InnerMargins {
        InnerMargins { is_solid: true, ..InnerMargins::default() }
    }
}

/// What is known of a content box before its content is laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    /// The *definite* sizes, which percentages refer to. The width is unknown only while the
    /// content is being asked how wide it would like to be.
    pub(crate) size: Pair<Option<f64>>,
    /// The height at which a column wraps, which need not be definite: `max-height` sets one.
    pub(crate) wrap_height: Option<f64>,
    /// What says how often the tracks of a grid repeat, where its size is unknown.
    pub(crate) limits: Pair<MinMax>,
    /// Whether the children's margins collapse with the box's own, at the top and at the bottom.
    pub(crate) is_open: [bool; 2],
}

impl Room {
    pub(crate) fn question(self) -> Vec<Option<f64>> {
        let [top, bottom] = self.is_open.map(|is_open| is_open.then_some(0.0));
        let Pair { x, y } = self.limits;
        let limits = [x.min, x.max, y.min, y.max].map(Some);
        [&[self.size.x, self.size.y, self.wrap_height, top, bottom][..], &limits].concat()
    }
}
