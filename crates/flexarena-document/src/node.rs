//! One node of a document.

use std::fmt;
use std::iter::successors;

use flexarena::{Rect, Style};

use crate::document::{Document, Record};
use crate::text::{Text, indices};

/// A view of one node of a [`Document`].
///
/// ```
/// use flexarena::px;
/// use flexarena_document::Document;
///
/// let json = r#"{"root": {"children": [{"id": "icon", "style": "width: 16px"}]}}"#;
/// let document = Document::from_json(json)?;
/// let icon = document.root().children().next().unwrap();
/// assert_eq!((icon.id(), icon.style().get_width()), (Some("icon"), px(16.0)));
/// # Ok::<(), flexarena_document::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(crate) document: &'a Document,
    pub(crate) index: usize,
}

impl Document {
    /// The root.
    pub fn root(&self) -> Node<'_> {
        Node { document: self, index: 0 }
    }

    /// Every node, each before its descendants.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Node<'_>> + ExactSizeIterator + Clone {
        (0..self.nodes.len()).map(|index| Node { document: self, index })
    }
}

impl<'a> Node<'a> {
    /// The node's place in [`Document::nodes`].
    #[inline]
    pub fn index(self) -> usize {
        self.index
    }

    /// The label that the document gives the node.
    pub fn id(self) -> Option<&'a str> {
        Some(&self.document.ids[indices(&self.record().id)]).filter(|id| !id.is_empty())
    }

    /// The node's declarations, applied to the document's defaults. Any handles in it are of
    /// [`Document::definitions`].
    #[inline]
    pub fn style(self) -> &'a Style {
        &self.document.styles[self.record().style as usize]
    }

    /// The text of a measured leaf.
    #[inline]
    pub fn text(self) -> Option<Text<'a>> {
        self.document.texts.get(self.record().text?)
    }

    /// The unrounded border box that a test case expects, relative to the parent's.
    pub fn expect(self) -> Option<Rect> {
        self.record().expect.map(|[x, y, width, height]| Rect::new(x, y, width, height))
    }

    /// The parent, unless this is the root.
    #[inline]
    pub fn parent(self) -> Option<Self> {
        self.record().parent.map(|index| Self { index: index as usize, ..self })
    }

    /// The children, in order.
    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.record().end as usize;
        let child_at = move |index| (index < end).then_some(Self { index, ..self });
        successors(child_at(self.index + 1), move |child| child_at(child.record().end as usize))
    }

    #[inline]
    fn record(self) -> &'a Record {
        &self.document.nodes[self.index]
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut node = f.debug_struct("Node");
        node.field("index", &self.index).field("id", &self.id()).field("text", &self.text());
        node.finish_non_exhaustive()
    }
}
