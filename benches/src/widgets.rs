//! The walk that a host writes for an engine that only gives boxes relative to their parents.
//!
//! It goes down the host's own tree, since Yoga's bindings cannot go down Yoga's, and asks the
//! engine for nothing but each box.

use std::iter::successors;

use flexarena::{Display, Edges, Overflow, Point, Rect};

use crate::scene_node::SceneNode;
use crate::visible::{VisibleBox, has_area, intersection};

/// What a host knows about its nodes without asking the engine, in the document's order.
pub(crate) struct Widgets(Vec<Widget>);

struct Widget {
    /// The index after its last descendant.
    end: usize,
    clips: [bool; 2],
    border: Edges,
}

impl Widgets {
    pub(crate) fn new(nodes: &[SceneNode]) -> Self {
        let widget = |(node, end): (&SceneNode, usize)| Widget {
            end,
            clips: clipped_axes(node),
            border: node.style.get_border(node.direction),
        };
        let mut widgets: Vec<_> = nodes.iter().zip(1..).map(widget).collect();
        for (index, node) in nodes.iter().enumerate().rev() {
            if let Some(parent) = node.parent {
                widgets[parent].end = widgets[parent].end.max(widgets[index].end);
            }
        }
        Self(widgets)
    }

    #[inline]
    pub(crate) fn children(&self, index: usize) -> impl Iterator<Item = usize> {
        let end = self.0[index].end;
        let if_inside = move |child: usize| (child < end).then_some(child);
        successors(if_inside(index + 1), move |&child| if_inside(self.0[child].end))
    }

    /// The indices of a node and its descendants.
    #[cfg(feature = "leaderboard-peers")]
    pub(crate) fn subtree(&self, index: usize) -> std::ops::Range<usize> {
        index..self.0[index].end
    }

    /// Visits the visible boxes from back to front. `rect_of` takes a node's index.
    pub(crate) fn visible_boxes(
        &self,
        rect_of: impl Fn(usize) -> Rect,
        mut visit: impl FnMut(VisibleBox),
    ) {
        self.descend(0, Point::ZERO, rect_of(0), &rect_of, &mut visit);
    }

    fn descend(
        &self,
        index: usize,
        origin: Point,
        clip: Rect,
        rect_of: &impl Fn(usize) -> Rect,
        visit: &mut impl FnMut(VisibleBox),
    ) {
        let (widget, rect) = (&self.0[index], rect_of(index).translate(origin));
        if let Some(visible) = VisibleBox::new(rect, clip) {
            visit(visible);
        }
        // Children may stick out of a box that is out of sight, so only a clip rules them out.
        let clip = widget.content_clip(rect, clip);
        if has_area(clip) {
            for child in self.children(index) {
                self.descend(child, rect.origin(), clip, rect_of, visit);
            }
        }
    }
}

impl Widget {
    #[inline]
    fn content_clip(&self, rect: Rect, outer: Rect) -> Rect {
        if self.clips == [false; 2] {
            return outer;
        }
        let inner = intersection(rect.inset(self.border), outer);
        let [across, down] = self.clips.map(|clips| if clips { inner } else { outer });
        Rect::new(across.x, down.y, across.width, down.height)
    }
}

/// Whether a node cuts its content off, horizontally and vertically.
pub(crate) fn clipped_axes(SceneNode { style, .. }: &SceneNode) -> [bool; 2] {
    let overflows = [style.get_overflow_x(), style.get_overflow_y()];
    let scrolls = overflows.iter().any(|it| matches!(it, Overflow::Hidden | Overflow::Scroll));
    match style.get_display() {
        // Its box is empty, so this ends the walk there.
        Display::None => [true; 2],
        Display::Contents => [false; 2],
        _ => overflows.map(|overflow| scrolls || overflow == Overflow::Clip),
    }
}
