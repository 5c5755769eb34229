//! Putting the children of a block one below the other.
//!
//! <https://www.w3.org/TR/CSS2/box.html#collapsing-margins>

use super::child::SizedChild;
use crate::geometry::max;
use crate::layout::boundary::{BoxModel, ContentSpace, EscapingMargins, MarginStrut};

/// The children that have been stacked so far, as one height and its margins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Stack {
    /// The bottom of the last child that margins do not collapse through.
    bottom: f64,
    /// The margins since then.
    strut: MarginStrut,
    /// The margins that collapse with the block's top one, once a child has ended them.
    escaped: Option<MarginStrut>,
}

impl Stack {
    /// No children, in a block whose top margin adjoins theirs.
    pub(crate) const EMPTY: Self = Self { bottom: 0.0, strut: MarginStrut::ZERO, escaped: None };

    pub(super) fn new(space: ContentSpace) -> Self {
        Self {
            escaped: (!space.adjoining_margins().top).then_some(MarginStrut::ZERO),
            ..Self::EMPTY
        }
    }

    /// Where a child without margins would start.
    pub(super) fn next_top(&self) -> f64 {
        if self.escaped.is_some() { self.bottom + self.strut.size() } else { 0.0 }
    }

    /// Adds a child, and returns its top.
    pub(super) fn push(&mut self, child: &BoxModel<'_>, sized: &SizedChild) -> f64 {
        self.strut = self.strut.merge(sized.margins.top).append(child.margin.top);
        let top = self.next_top();
        if let Some(from_inside) = sized.margins.bottom() {
            self.escaped.get_or_insert(self.strut);
            (self.bottom, self.strut) = (top + f64::from(sized.size.height), from_inside);
        }
        self.strut = self.strut.append(child.margin.bottom);
        top
    }

    /// Adds the children that were pushed on an [empty](Self::EMPTY) stack to make the `next`.
    pub(crate) fn followed_by(mut self, next: Self) -> Self {
        let top = self.top_of(next);
        self.strut = self.strut.merge(next.escaped.unwrap_or(next.strut));
        if next.escaped.is_some() {
            self.escaped.get_or_insert(self.strut);
            (self.bottom, self.strut) = (top + next.bottom, next.strut);
        }
        self
    }

    /// Where the first of those children goes that margins do not collapse through.
    pub(super) fn top_of(self, next: Self) -> f64 {
        Self { strut: self.strut.merge(next.escaped.unwrap_or(next.strut)), ..self }.next_top()
    }

    /// [`Self::finish`] for all the children of a block, pushed on an empty stack.
    pub(crate) fn height_in(self, space: ContentSpace) -> (f32, EscapingMargins) {
        Self::new(space).followed_by(self).finish(space)
    }

    /// The height of all the children, and the margins that are not part of it.
    pub(super) fn finish(self, space: ContentSpace) -> (f32, EscapingMargins) {
        let Some(top) = self.escaped else {
            return (0.0, EscapingMargins::collapsed_through(self.strut));
        };
        let (height, bottom) = match space.adjoining_margins().bottom {
            true => (self.bottom, self.strut),
            false => (self.next_top(), MarginStrut::ZERO),
        };
        (max(height as f32, 0.0), EscapingMargins::new(top, bottom))
    }
}
