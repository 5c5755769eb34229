//! What must hold for every script.

/// Fails the check with a message, unless a condition holds.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)*).into());
        }
    };
}

mod allocation;
mod changed;
mod classic;
mod handles;
mod inspector;
mod moved;
mod navigation;
mod numbers;
mod order;
mod rebuild;
mod reference;
mod searches;

pub use allocation::{
    memory_follows_the_largest_tree, only_growing_allocates, the_peak_is_room_enough,
};
pub use changed::{changed_list_is_exact, unrounded_changes_are_listed};
pub use classic::fast_equals_classic;
pub use handles::tree_follows_model;
pub use inspector::{
    a_saved_tree_gets_the_same_boxes, any_tree_can_be_inspected, offsets_sum_to_the_position,
};
pub use moved::what_moved_is_listed;
pub use navigation::navigation_stays_in_bounds;
pub use numbers::{boxes_are_finite, has_finite_boxes, touching_boxes_still_touch};
pub use rebuild::{
    edits_equal_rebuild, equals_rebuild, screens_equal_rebuild, scroll_ranges_equal_rebuild,
    second_layout_is_idle,
};
pub use reference::screens_equal_a_plain_reference;
pub use searches::{searches_equal_a_full_walk, walks_end_between_layouts};

use flexarena::{AvailableSpace, NodeId, Tree};

use crate::call::{Call, Script};
use crate::content::Content;
use crate::runner::Failure;
use crate::session::Session;

/// Runs `script`, and calls `check` with the root and the space of each layout.
fn after_each_layout(
    script: &Script,
    check: impl Fn(&mut Tree<Content>, NodeId, AvailableSpace) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    for call in &script.calls {
        if let (Ok(()), &Call::Compute(root, space)) = (session.call(call), call) {
            let root = session.id(root);
            check(&mut session.tree, root, space).map_err(|failure| session.with_names(failure))?;
        }
    }
    Ok(())
}
