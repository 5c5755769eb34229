//! The window, the pointer and the time.

use flexarena::{Length, NodeId, Point, Size};

use crate::within;

/// What a frame begins with.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Input {
    pub(crate) window: Size,
    pub(crate) pointer: Option<Point>,
    pub(crate) is_down: bool,
    pub(crate) wheel: Point,
    pub(crate) seconds: f32,
}

impl Input {
    /// A window of this size, without a pointer.
    pub fn new(width: f32, height: f32) -> Self {
        let [width, height] = [width, height].map(|it| within(it, 0.0, Length::LIMIT));
        Self { window: Size::new(width, height), ..Self::default() }
    }

    /// The size of its window.
    pub const fn get_window(&self) -> Size {
        self.window
    }

    /// Where the pointer is, and whether its button is held. For a click that is shorter than a frame, say that it
    /// is held in one frame and not in the next.
    pub fn pointer(self, at: impl Into<Point>, is_down: bool) -> Self {
        Self { pointer: Some(at.into()), is_down, ..self }
    }

    /// How many pixels the wheel or a drag scrolls by. Positive numbers go towards the right and the bottom.
    pub fn wheel(self, distance: impl Into<Point>) -> Self {
        Self { wheel: distance.into(), ..self }
    }

    /// The time since the last frame, for the elements that [glide](crate::Element::glide).
    pub fn seconds(self, seconds: f32) -> Self {
        Self { seconds: seconds.max(0.0), ..self }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Pointer {
    pub(crate) hit: Option<NodeId>,
    /// Whether the screen has changed since `hit` was found.
    pub(crate) is_stale: bool,
    /// How many hit tests and presses there have been.
    pub(crate) hit_tests: u32,
    pub(crate) presses: u32,
    pub(crate) is_released: bool,
}
