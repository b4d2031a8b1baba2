//! A step's trace without its events.
//!
//! A million pivots make five million events, and a picture shows a few dozen. So the scan runs
//! once only to count them, and its cursor is kept every so often. The stretch between two such
//! *checkpoints* is a *leg*, which is scanned again whenever its events are asked for.

use super::Cloud;
use crate::scan::{Cursor, LineTest, Listener, Matches, Scan, Task};
use crate::store::Line;
use crate::structure::Core;
use crate::{Event, Matrix, Pivot, Step};
use std::ops::Range;

/// The least number of pivots in a leg, which is a stretch of the scan that is replayed whole.
const LEG: usize = 24;
pub(super) const ALL_EVENTS: Range<u32> = 0..u32::MAX;

/// An event and how many came before it.
pub(crate) type Numbered = (u32, Event);

pub(crate) struct Replay {
    pub(super) task: Task,
    scanned: Vec<u32>,
    symbol: u32,
    /// The events of the pass through BA, if there was one.
    pub(crate) opening: Vec<Event>,
    /// Where each leg starts. The last leg has no pivots: it is what follows the last run.
    pub(super) checkpoints: Vec<Cursor>,
    /// P′ without the newcomer, so that its entries line up with P's.
    revised: Line,
    /// The pivots that the step transfers or adds, each with the number of that event.
    pub(crate) arrivals: Vec<(u32, Pivot)>,
    /// The cursor after the last event.
    pub(crate) end: Cursor,
}

impl Replay {
    /// Records the scan of the step that `structure` is about to take.
    pub(crate) fn new(structure: &mut dyn Core, step: Step, symbol: u32) -> Replay {
        let opening = structure.face(step).map_or(Vec::new(), |pivots| Event::turn(pivots).into());
        let task = structure.task(step);
        let scanned = structure.strings().scanned_by(step).to_vec();
        let matches = Matches { symbol, scanned: &scanned, index: None };
        let listener = &mut |_, _| {};
        let mut scan = Scan::new(&task, matches, listener);
        scan.wanted = 0..0;
        scan.cursor.events = opening.len() as u32;
        scan.revised = Some(task.line.clone());

        let mut checkpoints = vec![scan.cursor];
        let mut arrivals = Vec::new();
        while scan.cursor.unscanned > 0 {
            scan.next_run();
            let Cursor { unscanned, events, .. } = scan.cursor;
            if let Some(value) = scan.left.take() {
                arrivals.extend((task.chart.exit)(value).map(|pivot| (events - 1, pivot)));
            }
            if unscanned == 0 || unscanned + LEG <= checkpoints[checkpoints.len() - 1].unscanned {
                checkpoints.push(scan.cursor);
            }
        }
        let revised = scan.revised.take().expect("it was set above");
        scan.conclude();
        let end = scan.cursor;
        let mut replay =
            Replay { task, scanned, symbol, opening, checkpoints, revised, arrivals, end };
        let mut added = None;
        replay.play(replay.checkpoints.len() - 1, ALL_EVENTS, &mut |number, event| {
            if let Event::Add { pivot } = event {
                added = Some((number, pivot));
            }
        });
        replay.arrivals.extend(added);
        replay
    }

    /// The number of pivots in P.
    pub(crate) fn len(&self) -> usize {
        self.task.line.len()
    }

    /// Entry `index` of P.
    pub(crate) fn entry(&self, index: usize) -> Pivot {
        self.task.pivot(self.len() - 1 - index)
    }

    /// What P′ has in that entry's place. Only a pivot that leaves makes a place empty.
    pub(crate) fn outcome(&self, index: usize) -> Option<Pivot> {
        let index = self.len() - 1 - index;
        let position = *self.revised.positions.get(index)?;
        Some((self.task.chart.pivot)(position, self.revised.values[index]))
    }

    /// The index of the first entry of P that is on this line or after it.
    pub(crate) fn entry_on(&self, line: u32) -> usize {
        let chart = &self.task.chart;
        let is_reached = |&position: &i32| match chart.step.prepends() {
            true => chart.line_at(position) >= line,
            false => chart.line_at(position) <= line,
        };
        self.len() - self.task.line.positions.partition_point(is_reached)
    }

    pub(super) fn scan_from<'a>(&'a self, leg: usize, listener: Listener<'a>) -> Scan<'a> {
        let matches = Matches { symbol: self.symbol, scanned: &self.scanned, index: None };
        let mut scan = Scan::new(&self.task, matches, listener);
        scan.cursor = self.checkpoints[leg];
        scan
    }

    /// The indices of the line that a leg scans.
    fn entries(&self, leg: usize) -> Range<usize> {
        self.checkpoints.get(leg + 1).map_or(0, |cursor| cursor.unscanned)
            ..self.checkpoints[leg].unscanned
    }

    pub(super) fn leg_of(&self, event: u32) -> usize {
        self.checkpoints.partition_point(|cursor| cursor.events <= event).saturating_sub(1)
    }

    /// Tells the listener a leg's events, except `Forward`.
    pub(super) fn play(&self, leg: usize, wanted: Range<u32>, listener: Listener) {
        let mut scan = self.scan_from(leg, listener);
        scan.wants_forward = false;
        self.play_on(scan, leg, wanted);
    }

