//! The glides that a [`Ui`] keeps.

use flexarena::Tree;

use super::Ui;

impl Ui {
    /// Returns whether there were any.
    pub(crate) fn drop_unused_glides<C>(&mut self, tree: &Tree<C>) -> bool {
        let len = self.glides.len();
        self.glides.retain(|glide| tree.contains(glide.node));
        for (glide, place) in self.glides.iter().zip(0..) {
            self.records[glide.node.index()].glide = place;
        }
        self.glides.len() < len
    }

    pub(crate) fn advance_glides<C>(&mut self, tree: &mut Tree<C>) {
        self.drop_unused_glides(tree);
        for glide in &mut self.glides {
            let transform =
                glide.advance(tree.rect(glide.node).unwrap_or_default(), self.input.seconds);
            // The node has a transform already, so this needs no room.
            _ = tree.set_transform(glide.node, transform);
        }
    }
}
