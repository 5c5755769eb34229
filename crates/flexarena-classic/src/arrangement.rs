//! What flexbox and the other ways to lay out children come to.

use std::rc::Rc;

use crate::absolute::StaticPosition;
use crate::boxes::Node;
use crate::explain::Step;
use crate::geometry::{Pair, Span};
use crate::sizing::Sizer;

/// Where the children of a box go, from the corner of its content box.
#[derive(Default)]
pub(crate) struct Arrangement<'a> {
    pub(crate) in_flow: Vec<Placed<'a>>,
    pub(crate) out_of_flow: Vec<(&'a Node<'a>, StaticPosition)>,
    /// What has decided the box's own tracks, if it has any.
    pub(crate) steps: Vec<Step>,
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
    pub(crate) steps: Vec<Step>,
}
