//! The answers that a node has given about its content.

/// One question and up to two answers to it. The layout rules decide what the numbers mean.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    question: [u32; 3],
    /// NaN until known.
    answers: [f32; 2],
}

impl Entry {
    /// The bits of a NaN, which no question holds.
    const UNASKED: u32 = u32::MAX;
    pub(crate) const EMPTY: Self =
        Self { question: [Self::UNASKED; 3], answers: [f32::from_bits(Self::UNASKED); 2] };

    #[inline]
    pub(crate) fn question(&self) -> Option<[f32; 3]> {
        (self.question[0] != Self::UNASKED).then(|| self.question.map(f32::from_bits))
    }

    #[inline]
    pub(crate) fn asks(&self, question: [f32; 3]) -> bool {
        self.question == question.map(f32::to_bits)
    }

    #[inline]
    pub(crate) fn answer(&self, index: usize) -> Option<f32> {
        Some(self.answers[index]).filter(|answer| !answer.is_nan())
    }

    #[inline]
    pub(crate) fn get(&self, question: [f32; 3], index: usize) -> Option<f32> {
        self.answer(index).filter(|_| self.asks(question))
    }

    /// Stores an answer, and returns whether another question had to make room.
    #[inline]
    #[must_use]
    pub(crate) fn set(&mut self, question: [f32; 3], index: usize, answer: f32) -> bool {
        let is_new = !self.asks(question);
        let evicts = is_new && self.question().is_some();
        if is_new {
            *self = Self { question: question.map(f32::to_bits), ..Self::EMPTY };
        }
        self.answers[index] = answer;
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
