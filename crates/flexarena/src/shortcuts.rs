//! The engine's shortcuts. Each gives the same bits as the steps that it skips.
//!
//! A build for size takes only [`F32_ROUNDING`]. The first two act only in a build for speed.
//! `benches/shortcuts` leaves them out one at a time, through `build.rs`, to show what each earns.

macro_rules! shortcuts {
    ($($(#[$doc:meta])* $name:ident = $label:literal;)*) => {
        $($(#[$doc])* pub(crate) const $name: bool = !cfg!(any(for_size, without = $label));)*
    };
}

shortcuts! {
    /// The flex steps are compiled once for rows and once for columns.
    KNOWN_AXIS = "known-axis";
    /// The steps for an item are compiled a second time, for boxes with nothing uncommon about them.
    COMMON_BOXES = "common-boxes";
    /// Empty flex items of one style that follow each other are sized once.
    REPEATED_BOXES = "repeated-boxes";
    /// Margins, borders, padding and limits that are all in pixels are read and not resolved.
    PIXEL_LENGTHS = "pixel-lengths";
    /// A box whose edges do not depend on its place is compared by its border box alone.
    FIXED_EDGES = "fixed-edges";
    /// A single flex line that was just asked its height is placed without flexing it again.
    KEPT_SIZES = "kept-sizes";
    /// A grid item that spans many tracks is passed over if their sum shows that it fits them.
    FITTED_SPANS = "fitted-spans";
    /// After an edit, a grid, a container that wraps or a long list places only the items that may move.
    PARTIAL_LAYOUT = "partial-layout";
    /// A layout passes straight through the boxes that only lead to one edit.
    SINGLE_PATH = "single-path";
    /// A long scrolled list has an index of where its children are.
    LIST_INDEX = "list-index";
    /// A style that the tree already has is found by its hash.
    STYLE_HASHES = "style-hashes";
    /// An edit to a box's size alone is recognised without a look at each property.
    SIZE_EDITS = "size-edits";
    /// Adding a new node to a new parent invalidates nothing.
    NEW_NODES = "new-nodes";
}

/// A box is rounded in `f32` where that cannot differ from `f64`, which a microcontroller works out in
/// software. Only a build for size takes this one.
pub(crate) const F32_ROUNDING: bool = cfg!(for_size);
