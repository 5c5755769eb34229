//! One node of a scene.

use flexarena::{Direction, Style};
use flexarena_document::TextId;

pub(crate) struct SceneNode {
    pub(crate) style: Style,
    /// After inheritance, which Taffy and Cephal leave to their host.
    pub(crate) direction: Direction,
    pub(crate) text: Option<TextId>,
    pub(crate) parent: Option<usize>,
    pub(crate) child_count: usize,
    /// Whether `static` and `relative` would differ here. If not, a peer keeps its own default.
    pub(crate) position_matters: bool,
}
