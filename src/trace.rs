//! What a scan reports, and a recorder for it.

use crate::{Matrix, Pivot, Step};
use std::collections::BinaryHeap;

/// Why the rest of a block stays as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Reason {
    /// A line without a pivot comes before the next match.
    Gap,
    /// The string ends before the next match.
    NoMatch,
}

/// One moment of a scan.
///
/// A *line* is an index into the string that the step leaves alone: a row of the density matrix
/// for a prepend, a column for an append. `first` and `last` are in the forward scan's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize),
    serde(tag = "type", rename_all = "kebab-case")
)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Event {
    /// On a change of direction, `pivots` pivots are written into the array BA…
    Scatter { pivots: u32 },
    /// …and read back in the other order.
    Gather { pivots: u32 },
    /// A block of `pivots` pivots spans lines `first` to `last`.
    Block { first: u32, last: u32, pivots: u32 },
    /// The forward scan reaches `pivot`.
    Forward { pivot: Pivot },
    /// The forward scan ends at `line`, which holds the new symbol.
    Match { line: u32 },
    /// Lines `first` to `last` do not change, for `reason`.
    Abandon { first: u32, last: u32, reason: Reason },
    /// The backward scan reaches `pivot`. The running maximum or minimum is now `carried`'s.
    Backward { pivot: Pivot, carried: Pivot },
    /// The cells of C from `from` to `to`, in one row or column, are step indices.
    Step { from: (u32, u32), to: (u32, u32) },
    /// C's density at `row`, `column` is `sign`.
    Density { row: u32, column: u32, sign: i32 },
    /// The pivot `from` moves `to` another cell of its matrix.
    Move { from: Pivot, to: Pivot },
    /// The pivot `from` leaves its matrix and enters another as `to`.
    Transfer { from: Pivot, to: Pivot },
    /// `pivot` leaves.
    Drop { pivot: Pivot },
    /// `pivot` joins.
    Add { pivot: Pivot },
    /// Every index into the string that was prepended to goes up by one.
    Renumber,
}

impl Event {
    /// The pass through BA.
    pub(crate) fn turn(pivots: usize) -> [Event; 2] {
        let pivots = pivots as u32;
        [Event::Scatter { pivots }, Event::Gather { pivots }]
    }
}

/// Watches a scan. Both methods do nothing by default.
pub trait Observer {
    /// Called for each event, in order.
    fn event(&mut self, _event: Event) {}

    /// Called with counts of the pivots, symbols and index nodes that were read.
    fn work(&mut self, _units: usize) {}
}

/// The recorded events of one step.
#[derive(Clone, Debug)]
pub struct Trace {
    step: Step,
    matrix: Matrix,
    events: Vec<Event>,
    work: usize,
}

impl Observer for Trace {
    fn event(&mut self, event: Event) {
        self.events.push(event);
    }

    fn work(&mut self, units: usize) {
        self.work += units;
    }
}

impl Trace {
    pub(crate) fn new(step: Step, matrix: Matrix) -> Trace {
        Trace { step, matrix, events: Vec::new(), work: 0 }
    }

    /// The step that was taken.
    pub fn step(&self) -> Step {
        self.step
    }

    /// The matrix that C = new − old refers to.
    pub fn matrix(&self) -> Matrix {
        self.matrix
    }

    /// The events, in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// The number of pivots that the scan visited.
    pub fn touched(&self) -> usize {
        self.events.iter().filter(|event| matches!(event, Event::Forward { .. })).count()
    }

    /// The number of reads of pivots, symbols and index nodes.
    pub fn units_of_work(&self) -> usize {
        self.work
    }

    /// C's step indices, by row and then column. J may have far more of these than pivots.
    pub fn step_indices(&self) -> Vec<(u32, u32)> {
        Trace::step_indices_of(&self.events)
    }

    pub(crate) fn step_indices_of(events: &[Event]) -> Vec<(u32, u32)> {
        let mut indices = Vec::new();
        for event in events {
            if let Event::Step { from, to } = *event {
                for i in from.0..=to.0 {
                    indices.extend((from.1..=to.1).map(|j| (i, j)));
                }
            }
        }
        sorted(indices)
    }

    /// The non-zero cells of C's density as (row, column, ±1), by row and then column.
    pub fn density_change(&self) -> Vec<(u32, u32, i32)> {
        let cell = |event: &Event| match *event {
            Event::Density { row, column, sign } => Some((row, column, sign)),
            _ => None,
        };
        sorted(self.events.iter().filter_map(cell).collect())
    }
}

/// Sorts by heapsort, as the slice's own sort would be a tenth of the wasm.
fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
