//! What layout gave a node.

use flexarena::{Direction, Edges};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Results {
    /// The left and the top are on the pixel grid. See `mirror::results` for the other two.
    pub(crate) position: Edges,
    pub(crate) size: [f32; 2],
    pub(crate) margin: Edges,
    pub(crate) border: Edges,
    pub(crate) padding: Edges,
    pub(crate) direction: Direction,
    pub(crate) had_overflow: bool,
}

impl Results {
    /// Before any layout.
    pub(crate) const NONE: Self = Self { size: [f32::NAN; 2], ..Self::WITHOUT_BOX };

    pub(crate) const WITHOUT_BOX: Self = Self {
        position: Edges::ZERO,
        size: [0.0; 2],
        margin: Edges::ZERO,
        border: Edges::ZERO,
        padding: Edges::ZERO,
        direction: Direction::Inherit,
        had_overflow: false,
    };
}
