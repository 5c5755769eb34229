//! Transforms, which only painting and hit testing read.

use super::Tree;
use super::effects::Kind;
use crate::effects::Transform;
use crate::error::Error;
use crate::invalidation::EffectFlags;
use crate::node_id::NodeId;
use crate::paint::Clip;

const TRANSFORMS: Kind<Transform> =
    Kind { table: |it| &mut it.transforms, flag: EffectFlags::TRANSFORMED, name: "transforms" };

impl<C> Tree<C> {
    /// The transform of a node, if it has one.
    pub fn transform(&self, id: NodeId) -> Result<Option<Transform>, Error> {
        Ok(self.tables.effects.transforms.get(self.slot(id)?).copied())
    }

    /// Gives a box a transform, or with `None` takes it away. It shows at once, and costs no layout.
    ///
    /// As in CSS, a box with any transform is a stacking context, and the containing block of its
    /// absolute and fixed descendants. If it has some of those or layers inside, its first
    /// transform and `None` need a new [layout](Tree::compute_with) for that. To spare them, end an
    /// animation on [`Transform::IDENTITY`].
    ///
    /// ```
    /// use flexarena::{Style, Transform, Tree, percent, px};
    ///
    /// let mut tree = Tree::new();
    /// let panel = tree.insert(Style::new().width(px(200.0)))?;
    /// let root = tree.insert_with_children(Style::row(), &[panel])?;
    /// tree.compute(root, (800.0, 600.0))?;
    ///
    /// tree.set_transform(panel, Transform::IDENTITY.translate(percent(-75.0), px(0.0)))?;
    /// assert!(!tree.is_dirty(root)?);
    /// assert_eq!(tree.hit_test(root, (49.0, 10.0))?, Some(panel));
    /// assert_eq!(tree.hit_test(root, (50.0, 10.0))?, Some(root));
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn set_transform(
        &mut self,
        id: NodeId,
        transform: impl Into<Option<Transform>>,
    ) -> Result<(), Error> {
        let transform = transform.into();
        if self.transform(id)? == transform {
            return Ok(());
        }
        self.set_effect(id.slot(), TRANSFORMS, transform)?;
        // It counts towards what can be scrolled to.
        let mut next = self.arena.nodes[id.slot()].parent();
        while let Some(slot) = next {
            self.note_if_it_limits_sticky_boxes(slot);
            next = self.arena.nodes[slot].parent();
        }
        Ok(())
    }

    /// Each clip that applies to a node, the nearest first, in the space of the box that makes it.
    ///
    /// A renderer needs them only for a box that [has a slanted
    /// clip](crate::PaintBox::has_slanted_clip), to build a stencil or a mask. For any other,
    /// [`PaintBox::clip`](crate::PaintBox::clip) is the whole of them.
    pub fn clips(&self, id: NodeId) -> Result<impl Iterator<Item = Clip>, Error> {
        Ok(self.view().clips(self.slot(id)?))
    }
}
