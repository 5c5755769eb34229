//! The sizes that a host's measurer gave a leaf, which a document has in place of a font.

use flexarena::{Baseline, Constraint, Size};

/// The `sizes` and the `baselines` of a node.
#[derive(Clone, Debug, Default)]
pub(crate) struct Recorded {
    /// From the narrowest to the widest. There is one at least.
    pub(crate) sizes: Vec<RecordedSize>,
    /// The first from the top, and the last from the bottom.
    pub(crate) baselines: [Option<f32>; 2],
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RecordedSize {
    /// The least limit on the width that it holds for.
    pub(crate) from: f32,
    /// `None` if the content is as wide as the limit.
    pub(crate) width: Option<f32>,
    pub(crate) height: f32,
}

impl Recorded {
    /// Out of line, since the benchmarks time the monospace text that this is an alternative to.
    #[inline(never)]
    pub(crate) fn size(&self, width: Constraint) -> Size {
        let limit = width.limit();
        let index = self.sizes.partition_point(|size| size.from <= limit).saturating_sub(1);
        let RecordedSize { from, width, height } = self.sizes[index];
        Size::new(width.unwrap_or(if limit.is_finite() { limit } else { from }), height)
    }

    pub(crate) fn baseline(&self, width: f32, which: Baseline) -> Option<f32> {
        match which {
            Baseline::Last => {
                Some(self.size(Constraint::AtMost(width)).height - self.baselines[1]?)
            }
            _ => self.baselines[0],
        }
    }
}
