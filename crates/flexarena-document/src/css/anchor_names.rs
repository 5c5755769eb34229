//! The names of a document's anchors, as numbers that a node's values can hold by copy.

use std::collections::HashMap;

pub(crate) type Name = usize;

#[derive(Default)]
pub(super) struct Names(HashMap<String, Name>);

impl Names {
    pub(super) fn number_of(&mut self, name: String) -> Name {
        let next = self.0.len();
        *self.0.entry(name).or_insert(next)
    }
}
