//! Axes and ranges. Numbers are `f64`, so that long sums lose nothing that the results could show.

use std::ops::{Index, IndexMut};

use flexarena::{Edges, Length};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Axis {
    X,
    Y,
}

impl Axis {
    pub(crate) fn other(self) -> Self {
        self.pick(Self::Y, Self::X)
    }

    pub(crate) fn pick<T>(self, x: T, y: T) -> T {
        match self {
            Self::X => x,
            Self::Y => y,
        }
    }

    /// The left and right, or the top and bottom.
    pub(crate) fn sides<T>(self, edges: Edges<T>) -> [T; 2] {
        self.pick([edges.left, edges.right], [edges.top, edges.bottom])
    }
}

/// One value an axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Pair<T = f64> {
    pub(crate) x: T,
    pub(crate) y: T,
}

impl<T> Pair<T> {
    pub(crate) fn from_fn(mut value: impl FnMut(Axis) -> T) -> Self {
        Self { x: value(Axis::X), y: value(Axis::Y) }
    }
}

impl<T> Index<Axis> for Pair<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        axis.pick(&self.x, &self.y)
    }
}

impl<T> IndexMut<Axis> for Pair<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        axis.pick(&mut self.x, &mut self.y)
    }
}

/// What a rectangle covers on one axis.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    pub(crate) start: f64,
    pub(crate) size: f64,
}

impl Span {
    pub(crate) fn between(start: f64, end: f64) -> Self {
        Self { start, size: end - start }
    }

    pub(crate) fn end(self) -> f64 {
        self.start + self.size
    }

    /// How far it is from each end of an `outer` one.
    pub(crate) fn distances_within(self, outer: Self) -> [f64; 2] {
        [self.start - outer.start, outer.end() - self.end()]
    }

    pub(crate) fn inset(self, [before, after]: [f64; 2]) -> Self {
        Self { start: self.start + before, size: (self.size - before - after).max(0.0) }
    }
}

/// Where something goes in the space that it has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Center,
    End,
}

impl Anchor {
    pub(crate) fn flipped_if(self, is_flipped: bool) -> Self {
        match self {
            Self::Start if is_flipped => Self::End,
            Self::End if is_flipped => Self::Start,
            _ => self,
        }
    }

    /// How much of the `free` space comes before the thing.
    pub(crate) fn offset(self, free: f64) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Center => free / 2.0,
            Self::End => free,
        }
    }
}

/// The min-content and max-content sizes of something.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct MinMax {
    pub(crate) min: f64,
    pub(crate) max: f64,
}

impl MinMax {
    pub(crate) fn both(size: f64) -> Self {
        Self { min: size, max: size }
    }

    pub(crate) fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self { min: change(self.min), max: change(self.max) }
    }

    /// CSS's `fit-content`.
    pub(crate) fn fit(self, available: f64) -> f64 {
        available.max(self.min).min(self.max)
    }
}

/// `value` within [`Length::LIMIT`], so that nested percentages and ratios stay finite.
pub(crate) fn limited(value: f64) -> f64 {
    let limit = f64::from(Length::LIMIT);
    value.clamp(-limit, limit)
}

/// `size` and a little more, to break lines at: three items of 33.333% fit one line in a browser.
pub(crate) fn with_tolerance(size: f64) -> f64 {
    size + 0.001 + 4e-6 * size
}

/// The length of `sizes` laid end to end with a `gap` between neighbours.
pub(crate) fn sum_with_gaps(sizes: impl IntoIterator<Item = f64>, gap: f64) -> f64 {
    sizes.into_iter().reduce(|sum, size| sum + gap + size).unwrap_or(0.0)
}

/// The largest of `sizes`, and at least zero.
pub(crate) fn largest(sizes: impl IntoIterator<Item = f64>) -> f64 {
    sizes.into_iter().fold(0.0, f64::max)
}
