//! What a tree should hold after some calls, kept in the plainest way.

use std::collections::BTreeMap;

use flexarena::{Definitions, GridTemplateId, LengthKind, Style, Tree};

use crate::call::Call;
use crate::content::Content;
use crate::name::Name;
use crate::property::{Property, styled};

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) style: Style,
    pub(crate) content: Option<Content>,
    pub(crate) is_measured: bool,
    pub(crate) parent: Option<Name>,
    pub(crate) children: Vec<Name>,
}

/// A reason to refuse a call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Refusal {
    StaleNode(Name),
    Cycle(Name),
    DuplicateChild(Name),
    NotARoot(Name),
    NoParent(Name),
    StaleDefinition,
    IndexOutOfRange { index: usize, len: usize },
    TooDeep { limit: u16 },
    Full { capacity: usize },
}

pub(crate) struct Model {
    pub(crate) nodes: BTreeMap<Name, Node>,
    pub(crate) depth_limit: u16,
    /// A style for each retain that has not been released.
    pub(crate) retained: Vec<Style>,
    capacity: Option<usize>,
    pub(crate) definitions: Definitions,
}

impl Model {
    pub(crate) fn new(capacity: Option<usize>) -> Self {
        Self {
            nodes: BTreeMap::new(),
            depth_limit: Tree::<()>::DEFAULT_DEPTH_LIMIT,
            retained: Vec::new(),
            capacity,
            definitions: Definitions::new(),
        }
    }

    /// Makes the call, or else gives every reason that there is to refuse it.
    pub(crate) fn call(&mut self, call: &Call) -> Vec<Refusal> {
        let refusals = self.refusals(call);
        if refusals.is_empty() {
            self.apply(call);
        }
        refusals
    }

    /// A node, then its ancestors.
    pub(crate) fn lineage(&self, name: Name) -> impl Iterator<Item = Name> {
        std::iter::successors(Some(name), |name| self.parent(*name))
    }

    fn children(&self, name: Name) -> &[Name] {
        self.nodes.get(&name).map_or(&[], |node| &node.children)
    }

    fn levels(&self, name: Name) -> usize {
        1 + self.children(name).iter().map(|&child| self.levels(child)).max().unwrap_or(0)
    }

    fn parent(&self, name: Name) -> Option<Name> {
        self.nodes.get(&name)?.parent
    }

    fn refusals(&mut self, call: &Call) -> Vec<Refusal> {
        let names = call.names();
        let handles = &names[usize::from(call.inserted().is_some())..];
        let stale = handles.iter().filter(|name| !self.nodes.contains_key(name));
        let mut refusals: Vec<_> = stale.map(|&name| Refusal::StaleNode(name)).collect();
        let parent = match *call {
            Call::SetAnchor(..) => None,
            Call::InsertBefore(sibling, _) => self.parent(sibling),
            _ => names.first().copied(),
        };
        if let Some(parent) = parent {
            refusals.extend(self.refusals_to_adopt(parent, &names[1..]));
        }
        if call.inserted().is_some() && self.capacity == Some(self.nodes.len()) {
            refusals.push(Refusal::Full { capacity: self.nodes.len() });
        }
        refusals.extend(match *call {
            Call::InsertChild(parent, index, child) => {
                let len = self.children(parent).iter().filter(|&&other| other != child).count();
                (index > len).then_some(Refusal::IndexOutOfRange { index, len })
            }
            Call::InsertBefore(sibling, _) => {
                self.parent(sibling).is_none().then_some(Refusal::NoParent(sibling))
            }
            Call::Release(ref list) => {
                let style = styled(Style::new(), list, &mut self.definitions);
                // A value as plain as `calc(10%)` has no handle to release.
                let has_handle = style.get_width().kind() == LengthKind::Calc
                    || style.get_grid_template() != GridTemplateId::NONE;
                (has_handle && !self.retained.contains(&style)).then_some(Refusal::StaleDefinition)
            }
            Call::Compute(name, _) | Call::ComputeAndPanic(name, ..) => {
                self.lineage(name).nth(1).map(|_| Refusal::NotARoot(name))
            }
            Call::ReserveChildren(_, count) => (self.capacity)
                .filter(|&capacity| self.nodes.len() + count > capacity)
                .map(|capacity| Refusal::Full { capacity }),
            Call::SetDepthLimit(limit) => {
                let limit = limit.max(1);
                let is_past = self.nodes.keys().any(|&name| self.levels(name) > limit.into());
                is_past.then_some(Refusal::TooDeep { limit })
            }
            _ => None,
        });
        refusals
    }

