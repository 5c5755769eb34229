//! The memory that a [`Ui`](crate::Ui) has beside its tree's.

use flexarena::{Capacity, NodeId};

use crate::display_list::Entry;
use crate::glide::Glide;
use crate::key_table::KeyTable;
use crate::record::Record;
use crate::virtual_list::VirtualList;

/// What a [`Ui`](crate::Ui) has room for. Its tree has a [`Capacity`] of its own.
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
    pub(crate) elements: usize,
    pub(crate) text_bytes: usize,
    pub(crate) glides: usize,
    pub(crate) virtual_lists: usize,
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

    /// It never takes more memory. A frame that needs more gives [`Error::NoRoom`](crate::Error::NoRoom).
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
