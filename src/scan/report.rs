//! What a scan does, told as events, in the paper's rows and columns.

use super::{Block, Hand, Part, Scan};
use crate::store::{Position, Value};
use crate::{Event, Reason};
use std::ops::Range;

impl Scan<'_> {
    /// Counts an event, and makes it only if it is wanted.
    #[inline(always)]
    pub(super) fn report(&mut self, event: impl FnOnce() -> Event) {
        let number = self.cursor.events;
        if self.wanted.start <= number && number < self.wanted.end {
            (self.listener)(number, event());
        }
        self.cursor.events = number + 1;
    }

    /// Says that the next event opens a part.
    #[inline(always)]
    pub(super) fn begin(&mut self, part: Part) {
        if let Some(listener) = &mut self.on_part {
            listener(part, self.cursor);
        }
        self.cursor.parts += 1;
        self.cursor.swaps += u32::from(part == Part::Swap);
    }

    /// Notes what is in hand after the event just reported, unless that is past the wanted ones.
    #[inline(always)]
    pub(super) fn hold(&mut self, hand: Option<Hand>) {
        if self.cursor.events <= self.wanted.end {
            self.hand = hand;
        }
    }

    /// Reports a block of these entries, from the position `high` down to `low`.
    pub(super) fn enter_block(&mut self, entries: Range<usize>, high: Position, low: Position) {
        let chart = &self.task.chart;
        let (first, last) = (chart.line_at(high), chart.line_at(low));
        let (event, pivots) = (self.cursor.events, entries.len() as u32);
        let block = Block { start: entries.start, event, first, last, pivots };
        self.cursor.block = block;
        // Each entry is read once to find the block, and once by the forward scan.
        self.work += 2 * entries.len();
        self.report(|| block.found().1);
    }

    /// Reports that the forward scan passes these entries, from the last to the first.
    #[inline(always)]
    pub(super) fn report_forward(&mut self, entries: Range<usize>) {
        let first = self.cursor.events;
        self.cursor.events += entries.len() as u32;
        if self.wants_forward {
            for number in first.max(self.wanted.start)..self.cursor.events.min(self.wanted.end) {
                let pivot = self.task.pivot(entries.end - 1 - (number - first) as usize);
                (self.listener)(number, Event::Forward { pivot });
            }
        }
    }

    #[inline(always)]
    pub(super) fn report_match(&mut self, position: Position) {
        let chart = &self.task.chart;
        self.report(|| Event::Match { line: chart.line_at(position) });
    }

    pub(super) fn report_abandon(&mut self, high: Position, low: Position, reason: Reason) {
        let chart = &self.task.chart;
        let (first, last) = (chart.line_at(high), chart.line_at(low));
        self.report(|| Event::Abandon { first, last, reason });
    }

    #[inline(always)]
    pub(super) fn is_traced(&self, value: Value) -> bool {
        let traced = &self.task.chart.traced;
        traced.start <= value && value < traced.end
    }

    /// The ±1 that makes a pivot appear (`change` = 1) or go (−1). J's pivots are −1s.
    #[inline(always)]
    pub(super) fn report_density(&mut self, position: Position, value: Value, change: i32) {
        let chart = &self.task.chart;
        if self.is_traced(value) {
            self.report(|| {
                let pivot = (chart.pivot)(position, value);
                let sign = if pivot.matrix.is_substring_type() { change } else { -change };
                Event::Density { row: pivot.row, column: pivot.column, sign }
            });
        }
    }

    /// The step indices made by carrying `value` over the positions `low..=high`.
    #[inline(always)]
    pub(super) fn report_steps(&mut self, low: Position, high: Position, value: Value) {
        let chart = &self.task.chart;
        if self.is_traced(value) {
            self.report(|| {
                let (near, far) = ((chart.pivot)(low, value), (chart.pivot)(high, value));
                let (from, to) = match chart.step.prepends() {
                    true => ((far.row - 1, far.column), (near.row - 1, near.column)),
                    false => ((near.row, near.column), (far.row, far.column)),
                };
                Event::Step { from, to }
            });
        }
    }

    /// Sets the pivot at `index` of P down at `position`.
    #[inline(always)]
    pub(super) fn report_move(&mut self, index: usize, position: Position) {
        let task = self.task;
        let value = task.line.values[index];
        self.report_density(position, value, 1);
        self.report(|| {
            let to = (task.chart.pivot)(position, value);
            Event::Move { from: task.pivot(index), to }
        });
    }
}
