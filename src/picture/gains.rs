//! Which cells of C are 1, a line at a time.
//!
//! A line of C changes at most once, at its step index (Corollaries 3.3 and 4.2). In K the 1s lie on
//! the side of it that counts the pivot in hand. In J they lie on the other side, and only where the
//! new symbol's own pivot is counted.

use super::Samples;
use super::replay::{ALL_EVENTS, Replay};
use crate::{Event, Matrix};
use serde::Serialize;

/// An index past the end of any line.
const BEYOND: u32 = i32::MAX as u32;

/// One row of C in a prepend, or one column in an append.
#[derive(Serialize)]
pub(crate) struct Gains {
    line: u32,
    /// The cells that hold 1, from the first up to, but without, the second.
    ones: (u32, u32),
    /// The number of the event that finds the step index, and where that is along the line.
    step: Option<(u32, u32)>,
}

impl Replay {
    /// The gains of the sampled lines. Only the legs that reach those are replayed.
    pub(crate) fn gains(&self, matrix: Matrix, lines: Samples) -> Vec<Gains> {
        let prepends = self.task.chart.step.prepends();
        let sampled = || (0..lines.count).map(|sample| lines.at(sample) as u32);
        let mut is_needed = vec![false; self.checkpoints.len()];
        sampled().for_each(|line| is_needed[self.legs_near(line, line)].fill(true));

        let mut steps = vec![None; lines.count];
        for leg in (0..is_needed.len()).filter(|&leg| is_needed[leg]) {
            self.play(leg, ALL_EVENTS, &mut |number, event| {
                if let (Event::Step { from, .. }, Some((first, last))) =
                    (event, self.marked_lines(event))
                {
                    let index = if prepends { from.1 } else { from.0 };
                    steps[lines.before(first as usize)..lines.before(last as usize + 1)]
                        .fill(Some((number, index)));
                }
            });
        }

        let added =
            self.arrivals.last().map(|&(_, pivot)| pivot).filter(|pivot| pivot.matrix == matrix);
        let ones =
            |line: u32, step: Option<u32>| match (matrix.is_substring_type(), added, prepends) {
                (true, _, true) => (step.unwrap_or(BEYOND), BEYOND),
                (true, _, false) => (0, step.unwrap_or(0)),
                (false, Some(added), true) if line < added.row => {
                    (added.column, step.unwrap_or(BEYOND))
                }
                (false, Some(added), false) if line >= added.column => {
                    (step.unwrap_or(0), added.row)
                }
                _ => (0, 0),
            };
        let gains = |(line, step): (u32, Option<(u32, u32)>)| Gains {
            line,
            ones: ones(line, step.map(|(_, index)| index)),
            step,
        };
        sampled().zip(steps).map(gains).collect()
    }
}
