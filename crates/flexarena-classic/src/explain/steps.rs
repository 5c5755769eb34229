//! The steps of an explanation, and the wording of those about a box's size.

use flexarena::{Display, Length, Size};

use super::minimum::Cause;
use super::position::Position;
use super::tracks::TrackStep;
use super::words::{Names, Px, dimension, text};
use crate::geometry::{Axis, Pair};
use crate::sizing::{Decision, Limits, Source, is_content_keyword};

#[derive(Clone, Debug)]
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
    AutomaticMinimum(Axis, Cause),
    Position(Position),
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

impl Step {
    pub(super) fn describe(&self, names: Names<'_>) -> String {
        match *self {
            Self::NoBox(Display::None) => "no box: display: none".into(),
            Self::NoBox(Display::Contents) => "no box: display: contents".into(),
            Self::NoBox(_) => "no box: an ancestor has display: none".into(),
            Self::Root(space) => {
                format!("root: sits at 0, 0, and the available space is {}", area(space))
            }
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
            Self::AutomaticMinimum(axis, cause) => cause.describe(axis, names),
            Self::Position(ref position) => position.describe(names),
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

fn verb(grows: bool) -> &'static str {
    if grows { "grow" } else { "shrink" }
}
