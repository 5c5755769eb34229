//! Putting the children of a block one below the other.

use super::child::{Container, SizedChild};
use super::margins::{Collapsed, Escaping};
use crate::arena::BoxModel;
use crate::geometry::{Point, Rect, max};
use crate::layout::pass::{Pass, Placement};

/// The children so far.
pub(super) struct Stack<'a> {
    pub(super) container: Container<'a>,
    /// The bottom of the last child that margins do not collapse through.
    bottom: f64,
    /// The margins since then.
    pending: Collapsed,
    /// Those that came out at the top, once something has ended them.
    top: Option<Collapsed>,
}

impl<'a> Stack<'a> {
    #[inline]
    pub(super) fn new(container: Container<'a>) -> Self {
        let top = (!container.opening.top).then_some(Collapsed::NONE);
        Self { container, bottom: 0.0, pending: Collapsed::NONE, top }
    }

    /// Where a child without margins would start.
    #[inline]
    pub(super) fn next_top(&self) -> f64 {
        if self.top.is_some() { self.bottom + self.pending.size() } else { 0.0 }
    }

    /// Adds a child, and returns its top and its size.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn push(&mut self, pass: &mut Pass<'_>, child: &BoxModel<'_>) -> (f64, SizedChild) {
        let sized = self.container.size(pass, child);
        self.pending = self.pending.with(sized.margins.top).and(child.margin.top);
        let top = self.next_top();
        if let Some(from_inside) = sized.margins.bottom {
            self.top.get_or_insert(self.pending);
            (self.bottom, self.pending) = (top + f64::from(sized.size.height), from_inside);
        }
        self.pending = self.pending.and(child.margin.bottom);
        (top, sized)
    }

    /// Adds a child, and returns its place in a stack that starts at the corner of `area`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn place(
        &mut self,
        pass: &mut Pass<'_>,
        child: &BoxModel<'_>,
        area: Rect,
    ) -> Placement {
        let (top, SizedChild { size, bound, .. }) = self.push(pass, child);
        let (left, auto_margin) = self.container.justify(child, size.width);
        let position = [f64::from(area.x) + f64::from(left), f64::from(area.y) + top];
        Placement { position, size, bound, auto_margin: Point::new(auto_margin, 0.0) }
    }

    /// The height of all the children, and the margins that are not part of it.
    #[inline]
    pub(super) fn finish(self) -> (f32, Escaping) {
        let Some(top) = self.top else {
            return (0.0, Escaping { top: self.pending, bottom: None });
        };
        let (height, bottom) = if self.container.opening.bottom {
            (self.bottom, self.pending)
        } else {
            (self.next_top(), Collapsed::NONE)
        };
        (max(height as f32, 0.0), Escaping { top, bottom: Some(bottom) })
    }
}
