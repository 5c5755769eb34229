//! Following an automatic minimum size down to the descendant that sets it, for the explanations.
//!
//! The walk that places the boxes passes each box here with its children. So however many boxes are held at
//! their minimums, each child is looked at once.

use std::collections::HashMap;

use flexarena::NodeId;

use crate::arrangement::Placed;
use crate::explain::{Cause, Need, Step};
use crate::geometry::{Axis, Pair, with_tolerance};
use crate::results::Layouts;
use crate::sizing::{Sizer, Space};

#[derive(Default)]
pub(crate) struct Minimums {
    /// The boxes that are held at their automatic minimum.
    held: Vec<(NodeId, Axis)>,
    /// What the content of those needs its size for, and that of the descendants that they lead to.
    contents: HashMap<(NodeId, Axis), Source>,
    /// The children whose content is yet to be looked at, with their least sizes.
    wanted: HashMap<(NodeId, Axis), f64>,
}

#[derive(Clone, Copy)]
enum Source {
    Own(f64, Need),
    /// Most of it is for a child, and for that one's style if there is a need here, or else its content.
    Child(NodeId, Option<(f64, Need)>),
}

impl Minimums {
    pub(crate) fn visit(&mut self, parent: &Placed<'_>, children: &[Placed<'_>]) {
        for axis in [Axis::X, Axis::Y] {
            let key = (parent.sizer.node.id, axis);
            let is_held = parent.is_at_automatic_minimum[axis];
            self.held.extend(is_held.then_some(key));
            if let Some(size) =
                self.wanted.remove(&key).or(is_held.then_some(parent.area[axis].size))
            {
                let source = self.source(parent, children, axis, size);
                self.contents.insert(key, source);
            }
        }
    }

    /// What a box needs its least `size` for.
    fn source(
        &mut self,
        parent: &Placed<'_>,
        children: &[Placed<'_>],
        axis: Axis,
        size: f64,
    ) -> Source {
        let node = parent.sizer.node;
        let content = content_size(parent, axis);
        let in_flow = || children.iter().filter(|child| !child.sizer.node.is_absolute());
        let largest = in_flow()
            .map(|it| (it, least_size(it, axis)))
            .reduce(|a, b| if b.1 > a.1 { b } else { a });
        let need = match largest {
            _ if node.is_image() => Need::Image,
            _ if node.ratio().is_some() && size > with_tolerance(content) => Need::Ratio,
            _ if node.is_measured => Need::Text,
            None => Need::BorderAndPadding,
            Some((child, least)) if 2.0 * least > parent.sizer.inner(axis, content) => {
                let (id, stated) = (child.sizer.node.id, stated_need(child, axis));
                self.wanted.extend(stated.is_none().then_some(((id, axis), least)));
                return Source::Child(id, stated.map(|need| (least, need)));
            }
            Some(_) => Need::Children(in_flow().count()),
        };
        Source::Own(size, need)
    }

    pub(crate) fn explain(&self, layouts: &mut Layouts) {
        for &(held, axis) in &self.held {
            let mut node = held;
            let (size, need) = loop {
                match self.contents[&(node, axis)] {
                    Source::Own(size, need) => break (size, need),
                    Source::Child(child, stated) => {
                        node = child;
                        if let Some(stated) = stated {
                            break stated;
                        }
                    }
                }
            };
            let cause = Cause { descendant: (node != held).then_some(node), size, need };
            layouts.insert_before_position(held, Step::AutomaticMinimum(axis, cause));
        }
    }
}

/// The least size of a box's content, with its border and padding.
fn content_size(placed: &Placed<'_>, axis: Axis) -> f64 {
    match axis {
        Axis::X => placed.sizer.content_widths().min,
        Axis::Y => placed.sizer.without_height().content_height(placed.area.x.size),
    }
}

/// What a box contributes to that of its parent.
fn least_size(placed: &Placed<'_>, axis: Axis) -> f64 {
    match axis {
        Axis::X => {
            Sizer { space: Space::within(Pair::default()), ..placed.sizer }.contributions().min
        }
        Axis::Y => placed.sizer.without_height().size(axis),
    }
}

/// The length in a box's style that sets its least size, if its content does not.
fn stated_need(placed: &Placed<'_>, axis: Axis) -> Option<Need> {
    let node = placed.sizer.node;
    let [size, minimum] = [node.size(axis), node.min_size(axis)];
    let own = node.pixels(size, None);
    match node.pixels(minimum, None) {
        Some(least) if least > own.unwrap_or_else(|| content_size(placed, axis)) => {
            Some(Need::Minimum(minimum))
        }
        _ => own.map(|_| Need::Size(size)),
    }
}
