//! The buffers that placing items and sizing tracks work in.

use crate::reserved::Reserved;

/// The first and the last line of something, on each axis.
pub(crate) type Area = [[i32; 2]; 2];

/// An area that is taken, and the bounds of some that were taken before it.
#[derive(Clone, Copy)]
pub(crate) struct Obstacle {
    pub(crate) own: Area,
    pub(crate) bounds: Area,
    /// How far it and all those before it reach in the direction of the flow.
    pub(crate) reach: i32,
}

/// What an item is looking for, in the bands that the flow fills and the lanes across them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Shape {
    pub(crate) bands: i32,
    pub(crate) lanes: i32,
    /// The lines that its lanes must be between.
    pub(crate) within: [i32; 2],
}

/// A band, and a lane in it.
pub(crate) type Cell = (i32, i32);

#[derive(Clone, Default)]
pub(crate) struct Scratch {
    /// By item.
    pub(crate) areas: Reserved<Area>,
    pub(crate) obstacles: Reserved<Obstacle>,
    pub(crate) trails: Reserved<(Shape, Cell)>,
    /// For whatever a step has to sort. There is room for one a set.
    pub(crate) pairs: Reserved<(i32, i32)>,
}

impl Scratch {
    pub(super) const fn bytes_for(items: usize, sets: usize) -> usize {
        let pairs = sets.saturating_mul(size_of::<(i32, i32)>());
        items
            .saturating_mul(size_of::<Area>() + size_of::<Obstacle>() + size_of::<(Shape, Cell)>())
            .saturating_add(pairs)
    }

    pub(super) fn try_reserve(&mut self, items: usize, sets: usize) -> Option<()> {
        self.areas.try_hold(items)?;
        self.obstacles.try_hold(items)?;
        self.trails.try_hold(items)?;
        self.pairs.try_hold(sets)
    }
}
