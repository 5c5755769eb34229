//! A text that has no size for want of a measurer.

use flexarena::{Constraint, Error, Size};

use crate::live::{Entry, Live};

pub(super) fn lack_of_size<C>(
    live: &mut Live<'_, C>,
    entry: &Entry,
) -> Result<Option<String>, Error> {
    let has_text = entry.text.as_ref().is_some_and(|text| !text.trim().is_empty());
    let cause = match live.tree.is_measured(entry.node)? {
        true if live.measurer.is_none() => "it is a measured leaf, and no measurer was given",
        _ if !has_text => return Ok(None),
        true if live.measure(entry.node, Constraint::MaxContent) == Size::ZERO => {
            "the measurer gives it 0 x 0"
        }
        true => return Ok(None),
        false if live.tree.child_count(entry.node)? > 0 => "a node with children is not measured",
        false => "the node is not set to be measured",
    };
    Ok(Some(format!("its text has no size: {cause}")))
}
