//! Where playback stops: the scan's parts, as each of the two tellings groups them.
//!
//! By strands, a swap is two stops, the meeting and the exchange, so that each has one pivot in hand.
//! The paper tells a swap at once, but stops twice in BA. It also stops to add C's density to the old
//! one, which has no event of its own, so the last event before any renumbering serves for that.

use super::replay::Replay;
use crate::scan::{Cursor, LineTest, Part};
use crate::{Event, Pivot};
use serde::Serialize;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Telling {
    Strands,
    Paper,
}

/// One stop. `Stop` in www/core/engine/scan.ts describes each field.
#[derive(Default, Serialize)]
pub(crate) struct Stop {
    number: u32,
    start: u32,
    end: u32,
    event: Option<Event>,
    run: Option<Run>,
    left: Option<Event>,
    steps: Option<Event>,
    found: Vec<Event>,
    running: Option<Pivot>,
    former: Option<Pivot>,
    test: Option<LineTest>,
}

#[derive(Serialize)]
struct Run {
    from: Pivot,
    #[serde(rename = "match")]
    matched: Option<u32>,
}

/// A part, with the cursor just before it and the event that follows it.
#[derive(Clone, Copy)]
struct Located {
    part: Part,
    before: Cursor,
    end: u32,
}

impl Replay {
    /// The position at which C's density is added to the old one. Only a renumbering comes later.
    pub(crate) fn sum(&self) -> u32 {
        let length = self.end.events;
        length - u32::from(self.events(length.saturating_sub(1)..length) == [Event::Renumber])
    }

    /// How many stops lie before a cursor, without the one for the sum.
    fn stops_before(&self, cursor: Cursor, telling: Telling) -> u32 {
        let opening = self.opening.len() as u32;
        match telling {
            Telling::Strands => opening.min(1) + cursor.parts + cursor.swaps,
            Telling::Paper => opening + cursor.parts,
        }
    }

    /// The last part whose cursor `is_reached`, and the forward half of the latest run up to it.
    fn locate(&self, is_reached: impl Fn(Cursor) -> bool) -> Option<(Located, Located)> {
        let leg = self.checkpoints.partition_point(|&cursor| is_reached(cursor)).checked_sub(1)?;
        let leg_end = self.checkpoints.get(leg + 1).unwrap_or(&self.end).events;
        let (mut found, mut forward) = (None::<Located>, None::<Located>);
        let on_part = &mut |part, before: Cursor| {
            for earlier in [&mut found, &mut forward].into_iter().flatten() {
                earlier.end = earlier.end.min(before.events);
            }
            if is_reached(before) {
                found = Some(Located { part, before, end: leg_end });
                forward = if part == Part::Forward { found } else { forward };
            }
        };
        let listener = &mut |_, _| {};
        let mut scan = self.scan_from(leg, listener);
        scan.on_part = Some(on_part);
        self.play_on(scan, leg, 0..0);
        found.map(|found| (found, forward.unwrap_or(found)))
    }

    /// The stop that the latest event is in, once `position` events have happened.
    pub(crate) fn stop(&self, position: u32, telling: Telling) -> Option<Stop> {
        if position == 0 || position > self.end.events {
            return None;
        }
        let Some((located, forward)) = self.locate(|cursor| cursor.events < position) else {
            let events = if telling == Telling::Paper { position - 1..position } else { 0..2 };
            let event = Some(self.opening[position as usize - 1]);
            let (start, end) = (events.start, events.end);
            return Some(Stop { number: start + 1, start, end, event, ..Stop::default() });
        };
        let mut stop = self.describe(located, forward);
        stop.number = self.stops_before(located.before, telling) + 1;
        match telling {
            Telling::Strands if located.part == Part::Swap => halve(&mut stop, position),
            Telling::Strands => {}
            Telling::Paper => self.set_sum_apart(&mut stop, position),
        }
        Some(stop)
    }

    /// Takes the event that serves for the sum out of its part, and numbers what follows.
    fn set_sum_apart(&self, stop: &mut Stop, position: u32) {
        let sum = self.sum();
        if position < sum {
            stop.end = stop.end.min(sum - 1);
            return;
        }
        let start_of_last = match position == sum {
            true => Some(stop.start),
            false => self.locate(|cursor| cursor.events < sum).map(|(last, _)| last.before.events),
        };
        let number = stop.number + u32::from(start_of_last.is_some_and(|start| start + 1 < sum));
        let event = self.events(position - 1..position).pop();
        *stop = Stop { number, start: position - 1, end: position, event, ..Stop::default() };
    }

    /// The position at the end of the stop with this number, from 1.
    pub(crate) fn end_of_stop(&self, number: u32, telling: Telling) -> u32 {
        let is_reached = |cursor: Cursor| {
            cursor.events < self.end.events && self.stops_before(cursor, telling) < number
        };
        // The stop for the sum puts the later numbers out by one, so this starts a stop early.
        let earlier =
            self.locate(|cursor| is_reached(Cursor { parts: cursor.parts + 1, ..cursor }));
        let mut position = earlier.map_or(0, |(located, _)| located.before.events);
        while let Some(stop) = self.stop(position + 1, telling).filter(|stop| stop.number <= number)
        {
            position = stop.end;
        }
        position
    }

    /// A whole part as a stop, with the values that the algorithm's variables then have.
    fn describe(&self, Located { part, before, end }: Located, forward: Located) -> Stop {
        let start = before.events;
        let mut stop = Stop { start, end, ..Stop::default() };
        let told: Range<u32> = if part == Part::Forward { end - 1..end } else { start..end };
        for event in self.events(told) {
            match event {
                Event::Density { .. } => stop.found.push(event),
                Event::Step { .. } => stop.steps = Some(event),
                Event::Move { .. } if part == Part::Swap => stop.left = Some(event),
                _ => stop.event = Some(event),
            }
        }
        if forward.part == Part::Forward {
            let matched = match self.events(forward.end - 1..forward.end)[..] {
                [Event::Match { line }] => Some(line),
                _ => None,
            };
            stop.run = Some(Run { from: self.task.pivot(forward.before.unscanned - 1), matched });
        }
        match stop.event {
            Some(Event::Backward { pivot, carried }) => {
                let prepends = self.task.chart.step.prepends();
                stop.running = Some(carried);
                stop.test = self.test_line(if prepends { pivot.row - 1 } else { pivot.column });
                stop.former = match stop.left {
                    Some(Event::Move { from, .. }) => Some(from),
                    _ => (start != forward.end).then_some(carried),
                };
            }
            Some(
                Event::Move { from, .. }
                | Event::Transfer { from, .. }
                | Event::Drop { pivot: from },
            ) => {
                stop.running = Some(from);
            }
            _ => {}
        }
        stop
    }
}

/// Makes a swap into its meeting or its exchange, whichever holds the position.
fn halve(stop: &mut Stop, position: u32) {
    if position == stop.start + 1 {
        (stop.end, stop.steps) = (position, None);
    } else {
        (stop.number, stop.start, stop.event) = (stop.number + 1, stop.start + 1, stop.left);
    }
}
