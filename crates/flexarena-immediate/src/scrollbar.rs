//! The thumb of a scrollbar.

/// What to draw a vertical scrollbar from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scrollbar {
    /// From 0 with the thumb at the top to 1 with it at the bottom.
    pub position: f32,
    /// The thumb's share of the track. Give it a least length in pixels.
    pub size: f32,
}
