//! Where a scan stands after some of its events.

use super::replay::{Numbered, Replay};
use crate::scan::{Cursor, Hand};
use crate::{Event, Pivot};
use serde::Serialize;
use std::ops::Range;

/// Where a scan stands. `Moment` in www/core/engine/scan.ts describes each field.
#[derive(Default, Serialize)]
pub(crate) struct Moment {
    event: Option<Event>,
    block: Option<Numbered>,
    focus: Option<Pivot>,
    carried: Option<Pivot>,
    traded: Option<Pivot>,
    touched: usize,
    cursor: usize,
    revisited: Vec<Range<usize>>,
    written: Vec<Range<usize>>,
    passed: Vec<Range<u32>>,
}

impl Replay {
    /// Where the scan stands once `position` events have happened.
    pub(crate) fn moment(&self, position: u32) -> Moment {
        let event = self.events(position.saturating_sub(1)..position).pop();
        let mut moment = Moment { event, ..Moment::default() };
        let run = self.run_at(position).filter(|(_, end, _)| end.block.event < position);
        if let Some((start, end, hand)) = run {
            self.describe_run(&mut moment, position, start, end, hand);
        }
        if position >= self.end.events {
            moment.passed.push(0..u32::MAX);
        }
        moment
    }

    /// The cursors around the run that the latest event is in or is nearest to, and the hand then.
    fn run_at(&self, position: u32) -> Option<(Cursor, Cursor, Option<Hand>)> {
        let leg =
            self.leg_of(position.saturating_sub(1)).min(self.checkpoints.len().checked_sub(2)?);
        let listener = &mut |_, _| {};
        let mut scan = self.scan_from(leg, listener);
        scan.wanted = position..position;
        loop {
            let start = scan.cursor;
            scan.next_run();
            if scan.cursor.events >= position || scan.cursor.unscanned == 0 {
                return Some((start, scan.cursor, scan.hand));
            }
        }
    }

    fn describe_run(
        &self,
        moment: &mut Moment,
        position: u32,
        start: Cursor,
        end: Cursor,
        hand: Option<Hand>,
    ) {
        // P is the line reversed.
        let entry_of = |index: usize| self.len() - 1 - index;
        let (from, to) = (self.len() - start.unscanned, self.len() - end.unscanned);
        let first_forward = start.events.max(end.block.event + 1);
        let touched = to.min(from + (position - first_forward) as usize);
        let is_over = position >= end.events;
        let focus = match hand {
            Some(hand) => Some(entry_of(hand.visited)),
            None => (touched > from && !is_over).then(|| touched - 1),
        };
        moment.block = Some(end.block.found());
        moment.focus = focus.map(|entry| self.entry(entry));
        moment.carried = hand.map(|hand| self.entry(entry_of(hand.carried)));
        moment.touched = touched;
        moment.cursor = focus.unwrap_or(if is_over { to - 1 } else { from });

        // Earlier runs are done with, and this one from the backward scan's place on.
        let done = if is_over { to } else { from };
        moment.revisited.push(0..done);
        moment.written.push(0..done);
        moment.passed.push(match is_over {
            true => self.lines_before(to - 1, true),
            false => self.lines_before(from, false),
        });
        if let Some(Hand { visited, traded, .. }) = hand {
            let entry = entry_of(visited);
            moment.traded = traded.map(|index| self.entry(entry_of(index)));
            moment.revisited.push(entry..to);
            moment.written.push(entry + if traded.is_none() { 1 } else { 2 }..to);
            let (one, other) = (self.line_of(entry), self.line_of(to - 1));
            moment.passed.push(one.min(other)..one.max(other) + 1);
        }
    }

    fn line_of(&self, entry: usize) -> u32 {
        self.task.chart.line_at(self.task.line.positions[self.len() - 1 - entry])
    }

    /// The lines that the forward scan meets before an entry's, and perhaps that one too.
    fn lines_before(&self, entry: usize, inclusive: bool) -> Range<u32> {
        match self.task.chart.step.prepends() {
            true => 0..self.line_of(entry) + u32::from(inclusive),
            false => self.line_of(entry) + u32::from(!inclusive)..u32::MAX,
        }
    }
}
