//! The box tree: the nodes that make a box, with `display` and `direction` worked out.

use flexarena::{
    BoxSizing, Direction, Display, Error, Length, LengthKind, NaturalSize, NodeId, Overflow,
    Position, Style,
};

use crate::content::{Content, Room};
use crate::geometry::{Anchor, Axis, Pair, limited};
use crate::host::Host;
use crate::memo::{Budget, Memos};

pub(crate) type ContentOf = for<'a> fn(&'a Node<'a>, Room) -> Box<dyn Content + 'a>;

pub(crate) struct Node<'a> {
    pub(crate) id: NodeId,
    pub(crate) style: Style,
    /// Never `Inherit`.
    pub(crate) direction: Direction,
    pub(crate) is_root: bool,
    pub(crate) is_measured: bool,
    /// In *order-modified document order*.
    pub(crate) children: Vec<Node<'a>>,
    pub(crate) host: &'a dyn Host,
    pub(crate) budget: &'a Budget,
    pub(crate) content: ContentOf,
    pub(crate) memos: Memos,
}

impl<'a> Node<'a> {
    /// The box of a root, unless it is hidden.
    pub(crate) fn root(
        host: &'a dyn Host,
        budget: &'a Budget,
        content: ContentOf,
        id: NodeId,
    ) -> Result<Option<Self>, Error> {
        let mut boxes = Vec::new();
        Self::collect(host, budget, content, id, None, &mut boxes)?;
        Ok(boxes.pop())
    }

    /// Appends the boxes that a node makes: none, its own, or those of its children.
    fn collect(
        host: &'a dyn Host,
        budget: &'a Budget,
        content: ContentOf,
        id: NodeId,
        parent_direction: Option<Direction>,
        boxes: &mut Vec<Self>,
    ) -> Result<(), Error> {
        let style = host.style(id)?;
        if style.get_display() == Display::None {
            return Ok(());
        }
        let direction = match style.get_direction() {
            Direction::Inherit => parent_direction.unwrap_or(Direction::Ltr),
            own => own,
        };
        let mut children = Vec::new();
        for child in host.children(id)? {
            Self::collect(host, budget, content, child, Some(direction), &mut children)?;
        }
        let is_root = parent_direction.is_none();
        if style.get_display() == Display::Contents && !is_root {
            boxes.append(&mut children);
        } else {
            if !matches!(style.get_display(), Display::Block | Display::FlowRoot) {
                children.sort_by_key(Self::order);
            }
            let (is_measured, memos) = (host.is_measured(id)?, Memos::default());
            boxes.push(Self {
                id,
                style,
                direction,
                is_root,
                is_measured,
                children,
                host,
                budget,
                content,
                memos,
            });
        }
        Ok(())
    }

    /// The children that are in the flow.
    pub(crate) fn in_flow(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(|child| !child.is_absolute())
    }

