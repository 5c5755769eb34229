//! Arithmetic on lengths: CSS's `calc()`, `min()`, `max()` and `clamp()`.

use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::{Length, LengthKind, finite, limited, percent, px};
use crate::geometry::{max, min};

const TERMS: usize = Calc::MAX_TERMS;

/// An expression in pixels and percentages, made with `+`, `-`, `*` and `/` or parsed from CSS.
///
/// It is too long for a [`Style`](crate::Style), so [`Tree::define`](crate::Tree::define) turns it
/// into a [`Length`], which goes wherever a percentage does. That call refuses one with a keyword
/// in it, or with more than [`Calc::MAX_TERMS`].
///
/// ```
/// use flexarena::{Calc, Style, Tree, percent, px};
///
/// let mut tree = Tree::new();
/// let half = tree.define(percent(50.0) - px(12.0))?;
/// let readable = tree.define(Calc::clamp(px(200.0), percent(100.0) / 3.0, px(600.0)))?;
/// let root = tree.insert(Style::row())?;
/// let left = tree.insert_under(root, Style::new().width(half))?;
/// let right = tree.insert_under(root, Style::new().width(readable))?;
/// tree.compute(root, (900.0, 600.0))?;
/// assert_eq!((tree.layout(left)?.width(), tree.layout(right)?.width()), (438.0, 300.0));
/// assert_eq!("calc(50% - 12px)".parse(), Ok(percent(50.0) - px(12.0)));
/// # Ok::<(), flexarena::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Calc {
    /// Each operator comes before its two operands.
    steps: [Step; 2 * TERMS - 1],
    /// In the order of their steps.
    terms: [Term; TERMS],
    /// The number of terms.
    len: u8,
    fault: Option<Fault>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Term,
    Add,
    Min,
    Max,
}

/// Pixels plus a percentage. No percentage is not the same as 0%, so it is stored as `0px`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Term {
    pixels: Length,
    percentage: Length,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Fault {
    NotANumber,
    TooLong,
}

impl Term {
    const ZERO: Self = Self::new(0.0, None);

    const fn new(pixels: f32, percentage: Option<f32>) -> Self {
        let percentage = if let Some(percentage) = percentage {
            percent(finite(percentage))
        } else {
            Length::ZERO
        };
        Self { pixels: px(finite(pixels)), percentage }
    }

    fn parts(self) -> (f32, Option<f32>) {
        let percentage =
            if let LengthKind::Percent(it) = self.percentage.kind() { Some(it) } else { None };
        (self.pixels.as_px(), percentage)
    }

    /// Simplifies `step` on two terms to one term, if that does not depend on the percentage basis.
    fn merged(self, step: Step, other: Self) -> Option<Self> {
        match (step, self.parts(), other.parts()) {
            (Step::Add, (a, Some(x)), (b, Some(y))) => Some(Self::new(a + b, Some(x + y))),
            (Step::Add, (a, x), (b, y)) => Some(Self::new(a + b, x.or(y))),
            (_, (a, None), (b, None)) => Some(Self::new(step.apply(a, b), None)),
            _ => None,
        }
    }
}

impl Step {
    fn apply(self, a: f32, b: f32) -> f32 {
        match self {
            Self::Term | Self::Add => a + b,
            Self::Min => min(a, b),
            Self::Max => max(a, b),
        }
    }
}

impl Calc {
    /// The most terms in an expression, which also limits its nesting. A sum of pixels and
    /// percentages is one term, so `clamp(8px, 10% + 2px, 40px)` has three.
    pub const MAX_TERMS: usize = 16;

    /// The smaller of the two.
    pub fn min(a: impl Into<Self>, b: impl Into<Self>) -> Self {
        a.into().join(Step::Min, &b.into())
    }

    /// The larger of the two.
    pub fn max(a: impl Into<Self>, b: impl Into<Self>) -> Self {
        a.into().join(Step::Max, &b.into())
    }

    /// `value` held between `least` and `most`. Where those cross, `least` wins.
    pub fn clamp(least: impl Into<Self>, value: impl Into<Self>, most: impl Into<Self>) -> Self {
        Self::max(least, Self::min(value, most))
    }

    /// The pixels that this comes to where 100% is `base`.
    pub fn resolve(&self, base: f32) -> f32 {
        limited(self.cursor().resolve(finite(base)))
    }

    /// The same length without arithmetic, if there is one.
    pub fn to_length(&self) -> Option<Length> {
        match self.terms[..self.len.into()] {
            _ if self.fault.is_some() => None,
            [Term { pixels: length, percentage: Length::ZERO }]
            | [Term { pixels: Length::ZERO, percentage: length }] => Some(length),
            _ => None,
        }
    }

