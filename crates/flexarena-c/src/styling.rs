//! Setting and reading the style of a node.

use core::iter::successors;
use core::mem::MaybeUninit;

use flexarena::{Direction, NodeId, Style};

use crate::boundary::{TreeConstRef, TreeRef, slice};
use crate::engine::{Engine, Node};
use crate::status::{Result, Status};
use crate::style::{Declaration, Property, RawProperty, Value, declare, get};

/// Changes one property of a node. Setting the value that it has costs no layout.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_set(
    tree: TreeRef,
    node: Node,
    property: RawProperty,
    value: Value,
) -> Status {
    tree.edit(|state| update(&mut state.engine, node.id(), &[Declaration { property, value }]))
}

/// Reads one property of a node, as it was set. The start and the end are the left and the right
/// in the direction that the node has or inherits now.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn flexarena_get(
    tree: TreeConstRef,
    node: Node,
    property: RawProperty,
    out_value: Option<&mut MaybeUninit<Value>>,
) -> Status {
    tree.read_into(out_value, |state| {
        let (engine, id) = (&state.engine, node.id());
        get(engine.style(id)?, Property::parse(property)?, || direction_of(engine, id))
    })
}

/// Changes several properties of a node: all of them, or none if one is refused.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_update_style(
    tree: TreeRef,
    node: Node,
    style: *const Declaration,
    style_count: usize,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let style = unsafe { slice(style, style_count) };
    tree.edit(|state| update(&mut state.engine, node.id(), style?))
}

/// Replaces the whole style of a node with the tree's defaults, then `style`. Setting the style
/// that it has costs no layout, so a host can do this every frame.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn flexarena_set_style(
    tree: TreeRef,
    node: Node,
    style: *const Declaration,
    style_count: usize,
) -> Status {
    // SAFETY: the header's rule for arrays.
    let style = unsafe { slice(style, style_count) };
    tree.edit(|state| Ok(state.engine.set_style(node.id(), state.style_of(style?)?)?))
}

fn update(engine: &mut Engine, id: NodeId, declarations: &[Declaration]) -> Result {
    Ok(engine.set_style(id, declare(*engine.style(id)?, declarations, engine)?)?)
}

/// The direction after inheritance, from the styles, so that it is right before any layout.
fn direction_of(engine: &Engine, id: NodeId) -> Direction {
    successors(Some(id), |&id| engine.parent(id).ok()?)
        .filter_map(|id| engine.style(id).ok().map(Style::get_direction))
        .find(|&direction| direction != Direction::Inherit)
        .unwrap_or(Direction::Ltr)
}
