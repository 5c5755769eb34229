//! What stands in for the table of definitions when no feature has any.

use crate::style::Style;

#[derive(Clone)]
pub(crate) struct Definitions;

impl Definitions {
    pub(crate) const fn new() -> Self {
        Self
    }

    pub(crate) fn covers(&self, _: &Style) -> bool {
        true
    }

    pub(crate) fn count_user(&mut self, _: &Style, _is_gained: bool) {}

    pub(crate) fn shrink_to_fit(&mut self) {}

    pub(crate) fn release_all(&mut self) {}

    pub(crate) fn end_epoch(&mut self) {}
}
