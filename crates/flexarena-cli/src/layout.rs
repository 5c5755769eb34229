//! Lays a document out with either engine, behind one way to read the boxes.

use std::collections::HashMap;

use flexarena::{AvailableSpace, Rect};
use flexarena_classic::Layouts;
use flexarena_document::{Document, DocumentTree, Node, TextId};
use flexarena_inspector::Inspector;

use crate::args::{Engine, LayoutArgs, LayoutFormat};
use crate::escape;
use crate::input::Failure;
use crate::shown::Shown;

pub(crate) struct Boxes<'a> {
    pub(crate) document: &'a Document,
    pub(crate) built: DocumentTree,
    /// False if the fast engine ran out of its work budget.
    pub(crate) is_exact: bool,
    pub(crate) shown: Option<Shown>,
    classic: Option<Layouts>,
    /// By [`Node::index`], if they were asked for.
    explanations: Vec<Vec<String>>,
    space: AvailableSpace,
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
        if classic.is_none() || args.format.is_picture() || args.shown || args.explain {
            tree.compute_with(*root, space, measurer)?;
        }
        let is_exact = tree.is_exact(*root)?;
        let shown = args.shown.then(|| Shown::of(document, &built)).transpose()?;
        let mut this =
            Self { document, built, is_exact, shown, classic, explanations: Vec::new(), space };
        // The page has explanations of its own.
        if args.explain && args.format != LayoutFormat::Html {
            this.explanations = this.explain()?;
        }
        Ok(this)
    }

    /// The classic engine's steps, and then the inspector's notes.
    fn explain(&mut self) -> Result<Vec<Vec<String>>, Failure> {
        let (document, ids) = (self.document, self.built.ids.clone());
        let nodes: HashMap<_, _> = ids.iter().copied().zip(document.nodes()).collect();
        let name = |id| name_of(nodes[&id]);
        let layouts = ids.iter().map(|&id| self.classic.as_ref()?.get(id));
        let mut steps: Vec<_> = layouts
            .map(|it| it.map(|it| it.explanation().steps_with(name)).unwrap_or_default())
            .collect();
        for note in self.inspect(|inspector| inspector.notes(name))? {
            let level = if note.is_warning { "warning: " } else { "" };
            steps[nodes[&note.node].index()].push(format!("{level}{}", note.message));
        }
        Ok(steps)
    }

    /// Lends `work` an inspector that knows the document's ids and texts.
    pub(crate) fn inspect<T>(&mut self, work: impl FnOnce(Inspector<'_, TextId>) -> T) -> T {
        let DocumentTree { tree, root, ids, .. } = &mut self.built;
        let nodes: HashMap<_, _> = ids.iter().copied().zip(self.document.nodes()).collect();
        let measurer = &mut self.document.measurer();
        let inspector = Inspector::new(tree, *root, self.space)
            .measurer(measurer)
            .ids(|id, _| nodes[&id].id().map(String::from))
            .texts(|id, _| nodes[&id].text().map(|text| text.as_str().into()));
        work(inspector)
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

    /// Why the node has its size and position, if that was asked for.
    pub(crate) fn explanation(&self, node: Node<'_>) -> Option<&[String]> {
        self.explanations.get(node.index()).map(Vec::as_slice)
    }
}

/// How one node is mentioned in what is said of another: by its id, its text, or its place in the document.
pub(crate) fn name_of(node: Node<'_>) -> String {
    const MOST_CHARACTERS: usize = 24;
    match (node.id(), node.text().map(|text| text.as_str())) {
        (Some(id), _) => format!("#{id}"),
        (_, Some(text)) if !text.is_empty() => escape::start_of(text, MOST_CHARACTERS),
        _ => format!("node {}", node.index()),
    }
}
