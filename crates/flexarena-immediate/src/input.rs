//! The window, the pointer and the time.

use core::iter::successors;

use flexarena::{Length, NodeId, Point, Size, Tree};

use crate::record::Record;
use crate::ui::Ui;
use crate::within;

/// What a frame begins with.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Input {
    pub(crate) window: Size,
    pub(crate) pointer: Option<Point>,
    pub(crate) is_down: bool,
    wheel: Point,
    pub(crate) seconds: f32,
}

impl Input {
    /// A window of this size, without a pointer.
    pub fn new(width: f32, height: f32) -> Self {
        let [width, height] = [width, height].map(|it| within(it, 0.0, Length::LIMIT));
        Self { window: Size::new(width, height), ..Self::default() }
    }

    /// The size of its window.
    pub const fn window(&self) -> Size {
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
    hit: Option<NodeId>,
    /// Whether the screen has changed since `hit` was found.
    pub(crate) is_stale: bool,
    /// How many hit tests and presses there have been.
    pub(crate) hit_tests: u32,
    pub(crate) presses: u32,
    pub(crate) is_released: bool,
}

impl Ui {
    /// Applies the `input` to the last frame's screen, which is what the user saw.
    pub(crate) fn take_input<C>(&mut self, tree: &mut Tree<C>, input: Input) {
        let previous = core::mem::replace(&mut self.input, input);
        self.display_list.is_stale |= previous.window != input.window;
        if self.pointer.is_stale || previous.pointer != input.pointer {
            self.find_hovered(tree);
        }
        if let Some(hit) = self.pointer.hit.filter(|_| input.wheel != Point::ZERO) {
            self.turn_wheel(tree, hit, input.wheel);
            self.find_hovered(tree);
        }
        self.pointer.is_released = previous.is_down && !input.is_down;
        if input.is_down && !previous.is_down {
            self.pointer.presses = self.pointer.presses.wrapping_add(1);
            self.mark_hit(tree, |record| &mut record.pressed_in, self.pointer.presses);
        }
    }

    fn find_hovered<C>(&mut self, tree: &Tree<C>) {
        let hit = self
            .root
            .zip(self.input.pointer)
            .and_then(|(root, at)| tree.hit_test(root, at).ok()?);
        let hit_tests = self.pointer.hit_tests.wrapping_add(1);
        self.pointer = Pointer { hit, is_stale: false, hit_tests, ..self.pointer };
        self.mark_hit(tree, |record| &mut record.hovered_in, hit_tests);
    }

    /// Gives a `number` to the element under the pointer and to its ancestors, as CSS's `:hover` does.
    fn mark_hit<C>(&mut self, tree: &Tree<C>, field: fn(&mut Record) -> &mut u32, number: u32) {
        for node in successors(self.pointer.hit, |&node| tree.parent(node).ok()?) {
            self.record_mut(node).into_iter().for_each(|record| *field(record) = number);
        }
    }
}
