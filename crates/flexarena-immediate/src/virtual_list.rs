//! Which rows of a virtual list are in view.
//!
//! Where a row of a million would be is never known, and is more than an `f32` could hold. So a list's place is
//! one row and that row's distance from the top. Only the declared rows are in the tree, and after each layout
//! the scroll offset is set to put that row where it belongs.

use core::ops::Range;

use flexarena::{Length, LengthKind, NodeId, Point, Rect, Tree};

use crate::scrollbar::Scrollbar;
use crate::within;

/// The most rows on each side of the anchor, however high the scrollport is.
const MOST_ROWS: usize = 1 << 14;

#[derive(Clone)]
pub(crate) struct VirtualList {
    pub(crate) node: NodeId,
    count: usize,
    /// The height of a row that has not been laid out.
    estimate: f32,
    /// A row, and how far its top is below that of the scrollport.
    anchor: usize,
    top: f32,
    /// The rows that are the node's children, and those of them that are still to be declared.
    rows: Range<usize>,
    pub(crate) undeclared: Range<usize>,
    /// The scroll offset that the last frame set. The host may have changed it since.
    offset: f32,
    /// How much lower the scrollport was than the window.
    spare_height: f32,
    /// How many rows were in view.
    in_view: f64,
    pub(crate) scrollbar: Option<Scrollbar>,
    /// Whether rows were lower than the estimate, and so did not fill the scrollport.
    pub(crate) has_gap: bool,
}

impl VirtualList {
    pub(crate) fn new(node: NodeId) -> Self {
        Self {
            node,
            count: 0,
            estimate: 1.0,
            anchor: 0,
            top: 0.0,
            rows: 0..0,
            undeclared: 0..0,
            offset: 0.0,
            spare_height: 0.0,
            in_view: 0.0,
            scrollbar: None,
            has_gap: false,
        }
    }

    /// Takes all of a `distance`, unless it is at that end already.
    pub(crate) fn scroll_by(&mut self, distance: f32) -> f32 {
        let can_move = self.scrollbar.is_some_and(|it| {
            (distance < 0.0 && it.position > 0.0) || (distance > 0.0 && it.position < 1.0)
        });
        let distance = if can_move { distance } else { 0.0 };
        self.top -= distance.clamp(-Length::LIMIT, Length::LIMIT);
        distance
    }

    pub(crate) fn jump_to_position(&mut self, position: f32) {
        let row = f64::from(position) * (self.count as f64 - self.in_view).max(0.0);
        self.anchor = if position < 1.0 { row as usize } else { usize::MAX };
        self.top = -((row - (row as usize) as f64) as f32) * self.estimate;
    }

    pub(crate) fn jump_to_row(&mut self, row: usize) {
        (self.anchor, self.top) = (row, 0.0);
    }

    /// Chooses the rows that this frame declares.
    pub(crate) fn plan<C>(
        &mut self,
        tree: &Tree<C>,
        count: usize,
        estimate: f32,
        window_height: f32,
    ) {
        (self.count, self.estimate) = (count, within(estimate, 1.0, Length::LIMIT));
        let offset = tree.scroll_offset(self.node).map_or(self.offset, |it| it.y);
        self.top -= offset - core::mem::replace(&mut self.offset, offset);
        // If the window has grown, the list may have grown as much.
        self.rows = self.choose_rows(tree, (window_height - self.spare_height).max(0.0));
        self.undeclared = self.rows.clone();
    }

    /// The box of a row from the last layout, from the top of the list's border box.
    fn rect<C>(&self, tree: &Tree<C>, row: usize) -> Option<Rect> {
        let is_known =
            self.rows.contains(&row) && tree.child_count(self.node) == Ok(self.rows.len());
        let node = is_known.then(|| tree.child_at(self.node, row - self.rows.start).ok())??;
        // A hidden list keeps its place.
        tree.rect(node).ok().filter(|&it| it != Rect::ZERO)
    }

    fn gap<C>(&self, tree: &Tree<C>) -> f32 {
        match tree.style(self.node).map(|style| style.get_row_gap().kind()) {
            Ok(LengthKind::Px(gap)) => gap,
            _ => 0.0,
        }
    }

    /// Makes the anchor a row that is near a scrollport of some `height`, after any scrolling.
    fn move_anchor<C>(&mut self, tree: &Tree<C>, height: f32) {
        let last = self.count - 1;
        if self.anchor > last {
            (self.anchor, self.top) = (last, -Length::LIMIT);
        }
        while let Some((row, next)) =
            self.rect(tree, self.anchor).zip(self.rect(tree, self.anchor + 1))
        {
            if self.anchor == last || self.top + (next.y - row.y) > 0.0 {
                break;
            }
            (self.anchor, self.top) = (self.anchor + 1, self.top + (next.y - row.y));
        }
        // Nothing that was in view still is, so no one can tell that the rows between are only estimated.
        let own_height = self.rect(tree, self.anchor).map_or(0.0, |row| row.height);
        if self.top.abs() > own_height + 2.0 * height {
            let pitch = f64::from(self.estimate + self.gap(tree));
            let row = self
                .anchor
                .saturating_add_signed((f64::from(-self.top) / pitch) as isize)
                .min(last);
            let top = f64::from(self.top) + (row as f64 - self.anchor as f64) * pitch;
            (self.anchor, self.top) = (row, top as f32);
        }
    }

