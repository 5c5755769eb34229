//! What `--shown` adds: where boxes appear, how far they scroll, and which are under some points.

use std::collections::HashMap;

use flexarena::{Error, Overflow, Rect, ScrollRange};
use flexarena_document::{Document, DocumentTree, Node};

pub(crate) struct Shown {
    /// By [`Node::index`], for those that have a box.
    boxes: Vec<Option<ShownBox>>,
    /// The index of the frontmost node at each of the document's points.
    pub(crate) hits: Vec<Option<usize>>,
}

#[derive(Clone, Copy)]
pub(crate) struct ShownBox {
    /// The border box, relative to the root and not clipped.
    pub(crate) rect: Rect,
    /// That of a scroll container.
    pub(crate) range: Option<ScrollRange>,
}

impl Shown {
    pub(crate) fn of(document: &Document, built: &DocumentTree) -> Result<Self, Error> {
        let DocumentTree { tree, root, ids, .. } = built;
        let indices: HashMap<_, _> = ids.iter().zip(0..).collect();
        let mut boxes = vec![None; ids.len()];
        for item in tree.paint_order(*root)? {
            let style = tree.style(item.node())?;
            let scrolls = [style.get_overflow_x(), style.get_overflow_y()]
                .iter()
                .any(|overflow| !matches!(overflow, Overflow::Visible | Overflow::Clip));
            let range = scrolls.then(|| tree.scroll_range(item.node())).transpose()?;
            boxes[indices[&item.node()]] = Some(ShownBox { rect: item.rect(), range });
        }
        let hit = |&point| Ok(tree.hit_test(*root, point)?.map(|id| indices[&id]));
        Ok(Self { boxes, hits: document.points().iter().map(hit).collect::<Result<_, Error>>()? })
    }

    pub(crate) fn get(&self, node: Node<'_>) -> Option<ShownBox> {
        self.boxes[node.index()]
    }
}
