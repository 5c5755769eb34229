//! What a node's measure function has answered.
//!
//! The engine's caches belong to one mirror. These stay with the node and go to its clones, and are
//! forgotten just when Yoga's are, which hosts rely on.

use alloc::vec::Vec;
use core::ffi::c_int;

use crate::value::{Size, mode};

/// The space for a measurement, on one axis.
#[derive(Clone, Copy)]
pub(crate) struct AvailableSize {
    pub(crate) size: f32,
    pub(crate) mode: c_int,
}

impl AvailableSize {
    /// Whether content that was `measured` in this space is bound to have that size in a `new` one too.
    pub(crate) fn implies(self, measured: f32, new: Self) -> bool {
        let fits = measured <= new.size || is_about(measured, new.size);
        match (self.mode, new.mode) {
            (_, mode::EXACTLY) => is_about(measured, new.size),
            (mode::UNDEFINED, mode::AT_MOST) => fits,
            (mode::AT_MOST, mode::AT_MOST) => fits && new.size < self.size,
            _ => false,
        }
    }

    pub(crate) fn is_like(self, other: Self) -> bool {
        self.mode == other.mode && is_about(self.size, other.size)
    }
}

fn is_about(a: f32, b: f32) -> bool {
    (a - b).abs() < 1e-4 || (a.is_nan() && b.is_nan())
}

#[derive(Clone, Default)]
pub(crate) struct Measurements {
    /// That of the node's config when they were made.
    pub(crate) config_version: usize,
    entries: Vec<([AvailableSize; 2], [f32; 2])>,
}

impl Measurements {
    const MOST: usize = 8;

    pub(crate) fn find(&self, spaces: [AvailableSize; 2]) -> Option<Size> {
        let holds = |(old, size): &&([AvailableSize; 2], [f32; 2])| {
            (0..2).all(|axis| {
                old[axis].is_like(spaces[axis]) || old[axis].implies(size[axis], spaces[axis])
            })
        };
        self.entries.iter().find(holds).map(|&(_, [width, height])| Size { width, height })
    }

    pub(crate) fn add(&mut self, spaces: [AvailableSize; 2], Size { width, height }: Size) {
        if self.entries.len() == Self::MOST {
            self.clear();
        }
        let size = |space: AvailableSize, measured| {
            if space.mode == mode::EXACTLY { space.size } else { measured }
        };
        self.entries.push((spaces, [size(spaces[0], width), size(spaces[1], height)]));
    }

    pub(crate) fn clear(&mut self) {
        self.entries.clear();
    }

    /// The widths that the function has chosen.
    pub(crate) fn fitted_widths(&self) -> impl Iterator<Item = f32> {
        self.entries
            .iter()
            .filter(|(spaces, _)| spaces[0].mode != mode::EXACTLY)
            .map(|(_, size)| size[0])
    }
}
