//! A frame, from its beginning to its layout.

mod glides;
mod leftovers;
mod matching;
mod parts;
mod rows;

use core::fmt;

use flexarena::{Measurer, NodeId, Style, Tree};

use crate::error::Error;
use crate::input::Input;
use crate::key::{Identity, Key};
use crate::record::Parts;
use crate::text::{Span, Text};
use crate::ui::{OpenElements, Ui};

/// A frame that is being declared. `C` is the tree's context, which holds each element's [data](crate::Element::data).
///
/// No call here fails: [`Frame::end`] gives the first error.
#[must_use = "a frame is laid out when it ends"]
pub struct Frame<'a, C = ()> {
    pub(crate) ui: &'a mut Ui,
    pub(crate) tree: &'a mut Tree<C>,
}

impl Ui {
    /// Begins a frame, whose root has a `style`. That fills the window unless it has a size.
    ///
    /// If the last frame never ended, this one takes its place.
    pub fn begin<'a, C: Default>(
        &'a mut self,
        tree: &'a mut Tree<C>,
        input: Input,
        style: Style,
    ) -> Frame<'a, C> {
        self.root = self.root.filter(|&root| tree.contains(root));
        self.notice_edits(tree);
        self.take_input(tree, input);
        if core::mem::replace(&mut self.is_in_frame, true) {
            // The elements that the unfinished frame did not reach have their texts in the buffer that is reused now.
            let missed = self
                .records
                .iter_mut()
                .filter(|it| it.declared_in != self.frame || !it.declared.contains(Parts::TEXT));
            missed.for_each(|record| record.text = Span::UNKNOWN);
            Frame { ui: self, tree }.remove_detached();
        }
        (self.frame, self.open, self.error) =
            (self.frame.wrapping_add(1).max(1), OpenElements::default(), None);
        self.texts.begin_frame();
        self.keys.clear();
        self.scrollers.clear();

        let mut frame = Frame { ui: self, tree };
        frame.ui.root = frame.open_root(&style);
        frame.ui.open.left_out = usize::from(frame.ui.root.is_none());
        frame
    }

    /// The frame that has begun and not ended, for a host that cannot keep it borrowed.
    #[inline]
    pub fn resume<'a, C>(&'a mut self, tree: &'a mut Tree<C>) -> Result<Frame<'a, C>, Error> {
        if self.is_in_frame { Ok(Frame { ui: self, tree }) } else { Err(Error::NoFrame) }
    }
}

impl<C: Default> Frame<'_, C> {
    fn open_root(&mut self, style: &Style) -> Option<NodeId> {
        let root = self.ui.root.or_else(|| {
            // A text is drawn in its unrounded box.
            self.tree.set_lists_unrounded_changes(true);
            let inserted = self.tree.insert(*style);
            self.ui
                .report(inserted)
                .filter(|&root| self.add_record(root, Identity(0), Parts::empty()))
        })?;
        self.enter(root, style);
        self.restyle(root, style).then_some(root)
    }

    /// The node that the next element will have, with this `key` or without one, if the last frame had it. Its
    /// [state](Ui::state) can then decide its style.
    pub fn peek(&mut self, key: Option<Key<'_>>) -> Option<NodeId> {
        let identity = (self.ui.open.left_out == 0).then(|| self.next_identity(key))?;
        self.at_cursor(identity).or_else(|| Some(self.find(identity)?.node))
    }

    /// Whether the element that is about to be declared with a `key` is hovered.
    pub fn is_hovered<'k>(&mut self, key: impl Into<Key<'k>>) -> bool {
        self.peek(Some(key.into())).is_some_and(|node| self.ui.state(node).is_hovered)
    }

    /// Closes the innermost element that was [left open](crate::Element::open).
    #[inline(always)]
    pub fn close(&mut self) {
        let OpenElements { count, left_out, .. } = self.ui.open;
        if count + left_out <= 1 {
            self.ui.report::<()>(Err(Error::NothingToClose));
        } else if left_out > 0 {
            self.ui.open.left_out -= 1;
        } else {
            self.close_innermost();
        }
    }

    /// The node of the innermost open element. If an [error](Error) has left that out, the id is stale.
    pub fn current(&self) -> NodeId {
        if self.ui.open.left_out == 0 { self.innermost().node } else { NodeId::from(0) }
    }

    /// The `Ui`, to ask for the [state](Ui::state), box or scrollbar of any element.
    pub fn ui(&self) -> &Ui {
        self.ui
    }

    /// The tree, whose boxes are still the last frame's. A new element has no parent there until it closes.
    pub fn tree(&self) -> &Tree<C> {
        self.tree
    }

    /// The tree, to [define](Tree::define) a value or set a scroll offset. The next frame undoes a change to its nodes.
    pub fn tree_mut(&mut self) -> &mut Tree<C> {
        self.tree
    }

    /// Lays out what has changed, and brings the [display list](Ui::display_list) up to date.
    ///
    /// It does so after an error too, with all that could be declared.
    pub fn end(
        mut self,
        measurer: &mut (impl for<'t> Measurer<Text<'t>> + ?Sized),
    ) -> Result<(), Error> {
        let left_open = (self.ui.open.count + self.ui.open.left_out).saturating_sub(1);
        self.ui.report(if left_open > 0 { Err(Error::LeftOpen(left_open)) } else { Ok(()) });
        (0..self.ui.open.count).for_each(|_| self.close_innermost());
        self.ui.is_in_frame = false;

        let Self { ui, tree } = self;
        if let Some(root) = ui.root {
            let laid_out = tree.compute_with(root, ui.input.window, &mut ui.measurer(measurer));
            ui.report(laid_out);
        }
        ui.advance_glides(tree);
        ui.settle_lists(tree);
        ui.clamp_scroll_offsets(tree);
        ui.update_display_list(tree);
        ui.error.take().map_or(Ok(()), Err)
    }
}

impl<C> fmt::Debug for Frame<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame").field("ui", &self.ui).finish_non_exhaustive()
    }
}