    pub(super) fn play_on(&self, mut scan: Scan, leg: usize, wanted: Range<u32>) {
        scan.wanted = wanted;
        let end = self.entries(leg).start;
        while scan.cursor.unscanned > end {
            scan.next_run();
        }
        if leg + 1 == self.checkpoints.len() {
            scan.conclude();
        }
    }

    pub(crate) fn events(&self, wanted: Range<u32>) -> Vec<Event> {
        let opening = (0..).zip(&self.opening).filter(|(number, _)| wanted.contains(number));
        let mut events: Vec<_> = opening.map(|(_, &event)| event).collect();
        for leg in self.leg_of(wanted.start)..self.leg_of(wanted.end.saturating_sub(1)) + 1 {
            let listener = &mut |_, event| events.push(event);
            self.play_on(self.scan_from(leg, listener), leg, wanted.clone());
        }
        events
    }

    /// The number of the nearest event that passes `test`: from `event` on, or else before it.
    pub(crate) fn find(&self, event: u32, onward: bool, test: fn(&Event) -> bool) -> Option<u32> {
        let mut leg = self.leg_of(event);
        let wanted = if onward { event..u32::MAX } else { 0..event };
        let mut found = None;
        while found.is_none() && leg < self.checkpoints.len() {
            self.play(leg, wanted.clone(), &mut |number, event| {
                if test(&event) && !(onward && found.is_some()) {
                    found = Some(number);
                }
            });
            leg = if onward { leg + 1 } else { leg.wrapping_sub(1) };
        }
        found
    }

    pub(crate) fn test_line(&self, line: u32) -> Option<LineTest> {
        self.scan_from(0, &mut |_, _| {}).test_line(line)
    }

    /// The legs that can touch the lines `low..=high`, as a run reaches beyond its own pivots.
    pub(super) fn legs_near(&self, low: u32, high: u32) -> Range<usize> {
        let legs_before = |line: u32| {
            let unscanned = self.len() - self.entry_on(line);
            self.checkpoints.partition_point(|cursor| cursor.unscanned >= unscanned)
        };
        let (one, other) = (legs_before(low), legs_before(high));
        one.min(other).saturating_sub(2)..self.checkpoints.len().min(one.max(other) + 1)
    }

    /// The least and greatest lines on which an event leaves a mark, if it leaves one.
    pub(super) fn marked_lines(&self, event: Event) -> Option<(u32, u32)> {
        let line = |row, column| if self.task.chart.step.prepends() { row } else { column };
        let of = |pivot: Pivot| line(pivot.row, pivot.column);
        let edge = line(0, u32::MAX);
        let (one, other) = match event {
            Event::Block { first, last, .. } => (first, last),
            Event::Step { from, to } => (line(from.0, from.1), line(to.0, to.1)),
            Event::Density { row, column, .. } => (line(row, column), line(row, column)),
            Event::Move { from, to } => (of(from), of(to)),
            Event::Transfer { from, .. } | Event::Drop { pivot: from } => (of(from), edge),
            _ => return None,
        };
        Some((one.min(other), one.max(other)))
    }

    /// The blocks, step indices, density changes and moves that touch the lines `low..=high`.
    pub(crate) fn marks(&self, low: u32, high: u32) -> Vec<Numbered> {
        let legs = self.legs_near(low, high);
        let mut marks = Vec::new();
        let mut keep = |number, event| {
            if self.marked_lines(event).is_some_and(|lines| lines.0 <= high && low <= lines.1) {
                marks.push((number, event));
            }
        };
        // A leg may start in the middle of a block.
        let Cursor { block, unscanned, .. } = self.checkpoints[legs.start];
        if block.start < unscanned {
            let (number, event) = block.found();
            keep(number, event);
        }
        legs.for_each(|leg| self.play(leg, ALL_EVENTS, &mut keep));
        marks
    }

    /// The pivots of a matrix that is on the line, once `position` events have happened. A pivot
    /// in hand is where it was picked up.
    pub(crate) fn cloud(&self, matrix: Matrix, position: u32) -> Cloud {
        let leg = self.leg_of(position);
        let entries = self.entries(leg);
        let mut gone = vec![false; self.scanned.len() + 1];
        let mut arrived = Vec::new();
        let line_of =
            |pivot: Pivot| if self.task.chart.step.prepends() { pivot.row } else { pivot.column };
        self.play(leg, 0..position, &mut |_, event| match event {
            Event::Move { from, to } => {
                gone[line_of(from) as usize] = true;
                arrived.push(to);
            }
            Event::Transfer { from, .. } | Event::Drop { pivot: from } => {
                gone[line_of(from) as usize] = true;
            }
            Event::Add { pivot } => arrived.push(pivot),
            _ => {}
        });

        let mut cloud = Cloud(Vec::with_capacity(self.len() + 1));
        let mut keep = |pivot: Pivot| {
            if pivot.matrix == matrix {
                cloud.0.push([pivot.row, pivot.column]);
            }
        };
        let Line { positions, values } = &self.revised;
        let done = positions.iter().zip(values.iter()).skip(entries.end);
        done.rev().for_each(|(&position, &value)| keep((self.task.chart.pivot)(position, value)));
        let waiting = (0..entries.end).rev().map(|index| self.task.pivot(index));
        waiting.filter(|&pivot| !gone[line_of(pivot) as usize]).for_each(&mut keep);
        arrived.into_iter().for_each(keep);
        cloud
    }
}
