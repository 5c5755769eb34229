//! A host that redraws only the changed nodes misses nothing, and redraws little else.

use std::collections::{HashMap, HashSet};

use flexarena::{
    Direction, Display, Edges, Error, Layout, Length, LengthKind, NodeId, Overflow, Rect, Size,
    Style, Tree,
};

use crate::call::{Call, Script};
use crate::content::Content;
use crate::runner::Failure;
use crate::session::{Session, compute_and_panic};
use crate::{lineage, subtree};

/// After each layout, [`Tree::changed`] lists what its documentation says: every node whose
/// rounded box changed, once and after its parent, and others only for the reasons given there.
pub fn changed_list_is_exact(script: &Script) -> Result<(), Failure> {
    let mut session = Session::new(script)?;
    let mut host = Host::default();
    for call in &script.calls {
        if let Call::ComputeAndPanic(root, space, patience) = *call {
            let root = session.id(root);
            match compute_and_panic(&mut session.tree, root, space, patience) {
                Ok(true) => host.has_panicked = true,
                Ok(false) => {
                    host.redraw(&session.tree, root).map_err(|it| session.with_names(it))?
                }
                Err(_) => {}
            }
        } else if session.call(call).is_ok() {
            host.notice(&session.tree, call)?;
            host.excused.extend(reordered_under_anchoring(&session, call));
            if let Call::Compute(root, _) = *call {
                host.redraw(&session.tree, session.id(root))
                    .map_err(|it| session.with_names(it))?;
            }
        }
    }
    Ok(())
}

/// In a tree with scroll anchoring, a child with a new place among its siblings is listed even if its box stays.
fn reordered_under_anchoring(session: &Session, call: &Call) -> Vec<NodeId> {
    let children = match call {
        Call::Append(_, child) | Call::InsertChild(.., child) | Call::InsertBefore(_, child) => {
            std::slice::from_ref(child)
        }
        Call::SetChildren(_, children) => children,
        _ => return Vec::new(),
    };
    let is_listed = has_scroll_anchoring(&session.tree);
    children.iter().filter(|_| is_listed).map(|&name| session.id(name)).collect()
}

fn has_scroll_anchoring(tree: &Tree<Content>) -> bool {
    let mut nodes = tree.roots().flat_map(|root| subtree(tree, root));
    nodes.any(|id| tree.has_scroll_anchoring(id) == Ok(true))
}

/// A tree that is told to lists every node whose unrounded box changed.
pub fn unrounded_changes_are_listed(script: &Script) -> Result<(), Failure> {
    let (mut session, mut drawn) = (Session::new(script)?, HashMap::new());
    session.tree.set_lists_unrounded_changes(true);
    for call in script.calls.iter().filter(|it| !matches!(it, Call::ComputeAndPanic(..))) {
        let (Ok(()), &Call::Compute(root, _)) = (session.call(call).map(drop), call) else {
            continue;
        };
        let tree = &session.tree;
        for id in subtree(tree, session.id(root)) {
            let new = tree.unrounded_layout(id).map(|it| (it.rect(), frame(&it)))?;
            let old = drawn.insert(id, new).unwrap_or(new);
            let is_listed = tree.changed().any(|it| it == id);
            ensure!(
                is_listed || old == new,
                "{id:?} is not listed, and went from\n{old:?}\nto\n{new:?}"
            );
        }
    }
    Ok(())
}

#[derive(Default)]
struct Host {
    /// Each node as its last layout left it, rounded and unrounded.
    drawn: HashMap<NodeId, (Option<Drawing>, Layout)>,
    roles: HashMap<NodeId, Role>,
    /// The nodes that may be listed at their next layout even if they look the same.
    excused: HashSet<NodeId>,
    has_panicked: bool,
}

/// What a host draws of a node that has a box.
type Drawing = (Rect, Edges, Edges, Size, Direction);

fn frame(layout: &Layout) -> (Edges, Edges, Size) {
    (layout.border(), layout.padding(), layout.scrollbars())
}

fn has_percent_edges(style: &Style) -> bool {
    let edges = [Direction::Ltr, Direction::Rtl]
        .map(|it| [style.get_margin(it), style.get_border_length(it), style.get_padding(it)]);
    let mut sides =
        edges.as_flattened().iter().flat_map(|it| [it.left, it.top, it.right, it.bottom]);
    sides.any(|it| !matches!(it.kind(), LengthKind::Px(_) | LengthKind::Auto))
}

