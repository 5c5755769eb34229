//! Reserving the buffers of a [`Ui`].

use alloc::vec::Vec;

use super::Ui;
use crate::error::Error;
use crate::record::Record;
use crate::room::Room;

fn try_hold<T>(items: &mut Vec<T>, count: usize) -> Option<()> {
    items.try_reserve_exact(count.saturating_sub(items.len())).ok()
}

impl Ui {
    /// A `Ui` that takes the memory for some `room` now. It fails only if the allocator refuses that.
    pub fn try_with_room(room: Room) -> Result<Self, Error> {
        let mut ui = Self::new();
        ui.try_reserve(room).ok_or(flexarena::Error::OutOfMemory)?;
        ui.is_fixed = room.is_fixed;
        Ok(ui)
    }

    fn try_reserve(&mut self, room: Room) -> Option<()> {
        self.try_hold_elements(room.elements)?;
        self.texts.try_reserve(room.text_bytes)?;
        try_hold(&mut self.glides, room.glides)?;
        try_hold(&mut self.lists, room.virtual_lists)
    }

    fn try_hold_elements(&mut self, count: usize) -> Option<()> {
        self.keys.try_reserve(count)?;
        try_hold(&mut self.display_list.entries, count)?;
        try_hold(&mut self.scrollers, count)?;
        try_hold(&mut self.records, count)?;
        self.records.resize(count, Record::vacant());
        Some(())
    }

    /// Makes room for all the nodes of a tree with a `capacity`.
    #[cold]
    pub(crate) fn grow_to(&mut self, capacity: usize) -> Result<(), Error> {
        let error = Error::NoRoom { what: "elements", limit: self.records.len() };
        (!self.is_fixed).then(|| self.try_hold_elements(capacity)).flatten().ok_or(error)
    }
}
