//! The walk from the root down that gives every box its final place, relative to the root.

use std::rc::Rc;

use flexarena::{AvailableSpace, Position};

use crate::absolute::{Absolute, ContainingBlock};
use crate::arrangement::{Areas, Arrangement, Placed};
use crate::boxes::Node;
use crate::explain::{self, Reason, Step};
use crate::geometry::{Axis, Pair, Span};
use crate::minimums::Minimums;
use crate::modes;
use crate::results::Layouts;
use crate::sizing::{Fill, Sizer, Space};

/// A box that holds absolute or fixed descendants.
#[derive(Clone)]
struct Holder<'a> {
    block: ContainingBlock<'a>,
    content_box: Pair<Span>,
    areas: Option<Rc<dyn Areas + 'a>>,
}

/// The nearest of each kind.
#[derive(Clone, Default)]
struct Holders<'a> {
    of_absolute: Option<Holder<'a>>,
    of_fixed: Option<Holder<'a>>,
}

pub(crate) fn place_root<'a>(node: &'a Node<'a>, space: AvailableSpace, layouts: &mut Layouts) {
    let available = Pair { x: space.width().map(f64::from), y: space.height().map(f64::from) };
    let fill = Pair::from_fn(|axis| available[axis].map_or(Fill::Fit, |_| Fill::WeakStretch));
    let sizer = Sizer { node, space: Space { fill, ..Space::within(available) } };
    let root = Placed::sized_by(sizer, Step::Root(available));

    let mut minimums = Minimums::default();
    let mut pending = vec![(Holders::default(), root, Pair::default())];
    while let Some((mut holders, mut parent, origin)) = pending.pop() {
        let corner = Pair::from_fn(|axis| parent.area[axis].start);
        let (children, flex_lines) = parent.children(&mut holders);
        minimums.visit(&parent, &children);
        pending.extend(children.into_iter().map(|child| (holders.clone(), child, corner)));
        layouts.record(
            parent.sizer.node.id,
            parent.area,
            origin,
            &flex_lines,
            parent.into_steps(origin),
        );
    }
    minimums.explain(layouts);
}

impl<'a> Placed<'a> {
    /// All of its explanation, in a parent whose corner is at `origin`.
    fn into_steps(self, origin: Pair) -> Vec<Step> {
        let Self { sizer, area, mut steps, offsets: Pair { x, y }, .. } = self;
        if !sizer.node.is_root {
            steps.reserve_exact(2);
            for (axis, offsets) in [(Axis::X, x), (Axis::Y, y)] {
                steps.push(Step::Position(explain::Position {
                    axis,
                    start: area[axis].start - origin[axis],
                    offsets,
                }));
            }
        }
        steps
    }

    fn padding_box(&self) -> ContainingBlock<'a> {
        let node = self.sizer.node;
        let gutter = |axis| self.sizer.gutter(axis, self.area[axis].size);
        let area = Pair::from_fn(|axis| {
            self.area[axis].inset(self.sizer.borders(axis)).inset(gutter(axis))
        });
        ContainingBlock { node, padding_box: area, area }
    }

    /// Places the children and any flex lines, and adds this box to the `holders` if it is one.
    fn children(&mut self, holders: &mut Holders<'a>) -> (Vec<Self>, Vec<Pair<Span>>) {
        let (node, room) = (self.sizer.node, self.sizer.room(Some(self.area.x.size)));
        let content_box = Pair::from_fn(|axis| self.sizer.content_box(axis, self.area[axis]));
        let Arrangement { mut in_flow, out_of_flow, steps, mut flex_lines, areas } =
            modes::arrange(node, room, Pair::from_fn(|axis| content_box[axis].size));
        self.steps.extend(steps);

        let holder = Holder { block: self.padding_box(), content_box, areas };
        if node.is_containing_block() {
            holders.of_absolute = Some(holder.clone());
        }
        if node.is_root || node.style.get_always_containing_block() {
            holders.of_fixed = Some(holder);
        }

        for axis in [Axis::X, Axis::Y] {
            let frame = content_box[axis].distances_within(self.area[axis]);
            for Self { sizer, area, offsets, .. } in &mut in_flow {
                let (shift, offsets) = (relative_shift(sizer, node, axis), &mut offsets[axis]);
                area[axis].start += content_box[axis].start + shift;
                offsets.add_first(offsets.near(frame), Reason::ParentFrame);
                offsets.add(offsets.near([shift, -shift]), Reason::Relative);
            }
            flex_lines.iter_mut().for_each(|line| line[axis].start += content_box[axis].start);
        }
        let out_of_flow = out_of_flow.into_iter().filter_map(|(child, mut static_position)| {
            let is_fixed = child.style.get_position() == Position::Fixed;
            let holder =
                if is_fixed { &holders.of_fixed } else { &holders.of_absolute }.as_ref()?;
            let mut block = holder.block;
            for axis in [Axis::X, Axis::Y] {
                static_position.area[axis].start += content_box[axis].start;
            }
            if let Some(areas) = &holder.areas {
                block.area = areas.of(child, holder.content_box, block.area);
                // A grid aligns its own child in that child's area.
                if block.node.id == node.id {
                    static_position.area = block.area;
                }
            }
            Some(Self::absolute(&Absolute { node: child, block, static_position }, self.area))
        });
        (in_flow.into_iter().chain(out_of_flow).collect(), flex_lines)
    }

    fn absolute(absolute: &Absolute<'a>, parent: Pair<Span>) -> Self {
        let sizer = absolute.sizer();
        let Space { containing_block, available, .. } = sizer.space;
        let area = Pair::from_fn(|axis| absolute.span(&sizer, axis));
        let offsets =
            Pair::from_fn(|axis| absolute.offsets(&sizer, axis, area[axis], parent[axis]));
        Self {
            area,
            offsets,
            ..Self::sized_by(sizer, Step::Absolute { containing_block, available })
        }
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
