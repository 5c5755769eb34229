//! All that lasts from one frame to the next.

mod display_list;
mod glides;
mod lists;
mod measurer;
mod memory;
mod pointer;
mod scroll;

use alloc::vec::Vec;
use core::fmt;

use flexarena::NodeId;

use crate::display_list::DisplayList;
use crate::error::Error;
use crate::glide::Glide;
use crate::input::{Input, Pointer};
use crate::key_table::KeyTable;
use crate::record::{Parts, Record};
use crate::text::{Text, Texts};
use crate::virtual_list::VirtualList;

/// What turns each frame's declarations into edits of a [`Tree`](flexarena::Tree).
///
/// Pass it the same tree in every call. It makes a root there, and owns all that is under that. The rest of the
/// tree's API stays yours: to keep a grid template, set the rounding, scroll a box into view or move the focus.
/// Only [`Tree::moved`](flexarena::Tree::moved) is cleared by each frame.
#[derive(Default)]
pub struct Ui {
    pub(crate) root: Option<NodeId>,
    pub(crate) records: Vec<Record>,
    pub(crate) keys: KeyTable,
    pub(crate) texts: Texts,
    pub(crate) glides: Vec<Glide>,
    pub(crate) lists: Vec<VirtualList>,
    /// The scroll containers of this frame.
    pub(crate) scrollers: Vec<NodeId>,
    pub(crate) display_list: DisplayList,
    pub(crate) is_fixed: bool,
    pub(crate) input: Input,
    pub(crate) pointer: Pointer,
    /// The number of the latest frame.
    pub(crate) frame: u32,
    pub(crate) is_in_frame: bool,
    pub(crate) open: OpenElements,
    pub(crate) error: Option<Error>,
}

/// The records link each to its parent, so they need no stack.
#[derive(Clone, Copy, Default)]
pub(crate) struct OpenElements {
    /// The index of the innermost one's record.
    pub(crate) innermost: usize,
    /// How many have a node. The root is one of them.
    pub(crate) count: usize,
    /// How many more are open inside those, and were left out after an error.
    pub(crate) left_out: usize,
}

impl Ui {
    /// A `Ui` that grows as it needs to, and takes no memory yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// The node that a frame's outermost elements are children of, once there has been a frame.
    pub fn root(&self) -> Option<NodeId> {
        self.root
    }

    /// Whether another frame would look different with the same input, because an element is gliding or a virtual
    /// list has too few rows. A host that sleeps until the next event must not do so yet.
    pub fn needs_another_frame(&self) -> bool {
        self.glides.iter().any(Glide::is_moving) || self.lists.iter().any(|list| list.has_gap)
    }

    /// A node that the host has added to the tree itself has none.
    #[inline]
    pub(crate) fn record(&self, node: NodeId) -> Option<&Record> {
        self.records.get(node.index()).filter(|it| it.node == node)
    }

    #[inline]
    pub(crate) fn record_mut(&mut self, node: NodeId) -> Option<&mut Record> {
        self.records.get_mut(node.index()).filter(|it| it.node == node)
    }

    /// The text that an element of the latest frame has declared.
    #[inline]
    pub fn text(&self, node: NodeId) -> Option<Text<'_>> {
        self.text_of(self.record(node)?)
    }

    #[inline]
    pub(crate) fn text_of(&self, record: &Record) -> Option<Text<'_>> {
        let has_text = record.has.contains(Parts::TEXT) && record.declared_in == self.frame;
        let string = has_text.then(|| self.texts.get(record.text))??;
        Some(Text { string, font: record.font })
    }

    /// Keeps the first error of a frame.
    #[inline]
    pub(crate) fn report<T>(&mut self, result: Result<T, impl Into<Error>>) -> Option<T> {
        result.map_err(|error| self.error = self.error.or(Some(error.into()))).ok()
    }
}

impl fmt::Debug for Ui {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ui")
            .field("root", &self.root)
            .field("frame", &self.frame)
            .finish_non_exhaustive()
    }
}
