//! The tree that html5ever builds: flat, so that dropping it does not recurse, and counted, so
//! that parsing can stop at the limits.

use std::borrow::Cow;
use std::cell::{Cell, Ref, RefCell};

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName, QualName, ns};

use super::attributes::Attributes;

pub(super) type Handle = u32;

pub(super) const DOCUMENT: Handle = 0;
/// Stands for every comment. It is never put in the tree, so the text around one joins up.
const COMMENT: Handle = 1;

pub(super) struct Element {
    pub(super) name: QualName,
    pub(super) attributes: Attributes,
    pub(super) children: Vec<NodeOrText<Handle>>,
    pub(super) line: u32,
    parent: Option<Handle>,
    /// As it was when the element was put in the tree.
    depth: u32,
}

impl Element {
    fn new(name: QualName, attributes: Attributes, line: u32) -> Self {
        Self { name, attributes, children: Vec::new(), line, parent: None, depth: 0 }
    }

    pub(super) fn tag(&self) -> &str {
        &self.name.local
    }

    /// Whether it is not SVG or MathML.
    pub(super) fn is_html(&self) -> bool {
        self.name.ns == ns!(html)
    }
}

pub(super) struct Dom {
    pub(super) elements: RefCell<Vec<Element>>,
    /// The depth of the element last put in the tree, which bounds the parser's stack.
    pub(super) depth: Cell<u32>,
    /// The attributes of all elements, counting those of the copies that repair bad nesting.
    pub(super) attribute_count: Cell<u64>,
    pub(super) line: Cell<u32>,
}

impl Dom {
    pub(super) fn new() -> Self {
        let name = QualName::new(None, ns!(), LocalName::from(""));
        let nameless = |_| Element::new(name.clone(), Attributes::default(), 1);
        let elements = RefCell::new([DOCUMENT, COMMENT].map(nameless).into());
        Self { elements, depth: Cell::new(0), attribute_count: Cell::new(0), line: Cell::new(1) }
    }

    fn insert(&self, parent: Handle, before: Option<Handle>, child: NodeOrText<Handle>) {
        if let NodeOrText::AppendNode(child) = child {
            if child == COMMENT {
                return;
            }
            self.adopt(parent, child);
        }
        let children = &mut self.elements.borrow_mut()[parent as usize].children;
        let index = before.and_then(|before| position(children, before)).unwrap_or(children.len());
        match (children[..index].last_mut(), child) {
            (Some(NodeOrText::AppendText(text)), NodeOrText::AppendText(more)) => {
                text.push_tendril(&more);
            }
            (_, child) => {
                // Most elements have one child, and a `Vec` would start with room for four.
                children.reserve_exact(usize::from(children.is_empty()));
                children.insert(index, child);
            }
        }
    }

    fn adopt(&self, parent: Handle, child: Handle) {
        self.remove_from_parent(&child);
        let mut elements = self.elements.borrow_mut();
        let depth = elements[parent as usize].depth + 1;
        (elements[child as usize].parent, elements[child as usize].depth) = (Some(parent), depth);
        self.depth.set(depth);
    }

    fn parent(&self, child: Handle) -> Option<Handle> {
        self.elements.borrow()[child as usize].parent
    }
}

/// The parser only ever looks for a recent child, so this searches from the end.
fn position(children: &[NodeOrText<Handle>], wanted: Handle) -> Option<usize> {
    children.iter().rposition(|child| matches!(child, &NodeOrText::AppendNode(id) if id == wanted))
}

impl TreeSink for Dom {
    type Handle = Handle;
    type Output = Self;
    type ElemName<'a> = Ref<'a, QualName>;

    fn finish(self) -> Self {
        self
    }

    fn get_document(&self) -> Handle {
        DOCUMENT
    }

    fn elem_name<'a>(&'a self, target: &'a Handle) -> Ref<'a, QualName> {
        Ref::map(self.elements.borrow(), |elements| &elements[*target as usize].name)
    }

    fn create_element(&self, name: QualName, list: Vec<Attribute>, _: ElementFlags) -> Handle {
        self.attribute_count.set(self.attribute_count.get() + list.len() as u64);
        let mut attributes = Attributes::default();
        attributes.add_missing(list);
        let mut elements = self.elements.borrow_mut();
        elements.push(Element::new(name, attributes, self.line.get()));
        elements.len() as Handle - 1
    }

    fn add_attrs_if_missing(&self, target: &Handle, list: Vec<Attribute>) {
        self.elements.borrow_mut()[*target as usize].attributes.add_missing(list);
    }

    fn create_comment(&self, _: StrTendril) -> Handle {
        COMMENT
    }

    fn create_pi(&self, _: StrTendril, _: StrTendril) -> Handle {
        COMMENT
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        self.insert(*parent, None, child);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        if let Some(parent) = self.parent(*sibling) {
            self.insert(parent, Some(*sibling), child);
        }
    }

    fn append_based_on_parent_node(
        &self,
        table: &Handle,
        above: &Handle,
        child: NodeOrText<Handle>,
    ) {
        match self.parent(*table) {
            Some(parent) => self.insert(parent, Some(*table), child),
            None => self.insert(*above, None, child),
        }
    }

    fn remove_from_parent(&self, target: &Handle) {
        let mut elements = self.elements.borrow_mut();
        let Some(parent) = elements[*target as usize].parent.take() else { return };
        let siblings = &mut elements[parent as usize].children;
        if let Some(index) = position(siblings, *target) {
            siblings.remove(index);
        }
    }

    fn reparent_children(&self, from: &Handle, to: &Handle) {
        let children = std::mem::take(&mut self.elements.borrow_mut()[*from as usize].children);
        for child in children {
            self.insert(*to, None, child);
        }
    }

    /// A template makes no box, so its content can stay inside it.
    fn get_template_contents(&self, target: &Handle) -> Handle {
        *target
    }

    fn same_node(&self, a: &Handle, b: &Handle) -> bool {
        a == b
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}

    fn set_quirks_mode(&self, _: QuirksMode) {}
}
