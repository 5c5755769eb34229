//! Collecting items into lines.

use super::Pass;
use super::container::Container;
use super::flexing::{FlexItem, Flexibility};
use crate::arena::{Items, NodeId};

/// `limit` with a little slack, so that float error does not break a line that fits exactly.
#[inline]
pub(super) fn with_tolerance(limit: f32) -> f32 {
    limit + (0.001 + 4e-6 * limit)
}

/// A line whose items have their base sizes.
pub(super) struct CollectedLine {
    /// The cursor at its first item.
    pub(super) items: Items,
    pub(super) len: u32,
    /// The hypothetical sizes with their margins and gaps.
    pub(super) main_size: f32,
    pub(super) flexibility: Flexibility,
    pub(super) has_auto_margins: bool,
}

/// How far a container's items have been collected.
pub(super) struct LineBreaker {
    items: Items,
    /// The item that did not fit the last line, and so already has its basis.
    left_over: Option<NodeId>,
}

impl<const ROW: bool> Container<ROW> {
    #[inline]
    pub(super) fn line_breaker(&self) -> LineBreaker {
        LineBreaker { items: self.items, left_over: None }
    }
}

impl Pass<'_> {
    /// Takes as many items as fit a line, and at least one, finding the basis of each.
    #[inline]
    pub(super) fn next_line<const ROW: bool>(
        &mut self,
        container: &Container<ROW>,
        breaker: &mut LineBreaker,
    ) -> Option<CollectedLine> {
        let main = Container::<ROW>::MAIN;
        let limit = with_tolerance(container.line_limit);
        let mut line = CollectedLine {
            items: breaker.items,
            len: 0,
            main_size: 0.0,
            flexibility: Flexibility::default(),
            has_auto_margins: false,
        };
        let (mut items, mut gap) = (breaker.items, 0.0);
        loop {
            let before = items;
            let Some(id) = items.next(self.arena) else { break };
            if breaker.left_over != Some(id) {
                self.find_basis(container, id);
            }
            let node = &self.arena[id];
            let main_size = line.main_size + gap + (node.main_size(main) + node.flex.margins[main]);
            if main_size > limit && line.len > 0 {
                (items, breaker.left_over) = (before, Some(id));
                break;
            }
            line.has_auto_margins |= node.has_auto_margin(main);
            line.flexibility.add(&FlexItem::of(node, main));
            (line.len, line.main_size, gap) = (line.len + 1, main_size, container.main_gap);
        }
        breaker.items = items;
        (line.len > 0).then_some(line)
    }
}
