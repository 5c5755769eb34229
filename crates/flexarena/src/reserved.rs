//! A list whose spare room matters.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

/// A `Vec` whose clone has the same capacity, as layout counts on the room that was reserved.
pub(crate) struct Reserved<T>(Vec<T>);

impl<T> Reserved<T> {
    pub(crate) const fn new() -> Self {
        Self(Vec::new())
    }

    /// Makes room for `total` values in all.
    pub(crate) fn try_hold(&mut self, total: usize) -> Option<()> {
        self.0.try_reserve_exact(total.saturating_sub(self.0.len())).ok()
    }

    /// Drops the values and the room beyond a `total`.
    pub(crate) fn cut_to(&mut self, total: usize) {
        self.0.truncate(total);
        self.0.shrink_to(total);
    }

    /// [`Self::fill_to`], after making room.
    pub(crate) fn try_fill_to(&mut self, total: usize, value: T) -> Option<()>
    where
        T: Clone,
    {
        self.try_hold(total)?;
        self.fill_to(total, value);
        Some(())
    }

    /// Adds copies of `value` until there are `total` values.
    pub(crate) fn fill_to(&mut self, total: usize, value: T)
    where
        T: Clone,
    {
        self.0.extend((self.0.len()..total).map(|_| value.clone()));
    }
}

impl<T> Default for Reserved<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Clone> Clone for Reserved<T> {
    fn clone(&self) -> Self {
        let mut list = Vec::with_capacity(self.0.capacity());
        list.extend_from_slice(&self.0);
        Self(list)
    }
}

impl<T> Deref for Reserved<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for Reserved<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}
