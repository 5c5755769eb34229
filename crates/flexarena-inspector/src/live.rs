//! The caller's tree, with what the caller has said about its nodes.

use std::collections::HashMap;

use flexarena::{
    AvailableSpace, Baseline, Constraint, Constraints, Error, Measurer, NodeId, Size, Tree,
};

pub(crate) type Labels<'a, C> = Box<dyn FnMut(NodeId, Option<&C>) -> Option<String> + 'a>;

pub(crate) struct Live<'a, C> {
    pub(crate) tree: &'a mut Tree<C>,
    pub(crate) measurer: Option<&'a mut dyn Measurer<C>>,
    pub(crate) ids: Labels<'a, C>,
    pub(crate) texts: Labels<'a, C>,
}

/// A root and its descendants.
pub(crate) struct Screen {
    pub(crate) root: NodeId,
    pub(crate) space: AvailableSpace,
    /// Each before its descendants.
    pub(crate) nodes: Vec<Entry>,
    indices: HashMap<NodeId, usize>,
}

pub(crate) struct Entry {
    pub(crate) node: NodeId,
    pub(crate) parent: Option<usize>,
    /// Zero for the root.
    pub(crate) depth: usize,
    pub(crate) id: Option<String>,
    pub(crate) text: Option<String>,
}

impl Screen {
    pub(crate) fn index_of(&self, node: NodeId) -> Option<usize> {
        self.indices.get(&node).copied()
    }
}

impl<C> Live<'_, C> {
    pub(crate) fn screen(&mut self, root: NodeId, space: AvailableSpace) -> Result<Screen, Error> {
        if self.tree.parent(root)?.is_some() {
            return Err(Error::NotARoot(root));
        }
        let (mut nodes, mut pending) = (Vec::new(), vec![(root, None, 0)]);
        while let Some((node, parent, depth)) = pending.pop() {
            let first = pending.len();
            pending.extend(
                self.tree.children(node)?.map(|child| (child, Some(nodes.len()), depth + 1)),
            );
            pending[first..].reverse();
            let context = self.tree.context(node)?;
            let (id, text) = ((self.ids)(node, context), (self.texts)(node, context));
            nodes.push(Entry { node, parent, depth, id, text });
        }
        let indices = nodes.iter().map(|entry| entry.node).zip(0..).collect();
        Ok(Screen { root, space, nodes, indices })
    }

    /// The size of a measured leaf's content, made as safe as layout makes it.
    pub(crate) fn measure(&mut self, node: NodeId, width: Constraint) -> Size {
        let constraints = Constraints::new(width, Constraint::MaxContent);
        let size =
            self.ask(node, |measurer, context| Some(measurer.measure(node, context, constraints)));
        let usable = |size: f32| if size > 0.0 { size.min(flexarena::Length::LIMIT) } else { 0.0 };
        size.map_or(Size::ZERO, |size| Size::new(usable(size.width), usable(size.height)))
    }

    pub(crate) fn baseline(&mut self, node: NodeId, size: Size, which: Baseline) -> Option<f32> {
        let baseline =
            self.ask(node, |measurer, context| measurer.baseline(node, context, size, which));
        baseline.filter(|baseline| !baseline.is_nan())
    }

    /// The limit at which layout broke the lines of a measured leaf.
    pub(crate) fn wrap_width(&self, node: NodeId) -> Result<f32, Error> {
        Ok(match self.tree.paint_box(node)? {
            Some(shown) => shown.untransformed().unrounded_content_box().width,
            None => self.tree.unrounded_layout(node)?.content_box().width,
        })
    }

    fn ask<T>(
        &mut self,
        node: NodeId,
        question: impl FnOnce(&mut dyn Measurer<C>, &mut C) -> Option<T>,
    ) -> Option<T> {
        question(self.measurer.as_deref_mut()?, self.tree.context_mut(node).ok()??)
    }
}
