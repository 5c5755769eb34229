//! CSS's painting order, in the plainest way.

use flexarena::{Display, Error, Isolation, NodeId, Position, Rules, Tree};

use crate::content::Content;

/// The boxes of a stacking context, from back to front.
pub(super) fn back_to_front(tree: &Tree<Content>, context: NodeId) -> Result<Vec<NodeId>, Error> {
    if tree.style(context)?.get_display() == Display::None {
        return Ok(Vec::new());
    }
    let mut layers = Vec::new();
    collect_layers(tree, context, &mut layers)?;
    layers.sort_by_key(|&(z_index, _)| z_index);
    Ok([context].into_iter().chain(layers.into_iter().flat_map(|(_, boxes)| boxes)).collect())
}

/// Adds each box in `parent` with its `z-index`: alone, or with all that it is the stacking context of.
fn collect_layers(
    tree: &Tree<Content>,
    parent: NodeId,
    layers: &mut Vec<(i32, Vec<NodeId>)>,
) -> Result<(), Error> {
    let is_block = matches!(tree.style(parent)?.get_display(), Display::Block | Display::FlowRoot);
    let has_items = tree.rules() != Rules::Css || !is_block;
    let mut children = child_boxes(tree, parent)?;
    if has_items {
        children.sort_by_key(|&(_, order)| order);
    }
    for (child, _) in children {
        let style = tree.style(child)?;
        let z_index =
            style.get_z_index().filter(|_| has_items || style.get_position() != Position::Static);
        let is_context = z_index.is_some()
            || style.get_isolation() == Isolation::Isolate
            || style.get_always_containing_block()
            || matches!(style.get_position(), Position::Fixed | Position::Sticky)
            || tree.transform(child)?.is_some();
        if is_context {
            layers.push((z_index.unwrap_or(0), back_to_front(tree, child)?));
        } else {
            layers.push((0, vec![child]));
            collect_layers(tree, child, layers)?;
        }
    }
    Ok(())
}

/// In the tree's order, each with the `order` that it is painted by.
pub(super) fn child_boxes(tree: &Tree<Content>, id: NodeId) -> Result<Vec<(NodeId, i32)>, Error> {
    let mut boxes = Vec::new();
    for child in tree.children(id)? {
        let style = tree.style(child)?;
        match (style.get_display(), style.get_position()) {
            (Display::None, _) => {}
            (Display::Contents, _) => boxes.extend(child_boxes(tree, child)?),
            (_, Position::Absolute | Position::Fixed) => boxes.push((child, 0)),
            _ => boxes.push((child, style.get_order())),
        }
    }
    Ok(boxes)
}
