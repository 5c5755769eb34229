//! Numbers for people.

use flexarena::Rect;

/// At most two decimals.
pub(super) fn short(number: f32) -> f64 {
    (f64::from(number) * 100.0).round() / 100.0 + 0.0
}

/// `80 x 20 at 4, 4`.
pub(super) fn size_and_place(rect: Rect) -> String {
    let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(short);
    format!("{width} x {height} at {x}, {y}")
}
