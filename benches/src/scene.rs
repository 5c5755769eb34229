//! A document, taken apart beforehand so that no engine is timed on reading it.

use std::cell::Cell;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use flexarena::{
    Align, AvailableSpace, Constraints, Definitions, Direction, Display, Length, Position, Rules,
    Size, Style, px,
};
use flexarena_document::{Document, Monospace, Node, TextId};

use crate::generate::{self, Suite};
use crate::scene_node::SceneNode;
use crate::widgets::Widgets;

thread_local! {
    static MEASURE_CALLS: Cell<usize> = const { Cell::new(0) };
}

/// The number of times that any engine has measured a text on this thread.
pub fn measure_calls() -> usize {
    MEASURE_CALLS.get()
}

/// A tree to time.
pub struct Scene {
    name: String,
    pub(crate) rules: Rules,
    pub(crate) space: AvailableSpace,
    /// Each comes before its descendants.
    pub(crate) nodes: Vec<SceneNode>,
    /// Indices of `nodes`, each after its descendants.
    pub(crate) bottom_up: Vec<usize>,
    pub(crate) leaves: Vec<usize>,
    pub(crate) widgets: Widgets,
    pub(crate) texts: Monospace<'static>,
    pub(crate) definitions: &'static Definitions,
}

impl Scene {
    /// The scenes of a suite, with about `scale` times their usual number of nodes.
    pub fn generated(suite: Suite, scale: usize) -> Result<Vec<&'static Self>> {
        suite.names().map(|name| Self::generate(name, scale, None)).collect()
    }

    /// One scene of any suite.
    pub fn generate(name: &str, scale: usize, rules: Option<Rules>) -> Result<&'static Self> {
        let json = generate::document(name, scale);
        let json = json.with_context(|| format!("no scene is called {name}"))?;
        let document =
            Document::from_json(&json).with_context(|| format!("scene {name} at scale {scale}"))?;
        Ok(Self::leak(name.to_owned(), document, rules))
    }

    /// Every document of a file, under its own rules unless `rules` says otherwise.
    pub fn read(path: &Path, rules: Option<Rules>) -> Result<Vec<&'static Self>> {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let mut scenes = Vec::new();
        for (document, number) in flexarena_document::read(&bytes, None).zip(1..) {
            let document = document.with_context(|| path.display().to_string())?;
            let name = document.name().map_or_else(|| format!("{stem}-{number}"), str::to_owned);
            scenes.push(Self::leak(name, document, rules));
        }
        ensure!(!scenes.is_empty(), "{} holds no document", path.display());
        Ok(scenes)
    }

    /// Scenes live as long as the process, because Yoga's contexts must be `'static`.
    fn leak(name: String, document: Document, rules: Option<Rules>) -> &'static Self {
        let scene = Self::leak_as_written(name, document, rules);
        scene.nodes[0].style = filling(scene.nodes[0].style, scene.space);
        scene
    }

    /// The same, with the root's size left as the document has it.
    pub(crate) fn leak_as_written(
        name: String,
        document: Document,
        rules: Option<Rules>,
    ) -> &'static mut Self {
        let document = &*Box::leak(Box::new(document));
        let mut nodes = Vec::<SceneNode>::new();
        for node in document.nodes() {
            let parent = node.parent().map(Node::index);
            let direction = match node.style().get_direction() {
                Direction::Inherit => parent.map_or(Direction::Ltr, |index| nodes[index].direction),
                own => own,
            };
            let (style, text) = (*node.style(), node.text().map(|text| text.id()));
            let child_count = node.children().count();
            let is_absolute = matches!(style.get_position(), Position::Absolute | Position::Fixed);
            let position_matters =
                is_absolute || style.get_inset(direction) != Style::new().get_inset(direction);
            nodes.push(SceneNode { style, direction, text, parent, child_count, position_matters });
            if is_absolute {
                mark_up_to_containing_block(&mut nodes, parent);
            }
        }

        let mut bottom_up = Vec::new();
        push_bottom_up(document.root(), &mut bottom_up);
        Box::leak(Box::new(Self {
            name,
            rules: rules.unwrap_or(document.rules()),
            space: document.space(),
            leaves: (0..nodes.len()).filter(|&index| nodes[index].child_count == 0).collect(),
            widgets: Widgets::new(&nodes),
            nodes,
            bottom_up,
            texts: document.measurer(),
            definitions: document.definitions(),
        }))
    }

    /// The document's name, or else its file's.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// The number of text leaves.
    pub fn text_count(&self) -> usize {
        self.nodes.iter().filter(|node| node.text.is_some()).count()
    }

    /// Whether any node aligns on a baseline. If none does, no engine is told the baselines.
    pub fn aligns_baselines(&self) -> bool {
        let styles = self.nodes.iter().map(|node| &node.style);
        let mut aligns = styles.flat_map(|style| [style.get_align_items(), style.get_align_self()]);
        aligns.any(|align| matches!(align, Align::Baseline | Align::LastBaseline))
    }

    /// Whether it has a block or a grid.
    pub fn has_modes(&self) -> bool {
        let containers = self.nodes.iter().filter(|node| node.child_count > 0);
        containers
            .map(|node| node.style.get_display())
            .any(|it| matches!(it, Display::Block | Display::FlowRoot | Display::Grid))
    }

    /// The one measurer of every engine.
    #[inline]
    pub(crate) fn measure(&self, text: TextId, constraints: Constraints) -> Size {
        MEASURE_CALLS.set(MEASURE_CALLS.get() + 1);
        self.texts.text(text).map_or(Size::ZERO, |text| text.size(constraints))
    }
}

/// Spells out that an auto-sized root fills the space, since not every engine's does.
fn filling(root: Style, space: AvailableSpace) -> Style {
    let fill = |size, bound: Option<f32>| bound.filter(|_| size == Length::AUTO).map_or(size, px);
    root.size(fill(root.get_width(), space.width()), fill(root.get_height(), space.height()))
}

/// An absolute box depends on the `position` of each ancestor up to the one that it is placed in.
fn mark_up_to_containing_block(nodes: &mut [SceneNode], mut ancestor: Option<usize>) {
    while let Some(index) = ancestor {
        let node = &mut nodes[index];
        node.position_matters = true;
        let is_passed = node.style.get_position() == Position::Static
            || node.style.get_display() == Display::Contents;
        ancestor = node.parent.filter(|_| is_passed);
    }
}

fn push_bottom_up(node: Node<'_>, order: &mut Vec<usize>) {
    for child in node.children() {
        push_bottom_up(child, order);
    }
    order.push(node.index());
}
