//! A host can redraw only what the tree lists.

use std::collections::{HashMap, HashSet};

use flexarena::{Error, Matrix, NodeId, Rect, Tree};

use crate::call::{Call, Script};
use crate::content::Content;
use crate::runner::Failure;
use crate::session::Session;
use crate::subtree;

/// Whatever is shown otherwise than after the last layout of its root is in a node that has changed or moved.
pub fn what_moved_is_listed(script: &Script) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    let mut last: Option<(NodeId, HashMap<_, _>)> = None;
    for call in &script.calls {
        match (session.call(call), call) {
            (Ok(()), &Call::Compute(root, _)) => {
                let (root, tree) = (session.id(root), &session.tree);
                let (before, now) = (last.take().filter(|it| it.0 == root), screen(tree, root)?);
                let listed: HashSet<_> =
                    tree.changed().chain(tree.moved()).flat_map(|id| subtree(tree, id)).collect();
                for (id, old) in
                    before.iter().flat_map(|it| &it.1).filter(|(id, _)| !listed.contains(id))
                {
                    let new = now.get(id).unwrap_or(old);
                    ensure!(
                        new == old,
                        "{}",
                        session.with_names(format!("{id:?} went from {old:?} to {new:?}"))
                    );
                }
                last = Some((root, now));
                session.tree.clear_moved();
            }
            (_, Call::ComputeAndPanic(..)) => last = None,
            _ => {}
        }
    }
    Ok(())
}

fn screen(
    tree: &Tree<Content>,
    root: NodeId,
) -> Result<HashMap<NodeId, (Rect, Matrix, bool)>, Error> {
    Ok(tree
        .paint_order(root)?
        .map(|it| (it.node(), (it.rect(), it.matrix(), it.is_visible())))
        .collect())
}
