//! The answers that a node has given about its content.

/// Five numbers: a question of the first `Q`, and its answers in the rest. The layout rules decide
/// what they mean.
#[derive(Clone, Copy)]
pub(crate) struct Entry([u32; 5]);

impl Entry {
    /// The bits of a NaN, which no question or answer holds.
    const UNKNOWN: u32 = u32::MAX;
    pub(crate) const EMPTY: Self = Self([Self::UNKNOWN; 5]);

    #[inline]
    pub(crate) fn question<const Q: usize>(&self) -> Option<[f32; Q]> {
        (self.0[0] != Self::UNKNOWN)
            .then(|| core::array::from_fn(|index| f32::from_bits(self.0[index])))
    }

    #[inline]
    pub(crate) fn asks<const Q: usize>(&self, question: [f32; Q]) -> bool {
        question.iter().zip(self.0).all(|(number, bits)| number.to_bits() == bits)
    }

    #[inline]
    pub(crate) fn get<const Q: usize>(&self, question: [f32; Q], index: usize) -> Option<f32> {
        let answer = self.0[Q + index];
        (answer != Self::UNKNOWN && self.asks(question)).then(|| f32::from_bits(answer))
    }

    /// Stores an answer, and returns whether another question had to make room.
    #[inline]
    #[must_use]
    pub(crate) fn set<const Q: usize>(
        &mut self,
        question: [f32; Q],
        index: usize,
        answer: f32,
    ) -> bool {
        let evicts = !self.asks(question) && self.0[0] != Self::UNKNOWN;
        if evicts {
            *self = Self::EMPTY;
        }
        self.0[..Q].copy_from_slice(&question.map(f32::to_bits));
        self.0[Q + index] = answer.to_bits();
        evicts
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Cache {
    pub(crate) entries: [Entry; 3],
}

impl Cache {
    pub(crate) const EMPTY: Self = Self { entries: [Entry::EMPTY; 3] };
}
