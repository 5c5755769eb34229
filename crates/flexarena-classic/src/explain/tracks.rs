//! Why the tracks of a grid have their sizes.

use flexarena::{Length, LengthKind, Track, TrackMax};

use super::words::{Px, text};
use crate::geometry::Axis;

/// Why some neighbouring tracks of a grid each have their size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TrackStep {
    pub(crate) axis: Axis,
    /// The numbers of the first and the last, from 1.
    pub(crate) numbers: [usize; 2],
    pub(crate) track: Track,
    /// What its items need, or else its minimum.
    pub(crate) base: f64,
    pub(crate) size: f64,
    pub(crate) growth: Growth,
}

/// The last step that changed the size of a track.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Growth {
    None,
    Collapsed,
    TowardsLimit(f64),
    Flexed { fraction: f64 },
    Stretched,
}

impl TrackStep {
    pub(super) fn describe(&self) -> String {
        let name = match (self.axis.pick("column", "row"), self.numbers) {
            (name, [first, last]) if first == last => format!("{name} {first} is"),
            (name, [first, last]) => format!("{name}s {first} to {last} are each"),
        };
        let is_stated = matches!(
            self.track.min().kind(),
            LengthKind::Px(_) | LengthKind::Percent(_) | LengthKind::Calc
        );
        let start = match (is_stated, Px(self.base)) {
            (true, base) => format!("its minimum is {base}"),
            (false, base) => format!("its items need {base}"),
        };
        let reason = match self.growth {
            Growth::None if self.track == Track::new(self.track.min()) && is_stated => {
                "as stated".into()
            }
            Growth::None => start,
            Growth::Collapsed => "collapsed, as `auto-fit` found no item in it".into(),
            Growth::TowardsLimit(limit) => format!("{start}, and it grows towards {}", Px(limit)),
            Growth::Flexed { fraction } => format!("{start}, and 1fr is {}", Px(fraction)),
            Growth::Stretched => format!("{start}, and it is stretched over the free space"),
        };
        format!("{name} {} ({}): {reason}", Px(self.size), spelling(self.track))
    }
}

fn spelling(track: Track) -> String {
    match (track.min(), track.max()) {
        (min, TrackMax::Length(max)) if min == max => text(min),
        (Length::AUTO, TrackMax::Fr(shares)) => format!("{shares}fr"),
        (min, TrackMax::Fr(shares)) => format!("minmax({}, {shares}fr)", text(min)),
        (min, TrackMax::Length(max)) => format!("minmax({}, {})", text(min), text(max)),
        (_, TrackMax::FitContent(limit)) => format!("fit-content({})", text(limit)),
        _ => format!("{track:?}"),
    }
}
