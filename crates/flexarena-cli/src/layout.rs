//! Lays a document out with either engine, behind one way to read the boxes.

use flexarena::Rect;
use flexarena_classic::Layouts;
use flexarena_document::{Document, DocumentTree, Node};

use crate::args::{Engine, LayoutArgs, LayoutFormat};
use crate::input::Failure;
use crate::shown::Shown;

pub(crate) struct Boxes<'a> {
    pub(crate) document: &'a Document,
    pub(crate) built: DocumentTree,
    /// False if the fast engine ran out of its work budget.
    pub(crate) is_exact: bool,
    pub(crate) shown: Option<Shown>,
    classic: Option<Layouts>,
    explains: bool,
}

impl<'a> Boxes<'a> {
    pub(crate) fn compute(document: &'a Document, args: &LayoutArgs) -> Result<Self, Failure> {
        let mut built = args.documents.build(document)?;
        let DocumentTree { tree, root, .. } = &mut built;
        let (space, measurer) = (args.documents.space(document), &mut document.measurer());
        tree.set_rounding(args.rounding());
        if args.shown {
            // As in a recording, where the root is one element of a page.
            tree.update_style(*root, |style| style.always_containing_block(true))?;
        }
        let classic = match args.engine() {
            Engine::Classic => Some(flexarena_classic::layout(tree, *root, space, measurer)?),
            Engine::Fast => None,
        };
        // Only the fast engine reports padding, clipping and scrolling.
        if classic.is_none() || args.format == LayoutFormat::Svg || args.shown {
            tree.compute_with(*root, space, measurer)?;
        }
        let is_exact = tree.is_exact(*root)?;
        let shown = args.shown.then(|| Shown::of(document, &built)).transpose()?;
        Ok(Self { document, built, is_exact, shown, classic, explains: args.explain })
    }

    /// The border box, relative to that of the nearest ancestor that has one.
    pub(crate) fn rect(&self, node: Node<'_>) -> Rect {
        let id = self.built.ids[node.index()];
        let rect = match &self.classic {
            Some(layouts) => layouts.get(id).map(|layout| layout.rect()),
            None => self.built.tree.layout(id).ok().map(|layout| layout.rect()),
        };
        // Adding zero turns -0 into 0.
        let Rect { x, y, width, height } = rect.unwrap_or_default();
        Rect::new(x + 0.0, y + 0.0, width + 0.0, height + 0.0)
    }

    /// Why the node has its size, one step a line, if that was asked for.
    pub(crate) fn explanation(&self, node: Node<'_>) -> Option<String> {
        let layouts = self.classic.as_ref().filter(|_| self.explains)?;
        Some(layouts.get(self.built.ids[node.index()])?.explanation().to_string())
    }
}
