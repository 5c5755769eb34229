//! What layout asks of the caller's tree and measurer, as one interface that has no type parameters.

use flexarena::{Baseline, Constraint, Definitions, Error, NodeId, Style};

use crate::geometry::Pair;
use crate::pixels::PixelGrid;

pub(crate) trait Host {
    fn style(&self, id: NodeId) -> Result<Style, Error>;
    fn grid(&self) -> PixelGrid;
    fn definitions(&self) -> &Definitions;
    fn children(&self, id: NodeId) -> Result<Vec<NodeId>, Error>;
    fn is_measured(&self, id: NodeId) -> Result<bool, Error>;
    fn measure(&self, id: NodeId, width: Constraint) -> Pair;
    fn baseline(&self, id: NodeId, content: Pair, which: Baseline) -> Option<f64>;
}
