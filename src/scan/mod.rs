//! The paper's scans, which turn the pivot list P into P′ and report each thing that they do.
//!
//! # The paper's names, and ours
//!
//! | The paper | Here |
//! |---|---|
//! | P, by increasing row | [`Task::line`], read from its last entry to its first |
//! | P′ | [`Scan::revised`] |
//! | σ | [`Matches::symbol`] |
//! | `B[k] = σ` | [`Matches::holds`] |
//! | NextMatch, PrevMatch | [`Matches::around`] |
//! | A pivotal point (i, j) | A [`Position`] along the scan and a [`Value`] across it |
//! | The running maximum, and j_min | `carried`, in [`Scan::backward`] |
//! | A step index of C | [`Event::Step`], from [`Scan::report_steps`] |
//! | A ±1 in C's density | [`Event::Density`], from [`Scan::report_density`] |
//! | BA | `ba`, in [`crate::store::PivotStore`] |
//!
//! Section 3.1 scans *forward* to a match and then *backward* over what it passed. We call that
//! stretch a *run*. The forward half is in [`consecutive`] for K and in [`between_matches`] for J
//! and L. The backward half, in [`backward`], serves them all.
//!
//! # One scan for both ends
//!
//! An append to A carries the least row to the right, and stores a pivot as (column, row). A
//! prepend carries the greatest column upward. Stored as (−row, −column), that too is the least
//! value carried to higher positions, so the same code does both. Figure 3 prepends `a`, and its
//! first run is rows 1 to 3, as `B[3]` is `a`:
//!
//! ```text
//!                     P                          P′
//! pivot      (3,4)  (2,5)  (1,3)             (2,4)  (1,3)   and (2,5) leaves past row 1
//! position    −3     −2     −1        ->      −2     −1
//! value       −4     −5     −3                −4     −3
//! carried     −4     −5     −5        that is, the step indices (2,4), (1,5) and (0,5)
//! ```
//!
//! The backward scan picks up −4 at the match. It meets −5, which is less, so it sets −4 down there
//! and carries −5. That beats −3, which stays. No position follows −1, so −5 is dropped.

mod backward;
mod between_matches;
mod chart;
mod consecutive;
#[cfg(feature = "wasm")]
mod line_test;
mod matches;
mod report;

pub(crate) use chart::Chart;
#[cfg(feature = "wasm")]
pub(crate) use line_test::LineTest;
pub(crate) use matches::Matches;

use crate::store::{Line, Position, Value};
use crate::{Event, Pivot};
use std::ops::Range;

/// Which forward scan applies.
#[derive(Clone, Copy)]
pub(crate) enum Rule {
    /// K's scan, whose blocks are pivots on consecutive lines.
    Consecutive,
    /// J's and L's scan, whose blocks lie between two matches. `newcomer` is the value of the new
    /// symbol's own strand.
    BetweenMatches { newcomer: Value },
}

impl Rule {
    /// Whether the backward scan trades the value in hand for the one that it meets.
    #[inline(always)]
    fn trades(self, held: Value, met: Value) -> bool {
        (met < held) == matches!(self, Rule::Consecutive)
    }
}

/// What one step has to scan.
pub struct Task {
    pub(crate) line: Line,
    pub(crate) chart: Chart,
    pub(crate) rule: Rule,
}

impl Task {
    /// The pivot at an index of the line.
    pub(crate) fn pivot(&self, index: usize) -> Pivot {
        (self.chart.pivot)(self.line.positions[index], self.line.values[index])
    }
}

/// The block that a scan is in.
#[derive(Clone, Copy, Default)]
pub(crate) struct Block {
    /// The entries of the line from this index on are in it, or already scanned.
    pub(crate) start: usize,
    /// The number of the event that found it, and what that event said.
    pub(crate) event: u32,
    pub(crate) first: u32,
    pub(crate) last: u32,
    pub(crate) pivots: u32,
}

impl Block {
    pub(crate) fn found(self) -> (u32, Event) {
        let Block { event, first, last, pivots, .. } = self;
        (event, Event::Block { first, last, pivots })
    }
}

