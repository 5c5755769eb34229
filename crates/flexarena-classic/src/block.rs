//! Block layout (CSS 2, sections 8.3.1, 10.3.3 and 10.6.3): boxes stacked from the top.
//!
//! Vertical margins that touch *collapse* into one. They touch between siblings, through an empty
//! box, and through a side of their parent that is [open](Room::is_open).

use flexarena::{Align, Baseline, Justify, Safety};

use crate::absolute::StaticPosition;
use crate::alignment::SelfAlignment;
use crate::arrangement::{Arrangement, Placed};
use crate::boxes::Node;
use crate::content::{Content, Room};
use crate::explain::{Declaration, Reason, Step};
use crate::geometry::{Anchor, Axis::X, Axis::Y, MinMax, Pair, Span};
use crate::margins::{InnerMargins, MarginStrut};
use crate::sizing::{Fill, Sizer, Space};

pub(crate) struct Block<'a> {
    node: &'a Node<'a>,
    room: Room,
}

/// The children, one below the other.
struct Stack<'a> {
    children: Arrangement<'a>,
    height: f64,
    margins: InnerMargins,
}

impl<'a> Block<'a> {
    pub(crate) fn new(node: &'a Node<'a>, room: Room) -> Self {
        Self { node, room }
    }

    pub(crate) fn arrange(&self, size: Pair) -> Arrangement<'a> {
        let Stack { mut children, height, .. } = self.stack();
        let offset = self.content_offset(size.y - height);
        let declaration =
            Declaration::of_content("align-content", self.node.style.get_align_content());
        for child in &mut children.in_flow {
            child.area.y.start += offset;
            child.offsets.y.add_first(offset, Reason::Aligned(declaration, size.y - height));
        }
        children.out_of_flow.iter_mut().for_each(|(_, position)| position.area.y.start += offset);
        children
    }

    fn stack(&self) -> Stack<'a> {
        let [is_top_open, is_bottom_open] = self.room.is_open;
        let mut children = Arrangement::default();
        let mut margins = InnerMargins { is_solid: !is_top_open, ..InnerMargins::default() };
        // The bottom of the last solid child, and the margins since.
        let (mut bottom, mut pending) = (0.0, MarginStrut::default());
        for child in &self.node.children {
            let below =
                |pending: MarginStrut| if margins.is_solid { bottom + pending.size() } else { 0.0 };
            if child.is_absolute() {
                children.out_of_flow.push((child, self.static_position(child, below(pending))));
                continue;
            }
            let sizer = self.offer(child);
            let own = outer_margins(&sizer);
            pending = pending.with(own.top);
            let mut placed = self.place(sizer, below(pending), margins.is_solid.then_some(pending));
            placed
                .offsets
                .y
                .add_first(bottom, Reason::After(children.in_flow.len(), ["box", "boxes"]));
            if own.is_solid {
                if !std::mem::replace(&mut margins.is_solid, true) {
                    margins.top = pending;
                }
                (bottom, pending) = (placed.area.y.end(), MarginStrut::default());
            }
            pending = pending.with(own.bottom);
            children.in_flow.push(placed);
        }
        match (margins.is_solid, is_bottom_open) {
            (false, _) => margins.top = pending,
            (true, true) => margins.bottom = pending,
            (true, false) => bottom += pending.size(),
        }
        Stack { children, height: bottom.max(0.0), margins }
    }

    fn offer(&self, node: &'a Node<'a>) -> Sizer<'a> {
        let mut space = Space::within(self.room.size);
        (space.is_in_block, space.ignores_margins) = (true, self.room.is_open);
        space.fill.x = match SelfAlignment::of(node, X, Some(self.node)).value {
            _ if self.room.size.x.is_none() => Fill::Fit,
            Align::Normal => Fill::WeakStretch,
            Align::Stretch => Fill::Stretch,
            _ => Fill::Fit,
        };
        Sizer { node, space }
    }

    /// Puts a child at `top`, which is below `margins` unless those are outside this block.
    fn place(&self, sizer: Sizer<'a>, top: f64, margins: Option<MarginStrut>) -> Placed<'a> {
        let (own, collapsed) = (sizer.margins(Y)[0], margins.map(MarginStrut::size));
        let mut placed = Placed::sized_by(sizer, Step::InBlock { own, collapsed });
        placed.area.y.start = top;
        let reason = if collapsed == Some(own) { Reason::Margin } else { Reason::CollapsedMargins };
        placed.offsets.y.add(collapsed.unwrap_or(0.0), reason);

        let free = self.room.size.x.unwrap_or(0.0) - placed.area.x.size - sizer.margin_sum(X);
        let mut alignment = SelfAlignment::of(sizer.node, X, Some(self.node));
        if alignment.value == Align::LastBaseline {
            alignment.value = Align::Start;
        }
        placed.offsets.x.is_from_end = self.node.starts_at_end(X);
        placed.align(X, alignment, alignment.offset(sizer.node, X, self.node, free), free);
        placed
    }

    /// An absolute child is aligned on the line where a box in the flow would start.
    fn static_position(&self, child: &Node<'_>, top: f64) -> StaticPosition {
        let x = Span { start: 0.0, size: self.room.size.x.unwrap_or(0.0) };
        let alignment = Pair {
            x: SelfAlignment::of(child, X, Some(self.node)),
            y: SelfAlignment::of(child, Y, None),
        };
        StaticPosition {
            area: Pair { x, y: Span { start: top, size: 0.0 } },
            anchors: Pair::from_fn(|axis| alignment[axis].anchor(child, axis, self.node)),
            is_safe: Pair::from_fn(|axis| {
                SelfAlignment::of(child, axis, None).safety == Safety::Safe
            }),
        }
    }

    /// How far `align-content` moves the children down. Unless it says `unsafe`, they never go up.
    fn content_offset(&self, free: f64) -> f64 {
        let may_overflow = self.node.style.get_align_content_safety() == Safety::Unsafe;
        let (anchor, may_overflow) = match self.node.style.get_align_content() {
            Justify::Center => (Anchor::Center, may_overflow),
            Justify::End | Justify::FlexEnd => (Anchor::End, may_overflow),
            Justify::SpaceAround | Justify::SpaceEvenly => (Anchor::Center, false),
            _ => (Anchor::Start, false),
        };
        anchor.offset(if may_overflow { free } else { free.max(0.0) })
    }
}

