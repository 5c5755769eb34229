//! A tree's life and its memory.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use flexarena::Capacity;

use crate::boundary::{Tree, TreeConstRef, TreeRef, given_bytes, guard, sized_copy_of};
use crate::engine::{Context, Engine, Node};
use crate::platform::set_heap;
use crate::state::State;
use crate::status::Status;

/// What a tree has room for. Zero all of it first: later versions may add fields at the end.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(crate) struct Room {
    pub(crate) nodes: usize,
    /// As in `flexarena_tree_new_with_style_limit`. Zero means a style a node.
    pub(crate) style_limit: usize,
    /// Distinct values from the `flexarena_define_*` functions. One that has been replaced takes its
    /// room until the next layout.
    pub(crate) definitions: usize,
    pub(crate) grids: usize,
    /// The most children of a grid.
    pub(crate) grid_items: usize,
    /// The most tracks that its template lists on one axis. One that repeats counts once. Where several
    /// repeat together, give room for that many times the items and the tracks.
    pub(crate) grid_tracks: usize,
    /// Unless it is zero, the tree takes this memory now and never any more.
    pub(crate) is_fixed: usize,
    /// Nodes with a ZIndex other than zero.
    pub(crate) layers: usize,
    /// Nodes with a transform.
    pub(crate) transforms: usize,
    /// Nodes with an anchor.
    pub(crate) popups: usize,
    /// Nodes with scroll anchoring.
    pub(crate) scroll_anchors: usize,
}

impl From<Room> for Capacity {
    fn from(room: Room) -> Self {
        let capacity = Self::new(room.nodes);
        #[cfg(any(has_calc, has_grid))]
        let capacity = capacity.definitions(room.definitions);
        #[cfg(has_grid)]
        let capacity = capacity.grids(room.grids, room.grid_items, room.grid_tracks);
        #[cfg(has_layers)]
        let capacity = capacity.layers(room.layers);
        #[cfg(has_transform)]
        let capacity = capacity.transforms(room.transforms);
        #[cfg(has_anchor)]
        let capacity = capacity.popups(room.popups);
        #[cfg(has_scroll_anchoring)]
        let capacity = capacity.scroll_anchors(room.scroll_anchors);
        let capacity =
            if room.style_limit > 0 { capacity.styles(room.style_limit) } else { capacity };
        if room.is_fixed != 0 { capacity.fixed() } else { capacity }
    }
}

impl From<Capacity> for Room {
    fn from(capacity: Capacity) -> Self {
        Self {
            nodes: capacity.get_nodes(),
            style_limit: capacity.get_styles().unwrap_or(0),
            #[cfg(any(has_calc, has_grid))]
            definitions: capacity.get_definitions(),
            #[cfg(has_grid)]
            grids: capacity.get_grid_count(),
            #[cfg(has_grid)]
            grid_items: capacity.get_grid_items(),
            #[cfg(has_grid)]
            grid_tracks: capacity.get_grid_tracks(),
            #[cfg(has_layers)]
            layers: capacity.get_layers(),
            #[cfg(has_transform)]
            transforms: capacity.get_transforms(),
            #[cfg(has_anchor)]
            popups: capacity.get_popups(),
            #[cfg(has_scroll_anchoring)]
            scroll_anchors: capacity.get_scroll_anchors(),
            ..Self::default()
        }
    }
}

/// Makes an empty tree with room for `capacity` nodes, which grows if it needs more.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new(
    capacity: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    create(Capacity::new(capacity), out_tree)
}

/// Makes an empty tree that takes the memory for `capacity` nodes now, and never any more. Adding
/// a node to it when it is full gives `Flexarena_Full`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new_fixed(
    capacity: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    create(Capacity::new(capacity).fixed(), out_tree)
}

/// `flexarena_tree_new`, with room for only `style_limit` distinct styles at a time, even as the
/// tree grows. Nodes with equal styles share one, so a node takes much less memory. A call that
/// needs one more style gives `Flexarena_TooManyStyles`.
///
/// A style that is new to the tree is compared with all the others, so this suits dozens or
/// hundreds of them.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new_with_style_limit(
    capacity: usize,
    style_limit: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    create(Capacity::new(capacity).styles(style_limit), out_tree)
}

/// `flexarena_tree_new_fixed`, with the limit of `flexarena_tree_new_with_style_limit`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_tree_new_fixed_with_style_limit(
    capacity: usize,
    style_limit: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    create(Capacity::new(capacity).styles(style_limit).fixed(), out_tree)
}

/// `flexarena_tree_new_with_room`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_tree_new_with_room_sized(
    room: *const Room,
    size: usize,
    out_tree: Option<&mut MaybeUninit<TreeRef>>,
) -> Status {
    // SAFETY: the header's rule for sized structs.
    unsafe { sized_copy_of(room, size) }
        .map_or_else(|status| status, |room| create(room.into(), out_tree))
}

