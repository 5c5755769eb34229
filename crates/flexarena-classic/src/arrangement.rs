//! What flexbox and the other ways to lay out children come to.

use std::rc::Rc;

use crate::absolute::StaticPosition;
use crate::alignment::SelfAlignment;
use crate::boxes::Node;
use crate::explain::{Offsets, Reason, Step};
use crate::geometry::{Axis, Pair, Span};
use crate::sizing::Sizer;

/// Where the children of a box go, from the corner of its content box.
#[derive(Default)]
pub(crate) struct Arrangement<'a> {
    pub(crate) in_flow: Vec<Placed<'a>>,
    pub(crate) out_of_flow: Vec<(&'a Node<'a>, StaticPosition)>,
    /// What has decided the box's own tracks, if it has any.
    pub(crate) steps: Vec<Step>,
    pub(crate) flex_lines: Vec<Pair<Span>>,
    /// The part of the padding box that an absolute descendant is placed in, if not all of it.
    pub(crate) areas: Option<Rc<dyn Areas + 'a>>,
}

pub(crate) trait Areas {
    /// The containing block of `node`, given the `content_box` and the `padding_box` of this box.
    fn of(&self, node: &Node<'_>, content_box: Pair<Span>, padding_box: Pair<Span>) -> Pair<Span>;
}

/// A box that has its size and place.
pub(crate) struct Placed<'a> {
    pub(crate) sizer: Sizer<'a>,
    /// The border box.
    pub(crate) area: Pair<Span>,
    /// What has decided its size.
    pub(crate) steps: Vec<Step>,
    pub(crate) is_at_automatic_minimum: Pair<bool>,
    /// What has decided its place.
    pub(crate) offsets: Pair<Offsets>,
}

impl<'a> Placed<'a> {
    /// A box whose `sizer` decides both its sizes, after a `first` step. It is yet to be moved to its place.
    pub(crate) fn sized_by(sizer: Sizer<'a>, first: Step) -> Self {
        let sizes = Pair::from_fn(|axis| sizer.decide(axis));
        Self {
            sizer,
            area: Pair::from_fn(|axis| Span { start: 0.0, size: sizes[axis].size() }),
            steps: vec![first, Step::Size(Axis::X, sizes.x), Step::Size(Axis::Y, sizes.y)],
            is_at_automatic_minimum: Pair::from_fn(|axis| sizes[axis].is_automatic_minimum()),
            offsets: Pair::default(),
        }
    }

    /// Moves the box by `offset` from the left or the top of a space that its margin box leaves `free`, and
    /// puts that down to its auto margins or else its `alignment`.
    pub(crate) fn align(&mut self, axis: Axis, alignment: SelfAlignment, offset: f64, free: f64) {
        let (margins, offsets) = (self.sizer.margins(axis), &mut self.offsets[axis]);
        self.area[axis].start += offset + margins[0];
        let distance = offsets.near([offset, free - offset]);
        offsets.add_alignment(
            self.sizer.node.auto_margins(axis),
            alignment.declaration(),
            distance,
            free,
        );
        offsets.add(offsets.near(margins), Reason::Margin);
    }
}
