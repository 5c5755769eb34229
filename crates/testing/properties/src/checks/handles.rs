//! The handle API does what a plain model of it does.

use std::collections::BTreeSet;

use flexarena::{Definitions, Error, Layout, NodeId};

use crate::call::Script;
use crate::code::Code;
use crate::model::{Model, Node, Refusal};
use crate::name::Name;
use crate::runner::Failure;
use crate::session::Session;

/// The tree refuses the calls that the model does, for a true reason and without changing
/// anything, and after each call holds what the model holds.
pub fn tree_follows_model(script: &Script) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    let mut model = Model::new(script.capacity);
    for call in &script.calls {
        let before = results(&session)?;
        let refusals = model.call(call);
        match session.call(call) {
            Ok(()) => {
                ensure!(refusals.is_empty(), "{} succeeds despite {refusals:?}", call.code());
            }
            Err(error) => {
                let is_true = refusals.iter().any(|&refusal| is_same(&session, refusal, error));
                ensure!(is_true, "{} gives {error:?}, and not one of {refusals:?}", call.code());
                ensure!(results(&session)? == before, "{} fails and changes a result", call.code());
            }
        }
        holds_the_same(&session, &model)?;
    }
    Ok(())
}

fn is_same(session: &Session, refusal: Refusal, error: Error) -> bool {
    match (refusal, error) {
        (Refusal::StaleNode(name), Error::StaleNode(id))
        | (Refusal::Cycle(name), Error::Cycle(id))
        | (Refusal::DuplicateChild(name), Error::DuplicateChild(id))
        | (Refusal::NoParent(name), Error::NoParent(id))
        | (Refusal::NotARoot(name), Error::NotARoot(id)) => session.id(name) == id,
        (_, Error::IndexOutOfRange { index, len, .. }) => {
            refusal == Refusal::IndexOutOfRange { index, len }
        }
        (_, Error::TooDeep { limit, .. }) => refusal == Refusal::TooDeep { limit },
        (_, Error::Full { capacity, .. }) => refusal == Refusal::Full { capacity },
        (Refusal::StaleDefinition, Error::StaleDefinition) => true,
        _ => false,
    }
}

/// What the model knows nothing of: each node's box and whether it is dirty, and the changed list.
type Results = (Vec<(Layout, bool)>, Vec<NodeId>);

fn results(session: &Session) -> Result<Results, Error> {
    let tree = &session.tree;
    let live = session.names().map(|name| session.id(name)).filter(|&id| tree.contains(id));
    let nodes = live.map(|id| Ok((tree.unrounded_layout(id)?, tree.is_dirty(id)?)));
    Ok((nodes.collect::<Result<_, _>>()?, tree.changed().collect()))
}

fn holds_the_same(session: &Session, model: &Model) -> Result<(), Failure> {
    let tree = &session.tree;
    ensure!(tree.len() == model.nodes.len(), "the tree has {} nodes", tree.len());
    ensure!(tree.depth_limit() == model.depth_limit, "the depth limit is {}", tree.depth_limit());
    ensure!(tree.changed().all(|id| tree.contains(id)), "a stale handle is listed as changed");
    for style in &model.retained {
        let value = |it| {
            (Definitions::calc(it, style.get_width()), it.grid_template(style.get_grid_template()))
        };
        ensure!(value(tree.definitions()) == value(&model.definitions), "a retained value is lost");
    }
    let roots = model.nodes.iter().filter(|(_, node)| node.parent.is_none());
    let roots: BTreeSet<_> = roots.map(|(&name, _)| session.id(name)).collect();
    ensure!(tree.roots().collect::<BTreeSet<_>>() == roots, "the roots are wrong");
    for name in session.names() {
        if let Some(node) = model.nodes.get(&name) {
            node_is_the_same(session, name, node)?;
        } else {
            ensure!(!tree.contains(session.id(name)), "{name} should be stale");
        }
    }
    Ok(())
}

fn node_is_the_same(session: &Session, name: Name, node: &Node) -> Result<(), Failure> {
    let (tree, id) = (&session.tree, session.id(name));
    let children = node.children.iter().map(|&child| session.id(child));
    let is_measured = node.is_measured && node.content.is_some() && node.children.is_empty();
    ensure!(NodeId::from(u64::from(id)) == id, "{name} does not survive being a `u64`");
    ensure!(tree.parent(id)? == node.parent.map(|it| session.id(it)), "{name} has another parent");
    ensure!(tree.children(id)?.eq(children), "{name} has other children");
    ensure!(tree.child_count(id)? == node.children.len(), "{name} has another number of children");
    for (index, &child) in node.children.iter().enumerate() {
        let found = tree.child_index(session.id(child))?;
        ensure!(found == Some(index), "{child} has the index {found:?}");
        ensure!(
            tree.child_at(id, index)? == session.id(child),
            "{name} has another child at {index}"
        );
    }
    ensure!(*tree.style(id)? == node.style, "{name} has another style");
    ensure!(tree.context(id)?.copied() == node.content, "{name} has another context");
    ensure!(tree.is_measured(id)? == is_measured, "{name} is wrong about being measured");
    Ok(())
}
