//! The walk from the root down that gives every box its final place, relative to the root.

use flexarena::{AvailableSpace, Position};

use crate::absolute::{Absolute, ContainingBlock};
use crate::boxes::Node;
use crate::explain::Step;
use crate::geometry::{Axis, Pair, Span};
use crate::mode::Placed;
use crate::results::Layouts;
use crate::sizing::{Fill, Sizer, Space};

/// The containing blocks that a box's positioned descendants would get.
#[derive(Clone, Copy)]
struct Blocks<'a> {
    absolute: ContainingBlock<'a>,
    fixed: ContainingBlock<'a>,
}

pub(crate) fn place_root<'a>(node: &'a Node<'a>, space: AvailableSpace, layouts: &mut Layouts) {
    let available = Pair { x: space.width().map(f64::from), y: space.height().map(f64::from) };
    let fill = Pair::from_fn(|axis| available[axis].map_or(Fill::Fit, |_| Fill::WeakStretch));
    let sizer = Sizer { node, space: Space { fill, ..Space::within(available) } };
    let area = Pair::from_fn(|axis| Span { start: 0.0, size: sizer.size(axis) });
    let root = Placed { sizer, area, steps: steps_outside_flow(&sizer, Step::Root(available)) };

    let blocks = Blocks { absolute: root.padding_box(), fixed: root.padding_box() };
    let mut pending = vec![(blocks, root, Pair::default())];
    while let Some((mut blocks, parent, origin)) = pending.pop() {
        let node = parent.sizer.node;
        if node.is_containing_block() {
            blocks.absolute = parent.padding_box();
        }
        if node.style.get_always_containing_block() {
            blocks.fixed = parent.padding_box();
        }
        let corner = Pair::from_fn(|axis| parent.area[axis].start);
        pending.extend(parent.children(blocks).into_iter().map(|child| (blocks, child, corner)));
        layouts.record(node.id, parent.area, origin, parent.steps);
    }
}

impl<'a> Placed<'a> {
    fn padding_box(&self) -> ContainingBlock<'a> {
        let node = self.sizer.node;
        let gutter = |axis| self.sizer.gutter(axis, self.area[axis].size);
        let area =
            Pair::from_fn(|axis| self.area[axis].inset(node.borders(axis)).inset(gutter(axis)));
        ContainingBlock { node, area }
    }

    fn children(&self, blocks: Blocks<'a>) -> Vec<Self> {
        let (node, room) = (self.sizer.node, self.sizer.room(Some(self.area.x.size)));
        let content = Pair::from_fn(|axis| self.sizer.content_box(axis, self.area[axis]));
        let children = node.mode(room).arrange(Pair::from_fn(|axis| content[axis].size));

        let in_flow = children.in_flow.into_iter().map(|mut child| {
            for axis in [Axis::X, Axis::Y] {
                child.area[axis].start +=
                    content[axis].start + relative_shift(&child.sizer, node, axis);
            }
            child
        });
        let out_of_flow = children.out_of_flow.into_iter().map(|(node, mut static_position)| {
            for axis in [Axis::X, Axis::Y] {
                static_position.area[axis].start += content[axis].start;
            }
            let is_fixed = node.style.get_position() == Position::Fixed;
            let block = if is_fixed { blocks.fixed } else { blocks.absolute };
            Self::absolute(&Absolute { node, block, static_position })
        });
        in_flow.chain(out_of_flow).collect()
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
