//! Pins: temporary changes to a style, for the quirks that depend on a layout's result or on a descendant.
//!
//! Bevy measures a box that fits its content, and then lays it out as if it had been given that size. That shows
//! if a percentage or an image inside depends on it. Only such a box gets the size in its style, until the next edit:
//! it is pinned.

/// What a box is given for the sake of a descendant, or in the last two cases for its own sake.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pin {
    /// The height that it came to.
    Height,
    /// All the room that its parent offers.
    AvailableWidth,
    AvailableHeight,
    /// `align-content: start`, if its reversed lines overflow there.
    LinesAtStart,
    /// `justify-content: start`, if its reversed items do.
    ItemsAtStart,
}
