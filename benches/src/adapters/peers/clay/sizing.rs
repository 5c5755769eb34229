//! A box's size on each axis, as one of Clay's four kinds.

use flexarena::{Length, LengthKind, Style};

use super::flow::{Flow, require, sizes};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sizing {
    Fit(Limits),
    Grow(Limits),
    Fixed(f32),
    /// From 0 to 1.
    Fraction(f32),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Limits {
    pub(super) min: f32,
    pub(super) max: f32,
}

impl Limits {
    pub(super) const NONE: Self = Self { min: 0.0, max: f32::MAX };

    fn of(style: &Style, axis: usize) -> Option<Self> {
        let limit = |lengths: [Length; 2], unset| match lengths[axis].kind() {
            LengthKind::Px(value) => Some(value),
            _ => (lengths[axis] == Length::AUTO).then_some(unset),
        };
        let min = limit([style.get_min_width(), style.get_min_height()], Self::NONE.min)?;
        let max = limit([style.get_max_width(), style.get_max_height()], Self::NONE.max)?;
        // To Clay, a maximum of zero is none.
        (max > 0.0).then_some(Self { min, max: max.max(min) })
    }

    fn clamp(self, size: f32) -> f32 {
        size.clamp(self.min, self.max)
    }
}

impl Sizing {
    /// For the root or an absolute box.
    pub(super) fn out_of_flow(style: &Style) -> Option<[Self; 2]> {
        both_axes(|axis| Self::rigid(sizes(style)[axis], Limits::of(style, axis)?))
    }

    pub(super) fn of_item(style: &Style, parent: &Flow) -> Option<[Self; 2]> {
        both_axes(|axis| {
            let limits = Limits::of(style, axis)?;
            if axis == parent.main_axis {
                Self::along(style, parent, limits)
            } else if parent.stretches(style) {
                Some(Self::Grow(limits))
            } else {
                Self::rigid(sizes(style)[axis], limits)
            }
        })
    }

    fn along(style: &Style, parent: &Flow, limits: Limits) -> Option<Self> {
        let basis = parent.basis(style);
        if style.get_flex_grow() == 0.0 {
            let sizing = Self::rigid(basis, limits)?;
            // Clay takes its percentages of what the gaps leave.
            require(parent.gap == 0 || !matches!(sizing, Self::Fraction(_)))?;
            return Some(sizing);
        }
        require(style.get_flex_grow() >= 1.0)?;
        match basis.kind() {
            LengthKind::Px(size) if style.get_flex_shrink() == 0.0 => {
                Some(Self::Grow(Limits { min: limits.clamp(size), ..limits }))
            }
            LengthKind::Px(_) | LengthKind::Percent(0.0) => Some(Self::Grow(limits)),
            _ => (basis == Length::AUTO).then_some(Self::Grow(limits)),
        }
    }

    fn rigid(size: Length, limits: Limits) -> Option<Self> {
        match size.kind() {
            LengthKind::Px(size) => Some(Self::Fixed(limits.clamp(size))),
            LengthKind::Percent(share @ ..=100.0) if limits == Limits::NONE => {
                Some(Self::Fraction(share / 100.0))
            }
            _ => (size == Length::AUTO).then_some(Self::Fit(limits)),
        }
    }
}

fn both_axes(sizing: impl Fn(usize) -> Option<Sizing>) -> Option<[Sizing; 2]> {
    Some([sizing(0)?, sizing(1)?])
}
