//! Making a script's calls on a real tree.

use std::panic::{self, AssertUnwindSafe};

use flexarena::{
    AvailableSpace, Definitions, Edges, Error, GridTemplateId, NodeId, Rounding, ScrollIntoView,
    Style, Tree,
};

use crate::call::{Call, Script};
use crate::content::{Content, OutOfPatience, Ruler};
use crate::name::Name;
use crate::property::styled;

/// A tree, and the handle behind each name. It allocates nothing of its own once it is made.
pub(crate) struct Session {
    pub(crate) tree: Tree<Content>,
    ids: Vec<NodeId>,
    children: Vec<NodeId>,
    /// Every value that the script defines.
    definitions: Definitions,
}

impl Session {
    pub(crate) fn new(script: &Script) -> Result<Self, Error> {
        let lists = || script.calls.iter().map(Call::names);
        let names = lists().flatten().max().map_or(0, |name| name.0 + 1);
        let mut definitions = Definitions::new();
        for properties in script.calls.iter().filter_map(Call::properties) {
            _ = styled(Style::new(), properties, &mut definitions);
        }
        Ok(Self {
            tree: script
                .fixed_capacity()
                .map_or(Ok(Tree::new()), |(it, _)| Tree::try_with_capacity(it))?,
            definitions,
            ids: vec![NodeId::from(0); names],
            children: Vec::with_capacity(lists().map(|list| list.len()).max().unwrap_or(0)),
        })
    }

    pub(crate) fn id(&self, name: Name) -> NodeId {
        self.ids[name.0]
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = Name> {
        (0..self.ids.len()).map(Name)
    }

    pub(crate) fn has_template(&self, name: Name) -> bool {
        self.tree
            .style(self.id(name))
            .is_ok_and(|it| it.get_grid_template() != GridTemplateId::NONE)
    }

    /// `message` with names in place of handles.
    pub(crate) fn with_names(&self, message: impl ToString) -> String {
        let names = self.ids.iter().enumerate();
        names.fold(message.to_string(), |text, (name, id)| {
            text.replace(&format!("{id:?} "), &format!("n{name} "))
        })
    }

    pub(crate) fn call(&mut self, call: &Call) -> Result<(), Error> {
        let Self { tree, ids, children, definitions } = self;
        if let Call::InsertWithChildren(.., names) | Call::SetChildren(_, names) = call {
            children.clear();
            children.extend(names.iter().map(|name| ids[name.0]));
        }
        let start = match *call {
            Call::UpdateStyle(name, _) => *tree.style(ids[name.0])?,
            _ => Style::new(),
        };
        let style = styled(start, call.properties().unwrap_or_default(), definitions);
        let style = tree.import(style, definitions)?;
        let ruler = &mut Ruler::default();
        match *call {
            Call::Insert(name, _) => ids[name.0] = tree.insert(style)?,
            Call::InsertMeasured(name, _, content) => {
                ids[name.0] = tree.insert_measured(style, content)?;
            }
            Call::InsertWithChildren(name, _, _) => {
                ids[name.0] = tree.insert_with_children(style, children)?;
            }
            Call::Append(parent, child) => tree.append(ids[parent.0], ids[child.0])?,
            Call::InsertChild(parent, index, child) => {
                tree.insert_child(ids[parent.0], index, ids[child.0])?;
            }
            Call::InsertBefore(sibling, child) => {
                tree.insert_before(ids[sibling.0], ids[child.0])?
            }
            Call::SetChildren(parent, _) => tree.set_children(ids[parent.0], children)?,
            Call::Detach(name) => tree.detach(ids[name.0])?,
            Call::Remove(name) => tree.remove(ids[name.0])?,
            Call::Clear => tree.clear(),
            Call::Clone => *tree = tree.clone(),
            Call::ShrinkToFit => tree.shrink_to_fit(),
            Call::ReserveChildren(name, count) => tree.reserve_children(ids[name.0], count)?,
            Call::SetStyle(name, _) => tree.set_style(ids[name.0], style)?,
            Call::UpdateStyle(name, _) => tree.update_style(ids[name.0], |_| style)?,
            Call::Retain(_) => tree.retain(style)?,
            Call::Release(_) => tree.release(style)?,
            Call::SetContext(name, content) => _ = tree.set_context(ids[name.0], content)?,
            Call::TakeContext(name) => _ = tree.take_context(ids[name.0])?,
            Call::SetMeasured(name, value) => tree.set_measured(ids[name.0], value)?,
            Call::MarkDirty(name) => tree.mark_dirty(ids[name.0])?,
            Call::SetScrollOffset(name, x, y) => tree.set_scroll_offset(ids[name.0], (x, y))?,
            Call::ScrollBy(name, x, y) => _ = tree.scroll_by(ids[name.0], (x, y))?,
            Call::ScrollIntoView(name, [block, inline], margin) => {
                let options =
                    ScrollIntoView::new(block, inline).margin(Edges::ZERO.map(|_| margin));
                tree.scroll_into_view(ids[name.0], options)?;
            }
            Call::SetScrollAnchoring(name, is_on) => {
                tree.set_scroll_anchoring(ids[name.0], is_on)?
            }
            Call::SetTransform(name, it) => {
                tree.set_transform(ids[name.0], it.map(|it| it.value()))?
            }
            Call::SetAnchor(name, it) => {
                tree.set_anchor(ids[name.0], it.map(|it| it.value(ids[it.node.0])))?
            }
            Call::SetRounding(scale) => tree.set_rounding(Rounding::to_scale(scale)),
            Call::SetRules(rules) => tree.set_rules(rules),
            Call::SetDepthLimit(limit) => tree.set_depth_limit(limit)?,
            Call::Baseline(name, which) => _ = tree.baseline(ids[name.0], which, ruler)?,
            Call::Compute(name, space) => tree.compute_with(ids[name.0], space, ruler)?,
            Call::ComputeAndPanic(name, space, patience) => {
                compute_and_panic(tree, ids[name.0], space, patience)?;
            }
        }
        Ok(())
    }
}

/// Lays out with a measurer that panics after `patience` questions, and returns whether it did.
pub fn compute_and_panic(
    tree: &mut Tree<Content>,
    root: NodeId,
    space: impl Into<AvailableSpace>,
    patience: usize,
) -> Result<bool, Error> {
    let mut ruler = Ruler { patience: Some(patience), ..Ruler::default() };
    match panic::catch_unwind(AssertUnwindSafe(|| tree.compute_with(root, space, &mut ruler))) {
        Ok(result) => result.map(|()| false),
        Err(payload) if payload.is::<OutOfPatience>() => Ok(true),
        Err(payload) => panic::resume_unwind(payload),
    }
}
