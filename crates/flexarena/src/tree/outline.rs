//! Printing a tree for debugging.

use core::fmt::{self, Display, Formatter};

use super::Tree;
use crate::error::Error;
use crate::geometry::{Point, Rect};
use crate::invalidation::Node;
use crate::node_id::{NodeId, Slot};
use crate::storage::Traits;
use crate::style::{FlexDirection, LayoutMode, Style};

impl<C> Tree<C> {
    /// A node and its descendants as text: one indented line a node, with its [`Tree::layout`].
    ///
    /// It is meant for people, and its form may change.
    ///
    /// ```
    /// use flexarena::{Style, Tree, px};
    ///
    /// let mut tree = Tree::new();
    /// let icon = tree.insert(Style::new().width(px(16.0)))?;
    /// let root = tree.insert_with_children(Style::row().padding(px(4.0)), &[icon])?;
    /// tree.compute(root, (100.0, 50.0))?;
    /// assert_eq!(
    ///     tree.outline(root)?.to_string(),
    ///     "#2v1 row 100 x 50 at 0, 0\n  #1v1 leaf 16 x 42 at 4, 4\n"
    /// );
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn outline(&self, id: NodeId) -> Result<impl Display, Error> {
        self.outline_with(id, |_, _| None::<&str>)
    }

    /// [`Tree::outline`] with a label after each node for which `label`, given the node and its
    /// context, has one: `tree.outline_with(root, |_, name| name)`.
    pub fn outline_with<'a, L: Display>(
        &'a self,
        id: NodeId,
        label: impl Fn(NodeId, Option<&'a C>) -> Option<L>,
    ) -> Result<impl Display, Error> {
        Ok(Outline { tree: self, top: self.slot(id)?, label })
    }
}

struct Outline<'a, C, F> {
    tree: &'a Tree<C>,
    top: Slot,
    label: F,
}

impl<'a, C, L: Display, F: Fn(NodeId, Option<&'a C>) -> Option<L>> Display for Outline<'a, C, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { tree, top, .. } = *self;
        let (view, nodes) = (tree.view(), &tree.arena.nodes);
        for slot in
            core::iter::successors(Some(top), |&slot| nodes.next_in_subtree(top, slot, true))
        {
            nodes
                .inclusive_ancestors(slot)
                .take_while(|&slot| slot != top)
                .try_for_each(|_| f.write_str("  "))?;
            let (id, node) = (nodes.id(slot), &nodes[slot]);
            let style = &view.styles[node.style].style;
            write!(f, "{id:?} {}", kind(node, style))?;
            describe(node, style, view.layout(node).rect(), f)?;
            if let Some(label) = (self.label)(id, tree.context(id).ok().flatten()) {
                write!(f, ": {label}")?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

fn describe(node: &Node, style: &Style, rect: Rect, f: &mut Formatter<'_>) -> fmt::Result {
    if node.is_painted() {
        write!(f, " {} x {} at {}, {}", rect.width, rect.height, rect.x, rect.y)?;
    }
    let notes = [
        (node.is(Traits::OUT_OF_FLOW), if style.is_fixed() { "fixed" } else { "absolute" }),
        (node.is_rtl(), "rtl"),
        (node.is_dirty(), "dirty"),
    ];
    for (_, note) in notes.into_iter().filter(|&(applies, _)| applies) {
        write!(f, " [{note}]")?;
    }
    if node.scroll_offset != Point::ZERO {
        write!(f, " [scrolled {}, {}]", node.scroll_offset.x, node.scroll_offset.y)?;
    }
    Ok(())
}

fn kind(node: &Node, style: &Style) -> &'static str {
    match style.get_flex_direction() {
        _ if node.is(Traits::DISPLAY_NONE) || node.is_hidden() => "hidden",
        _ if node.is_contents() => "contents",
        _ if style.is_image() => "image",
        _ if node.is_text() => "measured",
        _ if node.is_leaf() => "leaf",
        _ if style.mode() == LayoutMode::Block => "block",
        _ if style.is_grid() => "grid",
        FlexDirection::Row => "row",
        FlexDirection::RowReverse => "row-reverse",
        FlexDirection::Column => "column",
        FlexDirection::ColumnReverse => "column-reverse",
    }
}
