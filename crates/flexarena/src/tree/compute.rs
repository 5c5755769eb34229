//! Running a layout, and the settings that shape it.

use super::host::MeasurerHost;
use super::{AvailableSpace, Tree};
use crate::driver::Driver;
use crate::error::Error;
use crate::geometry::Size;
use crate::measure::{Baseline, Constraints, Measurer};
use crate::node_id::{NodeId, Slot};
use crate::rounding::Rounding;
use crate::rules::Rules;

impl Tree {
    /// Lays out a tree that has nothing to measure. See [`Tree::compute_with`].
    pub fn compute(&mut self, root: NodeId, space: impl Into<AvailableSpace>) -> Result<(), Error> {
        self.compute_unmeasured(root, space)
    }
}

impl<C> Tree<C> {
    /// [`Tree::compute`] for a tree with any contexts. A measured leaf has no content.
    pub fn compute_unmeasured(
        &mut self,
        root: NodeId,
        space: impl Into<AvailableSpace>,
    ) -> Result<(), Error> {
        self.compute_with_fn(root, space, |_, _, _| Size::ZERO)
    }

    /// Lays out `root` and its descendants in `space`, without allocating.
    ///
    /// Only what the edits since the last layout can affect is laid out again. If the measurer
    /// panics, the tree stays usable and the next layout starts from nothing.
    #[cfg_attr(for_speed, inline)]
    pub fn compute_with(
        &mut self,
        root: NodeId,
        space: impl Into<AvailableSpace>,
        measurer: &mut (impl Measurer<C> + ?Sized),
    ) -> Result<(), Error> {
        let (node, space) = (self.node(root)?, space.into());
        if node.parent().is_some() {
            return Err(Error::NotARoot(root));
        }
        let is_idle =
            !node.has_pending_work() && !self.in_layout && self.last_layout == Some((root, space));
        self.tables.changed.clear();
        self.arena.styles.definitions.end_epoch();
        if !is_idle {
            self.last_layout = Some((root, space));
            match self.has_effects() {
                true => self.lay_out_with_effects(root.slot(), space, measurer),
                false => self.lay_out(root.slot(), space, measurer),
            }
        }
        Ok(())
    }

    /// Makes the next layout run although no node has work pending.
    #[inline]
    pub(super) fn demand_layout(&mut self) {
        self.last_layout = None;
    }

    #[inline]
    pub(super) fn lay_out(
        &mut self,
        root: Slot,
        space: AvailableSpace,
        measurer: &mut (impl Measurer<C> + ?Sized),
    ) {
        self.run(measurer, |driver| {
            driver.lay_out(root, [space.width().into(), space.height().into()])
        });
    }

    /// [`Tree::compute_with`] for a closure, which then needs no type annotations.
    ///
    /// ```
    /// use flexarena::{Size, Style, Tree};
    ///
    /// let mut tree = Tree::new();
    /// let label = tree.insert_measured(Style::new(), "Hello")?;
    /// let root = tree.insert_with_children(Style::row(), &[label])?;
    /// tree.compute_with_fn(root, (800.0, 600.0), |_, text, _| Size::new(text.len() as f32 * 8.0, 16.0))?;
    /// assert_eq!(tree.layout(label)?.width(), 40.0);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    #[inline]
    pub fn compute_with_fn(
        &mut self,
        root: NodeId,
        space: impl Into<AvailableSpace>,
        mut measure: impl FnMut(NodeId, &mut C, Constraints) -> Size,
    ) -> Result<(), Error> {
        self.compute_with(root, space, &mut measure)
    }

