//! Hovering, pressing and clicking.

/// What the pointer does to an element, going by the screen that was last shown. A new one has the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct State {
    /// The pointer is on it or on a descendant, and nothing else is in front.
    pub is_hovered: bool,
    /// The button went down while it was hovered, and is still held. The pointer may have left it.
    pub is_pressed: bool,
    /// It was pressed, and in this frame the button was released on it.
    pub is_clicked: bool,
}