/// What excuses a node when an edit changes it, even if another edit changes it back.
#[derive(PartialEq)]
struct Role {
    parent: Option<NodeId>,
    display: Display,
    is_hidden: bool,
    direction: Direction,
    frame: [[Edges<Length>; 2]; 2],
    scrollbars: [f32; 2],
}

impl Role {
    fn of(tree: &Tree<Content>, id: NodeId) -> Result<Self, Error> {
        let style = tree.style(id)?;
        let frame = |direction| [style.get_border_length(direction), style.get_padding(direction)];
        Ok(Self {
            parent: tree.parent(id)?,
            display: style.get_display(),
            is_hidden: lineage(tree, id)
                .any(|id| tree.style(id).is_ok_and(|it| it.get_display() == Display::None)),
            direction: tree.layout(id)?.direction(),
            frame: [Direction::Ltr, Direction::Rtl].map(frame),
            scrollbars: [style.get_overflow_x(), style.get_overflow_y()]
                .map(|it| if it == Overflow::Scroll { style.get_scrollbar_width() } else { 0.0 }),
        })
    }

    fn has_box(&self) -> bool {
        !self.is_hidden && (self.display != Display::Contents || self.parent.is_none())
    }
}

impl Host {
    fn notice(&mut self, tree: &Tree<Content>, call: &Call) -> Result<(), Error> {
        let concerns_all = matches!(call, Call::SetRounding(_) | Call::SetRules(_));
        for id in tree.roots().flat_map(|root| subtree(tree, root)) {
            let role = Role::of(tree, id)?;
            let is_in_popup = lineage(tree, id).any(|id| tree.anchor(id) != Ok(None));
            if concerns_all || is_in_popup || self.roles.get(&id) != Some(&role) {
                self.excused.insert(id);
                self.roles.insert(id, role);
            }
        }
        Ok(())
    }

    fn redraw(&mut self, tree: &Tree<Content>, root: NodeId) -> Result<(), Failure> {
        if std::mem::take(&mut self.has_panicked) {
            self.excused.extend(self.roles.keys());
        }
        let nodes = subtree(tree, root);
        let listed: Vec<_> = tree.changed().collect();
        for (index, id) in listed.iter().enumerate() {
            let later = &listed[index + 1..];
            ensure!(nodes.contains(id), "{id:?} is listed, and is under another root");
            ensure!(!later.contains(id), "{id:?} is listed twice");
            let is_early = tree.parent(*id)?.is_some_and(|parent| later.contains(&parent));
            ensure!(!is_early, "{id:?} is listed before its parent");
        }
        let has_anchoring = has_scroll_anchoring(tree);
        let redraw = |id| self.redraw_node(tree, id, listed.contains(&id), has_anchoring);
        nodes.into_iter().try_for_each(redraw)
    }

    fn redraw_node(
        &mut self,
        tree: &Tree<Content>,
        id: NodeId,
        is_listed: bool,
        has_anchoring: bool,
    ) -> Result<(), Failure> {
        let layout = tree.layout(id)?;
        let drawing = (
            layout.rect(),
            layout.border(),
            layout.padding(),
            layout.scrollbars(),
            layout.direction(),
        );
        let new = self.roles[&id].has_box().then_some(drawing);
        let exact = tree.unrounded_layout(id)?;
        let (old, old_exact) = self.drawn.insert(id, (new, exact)).unwrap_or((None, exact));
        // Scroll anchoring may show a box off the pixel grid, where any change can matter.
        let may_look_different = frame(&exact) != frame(&old_exact)
            || (has_anchoring && (exact != old_exact || has_percent_edges(tree.style(id)?)));
        // Beyond 2²⁴ px a box can change by whole pixels, and still have the same `f32`s.
        let is_far_out = [layout.x(), layout.y(), layout.width(), layout.height()]
            .iter()
            .any(|it| it.abs() >= 16_777_216.0);
        let is_excused = self.excused.remove(&id) || may_look_different || is_far_out;
        ensure!(
            is_listed || old == new,
            "{id:?} is not listed, and went from\n{old:?}\nto\n{new:?}"
        );
        ensure!(!is_listed || old != new || is_excused, "{id:?} is listed for no reason: {new:?}");
        Ok(())
    }
}
