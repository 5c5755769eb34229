//! Finding the node that each popup's `position-anchor` names.
//!
//! <https://www.w3.org/TR/css-anchor-position-1/#target>

use std::collections::HashMap;
use std::iter::successors;

use flexarena::{Display, Position, Style};

use crate::css::{Anchoring, Name};
use crate::document::{Document, Popup};

/// How many of the nodes with one name are tried for a popup, which bounds the time.
const MOST_CANDIDATES: usize = 64;

impl Document {
    /// The popups among some `nodes`, which are in document order.
    pub(crate) fn find_anchors(&self, nodes: &[(usize, Anchoring)]) -> Vec<Popup> {
        let mut named: HashMap<Name, Vec<usize>> = HashMap::new();
        for (index, anchoring) in nodes {
            anchoring
                .names
                .iter()
                .flatten()
                .for_each(|&name| named.entry(name).or_default().push(*index));
        }
        let popups =
            nodes.iter().filter(|(index, it)| it.area.is_some() && self.is_out_of_flow(*index));
        let with_anchor = |&(index, it): &(usize, Anchoring)| {
            (index, it.anchor.and_then(|name| self.anchor_among(named.get(&name)?, index)), it)
        };
        popups.map(with_anchor).collect()
    }

    /// The last that will do.
    fn anchor_among(&self, candidates: &[usize], popup: usize) -> Option<usize> {
        let block = self.containing_block(popup)?;
        let before_end =
            &candidates[..candidates.partition_point(|&it| it < self.nodes[block].end as usize)];
        before_end.iter().rev().copied().take(MOST_CANDIDATES).find(|&anchor| {
            let has_box = self.style_of(anchor).get_display() != Display::Contents
                && self
                    .ancestors(anchor)
                    .chain([anchor])
                    .all(|it| self.style_of(it).get_display() != Display::None);
            let mut chain = successors(Some(anchor), |&it| self.containing_block(it));
            // A browser must have laid the anchor out by the time that it comes to the popup.
            let outermost = chain.find(|&it| self.containing_block(it) == Some(block));
            has_box && outermost.is_some_and(|it| it < popup || !self.is_out_of_flow(it))
        })
    }

    fn containing_block(&self, index: usize) -> Option<usize> {
        self.ancestors(index).find(|&ancestor| {
            let style = self.style_of(ancestor);
            let contains = match self.style_of(index).get_position() {
                Position::Fixed => style.get_always_containing_block(),
                Position::Absolute => {
                    style.get_always_containing_block() || style.get_position() != Position::Static
                }
                _ => true,
            };
            ancestor == 0 || (contains && style.get_display() != Display::Contents)
        })
    }

    fn is_out_of_flow(&self, index: usize) -> bool {
        matches!(self.style_of(index).get_position(), Position::Absolute | Position::Fixed)
    }

    fn ancestors(&self, index: usize) -> impl Iterator<Item = usize> {
        successors(self.nodes[index].parent, |&it| self.nodes[it as usize].parent)
            .map(|it| it as usize)
    }

    fn style_of(&self, index: usize) -> &Style {
        &self.styles[self.nodes[index].style as usize]
    }
}
