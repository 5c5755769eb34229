//! What anchoring means for layout: a popup is sized in the whole of its containing block, and perhaps by its anchor.

use std::collections::HashMap;

use flexarena::{
    Anchor, AnchorSize, Display, Edge, Error, Length, NodeId, Position, Size, Style, Tree, px,
};

use crate::explain::Step;
use crate::results::Layouts;

/// The most popups that may each be in or anchored to the one before.
const LONGEST_CHAIN: usize = 8;

/// Each popup, with the size of its anchor as far as that is known.
#[derive(Clone, PartialEq)]
pub(crate) struct Popups(HashMap<NodeId, (Anchor, Option<Size>)>);

impl Popups {
    pub(crate) fn under<C>(tree: &Tree<C>, root: NodeId) -> Result<Self, Error> {
        let (mut popups, mut pending) = (HashMap::new(), Vec::from_iter(tree.children(root)?));
        while let Some(id) = pending.pop() {
            let style = tree.style(id)?;
            let is_out_of_flow =
                matches!(style.get_position(), Position::Absolute | Position::Fixed)
                    && style.get_display() != Display::Contents;
            popups.extend(
                tree.anchor(id)?.filter(|_| is_out_of_flow).map(|anchor| (id, (anchor, None))),
            );
            pending.extend(tree.children(id)?);
        }
        Ok(Self(popups))
    }

    /// What a node with a `style` is laid out by.
    pub(crate) fn style(&self, id: NodeId, style: Style) -> Style {
        let Some(&(anchor, size)) = self.0.get(&id) else { return style };
        let style =
            style.inset(Length::AUTO).inset_at(Edge::Left, px(0.0)).inset_at(Edge::Top, px(0.0));
        sizes(&anchor).into_iter().fold(style, |style, (set, side)| match (side, size) {
            (Some(AnchorSize::Width), Some(size)) => set(style, px(size.width)),
            (Some(_), Some(size)) => set(style, px(size.height)),
            _ => style,
        })
    }

    /// The same popups, with the sizes that their anchors have in some `layouts`.
    pub(crate) fn measured_in<C>(&self, tree: &Tree<C>, layouts: &Layouts) -> Self {
        let mut anchored = Vec::new();
        for _ in 0..LONGEST_CHAIN {
            let are_anchored = |from| {
                let mut around = std::iter::successors(from, |&id| tree.parent(id).ok()?);
                around.all(|id| !self.0.contains_key(&id) || anchored.contains(&id))
            };
            let is_anchored = |&(&id, (anchor, _)): &(&NodeId, &(Anchor, _))| {
                layouts.has_box(anchor.node())
                    && are_anchored(Some(anchor.node()))
                    && are_anchored(tree.parent(id).ok().flatten())
            };
            anchored = self.0.iter().filter(is_anchored).map(|(&id, _)| id).collect();
        }
        let measured = self.0.iter().map(|(&id, &(anchor, _))| {
            let is_wanted =
                anchored.contains(&id) && sizes(&anchor).iter().any(|(_, side)| side.is_some());
            (
                id,
                (
                    anchor,
                    layouts
                        .get(anchor.node())
                        .filter(|_| is_wanted)
                        .map(|it| it.unrounded_rect().size()),
                ),
            )
        });
        Self(measured.collect())
    }

    pub(crate) fn explain(&self, layouts: &mut Layouts) {
        self.0.iter().for_each(|(&id, &(_, size))| layouts.prefix(id, Step::Popup(size)));
    }
}

type Setter = fn(Style, Length) -> Style;

fn sizes(anchor: &Anchor) -> [(Setter, Option<AnchorSize>); 6] {
    [
        (Style::width, anchor.get_width()),
        (Style::height, anchor.get_height()),
        (Style::min_width, anchor.get_min_width()),
        (Style::min_height, anchor.get_min_height()),
        (Style::max_width, anchor.get_max_width()),
        (Style::max_height, anchor.get_max_height()),
    ]
}