    /// Why this cannot be laid out, if it cannot.
    pub(crate) fn fault(&self) -> Option<&'static str> {
        self.fault.map(|fault| match fault {
            Fault::NotANumber => "a calculation takes only pixels, percentages and other `Calc`s",
            Fault::TooLong => "the calculation has more than the limit of 16 terms",
        })
    }

    const fn of(term: Term, fault: Option<Fault>) -> Self {
        let mut terms = [Term::ZERO; TERMS];
        terms[0] = term;
        Self { steps: [Step::Term; 2 * TERMS - 1], terms, len: 1, fault }
    }

    fn cursor(&self) -> Cursor<'_> {
        let len = usize::from(self.len);
        Cursor { steps: &self.steps[..2 * len - 1], terms: &self.terms[..len] }
    }

    fn join(&self, step: Step, other: &Self) -> Self {
        let len = self.len + other.len;
        let fault = self.fault.or(other.fault);
        if let Some(fault) = fault.or((usize::from(len) > TERMS).then_some(Fault::TooLong)) {
            return Self::of(Term::ZERO, Some(fault));
        }
        if let Some(term) = self.terms[0].merged(step, other.terms[0]).filter(|_| len == 2) {
            return Self::of(term, None);
        }
        let (left, right) = (self.cursor(), other.cursor());
        let mut joined = Self { len, ..Self::of(Term::ZERO, None) };
        let steps = [&step].into_iter().chain(left.steps).chain(right.steps);
        joined.steps.iter_mut().zip(steps).for_each(|(place, step)| *place = *step);
        let terms = left.terms.iter().chain(right.terms);
        joined.terms.iter_mut().zip(terms).for_each(|(place, term)| *place = *term);
        joined
    }

    /// Multiplies or divides every term, so that no step has to.
    fn scaled(mut self, scale: impl Fn(f32) -> f32) -> Self {
        for term in &mut self.terms {
            let (pixels, percentage) = term.parts();
            *term = Term::new(scale(pixels), percentage.map(&scale));
        }
        if scale(1.0) < 0.0 {
            self.steps = self.steps.map(|step| match step {
                Step::Min => Step::Max,
                Step::Max => Step::Min,
                step => step,
            });
        }
        self
    }
}

/// What is left to read of an expression.
struct Cursor<'a> {
    steps: &'a [Step],
    terms: &'a [Term],
}

impl Cursor<'_> {
    /// Takes the next step, which is an operator or else a term.
    fn take(&mut self) -> Result<Term, Step> {
        let step = self.steps[0];
        self.steps = &self.steps[1..];
        if step != Step::Term {
            return Err(step);
        }
        let term = self.terms[0];
        self.terms = &self.terms[1..];
        Ok(term)
    }

    fn resolve(&mut self, base: f32) -> f32 {
        match self.take() {
            Ok(term) => {
                term.pixels.as_px() + term.percentage.resolve_plain(Some(base)).unwrap_or(0.0)
            }
            Err(step) => step.apply(self.resolve(base), self.resolve(base)),
        }
    }

    /// Whether what comes next is written as one length or one function.
    fn is_at_value(&self) -> bool {
        let Term { pixels, percentage } = self.terms[0];
        match self.steps[0] {
            Step::Term => pixels == Length::ZERO || percentage == Length::ZERO,
            step => step != Step::Add,
        }
    }

    fn write(&mut self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, between) = match self.take() {
            Ok(term) => return term.write(f),
            Err(Step::Min) => ("min(", ", "),
            Err(Step::Max) => ("max(", ", "),
            Err(_) => ("", " + "),
        };
        f.write_str(open)?;
        self.write(f)?;
        f.write_str(between)?;
        let is_grouped = open.is_empty() && !self.is_at_value();
        f.write_str(if is_grouped { "(" } else { "" })?;
        self.write(f)?;
        f.write_str(if is_grouped || !open.is_empty() { ")" } else { "" })
    }
}

impl Term {
    fn write(self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            (pixels, None) => write!(f, "{pixels}px"),
            (0.0, Some(percentage)) => write!(f, "{percentage}%"),
            (pixels @ ..0.0, Some(percentage)) => write!(f, "{percentage}% - {}px", -pixels),
            (pixels, Some(percentage)) => write!(f, "{percentage}% + {pixels}px"),
        }
    }
}

/// Writes the expression as CSS does, in a form that parses back to the same.
impl fmt::Display for Calc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.fault.is_some() {
            return f.write_str("calc(invalid)");
        }
        let is_function = matches!(self.steps[0], Step::Min | Step::Max);
        f.write_str(if is_function { "" } else { "calc(" })?;
        self.cursor().write(f)?;
        f.write_str(if is_function { "" } else { ")" })
    }
}

impl fmt::Debug for Calc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<Length> for Calc {
    fn from(length: Length) -> Self {
        match length.kind() {
            LengthKind::Px(pixels) => Self::of(Term::new(pixels, None), None),
            LengthKind::Percent(percentage) => Self::of(Term::new(0.0, Some(percentage)), None),
            _ => Self::of(Term::ZERO, Some(Fault::NotANumber)),
        }
    }
}

macro_rules! arithmetic {
    ($($type:ty),*) => {$(
        impl<T: Into<Calc>> Add<T> for $type {
            type Output = Calc;

            fn add(self, other: T) -> Calc {
                Calc::from(self).join(Step::Add, &other.into())
            }
        }

        impl<T: Into<Calc>> Sub<T> for $type {
            type Output = Calc;

            fn sub(self, other: T) -> Calc {
                Calc::from(self).join(Step::Add, &other.into().neg())
            }
        }

        impl Mul<f32> for $type {
            type Output = Calc;

            fn mul(self, factor: f32) -> Calc {
                Calc::from(self).scaled(|number| number * factor)
            }
        }

        impl Div<f32> for $type {
            type Output = Calc;

            fn div(self, divisor: f32) -> Calc {
                Calc::from(self).scaled(|number| number / divisor)
            }
        }

        impl Neg for $type {
            type Output = Calc;

            fn neg(self) -> Calc {
                Calc::from(self).scaled(Neg::neg)
            }
        }
    )*};
}

arithmetic!(Length, Calc);
