//! Why a box is where it is: a sum of offsets from one side of its parent.

use flexarena::{Align, Justify, NodeId};
use flexarena_css::keywords::{align_name, justify_name};

use super::words::{Names, Px, count};
use crate::geometry::Axis;

/// Less than an explanation's two decimals show.
const NEGLIGIBLE: f64 = 0.005;

/// The place of a border box on one axis.
#[derive(Clone, Debug)]
pub(crate) struct Position {
    pub(crate) axis: Axis,
    /// The left or the top edge, from its parent's.
    pub(crate) start: f64,
    pub(crate) offsets: Offsets,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Offsets {
    /// Whether they count from the right or the bottom.
    pub(crate) is_from_end: bool,
    pub(crate) terms: Vec<(f64, Reason)>,
    /// An alignment that has no effect, and whose auto margin is why. `None` is the box's own.
    pub(crate) overruled: Option<(Declaration, Option<NodeId>)>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Reason {
    ParentFrame,
    /// So many things come before the box, which have this name in the singular and the plural.
    After(usize, [&'static str; 2]),
    Margin,
    CollapsedMargins,
    AutoMargin,
    EarlierAutoMargins,
    /// With the free space that it has to work with.
    Aligned(Declaration, f64),
    ContainingBlock(NodeId),
    Inset,
    StaticPosition,
    Relative,
}

/// An alignment property with its value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Declaration {
    property: &'static str,
    value: &'static str,
}

impl Declaration {
    pub(crate) fn of_content(property: &'static str, value: Justify) -> Self {
        Self { property, value: justify_name(value) }
    }

    pub(crate) fn of_self(property: &'static str, value: Align) -> Self {
        Self { property, value: align_name(value) }
    }

    /// Whether its author expects it to move something.
    fn is_stated(self) -> bool {
        !matches!(self.value, "auto" | "normal" | "stretch")
    }
}

impl std::fmt::Display for Declaration {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}: {}", self.property, self.value)
    }
}

impl Offsets {
    pub(crate) fn counting_from_end(is_from_end: bool) -> Self {
        Self { is_from_end, ..Self::default() }
    }

    /// Adds a term. Of those that are zero, only a stated alignment or inset is worth a word.
    pub(crate) fn add(&mut self, offset: f64, reason: Reason) {
        let is_stated = match reason {
            Reason::Aligned(declaration, _) => declaration.is_stated(),
            Reason::Inset | Reason::StaticPosition => true,
            _ => false,
        };
        if is_stated || offset.abs() >= NEGLIGIBLE {
            self.terms.push((offset, reason));
        }
    }

    /// Adds a term before the others.
    pub(crate) fn add_first(&mut self, offset: f64, reason: Reason) {
        let later = std::mem::take(&mut self.terms);
        self.add(offset, reason);
        self.terms.extend(later);
    }

    /// Adds the `offset` of a box in a space of its own, which its auto margins decide if it has any.
    pub(crate) fn add_alignment(
        &mut self,
        auto_margins: [bool; 2],
        alignment: Declaration,
        offset: f64,
        free: f64,
    ) {
        if auto_margins == [false; 2] {
            self.add(offset, Reason::Aligned(alignment, free));
        } else {
            self.add(offset, Reason::AutoMargin);
            self.overrule(alignment, None);
        }
    }

    /// Notes that an auto margin of `owner`, or of the box itself, leaves an alignment no space.
    pub(crate) fn overrule(&mut self, declaration: Declaration, owner: Option<NodeId>) {
        self.overruled = declaration.is_stated().then_some((declaration, owner));
    }

    /// Of what is on the left and the right, or the top and the bottom, that at the side that they count from.
    pub(crate) fn near<T>(&self, [start, end]: [T; 2]) -> T {
        if self.is_from_end { end } else { start }
    }
}

impl Position {
    pub(super) fn describe(&self, names: Names<'_>) -> String {
        let Self { axis, start, ref offsets } = *self;
        let side = offsets.near(axis.pick(["left", "right"], ["top", "bottom"]));
        let mut line = format!("{} {}", axis.pick("x", "y"), Px(start));
        if offsets.terms.is_empty() {
            line += &format!(": at the {side} of its parent");
        } else if offsets.is_from_end {
            let sum = offsets.terms.iter().map(|&(offset, _)| offset).sum();
            line += &format!(", which is {} from the {side}", Px(sum));
        }
        for (index, &(offset, reason)) in offsets.terms.iter().enumerate() {
            let (sign, offset) = match index {
                0 => (":", offset),
                _ if offset <= -NEGLIGIBLE => (" -", -offset),
                _ => (" +", offset),
            };
            line += &format!("{sign} {} ({})", Px(offset), reason.describe(side, names));
        }
        if let Some((declaration, owner)) = offsets.overruled {
            let margin = owner
                .map_or("its auto margin".into(), |it| format!("the auto margin of {}", names(it)));
            line += &format!("; {declaration} has no effect, as {margin} takes the free space");
        }
        line
    }
}

impl Reason {
    fn describe(self, side: &str, names: Names<'_>) -> String {
        match self {
            Self::ParentFrame => "its parent's border and padding".into(),
            Self::After(number, things) => format!("after {}", count(number, things)),
            Self::Margin => format!("its {side} margin"),
            Self::CollapsedMargins => "the margins above it, collapsed".into(),
            Self::AutoMargin => format!("its auto {side} margin"),
            Self::EarlierAutoMargins => "the auto margins of earlier items".into(),
            Self::Aligned(declaration, free) if free <= -NEGLIGIBLE => {
                format!("{declaration}, with {} too much", Px(-free))
            }
            Self::Aligned(declaration, free) => format!("{declaration}, with {} free", Px(free)),
            Self::ContainingBlock(node) => {
                format!("to the edge of its containing block, {}", names(node))
            }
            Self::Inset => format!("its {side} inset"),
            Self::StaticPosition => "where it would be in the flow".into(),
            Self::Relative => "its relative insets".into(),
        }
    }
}
