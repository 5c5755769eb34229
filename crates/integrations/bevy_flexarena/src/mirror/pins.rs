//! Putting [`Pin`]s into styles, and taking them out again.

use flexarena::{
    BoxSizing, Direction, Display, Error, Justify, Length, NodeId, Position, Style, Tree, px,
};

use super::lineage::lineage;
use super::node_set::NodeSet;
use super::record::Records;
use crate::style::{Mode, Pin};

#[derive(Default)]
pub(crate) struct Pins {
    /// The nodes whose record has a pin.
    pub(crate) wanted_by: NodeSet,
    /// Each with the style that it had before.
    pinned: Vec<(NodeId, Style)>,
    /// Whether all have been set since they were last lifted.
    are_set: bool,
}

impl Pins {
    /// Gives each pinned node its own style back.
    pub(crate) fn lift(&mut self, tree: &mut Tree) {
        self.are_set = false;
        for (node, style) in self.pinned.drain(..).rev() {
            _ = tree.set_style(node, style);
        }
    }

    /// Sets the pins that depend on no box.
    pub(super) fn set_before_layout(&mut self, tree: &mut Tree, records: &Records) {
        if !self.are_set {
            self.set_each(|pin| !pin.needs_layout(), tree, records);
        }
    }

    /// Sets the other pins. Returns whether that has changed any style.
    pub(super) fn set_after_layout(&mut self, tree: &mut Tree, records: &Records) -> bool {
        let count = self.pinned.len();
        if !std::mem::replace(&mut self.are_set, true) {
            self.set_each(Pin::needs_layout, tree, records);
        }
        self.pinned.len() > count
    }

    fn set_each(&mut self, is_due: impl Fn(Pin) -> bool, tree: &mut Tree, records: &Records) {
        for &node in self.wanted_by.members(|it| tree.contains(it) && records[it].pin.is_some()) {
            if let Some(pin) = records[node].pin.filter(|&it| is_due(it))
                && let Some(target) = pin.target(node, tree, records)
                && let Ok(Some(old)) = pin.set(target, tree)
            {
                self.pinned.push((target, old));
            }
        }
    }
}

impl Pin {
    fn needs_layout(self) -> bool {
        !matches!(self, Self::AvailableWidth | Self::AvailableHeight)
    }

    /// The node whose style it goes into.
    fn target(self, wanted_by: NodeId, tree: &Tree, records: &Records) -> Option<NodeId> {
        match self {
            Self::LinesAtStart | Self::ItemsAtStart => Some(wanted_by),
            _ => lineage(tree, wanted_by).skip(1).find(|&it| records[it].container.takes(self)),
        }
    }

    /// Puts it into the style of a `node`. Returns the old style, if that is different.
    fn set(self, node: NodeId, tree: &mut Tree) -> Result<Option<Style>, Error> {
        let old = *tree.style(node)?;
        let is_column = Mode::of(&old) == Mode::Column;
        let new = match self {
            Self::AvailableWidth => old.width(Length::STRETCH),
            Self::AvailableHeight => old.height(Length::STRETCH),
            Self::LinesAtStart if overflows_at_start(node, tree)?[!is_column as usize] => {
                old.align_content(Justify::Start)
            }
            Self::ItemsAtStart if overflows_at_start(node, tree)?[is_column as usize] => {
                old.justify_content(Justify::Start)
            }
            Self::LinesAtStart | Self::ItemsAtStart => old,
            Self::Height if old.get_height() != Length::AUTO => old,
            Self::Height => {
                let layout = tree.unrounded_layout(node)?;
                let is_border_box = old.get_box_sizing() == BoxSizing::BorderBox;
                old.height(px(if is_border_box {
                    layout.height()
                } else {
                    layout.content_box().height
                }))
            }
        };
        tree.set_style(node, new)?;
        Ok((new != old).then_some(old))
    }
}

/// Whether any item starts to the left of its container's content box, and whether above it.
fn overflows_at_start(container: NodeId, tree: &Tree) -> Result<[bool; 2], Error> {
    const FLOAT_ERROR: f32 = 0.01;
    let (around, mut overflows) = (tree.unrounded_layout(container)?, [false; 2]);
    let (border, padding) = (around.border(), around.padding());
    for item in tree.children(container)? {
        let (style, layout) = (tree.style(item)?, tree.unrounded_layout(item)?);
        let has_insets = style.get_inset(Direction::Ltr) != Style::new().get_inset(Direction::Ltr);
        if style.get_position() != Position::Absolute
            && style.get_display() != Display::None
            && !has_insets
        {
            overflows[0] |=
                layout.x() - layout.margin().left < border.left + padding.left - FLOAT_ERROR;
            overflows[1] |=
                layout.y() - layout.margin().top < border.top + padding.top - FLOAT_ERROR;
        }
    }
    Ok(overflows)
}
