//! The answers that a node has given about its content.

/// Five numbers: a question of the first `Q`, and its answers in the rest. The layout rules decide
/// what they mean.
///
/// A question of one or two numbers leaves the last two spare, for answers that need no question
/// and so are never evicted.
#[derive(Clone, Copy)]
pub(crate) struct Entry([u32; 5]);

impl Entry {
    /// The bits of a NaN, which no question or answer holds.
    const UNKNOWN: u32 = u32::MAX;
    const FIRST_SPARE: usize = 3;
    pub(crate) const EMPTY: Self = Self([Self::UNKNOWN; 5]);

    #[inline]
    pub(crate) fn question<const Q: usize>(&self) -> Option<[f32; Q]> {
        (self.0[0] != Self::UNKNOWN)
            .then(|| core::array::from_fn(|index| f32::from_bits(self.0[index])))
    }

    #[cfg_attr(for_size, inline(never))]
    #[cfg_attr(for_speed, inline)]
    pub(crate) fn asks<const Q: usize>(&self, question: [f32; Q]) -> bool {
        question.iter().zip(&self.0).all(|(number, &bits)| number.to_bits() == bits)
    }

    #[inline]
    pub(crate) fn get<const Q: usize>(&self, question: [f32; Q], index: usize) -> Option<f32> {
        let answer = self.0[Q + index];
        (answer != Self::UNKNOWN && self.asks(question)).then(|| f32::from_bits(answer))
    }

    /// Stores an answer, and returns whether another question had to make room.
    #[cfg_attr(for_speed, inline)]
    #[must_use]
    pub(crate) fn set<const Q: usize>(
        &mut self,
        question: [f32; Q],
        index: usize,
        answer: f32,
    ) -> bool {
        let evicts = !self.asks(question) && self.0[0] != Self::UNKNOWN;
        if evicts {
            let end = if Q < Self::FIRST_SPARE { Self::FIRST_SPARE } else { self.0.len() };
            self.0[..end].fill(Self::UNKNOWN);
        }
        self.0[..Q].copy_from_slice(&question.map(f32::to_bits));
        self.0[Q + index] = answer.to_bits();
        evicts
    }

    #[inline]
    pub(crate) fn spare(&self, index: usize) -> Option<f32> {
        self.get([], Self::FIRST_SPARE + index)
    }

    #[inline]
    pub(crate) fn set_spare(&mut self, index: usize, answer: f32) {
        self.0[Self::FIRST_SPARE + index] = answer.to_bits();
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Cache {
    pub(crate) entries: [Entry; 3],
    /// What a block's answer about its height has no room for in its entry.
    #[cfg(feature = "block")]
    pub(crate) annex: [f32; 2],
}

impl Cache {
    pub(crate) const EMPTY: Self = Self {
        entries: [Entry::EMPTY; 3],
        #[cfg(feature = "block")]
        annex: [0.0; 2],
    };
}
