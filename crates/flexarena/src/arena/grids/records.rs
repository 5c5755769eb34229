//! What layout keeps about a grid's items and tracks, from one question to the next.
//!
//! There is no record for each track. The items' edges and the template's parts cut an axis into
//! *ranges*, and the tracks in a range that repeat one entry of the template make a [`Set`].

use core::ops::Range;

use super::{GridLines, Stripe};
use crate::arena::{Node, Slot};
use crate::reserved::Reserved;
use crate::style::{GridLine, Track};

/// It is up to date while its node has [`Marks::KEEPS_ITEMS`](crate::arena::Marks::KEEPS_ITEMS).
#[derive(Clone, Default)]
pub(crate) struct GridRecord {
    pub(crate) items: Reserved<GridItem>,
    pub(crate) axes: [Sets; 2],
    /// How often the tracks that fill each axis repeated, when the items got their sets.
    pub(crate) repeats: Option<[u32; 2]>,
    pub(crate) has_baselines: [bool; 2],
    /// Whether the width of some item depends on its rows.
    pub(crate) heeds_rows: bool,
    /// Only arranging writes these: measuring never does.
    pub(crate) lines: GridLines,
}

#[derive(Clone, Copy)]
pub(crate) struct GridItem {
    pub(crate) slot: Slot,
    /// As in its style.
    pub(crate) lines: [[GridLine; 2]; 2],
    pub(crate) heeds: Heeds,
    pub(crate) sets: [SetRange; 2],
    /// The same among the [`GridLines`].
    pub(crate) placed: [SetRange; 2],
    pub(crate) asks: [Ask; 2],
}

/// What an item's width goes by of its rows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Heeds {
    Nothing,
    /// What is known of them before they are sized.
    Estimate,
    /// That at first, and then their size.
    Rows,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct SetRange {
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl SetRange {
    #[inline]
    pub(crate) fn indices(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// How much tracks need to know of an item. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Need {
    Nothing,
    StatedMinimum,
    AutomaticMinimum,
    MinContent,
    MaxContent,
}

/// What an item asks of its tracks on one axis, margins included.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Ask {
    /// How much of it has been found out.
    pub(crate) known: Need,
    /// The size of the item's area on the other axis, or a negative number if that was unknown.
    pub(crate) across: f32,
    /// One for each [`Need`] but the first.
    pub(crate) sizes: [f32; 4],
    /// What it takes to bring the item to a baseline that it shares.
    pub(crate) shim: Option<f32>,
}

impl Ask {
    pub(crate) const NOTHING: Self =
        Self { known: Need::Nothing, across: -1.0, sizes: [0.0; 4], shim: None };
}

/// The tracks of one axis.
#[derive(Clone, Default)]
pub(crate) struct Sets {
    /// In the order of their first tracks. The last is empty, and marks the end.
    pub(crate) list: Reserved<Set>,
    pub(crate) gap: f32,
    /// The gap, with the free space that was spread between the tracks.
    pub(crate) spacing: f64,
    /// The space that they have been sized in, if they would come out the same there again.
    pub(crate) sized_in: Option<Space>,
}

/// Tracks that are sized alike. Its sizes are those of each one.
#[derive(Clone, Copy)]
pub(crate) struct Set {
    pub(crate) track: Track,
    /// The line before the first. The template starts at zero.
    pub(crate) first: i32,
    /// How many sets of the same range come before it.
    pub(crate) rank: u32,
    /// Zero if they have collapsed.
    pub(crate) count: u32,
    pub(crate) need: Need,
    pub(crate) min: Breadth,
    pub(crate) max: Breadth,
    /// The shares of a flexible track, or the limit in a `fit-content()`.
    pub(crate) operand: f32,
    /// The *base size*, which ends as the size.
    pub(crate) size: f32,
    /// The *growth limit*.
    pub(crate) limit: f32,
    pub(crate) is_infinitely_growable: bool,
    /// The most that an item has asked in the current step.
    pub(crate) planned: f32,
    /// How far the baselines that items share are from its start, and from its end.
    pub(crate) ascents: [f32; 2],
    /// Where the first one starts, from where text starts in the content box.
    pub(crate) start: f64,
}

/// One end of a track's size, where a percentage of an unknown size is `Auto`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Breadth {
    Fixed,
    Flexible,
    Auto,
    MinContent,
    MaxContent,
    FitContent,
}

/// The space that tracks are sized in.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Space {
    Definite(f32),
    /// As little as can be.
    Narrowest,
    /// As much as they like, and at least this.
    AtLeast(f32),
}

impl GridRecord {
    /// The index of a node among the items. It keeps that in its scratch space, which a grid has no
    /// other use for.
    #[inline]
    pub(crate) fn index_of(&self, slot: Slot, node: &Node) -> Option<usize> {
        let index = node.flex.weight.to_bits() as usize;
        (self.items.get(index)?.slot == slot).then_some(index)
    }

    #[inline]
    pub(crate) fn push(&mut self, item: GridItem, node: &mut Node) {
        node.flex.weight = f32::from_bits(self.items.len() as u32);
        self.items.push(item);
    }

    pub(super) const fn bytes_for(items: usize, sets: usize) -> usize {
        let sets = sets.saturating_mul(2 * (size_of::<Set>() + size_of::<Stripe>()));
        items.saturating_mul(size_of::<GridItem>()).saturating_add(sets)
    }

    pub(super) fn try_reserve(&mut self, items: usize, sets: usize) -> Option<()> {
        self.items.try_hold(items)?;
        self.axes.iter_mut().try_for_each(|axis| axis.list.try_hold(sets))?;
        self.lines.try_reserve(sets)
    }
}
