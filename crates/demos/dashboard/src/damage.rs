//! The parts of the screen that are out of date, as a short list of rectangles.

use arrayvec::ArrayVec;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// Rectangles that cover all that was added, and never overlap.
#[derive(Default)]
pub(crate) struct Damage {
    areas: ArrayVec<Rectangle, 32>,
}

impl Damage {
    pub(crate) fn add(&mut self, mut area: Rectangle) {
        if area.is_zero_sized() {
            return;
        }
        while let Some(index) = self.to_merge_with(area) {
            area = envelope(area, self.areas.swap_remove(index));
        }
        self.areas.push(area);
    }

    pub(crate) fn areas(&self) -> &[Rectangle] {
        &self.areas
    }

    pub(crate) fn clear(&mut self) {
        self.areas.clear();
    }

    /// One that overlaps `area` or, if the list is full, the one that wastes the fewest pixels.
    fn to_merge_with(&self, area: Rectangle) -> Option<usize> {
        let overlaps = |other: &Rectangle| !other.intersection(&area).is_zero_sized();
        let growth = |&index: &usize| {
            let other = self.areas[index];
            pixels(envelope(area, other)) - pixels(other)
        };
        let cheapest = || (0..self.areas.len()).min_by_key(growth);
        self.areas.iter().position(overlaps).or_else(|| self.areas.is_full().then(cheapest)?)
    }
}

fn envelope(a: Rectangle, b: Rectangle) -> Rectangle {
    let top_left = a.top_left.component_min(b.top_left);
    let extent = (a.top_left + a.size).component_max(b.top_left + b.size) - top_left;
    Rectangle::new(top_left, Size::new(extent.x as u32, extent.y as u32))
}

fn pixels(area: Rectangle) -> u64 {
    u64::from(area.size.width) * u64::from(area.size.height)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn covers_each_pixel_once_even_when_the_list_overflows() {
        let square = |n| Rectangle::new(Point::new(n * 37 % 200, n * 53 % 170), Size::new(5, 5));
        let mut damage = Damage::default();
        (0..100).map(square).for_each(|area| damage.add(area));
        for point in (0..100).flat_map(|n| square(n).points()) {
            assert_eq!(damage.areas().iter().filter(|area| area.contains(point)).count(), 1);
        }
    }
}
