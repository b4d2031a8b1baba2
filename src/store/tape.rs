//! A slice that grows at both ends.
//!
//! `VecDeque` wraps around, where kernels need one slice, and doubles, where the memory bound
//! allows only a little slack.

use crate::Step;
use std::ops::{Deref, DerefMut};

#[derive(Clone, Debug)]
pub(crate) struct Tape<T> {
    items: Vec<T>,
    start: usize,
}

impl<T: Copy> Tape<T> {
    fn slack(&self) -> usize {
        self.len() / 8 + 16
    }

    #[inline]
    pub(crate) fn push(&mut self, item: T) {
        if self.items.len() == self.items.capacity() {
            self.items.reserve_exact(self.slack());
        }
        self.items.push(item);
    }

    pub(crate) fn push_front(&mut self, item: T) {
        if self.start == 0 {
            self.start = self.slack();
            let mut items = Vec::with_capacity(self.start + self.items.len());
            items.resize(self.start, item);
            items.extend_from_slice(&self.items);
            self.items = items;
        }
        self.start -= 1;
        self.items[self.start] = item;
    }

    pub(crate) fn push_at(&mut self, step: Step, item: T) {
        if step.prepends() { self.push_front(item) } else { self.push(item) }
    }

    /// Keeps the first `length` items. It gives memory back too, so that K's space follows Δ down.
    #[inline]
    pub(crate) fn truncate(&mut self, length: usize) {
        self.items.truncate(self.start + length);
        if self.items.capacity() > 2 * self.items.len() + 64 {
            self.items.shrink_to_fit();
        }
    }

    pub(crate) fn insert(&mut self, index: usize, item: T) {
        let length = self.len();
        self.push(item);
        self.copy_within(index..length, index + 1);
        self[index] = item;
    }

    pub(crate) fn remove(&mut self, index: usize) {
        self.copy_within(index + 1.., index);
        self.truncate(self.len() - 1);
    }
}

impl<T> From<Vec<T>> for Tape<T> {
    fn from(items: Vec<T>) -> Self {
        Tape { items, start: 0 }
    }
}

impl<T> Deref for Tape<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.items[self.start..]
    }
}

impl<T> DerefMut for Tape<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items[self.start..]
    }
}
