//! The boxes that a container lays out.

use flexarena::{Display, Error, NodeId, Position, Tree};

/// Those in the flow, in the tree's order. The children of a `display: contents` node take its place.
pub(crate) fn items<C>(tree: &Tree<C>, container: NodeId) -> Result<Vec<NodeId>, Error> {
    let (mut items, mut levels) = (Vec::new(), vec![tree.children(container)?]);
    while let Some(siblings) = levels.last_mut() {
        let Some(child) = siblings.next() else {
            levels.pop();
            continue;
        };
        let style = tree.style(child)?;
        match (style.get_display(), style.get_position()) {
            (Display::Contents, _) => levels.push(tree.children(child)?),
            (Display::None, _) | (_, Position::Absolute | Position::Fixed) => {}
            _ => items.push(child),
        }
    }
    Ok(items)
}
