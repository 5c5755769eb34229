//! Borders with percentages, which CSS does not have, but Bevy and Taffy do.
//!
//! They are stored in the same field as borders in pixels. The rest of the engine reads them
//! through functions that exist without the feature too.

use super::packed::Field;
use super::{Direction, Length, Style};
use crate::geometry::Edges;

#[cfg(feature = "percent-border")]
impl Style {
    /// [`Style::border_length_at`] on all four sides.
    #[inline]
    pub const fn border_length(self, value: Length) -> Self {
        self.border_length_at(super::Edge::All, value)
    }

    /// The same as [`Style::border_at`], but it takes what padding does: a percentage is of the
    /// containing block's width. [`Style::get_border`] has zero for such a side.
    ///
    /// ```
    /// use flexarena::{Style, Tree, percent};
    ///
    /// let mut tree = Tree::new();
    /// let root = tree.insert(Style::new().border_length(percent(2.0)))?;
    /// tree.compute(root, (200.0, 50.0))?;
    /// assert_eq!(tree.layout(root)?.border().top, 4.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    #[inline]
    pub const fn border_length_at(mut self, edge: super::Edge, value: Length) -> Self {
        let mirror = self.packed.get(Field::BORDER_IN_RTL);
        self.packed.set(Field::BORDER_IN_RTL, self.border.set(mirror, edge, value.as_spacing()));
        self
    }

    /// The border on each physical side of a node laid out in `direction`, with any percentages.
    #[inline]
    pub const fn get_border_length(&self, direction: Direction) -> Edges<Length> {
        self.border_lengths(direction)
    }
}

impl Style {
    #[inline]
    pub(crate) const fn border_lengths(&self, direction: Direction) -> Edges<Length> {
        match direction {
            Direction::Rtl => self.border.in_rtl(self.packed.get(Field::BORDER_IN_RTL)),
            _ => self.border.ltr,
        }
    }

    #[inline]
    pub(crate) fn has_percent_border(&self) -> bool {
        cfg!(feature = "percent-border")
            && self.border.lengths().into_iter().any(Length::is_percent)
    }
}

/// The sides of a border that are in pixels, and zero for the others.
#[inline]
pub(super) const fn pixel_sides(Edges { left, top, right, bottom }: Edges<Length>) -> Edges {
    const fn pixels(side: Length) -> f32 {
        if cfg!(feature = "percent-border") && !side.is_px() { 0.0 } else { side.as_px() }
    }
    Edges { left: pixels(left), top: pixels(top), right: pixels(right), bottom: pixels(bottom) }
}
