//! Vertical margins that collapse.

/// Margins that have collapsed: the largest of them, less the most negative.
#[derive(Clone, Copy, Default)]
pub(crate) struct MarginStrut {
    positive: f64,
    negative: f64,
}

impl MarginStrut {
    pub(crate) fn of(margin: f64) -> Self {
        Self { positive: margin.max(0.0), negative: margin.min(0.0) }
    }

    pub(crate) fn with(self, other: Self) -> Self {
        Self {
            positive: self.positive.max(other.positive),
            negative: self.negative.min(other.negative),
        }
    }

    pub(crate) fn size(self) -> f64 {
        self.positive + self.negative
    }
}

/// The margins that come out at the open sides of a block.
#[derive(Clone, Copy, Default)]
pub(crate) struct InnerMargins {
    pub(crate) top: MarginStrut,
    pub(crate) bottom: MarginStrut,
    /// Whether something inside keeps the two apart.
    pub(crate) is_solid: bool,
}
