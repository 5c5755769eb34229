//! A grid item: what it asks of its tracks (6.6), and where it goes in its area (10).

use std::ops::Range;

use flexarena::{Align, Baseline, Length, LengthKind};

use super::lines::Lines;
use super::tracks::{Breadth, Contribution, SizedTrack, total};
use crate::alignment::SelfAlignment;
use crate::boxes::Node;
use crate::explain::Growth;
use crate::geometry::{Axis, Axis::X, Axis::Y, MinMax, Pair, with_tolerance};
use crate::sizing::{Fill, Sizer, Space};

#[derive(Clone)]
pub(super) struct Item<'a> {
    pub(super) node: &'a Node<'a>,
    pub(super) grid: &'a Node<'a>,
    pub(super) tracks: Pair<Range<usize>>,
}

/// An item's part in a group that shares a baseline.
#[derive(Clone, Copy)]
pub(super) struct Member {
    /// The track that the group keeps to one side of, and whether that is its end.
    pub(super) group: (usize, bool),
    /// From the margin edge on that side to the baseline.
    pub(super) ascent: f64,
}

impl<'a> Item<'a> {
    pub(super) fn alignment(&self, axis: Axis) -> SelfAlignment {
        SelfAlignment::of(self.node, axis, Some(self.grid))
    }

    /// The item in an area of `size`, as far as that is known.
    pub(super) fn sizer(&self, size: Pair<Option<f64>>) -> Sizer<'a> {
        let fill = Pair::from_fn(|axis| match self.alignment(axis).value {
            _ if size[axis].is_none() || self.node.auto_margins(axis) != [false; 2] => Fill::Fit,
            Align::Normal => Fill::WeakStretch,
            Align::Stretch => Fill::Stretch,
            _ => Fill::Fit,
        });
        Sizer { node: self.node, space: Space { fill, ..Space::within(size) } }
    }

    /// Whether the columns ask it again once the rows are known. Chromium overlooks an image whose
    /// height follows its area only by the keyword `stretch`.
    pub(super) fn is_asked_again(&self) -> bool {
        let node = self.node;
        let heights = [node.size(Y), node.min_size(Y), node.max_size(Y)];
        !node.is_image()
            || heights
                .iter()
                .any(|it| matches!(it.kind(), LengthKind::Percent(_) | LengthKind::Calc))
            || (node.size(Y) == Length::AUTO && self.alignment(Y).value == Align::Stretch)
    }

    /// The size of the area on `axis`.
    pub(super) fn extent(&self, axis: Axis, lines: &Lines) -> f64 {
        lines.span(&self.tracks[axis]).size.max(0.0)
    }

    /// What the item asks of `tracks` that have not been sized yet, with its margins and a `shim` that
    /// brings it to its group's baseline.
    pub(super) fn contribution(
        &self,
        sizer: &Sizer<'_>,
        axis: Axis,
        (tracks, gap): (&[SizedTrack], f64),
        shim: f64,
        which: Contribution,
    ) -> f64 {
        let content =
            || if axis == X { sizer.contributions() } else { MinMax::both(sizer.size(Y)) };
        let (tracks, outside) = (&tracks[self.tracks[axis].clone()], sizer.margin_sum(axis) + shim);
        let length = self.node.size(axis);
        let is_stated = matches!(
            length.kind(),
            LengthKind::Px(_) | LengthKind::MinContent | LengthKind::MaxContent
        );
        let size = match which {
            Contribution::MaxContent => content().max,
            Contribution::MinContent => content().min,
            Contribution::Minimum if is_stated => content().min,
            Contribution::Minimum if self.has_automatic_minimum(axis, tracks) => {
                let most = total(tracks, gap, |track| track.limit) - outside;
                content().min.min(most.max(sizer.frame_sum(axis)))
            }
            Contribution::Minimum => sizer.stated_minimum(axis),
        };
        (size + outside).max(0.0)
    }

    /// Whether its automatic minimum has made a flexible track larger than its share, or has made the tracks
    /// overflow a content box of `size`.
    pub(super) fn holds_open(
        &self,
        sizer: &Sizer<'_>,
        axis: Axis,
        lines: &Lines,
        size: f64,
    ) -> bool {
        let tracks = &lines.tracks[self.tracks[axis].clone()];
        let exceeds_share = |track: &SizedTrack| match (track.shares(), track.history) {
            (Some(shares), (base, Growth::Flexed { fraction })) => {
                base > with_tolerance(fraction * shares)
            }
            (shares, _) => shares.is_some(),
        };
        let is_too_large =
            tracks.iter().any(exceeds_share) || lines.length() > with_tolerance(size);
        if !is_too_large
            || !self.has_automatic_minimum(axis, tracks)
            || self.node.size(axis) != Length::AUTO
        {
            return false;
        }
        let least = match axis {
            X => sizer.contributions().min,
            Y => sizer.without_height().size(Y),
        };
        least > sizer.frame_sum(axis)
            && with_tolerance(least + sizer.margin_sum(axis)) >= self.extent(axis, lines)
    }

    fn has_automatic_minimum(&self, axis: Axis, tracks: &[SizedTrack]) -> bool {
        self.node.min_size(axis) == Length::AUTO
            && !self.node.scrolls(axis)
            && tracks.iter().any(|track| track.min == Breadth::Auto)
            && (tracks.len() == 1 || tracks.iter().all(|track| track.shares().is_none()))
    }

    /// How the item shares a baseline on `axis`, if it does.
    pub(super) fn member(
        &self,
        sizer: &Sizer<'_>,
        axis: Axis,
        tracks: &[SizedTrack],
    ) -> Option<Member> {
        let which = match self.alignment(axis).value {
            _ if self.node.auto_margins(axis) != [false; 2] => return None,
            Align::Baseline => Baseline::First,
            Align::LastBaseline => Baseline::Last,
            _ => return None,
        };
        let (span, real) =
            (&self.tracks[axis], (axis == Y).then(|| sizer.real_baseline(which)).flatten());
        // The edge that stands in for a baseline must not move with the track that it helps to size.
        let follows_track =
            [self.node.size(axis), self.node.min_size(axis), self.node.max_size(axis)]
                .map(Length::kind)
                .iter()
                .any(|kind| {
                    matches!(kind, LengthKind::Percent(_) | LengthKind::Calc | LengthKind::Stretch)
                });
        let is_fixed =
            |it: &SizedTrack| matches!((it.min, it.max), (Breadth::Fixed(_), Breadth::Fixed(_)));
        if real.is_none() && follows_track && !tracks[span.clone()].iter().all(is_fixed) {
            return None;
        }
        // Text has no baseline that runs down a column, so the left border edge stands in.
        let (size, [near, far]) = (sizer.size(axis), sizer.margins(axis));
        let from_near = near + real.unwrap_or(axis.pick(0.0, size));
        let is_at_end = which == Baseline::Last;
        let is_near = is_at_end == self.grid.starts_at_end(axis);
        let ascent = if is_near { from_near } else { near + size + far - from_near };
        Some(Member {
            group: (if is_at_end { span.end - 1 } else { span.start }, is_at_end),
            ascent,
        })
    }
}
