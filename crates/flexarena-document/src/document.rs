//! A document that has been read, and the tree that it builds.

use std::ops::Range;

use flexarena::{AvailableSpace, Definitions, NodeId, Point, Rules, Style, Transform, Tree};

use crate::css::Anchoring;
use crate::text::{Monospace, TextId, Texts};

/// A tree of styled nodes, with the space and the rules to lay it out by.
///
/// ```
/// use flexarena_document::Document;
///
/// let document = Document::from_json(
///     r#"{"width": 200, "root": {"children": [{"text": "Name"}, {"style": "flex: 1"}]}}"#,
/// )?;
/// let mut built = document.build()?;
/// built.tree.compute_with(built.root, document.space(), &mut document.measurer())?;
/// assert_eq!(built.tree.layout(built.ids[2])?.width(), 160.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Document {
    pub(crate) name: Option<String>,
    pub(crate) rules: Rules,
    pub(crate) space: AvailableSpace,
    pub(crate) nodes: Vec<Record>,
    pub(crate) styles: Vec<Style>,
    pub(crate) definitions: Definitions,
    pub(crate) ids: String,
    pub(crate) texts: Texts,
    /// By the index of the node.
    pub(crate) scroll_offsets: Vec<(usize, Point)>,
    pub(crate) transforms: Vec<(usize, Transform)>,
    pub(crate) popups: Vec<Popup>,
    pub(crate) points: Vec<Point>,
    pub(crate) warnings: Vec<String>,
    pub(crate) shown_warnings: Vec<String>,
}

/// A popup, its anchor if it has one, and its properties. Nodes are given by their indices.
pub(crate) type Popup = (usize, Option<usize>, Anchoring);

/// How a document stores a node. Its descendants follow it, up to `end`.
#[derive(Clone, Debug)]
pub(crate) struct Record {
    /// An index into the document's styles.
    pub(crate) style: u32,
    pub(crate) parent: Option<u32>,
    pub(crate) end: u32,
    pub(crate) id: Range<u32>,
    pub(crate) text: Option<TextId>,
    pub(crate) expect: Option<[f32; 4]>,
}

/// The tree of a [`Document`], from [`Document::build`].
#[derive(Debug)]
#[non_exhaustive]
pub struct DocumentTree {
    /// The tree, under the document's rules and not yet laid out.
    pub tree: Tree<TextId>,
    /// The root.
    pub root: NodeId,
    /// The handle of each node, by [`Node::index`](crate::Node::index).
    pub ids: Vec<NodeId>,
}

impl Document {
    /// The most levels that a document may have, counting the root.
    pub const MAX_DEPTH: usize = 1024;
    /// The most nodes that a document may have.
    pub const MAX_NODES: usize = 1_200_000;
    /// The most text that a document's leaves may have between them, in bytes of UTF-8.
    pub const MAX_TEXT_BYTES: usize = 32 << 20;
    /// The most bytes of input that are read at once.
    pub const MAX_INPUT_BYTES: usize = 128 << 20;

    /// A document with no nodes yet, for a reader to fill.
    pub(crate) fn blank() -> Self {
        Self {
            name: None,
            rules: Rules::Css,
            space: AvailableSpace::UNBOUNDED,
            nodes: Vec::new(),
            styles: Vec::new(),
            definitions: Definitions::new(),
            ids: String::new(),
            texts: Texts::default(),
            scroll_offsets: Vec::new(),
            points: Vec::new(),
            transforms: Vec::new(),
            popups: Vec::new(),
            warnings: Vec::new(),
            shown_warnings: Vec::new(),
        }
    }

    /// What the document calls itself.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Whose algorithm the document asks for.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// The space to lay the root out in.
    pub fn space(&self) -> AvailableSpace {
        self.space
    }

    /// Where the document asks for hit tests, relative to the root.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// What was not applied and would matter in a browser, such as a style sheet. Show these.
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        self.warnings.iter().map(String::as_str)
    }

    /// The first few declarations that leave the layout right, but are not shown as in a browser, such as a 3D
    /// transform. Show these if you paint or hit test.
    pub fn shown_warnings(&self) -> impl Iterator<Item = &str> {
        self.shown_warnings.iter().map(String::as_str)
    }

    /// The values behind the handles in the nodes' styles.
    pub fn definitions(&self) -> &Definitions {
        &self.definitions
    }

    /// The measurer for the tree that [`Document::build`] makes.
    pub fn measurer(&self) -> Monospace<'_> {
        Monospace(&self.texts)
    }

    /// Builds a tree with room for exactly these nodes. It fails only for want of memory.
    ///
    /// The tree's depth limit is [`Document::MAX_DEPTH`]. Layout recurses, so give a document that
    /// is deeper than [`Tree::DEFAULT_DEPTH_LIMIT`] a thread with 8 KiB of stack a level.
    pub fn build(&self) -> Result<DocumentTree, flexarena::Error> {
        let mut tree = Tree::with_capacity(self.nodes.len());
        tree.set_depth_limit(Self::MAX_DEPTH as u16)?;
        tree.set_rules(self.rules);
        let mut ids = Vec::with_capacity(self.nodes.len());
        let styles = self.styles.iter().map(|&style| tree.import(style, &self.definitions));
        let styles = styles.collect::<Result<Vec<_>, _>>()?;
        for node in &self.nodes {
            let style = styles[node.style as usize];
            let id = match node.text {
                Some(text) => tree.insert_measured(style, text)?,
                None => tree.insert(style)?,
            };
            if let Some(parent) = node.parent {
                tree.append(ids[parent as usize], id)?;
            }
            ids.push(id);
        }
        for &(index, offset) in &self.scroll_offsets {
            tree.set_scroll_offset(ids[index], offset)?;
        }
        for &(index, transform) in &self.transforms {
            tree.set_transform(ids[index], transform)?;
        }
        for (index, anchor, anchoring) in &self.popups {
            tree.set_anchor(ids[*index], anchor.and_then(|anchor| anchoring.at(ids[anchor])))?;
        }
        Ok(DocumentTree { tree, root: ids[0], ids })
    }
}
