//! What a host can ask about an element.

use flexarena::{NodeId, Rect, Tree};

use crate::record::Record;
use crate::ui::Ui;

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

    /// Where the last frame that ended showed an element's border box, relative to the window, if it had one.
    pub fn last_box<C>(&self, tree: &Tree<C>, node: NodeId) -> Option<Rect> {
        // Only what was out of view is worked out, from a tree that may be half way through a frame.
        let in_view = self.entry_of(node).map(|entry| entry.rect);
        in_view.or_else(|| Some(tree.paint_box(node).ok()??.rect()))
    }
}