    /// Whether the last layout of a node was exact, as all but contrived ones are.
    ///
    /// CSS can ask for a box at exponentially many sizes, when dozens of levels mix percentages
    /// with baselines or wrapping columns. A layout ends that by letting old answers stand in for
    /// new ones, and then no box under its root can be trusted. After a change to the costly subtree
    /// or to a box around it, the next layout starts afresh, and is exact if that has become simple
    /// enough. Edits elsewhere leave the subtree as it is, and cost what they usually do.
    pub fn is_exact(&self, id: NodeId) -> Result<bool, Error> {
        let nodes = &self.arena.nodes;
        Ok(!nodes.inclusive_ancestors(self.slot(id)?).any(|slot| nodes[slot].is_inexact()))
    }

    /// The distance from the top of a node's border box down to one of its baselines, unrounded.
    ///
    /// Layout finds only the baselines that something aligns on, so this may ask the measurer.
    /// It is `None` for a node that has no box, no content, or changes not yet laid out.
    pub fn baseline(
        &mut self,
        id: NodeId,
        which: Baseline,
        measurer: &mut (impl Measurer<C> + ?Sized),
    ) -> Result<Option<f32>, Error> {
        if self.is_dirty(id)? || self.in_layout {
            return Ok(None);
        }
        Ok(self.run(measurer, |driver| driver.placed_baseline(id.slot(), which)))
    }

    #[cfg_attr(for_speed, inline(never))]
    fn run<T>(
        &mut self,
        measurer: &mut (impl Measurer<C> + ?Sized),
        work: impl FnOnce(&mut Driver<'_, '_>) -> T,
    ) -> T {
        if core::mem::replace(&mut self.in_layout, true) {
            self.arena.nodes.invalidate_everything();
        }
        let host = &mut MeasurerHost { contexts: &mut self.contexts, measurer };
        let result = Driver::run(
            &mut self.arena,
            (&mut self.tables, &mut self.buffers),
            host,
            self.rules,
            work,
        );
        self.in_layout = false;
        result
    }

    /// The nodes whose boxes the last layout changed, parents first: those with another rounded
    /// border box, border, scrollbars, padding or direction.
    ///
    /// Boxes are relative to their parents, so the descendants of a node that only moved are not
    /// listed. A node that was added, moved to another parent, hidden or shown is. One that looks
    /// the same may be too, if its display, direction, or unrounded edges changed in between, or it
    /// is in a popup that its anchor has resized. With scroll anchoring, so may one that was
    /// reordered, changed by a fraction of a pixel, or has a percent margin, border or padding.
    /// All are after a change of rounding or rules, or a panic in the measurer.
    pub fn changed(&self) -> impl Iterator<Item = NodeId> + Clone {
        self.tables.changed.iter(&self.arena.nodes)
    }

    /// Whether [`Tree::changed`] has the changes that rounding hides too. At first it does not.
    pub fn lists_unrounded_changes(&self) -> bool {
        self.tables.changed.host_wants_unrounded
    }

    /// For a host that reads [`Tree::unrounded_layout`]: from the next layout on, [`Tree::changed`] also
    /// has each node whose unrounded box, border, scrollbars or padding may have changed.
    pub fn set_lists_unrounded_changes(&mut self, lists: bool) {
        let changed = &mut self.tables.changed;
        (changed.host_wants_unrounded, changed.has_unrounded) = (lists, lists);
    }

    /// The pixel grid of [`Tree::layout`].
    pub fn rounding(&self) -> Rounding {
        self.arena.styles.pixel_grid().rounding
    }

    /// Sets the pixel grid of [`Tree::layout`]. Lay out again before reading boxes.
    pub fn set_rounding(&mut self, rounding: Rounding) {
        if self.rounding() != rounding {
            self.arena.styles.set_pixel_grid(self.rules.pixel_grid(rounding));
            self.arena.nodes.invalidate_all_boxes();
        }
    }

    /// Whose algorithm the tree follows.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// Chooses whose algorithm the tree follows, from the next layout on.
    pub fn set_rules(&mut self, rules: Rules) {
        if core::mem::replace(&mut self.rules, rules) != rules {
            self.arena.styles.set_pixel_grid(rules.pixel_grid(self.rounding()));
            self.arena.nodes.invalidate_everything();
        }
    }
}
