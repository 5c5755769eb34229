//! What differs from one frame to the next.

/// How each frame differs from the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// In no way.
    Nothing,
    /// One text has another length.
    Label,
    /// The window has another width.
    Window,
    /// The root's children have other keys, so every element is new.
    Everything,
}

impl Change {
    /// Each, with its heading in a table.
    pub const ALL: [(Self, &str); 4] = [
        (Self::Nothing, "nothing"),
        (Self::Label, "one label"),
        (Self::Window, "the window"),
        (Self::Everything, "every element"),
    ];
}