    fn refusals_to_adopt(&self, parent: Name, children: &[Name]) -> Vec<Refusal> {
        let mut refusals = Vec::new();
        for (index, &child) in children.iter().enumerate() {
            if children[..index].contains(&child) {
                refusals.push(Refusal::DuplicateChild(child));
            }
            if self.lineage(parent).any(|ancestor| ancestor == child) {
                refusals.push(Refusal::Cycle(child));
            }
            if self.lineage(parent).count() + self.levels(child) > self.depth_limit.into() {
                refusals.push(Refusal::TooDeep { limit: self.depth_limit });
            }
        }
        refusals
    }

    fn apply(&mut self, call: &Call) {
        match *call {
            Call::Insert(name, ref list) => self.insert(name, list, None),
            Call::InsertMeasured(name, ref list, content) => self.insert(name, list, Some(content)),
            Call::InsertWithChildren(name, ref list, ref children) => {
                self.insert(name, list, None);
                self.set_children(name, children);
            }
            Call::Append(parent, child) => self.attach(parent, usize::MAX, child),
            Call::InsertChild(parent, index, child) => self.attach(parent, index, child),
            Call::InsertBefore(sibling, child) if sibling == child => {}
            Call::InsertBefore(sibling, child) => {
                self.detach(child);
                let parent = self.parent(sibling).expect("a root as the sibling is refused");
                let index = self.children(parent).iter().take_while(|&&it| it != sibling).count();
                self.attach(parent, index, child);
            }
            Call::SetChildren(parent, ref children) => self.set_children(parent, children),
            Call::Detach(name) => self.detach(name),
            Call::Remove(name) => self.remove(name),
            Call::Clear => self.nodes.clear(),
            Call::SetStyle(name, ref list) => {
                self.node(name).style = styled(Style::new(), list, &mut self.definitions);
            }
            Call::UpdateStyle(name, ref list) => {
                self.node(name).style = styled(self.node(name).style, list, &mut self.definitions);
            }
            Call::Retain(ref list) => {
                self.retained.push(styled(Style::new(), list, &mut self.definitions));
            }
            Call::Release(ref list) => {
                let style = styled(Style::new(), list, &mut self.definitions);
                let index = self.retained.iter().position(|&it| it == style);
                index.map(|index| self.retained.remove(index));
            }
            Call::SetContext(name, content) => self.node(name).content = Some(content),
            Call::TakeContext(name) => self.node(name).content = None,
            Call::SetMeasured(name, value) => self.node(name).is_measured = value,
            Call::SetDepthLimit(limit) => self.depth_limit = limit.max(1),
            Call::Clone
            | Call::ShrinkToFit
            | Call::ReserveChildren(..)
            | Call::SetScrollOffset(..)
            | Call::ScrollBy(..)
            | Call::ScrollIntoView(..)
            | Call::SetScrollAnchoring(..)
            | Call::SetTransform(..)
            | Call::SetAnchor(..)
            | Call::MarkDirty(_)
            | Call::SetRounding(_)
            | Call::SetRules(_)
            | Call::Baseline(..)
            | Call::Compute(..)
            | Call::ComputeAndPanic(..) => {}
        }
    }

    fn node(&mut self, name: Name) -> &mut Node {
        self.nodes.get_mut(&name).expect("a call with a stale name is refused")
    }

    fn insert(&mut self, name: Name, properties: &[Property], content: Option<Content>) {
        let (style, is_measured) =
            (styled(Style::new(), properties, &mut self.definitions), content.is_some());
        self.nodes
            .insert(name, Node { style, content, is_measured, parent: None, children: vec![] });
    }

    fn attach(&mut self, parent: Name, index: usize, child: Name) {
        self.detach(child);
        self.node(child).parent = Some(parent);
        let children = &mut self.node(parent).children;
        children.insert(index.min(children.len()), child);
    }

    fn detach(&mut self, name: Name) {
        if let Some(parent) = self.node(name).parent.take() {
            self.node(parent).children.retain(|&child| child != name);
        }
    }

    fn set_children(&mut self, parent: Name, children: &[Name]) {
        for child in self.node(parent).children.clone() {
            self.detach(child);
        }
        for &child in children {
            self.attach(parent, usize::MAX, child);
        }
    }

    fn remove(&mut self, name: Name) {
        self.detach(name);
        for child in self.node(name).children.clone() {
            self.remove(child);
        }
        self.nodes.remove(&name);
    }
}
