//! Remembering a node's answers for the length of one layout.
//!
//! A box is sized several times over, once for each ancestor that measures it, so without this the
//! time would double with each level. It can double all the same if the questions really differ, as
//! under many nested aspect ratios with percent heights and baselines. A [`Budget`] stops that.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use flexarena::NodeId;

use crate::error::Error;
use crate::geometry::MinMax;
use crate::margins::InnerMargins;

/// The most answers of one kind that a node gives. An ordinary tree needs a few a level.
const MOST_ANSWERS: usize = 10_000;

/// Notes the first node to be asked too much, after which no more work is done.
#[derive(Default)]
pub(crate) struct Budget(Cell<Option<Error>>);

impl Budget {
    pub(crate) fn check(&self) -> Result<(), Error> {
        self.0.get().map_or(Ok(()), Err)
    }

    pub(crate) fn give_up(&self, error: Error) {
        self.0.set(self.0.get().or(Some(error)));
    }
}

#[derive(Default)]
pub(crate) struct Memos {
    pub(crate) widths: Memo<MinMax>,
    pub(crate) heights: Memo<f64>,
    pub(crate) margins: Memo<InnerMargins>,
    /// The first, then the last.
    pub(crate) baselines: [Memo<Option<f64>>; 2],
}

/// Answers to questions that consist of numbers.
#[derive(Default)]
pub(crate) struct Memo<Answer>(RefCell<HashMap<Vec<Option<u64>>, Answer>>);

impl<Answer: Copy + Default> Memo<Answer> {
    pub(crate) fn recall(
        &self,
        node: NodeId,
        budget: &Budget,
        question: Vec<Option<f64>>,
        work_out: impl FnOnce() -> Answer,
    ) -> Answer {
        let question: Vec<_> =
            question.into_iter().map(|number| number.map(f64::to_bits)).collect();
        if let Some(&answer) = self.0.borrow().get(&question) {
            return answer;
        }
        if self.0.borrow().len() == MOST_ANSWERS {
            budget.give_up(Error::TooComplex { node, limit: MOST_ANSWERS });
        }
        if budget.check().is_err() {
            return Answer::default();
        }
        let answer = work_out();
        self.0.borrow_mut().insert(question, answer);
        answer
    }
}
