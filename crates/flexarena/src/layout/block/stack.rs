//! Putting the children of a block one below the other.

use super::child::{Container, SizedChild};
use super::kept::Level;
use super::margins::{Collapsed, Escaping};
use crate::arena::Slot;
use crate::geometry::{Edges, max};
use crate::layout::Pass;

/// The children so far.
pub(super) struct Stack<'a> {
    container: Container<'a>,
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
    pub(super) fn push(&mut self, pass: &mut Pass<'_>, slot: Slot) -> (f64, SizedChild) {
        let (sized, margin) = match self.container.plain_child(pass, slot) {
            Some(child) => (self.container.plain_size(pass, &child), child.margin),
            None => {
                (self.container.size(pass, slot), pass.model(slot, self.container.width).margin)
            }
        };
        (self.add(&sized, margin), sized)
    }

    /// Adds a child, and leaves its level in its scratch space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn push_and_keep(&mut self, pass: &mut Pass<'_>, slot: Slot) {
        let (top, SizedChild { size, bound, .. }) = self.push(pass, slot);
        pass.nodes[slot].flex = Level { top, height: size.height, bound }.pack();
    }

    /// Adds a child that has its size, and returns its top.
    #[cfg_attr(for_speed, inline(always))]
    fn add(&mut self, sized: &SizedChild, margin: Edges) -> f64 {
        self.pending = self.pending.with(sized.margins.top).and(margin.top);
        let top = self.next_top();
        if let Some(from_inside) = sized.margins.bottom {
            self.top.get_or_insert(self.pending);
            (self.bottom, self.pending) = (top + f64::from(sized.size.height), from_inside);
        }
        self.pending = self.pending.and(margin.bottom);
        top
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
