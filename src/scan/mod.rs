//! The paper's scans, reporting to an observer.
//!
//! Each splits a [`Line`] into runs that begin at a match, and passes each run to one backward
//! scan. That picks up the run's first pivot, swaps it at every new extreme, and sets down what
//! it then carries just past the run:
//!
//! ```text
//! position   3*  4   5   6             3*  4   5   6       * match; the minimum is carried
//! value      2   1   3   .     ->      .   2   3   1
//! ```
//!
//! K's runs are consecutive pivots ([`consecutive`]); J's and L's reach from one match to the
//! next ([`between_matches`]).

pub(crate) mod between_matches;
pub(crate) mod consecutive;

use crate::store::Line;
use crate::{Event, Matrix, Observer, Pivot, Step};
use std::ops::Range;

/// How a line's positions and values read as pivots.
pub(crate) struct Chart<'a> {
    pub(crate) step: Step,
    /// The matrix whose step indices and density change are reported.
    pub(crate) matrix: Matrix,
    /// The first and last possible positions.
    pub(crate) span: (i32, i32),
    pub(crate) pivot: &'a dyn Fn(i32, i32) -> Pivot,
    /// What a value becomes when it is carried off the end, if the structure keeps it.
    pub(crate) exit: &'a dyn Fn(i32) -> Option<Pivot>,
}

/// The observer of a scan that nobody watches.
pub(crate) struct Unobserved;

impl Observer for Unobserved {}

pub(crate) struct Scan<'a> {
    pub(crate) line: &'a mut Line,
    pub(crate) chart: Chart<'a>,
    pub(crate) observer: &'a mut dyn Observer,
}

impl Scan<'_> {
    /// The row or column at a position.
    fn line_at(&self, position: i32) -> u32 {
        let (first, last) = self.chart.span;
        1 + if self.chart.step.prepends() { last - position } else { position - first } as u32
    }

    /// Reports a block of `pivots` pivots, from the position `high` down to `low`.
    fn block(&mut self, high: i32, low: i32, pivots: usize) {
        let (first, last) = (self.line_at(high), self.line_at(low));
        self.observer.event(Event::Block { first, last, pivots: pivots as u32 });
    }

    fn forward(&mut self, index: usize) {
        let pivot = (self.chart.pivot)(self.line.positions[index], self.line.values[index]);
        self.observer.work(1);
        self.observer.event(Event::Forward { pivot });
    }

    /// Reports the ±1 that makes a pivot appear (`change` = 1) or vanish (−1).
    fn density(&mut self, pivot: Pivot, change: i32) {
        if pivot.matrix == self.chart.matrix {
            let sign = if pivot.matrix.is_substring_type() { change } else { -change };
            self.observer.event(Event::Density { row: pivot.row, column: pivot.column, sign });
        }
    }

    /// Reports the step indices made by carrying `value` over the positions `low..=high`.
    fn steps(&mut self, low: i32, high: i32, value: i32) {
        let (near, far) = ((self.chart.pivot)(low, value), (self.chart.pivot)(high, value));
        if near.matrix == self.chart.matrix {
            let (from, to) = if self.chart.step.prepends() {
                ((far.row - 1, far.column), (near.row - 1, near.column))
            } else {
                ((near.row, near.column), (far.row, far.column))
            };
            self.observer.event(Event::Step { from, to });
        }
    }

    fn set_down(&mut self, from: Pivot, position: i32, value: i32) {
        let to = (self.chart.pivot)(position, value);
        self.density(to, 1);
        self.observer.event(Event::Move { from, to });
    }

    /// Scans `run`, carrying each value that `beats` the last, and sets the final one down at
    /// `landing`. Without a landing the run is the line's last; the value leaves and is returned.
    fn backward(
        &mut self,
        run: Range<usize>,
        landing: Option<i32>,
        beats: fn(i32, i32) -> bool,
    ) -> Option<i32> {
        let mut carry = self.line.values[run.start];
        let mut carried = (self.chart.pivot)(self.line.positions[run.start], carry);
        for index in run.clone() {
            let (position, mut value) = (self.line.positions[index], self.line.values[index]);
            let pivot = (self.chart.pivot)(position, value);
            let (opens, swaps) = (index == run.start, beats(value, carry));
            let held = std::mem::replace(&mut carried, pivot);
            if !swaps {
                carried = held;
            }
            self.observer.work(1);
            self.observer.event(Event::Backward { pivot, carried });
            if opens || swaps {
                self.density(pivot, -1);
            }
            if swaps {
                self.set_down(held, position, carry);
                std::mem::swap(&mut value, &mut carry);
            }
            if !opens {
                (self.line.positions[index - 1], self.line.values[index - 1]) = (position, value);
            }
            let next =
                if index + 1 < run.end { Some(self.line.positions[index + 1]) } else { landing };
            self.steps(position, next.map_or(self.chart.span.1, |next| next - 1), carry);
        }
        let last = run.end - 1;
        if let Some(position) = landing {
            self.set_down(carried, position, carry);
            (self.line.positions[last], self.line.values[last]) = (position, carry);
            return None;
        }
        self.line.truncate(last);
        self.observer.event(match (self.chart.exit)(carry) {
            Some(to) => Event::Transfer { from: carried, to },
            None => Event::Drop { pivot: carried },
        });
        Some(carry)
    }
}