fn create(capacity: Capacity, out: Option<&mut MaybeUninit<TreeRef>>) -> Status {
    guard(|| {
        out.ok_or(Status::NullPointer)?.write(TreeRef::new(State::new(capacity)?)?);
        Ok(())
    })
}

/// The most heap, in bytes, that `flexarena_tree_new_fixed` asks for. The allocator's own
/// bookkeeping comes on top.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_bytes_for(capacity: usize) -> usize {
    bytes_with(Engine::bytes_for(capacity), capacity)
}

/// `flexarena_bytes_for`, for `flexarena_tree_new_fixed_with_style_limit`.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_bytes_for_with_style_limit(
    capacity: usize,
    style_limit: usize,
) -> usize {
    bytes_with(Capacity::new(capacity).styles(style_limit).bytes::<Context>(), capacity)
}

/// `flexarena_bytes_for_room`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_bytes_for_room_sized(
    room: *const Room,
    size: usize,
) -> usize {
    // SAFETY: the header's rule for sized structs.
    unsafe { sized_copy_of(room, size) }.map_or(0, Room::bytes)
}

/// `flexarena_heap_bytes`, for a struct of `size` bytes.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_heap_bytes_sized(
    room: *const Room,
    size: usize,
) -> usize {
    // SAFETY: the header's rule for sized structs.
    unsafe { sized_copy_of(room, size) }.map_or(0, Room::heap_bytes)
}

/// On bare metal, gives the library the memory that all its trees are made in. Call it before making one.
/// The buffer needs no alignment, and is the library's until another takes its place.
///
/// While there is a tree it gives `Flexarena_Busy`. With an operating system the library uses `malloc`,
/// and this gives `Flexarena_Unsupported`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_set_heap(buffer: *mut c_void, size: usize) -> Status {
    // SAFETY: the caller gives the buffer up, as the header asks.
    guard(|| set_heap(unsafe { given_bytes(buffer.cast(), size) }?))
}

impl Room {
    fn bytes(self) -> usize {
        bytes_with(Capacity::from(self).bytes::<Context>(), self.nodes)
    }

    /// [`Self::bytes`], with what each allocation may lose to alignment, and some room to parse a grid template in.
    fn heap_bytes(self) -> usize {
        const LOSS: usize = 4 * size_of::<usize>();
        let (blocks, reading): (usize, usize) = if self.grids > 0 { (18, 2048) } else { (12, 0) };
        let blocks = blocks.saturating_add(self.grids.saturating_mul(5));
        self.bytes().saturating_add(blocks.saturating_mul(LOSS)).saturating_add(reading)
    }
}

/// The heap of a tree whose engine takes `engine` bytes.
fn bytes_with(engine: usize, capacity: usize) -> usize {
    engine.saturating_add(State::own_bytes_for(capacity)).saturating_add(size_of::<Tree>())
}

/// Frees a tree with all its nodes, but not what their contexts point to. NULL does nothing.
///
/// From a callback of this tree it gives `Flexarena_Busy`, and the tree lives on. No other thread
/// may be using the tree.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_tree_free(tree: TreeRef) -> Status {
    // SAFETY: the caller gives the tree up, as the header asks.
    unsafe { tree.free() }
}

/// Removes every node, and keeps the memory and the settings.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_clear(tree: TreeRef) -> Status {
    tree.edit(|state| {
        state.engine.clear();
        Ok(())
    })
}

/// Makes room for at least `additional` more nodes.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_reserve(tree: TreeRef, additional: usize) -> Status {
    tree.edit(|state| state.reserve(additional))
}

/// Makes room for at least `additional` more nodes, and for as many children of `parent`. That is
/// more than `flexarena_reserve` does only for a grid, which has buffers of its own.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_reserve_children(
    tree: TreeRef,
    parent: Node,
    additional: usize,
) -> Status {
    tree.edit(|state| {
        state.engine.reserve_children(parent.id(), additional)?;
        state.reserve(additional)
    })
}

/// Gives back the memory that the nodes do not need, and any that was reserved. All handles and boxes
/// stay as they are. A node never moves, so room is kept up to the last one. A fixed tree keeps it all.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_shrink_to_fit(tree: TreeRef) -> Status {
    tree.edit(|state| {
        state.shrink_to_fit();
        Ok(())
    })
}

/// The number of nodes that the tree holds without allocating.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_capacity(
    tree: TreeConstRef,
    out_capacity: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_capacity, |state| Ok(state.engine.capacity()))
}

/// `flexarena_get_peak_room`, for a struct of `size` bytes.
#[cfg(has_peak)]
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_get_peak_room_sized(
    tree: TreeConstRef,
    out_room: *mut Room,
    size: usize,
) -> Status {
    // SAFETY: the header's rule for sized results.
    let out = unsafe { crate::boundary::Output::new(out_room, size) };
    tree.read(|state| out.store(|| Ok(state.engine.peak().into())))
}

/// The number of nodes.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get_node_count(
    tree: TreeConstRef,
    out_count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    tree.read_into(out_count, |state| Ok(state.engine.len()))
}
