//! The caller's tree and measurer as a [`Host`], with the styles that popups are laid out by.

use std::cell::RefCell;

use flexarena::{
    Baseline, Constraint, Constraints, Definitions, Error, Length, Measurer, NodeId, Size, Style,
    Tree,
};

use crate::geometry::{Pair, limited};
use crate::host::Host;
use crate::pixels::PixelGrid;
use crate::popups::Popups;

pub(crate) struct TreeHost<'a, C, M: ?Sized> {
    tree: RefCell<&'a mut Tree<C>>,
    measurer: RefCell<&'a mut M>,
    /// A copy, since the tree is lent out for each question to the measurer.
    definitions: Definitions,
    popups: &'a Popups,
}

impl<'a, C, M: ?Sized> TreeHost<'a, C, M> {
    pub(crate) fn new(tree: &'a mut Tree<C>, measurer: &'a mut M, popups: &'a Popups) -> Self {
        Self {
            popups,
            definitions: tree.definitions().clone(),
            tree: RefCell::new(tree),
            measurer: RefCell::new(measurer),
        }
    }

    /// Puts a question to the measurer, if the node has a context.
    fn ask<T>(&self, id: NodeId, question: impl FnOnce(&mut M, &mut C) -> T) -> Option<T> {
        let mut tree = self.tree.borrow_mut();
        Some(question(&mut self.measurer.borrow_mut(), tree.context_mut(id).ok()??))
    }
}

impl<C, M: Measurer<C> + ?Sized> Host for TreeHost<'_, C, M> {
    fn style(&self, id: NodeId) -> Result<Style, Error> {
        let tree = self.tree.borrow();
        let style = self.popups.style(id, *tree.style(id)?);
        Ok(if tree.transform(id)?.is_some() { style.always_containing_block(true) } else { style })
    }

    fn grid(&self) -> PixelGrid {
        PixelGrid::of(self.tree.borrow().rounding())
    }

    fn definitions(&self) -> &Definitions {
        &self.definitions
    }

    fn children(&self, id: NodeId) -> Result<Vec<NodeId>, Error> {
        Ok(self.tree.borrow().children(id)?.collect())
    }

    fn is_measured(&self, id: NodeId) -> Result<bool, Error> {
        self.tree.borrow().is_measured(id)
    }

    fn measure(&self, id: NodeId, width: Constraint) -> Pair {
        let constraints = Constraints::new(width, Constraint::MaxContent);
        let size = self.ask(id, |measurer, context| measurer.measure(id, context, constraints));
        let Size { width, height } = size.unwrap_or_default();
        let usable = |size: f32| if size > 0.0 { size.min(Length::LIMIT).into() } else { 0.0 };
        Pair { x: usable(width), y: usable(height) }
    }

    fn baseline(&self, id: NodeId, content: Pair, which: Baseline) -> Option<f64> {
        let size = Size::new(content.x as f32, content.y as f32);
        let baseline =
            self.ask(id, |measurer, context| measurer.baseline(id, context, size, which));
        baseline?.filter(|baseline| !baseline.is_nan()).map(|baseline| limited(baseline.into()))
    }
}
