//! The memory that a [`Ui`] has beside its tree's.

use alloc::vec::Vec;

use flexarena::{Capacity, NodeId};

use crate::display_list::Entry;
use crate::error::Error;
use crate::glide::Glide;
use crate::key_table::KeyTable;
use crate::record::Record;
use crate::ui::Ui;
use crate::virtual_list::VirtualList;

/// What a [`Ui`] has room for. Its tree has a [`Capacity`] of its own.
///
/// ```
/// use flexarena::{Capacity, Tree};
/// use flexarena_immediate::{Room, Ui};
///
/// const CAPACITY: Capacity = Capacity::new(100).styles(20).fixed();
/// const ROOM: Room = Room::new(100).text_bytes(1024).virtual_lists(1).fixed();
/// const HEAP_BYTES: usize = CAPACITY.heap_bytes::<()>() + ROOM.heap_bytes();
/// let (tree, ui) = (Tree::<()>::try_with_capacity(CAPACITY)?, Ui::try_with_room(ROOM)?);
/// # Ok::<(), flexarena_immediate::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Room {
    elements: usize,
    text_bytes: usize,
    glides: usize,
    virtual_lists: usize,
    pub(crate) is_fixed: bool,
}

impl Room {
    /// Room for a tree with a capacity of so many nodes, in a `Ui` that grows if it needs more. The root is a node,
    /// and so is the box around each row of a virtual list.
    pub const fn new(elements: usize) -> Self {
        Self { elements, text_bytes: 0, glides: 0, virtual_lists: 0, is_fixed: false }
    }

    /// Room for all the texts of a frame.
    pub const fn text_bytes(self, text_bytes: usize) -> Self {
        Self { text_bytes, ..self }
    }

    /// Room for so many elements that [glide](crate::Element::glide). Each is a transform in the tree.
    pub const fn glides(self, glides: usize) -> Self {
        Self { glides, ..self }
    }

    /// Room for so many elements with [rows](crate::Element::rows).
    pub const fn virtual_lists(self, virtual_lists: usize) -> Self {
        Self { virtual_lists, ..self }
    }

    /// It never takes more memory. A frame that needs more gives [`Error::NoRoom`].
    pub const fn fixed(self) -> Self {
        Self { is_fixed: true, ..self }
    }

    /// The size of a heap that holds it, as [`Capacity::heap_bytes`] is for a tree.
    pub const fn heap_bytes(self) -> usize {
        const BLOCKS: usize = 8;
        const AN_ELEMENT: usize = size_of::<Record>()
            + size_of::<Entry>()
            + size_of::<NodeId>()
            + KeyTable::BYTES_AN_ELEMENT;
        (self.elements.saturating_mul(AN_ELEMENT))
            .saturating_add(self.text_bytes.saturating_mul(2))
            .saturating_add(self.glides.saturating_mul(size_of::<Glide>()))
            .saturating_add(self.virtual_lists.saturating_mul(size_of::<VirtualList>()))
            .saturating_add(BLOCKS * Capacity::BLOCK_OVERHEAD)
    }
}

fn try_hold<T>(items: &mut Vec<T>, count: usize) -> Option<()> {
    items.try_reserve_exact(count.saturating_sub(items.len())).ok()
}

/// Makes room for one more of `what`.
pub(crate) fn reserve_one<T>(
    items: &mut Vec<T>,
    is_fixed: bool,
    what: &'static str,
) -> Result<(), Error> {
    let has_room =
        if is_fixed { items.len() < items.capacity() } else { items.try_reserve(1).is_ok() };
    has_room.then_some(()).ok_or(Error::NoRoom { what, limit: items.capacity() })
}

impl Ui {
    /// One that takes the memory for some `room` now.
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
