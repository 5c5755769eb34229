//! Aligning the sized tracks in the content box, which gives the grid areas their sizes.

use super::table::{SetSpan, TrackCollection};
use crate::geometry::max;
use crate::layout::alignment::{Flow, Side};
use crate::style::{Justify, Safety};

impl TrackCollection {
    /// The size of a grid area with this `span`, once the tracks are [aligned](Self::align).
    pub(super) fn area_size(&self, span: SetSpan) -> f32 {
        let [start, end] = [span.start, span.end].map(|set| self.sets[set as usize].offset);
        max((end - self.gutter - start) as f32, 0.0)
    }

    /// Gives the tracks their offsets by `justify-content` or `align-content`, in a content box of
    /// `size` if that is definite.
    ///
    /// <https://www.w3.org/TR/css-grid-1/#grid-align>
    pub(super) fn align(
        &mut self,
        flow: Flow,
        (justify, safety): (Justify, Safety),
        size: Option<f32>,
    ) {
        let is_at_start = justify.stretches();
        let free_space =
            size.filter(|_| !is_at_start).map_or(0.0, |size| f64::from(size) - self.total_size());
        let count = || self.sets.iter().map(|set| f64::from(set.track_count)).sum::<f64>();
        let (before, between) = match justify {
            _ if is_at_start => (0.0, 0.0),
            Justify::SpaceBetween | Justify::SpaceAround | Justify::SpaceEvenly
                if free_space <= 0.0 =>
            {
                (0.0, 0.0)
            }
            Justify::SpaceBetween if count() > 1.0 => (0.0, free_space / (count() - 1.0)),
            Justify::SpaceAround if count() > 0.0 => {
                (free_space / count() / 2.0, free_space / count())
            }
            Justify::SpaceEvenly => (free_space / (count() + 1.0), free_space / (count() + 1.0)),
            _ => {
                let side = flow.safely(flow.justify_side(justify), safety, free_space < 0.0);
                (free_space * f64::from(side.flipped_if(flow.start == Side::Far).share()), 0.0)
            }
        };
        self.gutter = f64::from(self.gap) + between;
        self.set_offsets(0, before);
    }

    /// Puts the sets one after another, from the `first` of a range at `offset`.
    pub(super) fn set_offsets(&mut self, first: usize, offset: f64) {
        // The offsets of the next set in this range, and of the next range.
        let (mut next, mut next_range) = (offset, offset);
        for set in self.sets.iter_mut().skip(first) {
            let stride =
                if set.track_count > 0 { f64::from(set.base_size) + self.gutter } else { 0.0 };
            set.offset = if set.index_in_range == 0 { next_range } else { next };
            (next, next_range) =
                (set.offset + stride, next_range + f64::from(set.track_count) * stride);
        }
    }
}
