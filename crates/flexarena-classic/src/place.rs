//! The walk from the root down that gives every box its final place, relative to the root.

use flexarena::{AvailableSpace, Position};

use crate::absolute::{Absolute, ContainingBlock, StaticPosition};
use crate::boxes::Node;
use crate::explain::Step;
use crate::flex::Container;
use crate::geometry::{Axis, Pair, Span};
use crate::results::Layouts;
use crate::sizing::{Fill, Sizer, Space};

/// A box that has its size and place.
struct Placed<'a> {
    sizer: Sizer<'a>,
    area: Pair<Span>,
    steps: Vec<Step>,
}

pub(crate) fn place_root<'a>(node: &'a Node<'a>, space: AvailableSpace, layouts: &mut Layouts) {
    let available = Pair { x: space.width().map(f64::from), y: space.height().map(f64::from) };
    let fill = Pair::from_fn(|axis| available[axis].map_or(Fill::Fit, |_| Fill::WeakStretch));
    let sizer = Sizer { node, space: Space { fill, ..Space::within(available) } };
    let area = Pair::from_fn(|axis| Span { start: 0.0, size: sizer.size(axis) });
    let root = Placed { sizer, area, steps: steps_outside_flow(&sizer, Step::Root(available)) };

    let mut pending = vec![(root.padding_box(), root, Pair::default())];
    while let Some((outer_block, parent, origin)) = pending.pop() {
        let node = parent.sizer.node;
        let block = if node.is_containing_block() { parent.padding_box() } else { outer_block };
        let corner = Pair::from_fn(|axis| parent.area[axis].start);
        pending.extend(parent.children(block).into_iter().map(|child| (block, child, corner)));
        layouts.record(node.id, parent.area, origin, parent.steps);
    }
}

impl<'a> Placed<'a> {
    fn padding_box(&self) -> ContainingBlock<'a> {
        let node = self.sizer.node;
        ContainingBlock {
            node,
            area: Pair::from_fn(|axis| self.area[axis].inset(node.borders(axis))),
        }
    }

    fn children(&self, block: ContainingBlock<'a>) -> Vec<Self> {
        let (node, room) = (self.sizer.node, self.sizer.room(Some(self.area.x.size)));
        let content = Pair::from_fn(|axis| self.area[axis].inset(self.sizer.frame(axis)));
        let size = Pair::from_fn(|axis| content[axis].size);
        let container = Container::new(node, room);

        let items = container.arrange(size).map(|item| {
            let position = container.position(&item, size);
            let area = Pair::from_fn(|axis| {
                let shift = relative_shift(&item.sizer, node, axis);
                Span {
                    start: content[axis].start + position[axis] + shift,
                    size: item.size()[axis],
                }
            });
            Self { sizer: item.sizer, area, steps: item.steps }
        });
        let absolutes = node.children.iter().filter(|child| child.is_absolute()).map(|node| {
            let (anchors, cross) = (container.static_anchors(node), container.cross_axis());
            let static_position = StaticPosition { area: content, anchors, cross };
            Self::absolute(&Absolute { node, block, static_position })
        });
        items.chain(absolutes).collect()
    }

    fn absolute(absolute: &Absolute<'a>) -> Self {
        let sizer = absolute.sizer();
        let area = Pair::from_fn(|axis| absolute.span(&sizer, axis));
        let Space { containing_block, available, .. } = sizer.space;
        let steps = steps_outside_flow(&sizer, Step::Absolute { containing_block, available });
        Self { sizer, area, steps }
    }
}

/// How far its insets move an item. Of two opposite ones, that where the parent's text starts wins.
fn relative_shift(item: &Sizer<'_>, parent: &Node<'_>, axis: Axis) -> f64 {
    if item.node.style.get_position() != Position::Relative {
        return 0.0;
    }
    let [forwards, backwards] = item.node.insets(axis, item.space.containing_block);
    let backwards = backwards.map(|inset| -inset);
    let shift =
        if parent.starts_at_end(axis) { backwards.or(forwards) } else { forwards.or(backwards) };
    shift.unwrap_or(0.0)
}

fn steps_outside_flow(sizer: &Sizer<'_>, first: Step) -> Vec<Step> {
    let size = |axis| Step::Size(axis, sizer.decide(axis));
    vec![first, size(Axis::X), size(Axis::Y)]
}