    pub(crate) fn out_of_flow(&self) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(|child| child.is_absolute())
    }

    /// Whether the box is outside any flow, as a root also is.
    pub(crate) fn is_absolute(&self) -> bool {
        self.is_root || matches!(self.style.get_position(), Position::Absolute | Position::Fixed)
    }

    /// The `order` that counts in a flex or grid container, where an absolute box is no item.
    pub(crate) fn order(&self) -> i32 {
        if self.is_absolute() { 0 } else { self.style.get_order() }
    }

    pub(crate) fn is_containing_block(&self) -> bool {
        self.is_root
            || self.style.get_position() != Position::Static
            || self.style.get_always_containing_block()
    }

    pub(crate) fn is_scroll_container(&self) -> bool {
        self.scrolls(Axis::X) || self.scrolls(Axis::Y)
    }

    /// Whether the box scrolls on an axis. Scrolling on the other turns `visible` into `auto`.
    pub(crate) fn scrolls(&self, axis: Axis) -> bool {
        let overflow = Pair { x: self.style.get_overflow_x(), y: self.style.get_overflow_y() };
        let can_scroll = |axis| matches!(overflow[axis], Overflow::Hidden | Overflow::Scroll);
        can_scroll(axis) || (overflow[axis] == Overflow::Visible && can_scroll(axis.other()))
    }

    /// Whether the box's text starts at the far end of `axis`.
    pub(crate) fn starts_at_end(&self, axis: Axis) -> bool {
        axis == Axis::X && self.direction == Direction::Rtl
    }

    /// The side where the box's text starts, with the left and the top as `Start`.
    pub(crate) fn start(&self, axis: Axis) -> Anchor {
        Anchor::Start.flipped_if(self.starts_at_end(axis))
    }

    pub(crate) fn size(&self, axis: Axis) -> Length {
        axis.pick(self.style.get_width(), self.style.get_height())
    }

    pub(crate) fn min_size(&self, axis: Axis) -> Length {
        axis.pick(self.style.get_min_width(), self.style.get_min_height())
    }

    pub(crate) fn max_size(&self, axis: Axis) -> Length {
        axis.pick(self.style.get_max_width(), self.style.get_max_height())
    }

    pub(crate) fn margins(&self, axis: Axis) -> [Length; 2] {
        let lengths = axis.sides(self.style.get_margin(self.direction));
        if self.is_root { [Length::ZERO; 2] } else { lengths }
    }

    pub(crate) fn auto_margins(&self, axis: Axis) -> [bool; 2] {
        self.margins(axis).map(|margin| margin == Length::AUTO)
    }

    /// The insets in a box of `size`. A percentage of an unknown size counts as `auto`.
    pub(crate) fn insets(&self, axis: Axis, size: Pair<Option<f64>>) -> [Option<f64>; 2] {
        axis.sides(self.style.get_inset(self.direction)).map(|inset| self.pixels(inset, size[axis]))
    }

    /// A length in pixels, unless it is a keyword or has a percentage of an unknown `base`.
    pub(crate) fn pixels(&self, length: Length, base: Option<f64>) -> Option<f64> {
        match length.kind() {
            LengthKind::Px(value) => Some(value.into()),
            LengthKind::Percent(value) => Some(limited(f64::from(value) * base? / 100.0)),
            LengthKind::Calc => {
                Some(self.host.definitions().calc(length)?.resolve(base? as f32).into())
            }
            _ => None,
        }
    }

    /// The gap between neighbours on `axis`. A percentage of an unknown `size` is zero.
    pub(crate) fn gap(&self, axis: Axis, size: Option<f64>) -> f64 {
        let gap = axis.pick(self.style.get_column_gap(), self.style.get_row_gap());
        self.pixels(gap, size.or(Some(0.0))).unwrap_or(0.0).max(0.0)
    }

    /// The space that scrollbars ask for on the two sides of `axis`.
    pub(crate) fn scrollbars(&self, axis: Axis) -> [f64; 2] {
        let overflow = axis.pick(self.style.get_overflow_y(), self.style.get_overflow_x());
        let width =
            if overflow == Overflow::Scroll { self.style.get_scrollbar_width() } else { 0.0 };
        let width = self.host.grid().border(width);
        if self.starts_at_end(axis) { [width, 0.0] } else { [0.0, width] }
    }

    /// Whether the box is a *replaced element*.
    pub(crate) fn is_image(&self) -> bool {
        self.style.get_natural_size() != NaturalSize::NONE
    }

    /// The *preferred aspect ratio*, and the box that it is of.
    pub(crate) fn ratio(&self) -> Option<(f64, BoxSizing)> {
        let (stated, natural) =
            (self.style.get_aspect_ratio(), self.style.get_natural_size().ratio());
        match stated.filter(|_| !self.style.get_aspect_ratio_auto()) {
            Some(ratio) => Some((ratio.into(), self.style.get_box_sizing())),
            None => Some((natural.or(stated)?.into(), BoxSizing::ContentBox)),
        }
    }
}
