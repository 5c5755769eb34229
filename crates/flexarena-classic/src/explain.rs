//! The steps that decided a box's size, and their wording.

use std::fmt::{self, Formatter};

use flexarena::{Display, Length, LengthKind, Size, Track, TrackMax};

use crate::geometry::{Axis, Pair};
use crate::sizing::{Decision, Limits, Source, is_content_keyword};

/// Why a box has its size. It displays as one line a step, in the order that layout took them.
///
/// Sizes are of the border box, unrounded. The wording is for people, and may change. See the
/// [crate's example](crate).
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(crate) steps: Vec<Step>,
}

impl Explanation {
    pub(crate) fn new(steps: Vec<Step>) -> Self {
        Self { steps }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    NoBox(Display),
    Root(Pair<Option<f64>>),
    Absolute {
        containing_block: Pair<Option<f64>>,
        available: Pair<Option<f64>>,
    },
    /// With the size of its anchor, if it takes one of its own from that.
    Popup(Option<Size>),
    InBlock {
        own: f64,
        collapsed: Option<f64>,
    },
    Order {
        order: i32,
        index: usize,
        count: usize,
    },
    InGrid {
        lines: Pair<[usize; 2]>,
        size: Pair,
    },
    Tracks(TrackStep),
    Basis {
        axis: Axis,
        size: f64,
        source: Source,
        is_flex_basis: bool,
    },
    Limits(Limits),
    Line {
        index: usize,
        count: usize,
        items: usize,
        wanted: f64,
        space: f64,
    },
    Inflexible {
        grows: bool,
        factor: f64,
        size: f64,
    },
    Round(Round),
    Size(Axis, Decision),
}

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
    fn describe(&self) -> String {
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

fn text(length: Length) -> String {
    if length.kind() == LengthKind::Calc { "calc()".into() } else { length.to_string() }
}

/// What one round of growing or shrinking did to an item.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Round {
    pub(crate) number: usize,
    pub(crate) grows: bool,
    pub(crate) free: f64,
    pub(crate) basis: f64,
    pub(crate) target: f64,
    pub(crate) limits: Limits,
    pub(crate) is_frozen: bool,
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.steps.iter().map(Step::describe).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl Step {
    fn describe(&self) -> String {
        match *self {
            Self::NoBox(Display::None) => "no box: display: none".into(),
            Self::NoBox(Display::Contents) => "no box: display: contents".into(),
            Self::NoBox(_) => "no box: an ancestor has display: none".into(),
            Self::Root(space) => format!("root: the available space is {}", area(space)),
            Self::Absolute { containing_block, available } => format!(
                "absolute: has {} of a containing block of {}",
                area(available),
                area(containing_block)
            ),
            Self::Popup(None) => "popup: laid out in a corner, and shown beside its anchor".into(),
            Self::Popup(Some(Size { width, height })) => format!(
                "popup: laid out in a corner, and shown beside its anchor, whose size is {} x {}",
                Px(width.into()),
                Px(height.into())
            ),
            Self::InBlock { own, collapsed: None } => {
                format!("in a block: its top margin of {} collapses with its parent's", Px(own))
            }
            Self::InBlock { own, collapsed: Some(all) } if all != own => {
                format!(
                    "in a block: its top margin of {} collapses with others to {}",
                    Px(own),
                    Px(all)
                )
            }
            Self::InBlock { own, .. } => format!("in a block: has a top margin of {}", Px(own)),
            Self::Order { order, index, count } => {
                format!("order {order}: item {} of {count}", index + 1)
            }
            Self::InGrid { lines: Pair { x, y }, size } => format!(
                "in a grid: has {} x {}, between column lines {} and {} and row lines {} and {}",
                Px(size.x),
                Px(size.y),
                x[0],
                x[1],
                y[0],
                y[1]
            ),
            Self::Tracks(tracks) => tracks.describe(),
            Self::Basis { axis, size, source, is_flex_basis } => {
                let property = if is_flex_basis { "flex-basis" } else { dimension(axis) };
                format!("basis: {} {}, {}", dimension(axis), Px(size), origin(source, property))
            }
            Self::Limits(limits) => describe_limits(limits),
            Self::Line { index, count, items, wanted, space } => {
                let ask = if items == 1 { "item asks" } else { "items ask" };
                let (number, wanted, space) = (index + 1, Px(wanted), Px(space));
                format!("line {number} of {count}: {items} {ask} for {wanted} of {space}")
            }
            Self::Inflexible { grows, factor, size } => describe_inflexible(grows, factor, size),
            Self::Round(round) => round.describe(),
            Self::Size(axis, decision) => describe_size(axis, &decision),
        }
    }
}

impl Round {
    fn describe(&self) -> String {
        let Self { number, free, basis, target, limits, .. } = *self;
        let share = match self.grows {
            true => format!("gets {} of {} free", Px(target - basis), Px(free)),
            false => format!("gives {} of {} too much", Px(basis - target), Px(-free)),
        };
        let outcome = match limit_reached(limits, target) {
            _ if !self.is_frozen => "others froze, so it shares again".into(),
            Some(limit) => format!("frozen at its {limit}, {}", Px(limits.clamp(target))),
            None => "final".into(),
        };
        format!("{} round {number}: {share}, making {}; {outcome}", verb(self.grows), Px(target))
    }
}

fn describe_limits(limits: Limits) -> String {
    let why = if limits.is_automatic { " (automatic, from its content)" } else { "" };
    let min = (limits.min > 0.0).then(|| format!("at least {}{why}", Px(limits.min)));
    let max = limits.max.is_finite().then(|| format!("at most {}", Px(limits.max)));
    format!("limits: {}", min.into_iter().chain(max).collect::<Vec<_>>().join(", "))
}

fn describe_inflexible(grows: bool, factor: f64, size: f64) -> String {
    let reason = match (factor > 0.0, grows) {
        (false, _) => format!("flex-{} is 0", verb(grows)),
        (true, true) => "its basis is above its maximum".into(),
        (true, false) => "its basis is below its minimum".into(),
    };
    format!("does not {}: {reason}; stays at {}", verb(grows), Px(size))
}

fn describe_size(axis: Axis, decision: &Decision) -> String {
    let (name, size) = (dimension(axis), Px(decision.size()));
    let origin = origin(decision.source, name);
    match limit_reached(decision.limits, decision.preferred) {
        Some(limit) => {
            format!("{name} {size}: its {limit}; else {}, {origin}", Px(decision.preferred))
        }
        None => format!("{name} {size}: {origin}"),
    }
}

fn origin(source: Source, property: &str) -> String {
    let instead = |origin: &str, length: Length| match length {
        Length::AUTO => origin.into(),
        _ if is_content_keyword(length) => format!("{origin} ({property}: {length})"),
        _ => format!("{origin} ({property}: {} has no definite size to refer to)", text(length)),
    };
    match source {
        Source::Style(length) => format!("from {property}: {}", text(length)),
        Source::Stretch => "stretched".into(),
        Source::Ratio(length) => instead("from its aspect ratio", length),
        Source::Content(length) => instead("from its content", length),
        Source::Natural => "from its natural size".into(),
        Source::Parent => "from its parent".into(),
    }
}

/// The name of the limit that changes `size`, if one does.
fn limit_reached(limits: Limits, size: f64) -> Option<&'static str> {
    let minimum = if limits.is_automatic { "automatic minimum" } else { "minimum" };
    (size < limits.min).then_some(minimum).or((size > limits.max).then_some("maximum"))
}

fn area(size: Pair<Option<f64>>) -> String {
    let side = |size: Option<f64>| size.map_or("unbounded".into(), |size| Px(size).to_string());
    format!("{} x {}", side(size.x), side(size.y))
}

fn dimension(axis: Axis) -> &'static str {
    axis.pick("width", "height")
}

fn verb(grows: bool) -> &'static str {
    if grows { "grow" } else { "shrink" }
}

/// A size to two decimals.
struct Px(f64);

impl fmt::Display for Px {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}
