//! Finds each box a corner for its label where it covers no text and no other label.

use flexarena::{Point, Rect};

pub(super) const FONT_SIZE: f32 = 7.0;
const CHARACTER_WIDTH: f32 = 0.6 * FONT_SIZE;
pub(super) const PADDING: f32 = 1.5;
/// Each label is tested against everything placed before it, so a crowded picture stops here.
pub(super) const MOST_OBSTACLES: usize = 10_000;

#[derive(Default)]
pub(super) struct Labels {
    taken: Vec<Rect>,
}

impl Labels {
    pub(super) fn keep_clear(&mut self, area: Rect) {
        if self.has_room() {
            self.taken.push(area);
        }
    }

    fn has_room(&self) -> bool {
        self.taken.len() < MOST_OBSTACLES
    }

    /// A free place for `label` inside `owner`, or else just above or below it if `may_leave`.
    pub(super) fn place(&mut self, label: &str, owner: Rect, may_leave: bool) -> Option<Rect> {
        if !self.has_room() {
            return None;
        }
        let width = label.chars().count() as f32 * CHARACTER_WIDTH + 2.0 * PADDING;
        let height = FONT_SIZE + 1.0;
        let (left, right) = (owner.x, owner.right() - width);
        let (top, bottom) = (owner.y, owner.bottom() - height);
        let inside = [(left, top), (right, top), (left, bottom), (right, bottom)];
        let outside = [(left, top - height), (left, owner.bottom())];
        let fits = width <= owner.width && height <= owner.height;
        let corners = inside.iter().filter(|_| fits).chain(outside.iter().filter(|_| may_leave));
        let place = corners
            .map(|&(x, y)| Rect::new(x, y, width, height))
            .find(|&place| !self.taken.iter().any(|&taken| overlap(place, taken)))?;
        self.taken.push(place);
        Some(place)
    }
}

pub(super) fn overlap(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

/// The smallest rectangle that holds both.
pub(super) fn union(a: Rect, b: Rect) -> Rect {
    let corner = Point::new(a.x.min(b.x), a.y.min(b.y));
    let (right, bottom) = (a.right().max(b.right()), a.bottom().max(b.bottom()));
    Rect::new(corner.x, corner.y, right - corner.x, bottom - corner.y)
}
