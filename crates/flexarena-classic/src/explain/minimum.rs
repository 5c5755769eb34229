//! What in a box's content has set its automatic minimum size.

use flexarena::{Length, NodeId};

use super::words::{Names, Px, count, dimension, text};
use crate::geometry::Axis;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cause {
    /// `None` for the box itself.
    pub(crate) descendant: Option<NodeId>,
    /// The least size of that one's border box.
    pub(crate) size: f64,
    pub(crate) need: Need,
}

/// What a box needs its least size for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Need {
    Size(Length),
    Minimum(Length),
    Image,
    Ratio,
    Text,
    /// So many children, of which none takes most of it.
    Children(usize),
    BorderAndPadding,
}

impl Cause {
    pub(super) fn describe(self, axis: Axis, names: Names<'_>) -> String {
        let dimension = dimension(axis);
        let need = match self.need {
            Need::Size(length) => format!("{dimension}: {}", text(length)),
            Need::Minimum(length) => format!("min-{dimension}: {}", text(length)),
            Need::Image => "its image".into(),
            Need::Ratio => "its aspect ratio".into(),
            Need::Text => axis.pick("its longest word", "its lines of text").into(),
            Need::Children(number) => format!("its {}", count(number, ["child", "children"])),
            Need::BorderAndPadding => "its border and padding".into(),
        };
        format!(
            "automatic minimum: {} needs {} for {need}; min-{dimension}: 0 here lifts the minimum",
            self.descendant.map_or("it".into(), names),
            Px(self.size)
        )
    }
}