    /// Chooses the rows that cover a scrollport of some `height`.
    fn choose_rows<C>(&mut self, tree: &Tree<C>, height: f32) -> Range<usize> {
        if self.count == 0 {
            return 0..0;
        }
        self.move_anchor(tree, height);
        let gap = self.gap(tree);
        let pitch = |row| self.rect(tree, row).map_or(self.estimate, |it| it.height) + gap;
        // The first row that an anchor at some `top` needs, and how high the rows before the anchor then are.
        let start_for = |top: f32| {
            let (mut start, mut above) = (self.anchor, 0.0);
            while start > self.anchor.saturating_sub(MOST_ROWS) && above < top {
                (start, above) = (start - 1, above + pitch(start - 1));
            }
            (start, above)
        };
        // The first row stops at the top, and the last at the bottom.
        let top = self.top.min(start_for(self.top).1);
        let (mut end, mut below) = (self.anchor + 1, pitch(self.anchor));
        while end < self.count && end - self.anchor < MOST_ROWS && top + below < height {
            (end, below) = (end + 1, below + pitch(end));
        }
        let top = if end == self.count { top.max(height - (below - gap)) } else { top };
        start_for(top).0..end
    }

    /// Scrolls the rows that have been laid out to where they belong. It does nothing if some were left out.
    pub(crate) fn settle<C>(&mut self, tree: &mut Tree<C>, window_height: f32) -> Option<()> {
        (self.scrollbar, self.has_gap) = (None, false);
        let (layout, gap) = (tree.layout(self.node).ok()?, self.gap(tree));
        let (port, is_at_end) = (layout.padding_box(), self.rows.end == self.count);
        let (port_top, height) = (layout.border().top, port.height);
        if height > 0.0 {
            self.spare_height = window_height - height;
        }
        let [first, anchor, last] = [self.rows.start, self.anchor, self.rows.end.checked_sub(1)?]
            .map(|row| self.rect(tree, row));
        let (first, last) = (first?.y - port_top, last?.bottom() - port_top);

        let most = if is_at_end { last + layout.padding().bottom - height } else { f32::INFINITY };
        let least = if self.rows.start == 0 { 0.0 } else { f32::NEG_INFINITY };
        let offset = (anchor?.y - port_top - self.top).min(most).max(least);
        self.has_gap = (self.rows.start > 0 && first - gap > offset)
            || (!is_at_end && last + gap < offset + height);
        let x = tree.scroll_offset(self.node).ok()?.x;
        tree.set_scroll_offset(self.node, Point::new(x, offset)).ok()?;
        self.offset = tree.scroll_offset(self.node).ok()?.y;

        let [above, to_bottom] =
            [offset, offset + height].map(|y| self.rows_before(tree, port_top + y));
        let (above, below) = (
            if offset <= least { 0.0 } else { above? },
            if offset >= most { 0.0 } else { self.count as f64 - to_bottom? },
        );
        self.anchor = (above as usize).clamp(self.rows.start, self.rows.end - 1);
        self.top = self.rect(tree, self.anchor)?.y - port_top - offset;
        self.update_scrollbar(
            above,
            below,
            [offset > least, offset < most],
            height / (self.estimate + gap),
        );
        Some(())
    }

    /// How many rows are before a place in the list's border box, with a part of the one that is there.
    fn rows_before<C>(&self, tree: &Tree<C>, y: f32) -> Option<f64> {
        let row =
            self.rows.clone().find(|&row| self.rect(tree, row).is_some_and(|it| it.bottom() > y));
        let Some(row) = row else { return Some(self.rows.end as f64) };
        let rect = self.rect(tree, row)?;
        Some(row as f64 + f64::from(((y - rect.y) / rect.height).max(0.0)))
    }

    /// It goes by the numbers of rows that are out of view, which no height that becomes known can change.
    fn update_scrollbar(
        &mut self,
        above: f64,
        below: f64,
        [can_go_up, can_go_down]: [bool; 2],
        estimated_in_view: f32,
    ) {
        self.in_view = self.count as f64 - above - below;
        let position = match (can_go_up, can_go_down) {
            (false, false) => return,
            (false, true) => 0.0,
            (true, false) => 1.0,
            (true, true) => {
                within((above / (above + below)) as f32, f32::MIN_POSITIVE, 1.0 - f32::EPSILON)
            }
        };
        let size = Some(estimated_in_view / self.count as f32).filter(|&it| it < 1.0);
        self.scrollbar = Some(Scrollbar {
            position,
            size: size.unwrap_or((self.in_view / self.count as f64) as f32),
        });
    }
}
