//! Finding the elements that the pointer hovers, presses and clicks.

use core::iter::successors;

use flexarena::{NodeId, Point, Tree};

use super::Ui;
use crate::input::{Input, Pointer};
use crate::record::Record;
use crate::state::State;

impl Ui {
    /// The state of an element in the latest frame.
    #[inline]
    pub fn state(&self, node: NodeId) -> State {
        self.record(node).map_or(State::default(), |record| self.state_of(record))
    }

    #[inline]
    pub(crate) fn state_of(&self, record: &Record) -> State {
        let is_latest = |number: u32, latest| number != 0 && number == latest;
        let is_hovered = is_latest(record.hovered_in, self.pointer.hit_tests);
        let was_pressed = is_latest(record.pressed_in, self.pointer.presses);
        State {
            is_hovered,
            is_pressed: was_pressed && self.input.is_down,
            is_clicked: was_pressed && is_hovered && self.pointer.is_released,
        }
    }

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
