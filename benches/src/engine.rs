//! One interface over every engine, so that the same code times them all.

use flexarena::Rect;
use flexarena_document::TextId;

use crate::scene::Scene;
use crate::visible::VisibleBox;

/// One engine's tree, with any rounding on and the scene's measurer.
pub(crate) trait Engine: 'static {
    type Style;
    type Id: Copy;

    /// The nearest style that the engine can express, for each node. This is never timed.
    fn styles(scene: &'static Scene) -> Vec<Self::Style>;
    /// An empty tree with room for the scene.
    fn new(scene: &'static Scene) -> Self;
    fn clear(&mut self);
    fn insert(&mut self, style: &Self::Style, children: &[Self::Id]) -> Self::Id;
    fn insert_text(&mut self, style: &Self::Style, text: TextId) -> Self::Id;
    fn append(&mut self, parent: Self::Id, child: Self::Id);
    fn set_width(&mut self, id: Self::Id, width: f32);
    fn compute(&mut self, root: Self::Id);
    /// The rounded border box, relative to the parent's.
    fn rect(&self, id: Self::Id) -> Rect;

    /// Visits the visible boxes from back to front. `ids` are in the document's order.
    fn visible_boxes(&self, scene: &Scene, ids: &[Self::Id], visit: impl FnMut(VisibleBox)) {
        scene.widgets.visible_boxes(|index| self.rect(ids[index]), visit);
    }

    /// Reads the rect and the clip of every box, with the engine's own walk.
    fn walk(&self, _root: Self::Id) {
        unreachable!("a peer has no walk of its own");
    }
}
