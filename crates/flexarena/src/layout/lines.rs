//! Collecting items into lines.

use super::Pass;
use super::container::Container;
use super::flexing::Flexibility;
use super::flow::MainAxis;
use crate::arena::Items;

/// `limit` with a little slack, so that float error does not break a line that fits exactly.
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

impl Pass<'_> {
    /// Takes as many `items` as fit a line, and at least one, finding the basis of each.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn next_line(
        &mut self,
        container: &Container<impl MainAxis>,
        items: &mut Items,
    ) -> Option<CollectedLine> {
        if items.is_done() {
            return None;
        }
        let main = container.main();
        let mut line = CollectedLine {
            items: *items,
            len: 0,
            main_size: 0.0,
            flexibility: Flexibility::default(),
            has_auto_margins: false,
        };
        let mut gap = 0.0;
        while let Some((id, _)) = items.next(self.arena) {
            let node = self.find_basis(container, id);
            let main_size = line.main_size + gap + (node.main_size(main) + node.flex.margins[main]);
            if main_size > container.line_limit && line.len > 0 {
                items.rewind_to(id);
                break;
            }
            line.has_auto_margins |= node.has_auto_margin(main);
            line.flexibility.add(node, main);
            (line.len, line.main_size, gap) = (line.len + 1, main_size, container.main_gap);
        }
        self.budget.spend(line.len);
        (line.len > 0).then_some(line)
    }
}
