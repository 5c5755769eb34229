//! The layout pass.
#![allow(dead_code, unused_variables)]

mod rounding;

use alloc::vec::Vec;

pub use rounding::Rounding;

use crate::arena::{Arena, LineStack, NodeId};
use crate::geometry::Size;
use crate::measure::{Baseline, Constraints};

/// Whose layout algorithm a tree follows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rules {
    /// The browser's.
    #[default]
    Css,
    /// Yoga's, for interfaces that were written against it.
    #[cfg(feature = "yoga")]
    Yoga,
    /// Yoga's, but free space is shared out in rounds until none is left, as in the browser.
    #[cfg(feature = "yoga")]
    YogaIterative,
}

pub(crate) trait Content {
    fn measure(&mut self, id: NodeId, constraints: Constraints) -> Size;
    fn baseline(&mut self, id: NodeId, size: Size, which: Baseline) -> Option<f32>;
}

pub(crate) struct Pass<'a> {
    pub(crate) arena: &'a mut Arena,
    pub(crate) lines: LineStack<'a>,
    pub(crate) content: &'a mut dyn Content,
    pub(crate) changed: &'a mut Vec<NodeId>,
    pub(crate) rounding: Rounding,
    pub(crate) rules: Rules,
}

impl Pass<'_> {
    pub(crate) fn lay_out(&mut self, root: NodeId, width: Option<f32>, height: Option<f32>) {}
    pub(crate) fn placed_baseline(&mut self, id: NodeId, which: Baseline) -> Option<f32> {
        None
    }
}