/// Where a scan stands between two runs. That is all it needs to go on from there.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    /// The entries of the line below this index are still to scan.
    pub(crate) unscanned: usize,
    pub(crate) block: Block,
    /// How many events there have been.
    pub(crate) events: u32,
    /// How many parts have begun, and how many of those were swaps.
    pub(crate) parts: u32,
    pub(crate) swaps: u32,
}

/// A stretch of a scan's events that a person would tell as one thing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    /// The forward half of a run.
    Forward,
    /// One turn of the backward half, which keeps the pivot in hand or swaps it.
    Visit,
    Swap,
    /// A pivot lands, leaves or joins, or the indices are renumbered.
    Other,
}

/// Where a backward scan stands. Pivots are indices of the line.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "wasm"), allow(dead_code, reason = "only pictures read it"))]
pub(crate) struct Hand {
    pub(crate) visited: usize,
    pub(crate) carried: usize,
    /// The pivot that was carried here and traded, until it is set down.
    pub(crate) traded: Option<usize>,
}

pub(crate) struct Scan<'a> {
    task: &'a Task,
    matches: Matches<'a>,
    pub(crate) cursor: Cursor,
    /// A copy of the line, to be made into P′. A scan that is only watched has none.
    pub(crate) revised: Option<Line>,
    /// The value that was carried off the end.
    pub(crate) left: Option<Value>,
    /// What was in hand after the last wanted event.
    pub(crate) hand: Option<Hand>,
    /// The events that reach the listener. The rest are only counted, which costs far less.
    pub(crate) wanted: Range<u32>,
    /// Whether those include `Forward`, which is most of a long run and changes nothing.
    pub(crate) wants_forward: bool,
    listener: Listener<'a>,
    /// Hears of each part as it begins, with the cursor just before it.
    pub(crate) on_part: Option<&'a mut dyn FnMut(Part, Cursor)>,
    /// The reads of pivots, symbols and index nodes so far.
    work: usize,
}

/// A function that is called with the number of each wanted event, and the event.
pub(crate) type Listener<'a> = &'a mut dyn FnMut(u32, Event);

/// The result of a whole scan.
pub(crate) struct Outcome {
    /// The new line, P′.
    pub(crate) line: Line,
    /// The value that left the line, which may be the newcomer.
    pub(crate) left: Option<Value>,
    pub(crate) work: usize,
}

impl<'a> Scan<'a> {
    /// A scan at the start of its task, with every event wanted.
    pub(crate) fn new(task: &'a Task, matches: Matches<'a>, listener: Listener<'a>) -> Self {
        let unscanned = task.line.len();
        let block = Block { start: unscanned, ..Block::default() };
        Scan {
            task,
            matches,
            cursor: Cursor { unscanned, block, events: 0, parts: 0, swaps: 0 },
            revised: None,
            left: None,
            hand: None,
            wanted: 0..u32::MAX,
            wants_forward: true,
            listener,
            on_part: None,
            work: 0,
        }
    }

    pub(crate) fn complete(mut self) -> Outcome {
        self.revised = Some(self.task.line.clone());
        while self.cursor.unscanned > 0 {
            self.next_run();
        }
        self.conclude();
        Outcome { line: self.revised.expect("it was set above"), left: self.left, work: self.work }
    }

    /// Scans forward to the next match, then backward. There must be a pivot left to scan.
    pub(crate) fn next_run(&mut self) {
        self.begin(Part::Forward);
        match self.task.rule {
            Rule::Consecutive => self.consecutive_run(),
            Rule::BetweenMatches { .. } => self.run_between_matches(),
        }
    }

    /// Reports what follows the last run.
    pub(crate) fn conclude(&mut self) {
        if let Rule::BetweenMatches { newcomer } = self.task.rule {
            self.add_newcomer(newcomer);
            if self.task.chart.step.prepends() {
                self.begin(Part::Other);
                self.report(|| Event::Renumber);
            }
        }
    }

    #[inline(always)]
    fn revise(&mut self, index: usize, position: Position, value: Value) {
        if let Some(line) = &mut self.revised {
            line.positions[index] = position;
            line.values[index] = value;
        }
    }
}