/// The top and the bottom margin of a child, with all that collapses with them inside it.
fn outer_margins(child: &Sizer<'_>) -> InnerMargins {
    let [top, bottom] = child.margins(Y).map(MarginStrut::of);
    if child.open_sides() == [false; 2] {
        return InnerMargins { top, bottom, is_solid: true };
    }
    let (width, height) = (child.size(X), child.size(Y));
    let room = child.room(Some(width));
    let inner = child.node.inner_margins(room);
    // A height that is not the content's parts the last child's margin from the box's own.
    let is_parted = room.size.y.is_some() || (height - child.content_height(width)).abs() > 0.001;
    InnerMargins {
        top: top.with(inner.top),
        bottom: if is_parted { bottom } else { bottom.with(inner.bottom) },
        is_solid: inner.is_solid || height > 0.0,
    }
}

impl Content for Block<'_> {
    fn content_widths(&self) -> MinMax {
        self.node.in_flow().map(|child| self.offer(child)).fold(
            MinMax::default(),
            |widest, child| {
                let outer = child.contributions().map(|width| width + child.margin_sum(X));
                MinMax { min: widest.min.max(outer.min), max: widest.max.max(outer.max) }
            },
        )
    }

    fn content_height(&self) -> f64 {
        self.stack().height
    }

    /// That of the first or the last child that has one.
    fn baseline(&self, size: Pair, which: Baseline) -> Option<f64> {
        let children = self.arrange(size).in_flow;
        let of = |child: &Placed<'_>| Some(child.area.y.start + child.sizer.real_baseline(which)?);
        if which == Baseline::First {
            children.iter().find_map(of)
        } else {
            children.iter().rev().find_map(of)
        }
    }

    fn inner_margins(&self) -> InnerMargins {
        self.stack().margins
    }
}
