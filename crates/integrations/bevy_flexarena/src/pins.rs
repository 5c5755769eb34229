//! What Bevy does that no style can say ahead of layout, or that depends on a descendant.
//!
//! Bevy measures a box that fits its content, and then lays it out as if it had been given that size. That shows
//! if a percentage or an image inside depends on it. Only such a box gets the size in its style, until the next edit:
//! it is pinned.

use flexarena::{
    BoxSizing, Direction, Display, Error, FlexDirection, Justify, Length, NodeId, Position, Style,
    Tree, px,
};

use crate::mirror::lineage;
use crate::node_set::NodeSet;
use crate::record::Records;

/// What a box is given for the sake of a descendant, or in the last two cases for its own.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pin {
    /// The height that it came to.
    Height,
    /// All the room that its parent offers.
    AvailableWidth,
    AvailableHeight,
    /// `align-content: start`, if its reversed lines overflow there.
    LinesAtStart,
    /// `justify-content: start`, if its reversed items do.
    ItemsAtStart,
}

#[derive(Default)]
pub(crate) struct Pins {
    /// The nodes whose record has a pin.
    pub(crate) wanted_by: NodeSet,
    /// Each with the style that it had before.
    pinned: Vec<(NodeId, Style)>,
    are_set: bool,
}

impl Pins {
    pub(crate) fn lift(&mut self, tree: &mut Tree) {
        self.are_set = false;
        for (node, style) in self.pinned.drain(..).rev() {
            _ = tree.set_style(node, style);
        }
    }

    /// Sets those that need no layout, or the rest once the tree is laid out. Returns whether there were any.
    pub(crate) fn set(&mut self, is_laid_out: bool, tree: &mut Tree, records: &Records) -> bool {
        if self.are_set {
            return false;
        }
        self.are_set = is_laid_out;
        let count = self.pinned.len();
        for &node in self.wanted_by.members(|it| tree.contains(it) && records[it].pin.is_some()) {
            let is_due = |pin: &Pin| {
                is_laid_out != matches!(pin, Pin::AvailableWidth | Pin::AvailableHeight)
            };
            let Some(pin) = records[node].pin.filter(is_due) else { continue };
            let target = pin.target(node, tree, records);
            self.pinned.extend(target.and_then(|it| Some((it, pin.set(it, tree).ok()??))));
        }
        self.pinned.len() > count
    }
}

impl Pin {
    fn target(self, wanted_by: NodeId, tree: &Tree, records: &Records) -> Option<NodeId> {
        match self {
            Self::LinesAtStart | Self::ItemsAtStart => Some(wanted_by),
            _ => lineage(tree, wanted_by).skip(1).find(|&it| records[it].container.takes(self)),
        }
    }

    /// Returns the style that a `node` had, unless it stays as it is.
    fn set(self, node: NodeId, tree: &mut Tree) -> Result<Option<Style>, Error> {
        let old = *tree.style(node)?;
        let is_column = matches!(
            old.get_flex_direction(),
            FlexDirection::Column | FlexDirection::ColumnReverse
        );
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
                let is_outer = old.get_box_sizing() == BoxSizing::BorderBox;
                old.height(px(if is_outer { layout.height() } else { layout.content_box().height }))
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
