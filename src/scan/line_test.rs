//! Why one row or column of C is as it is: the test of Lemmas 3.2, 3.6 and 4.1.

use super::{Scan, Task};
use crate::Pivot;
use crate::store::Position;
use serde::Serialize;

/// The stretch of a run that decides one line of C.
#[derive(Serialize)]
pub(crate) struct LineTest {
    /// The nearest line that matches the new symbol: below a row, or at or left of a column.
    #[serde(rename = "match")]
    matched: u32,
    /// The first and last lines that a path gives up to reach it.
    tested: (u32, u32),
    /// The first of them without a pivot.
    empty: Option<u32>,
    /// The pivot that the backward scan carries out of them, which sets the step index.
    decider: Option<Pivot>,
}

impl Scan<'_> {
    /// Tests one line of C. There is no test if no match lies that way.
    pub(crate) fn test_line(&self, line_of_c: u32) -> Option<LineTest> {
        let Task { line, chart, rule } = self.task;
        // Row i of C depends on the rows below it; column j, on itself and those to its left.
        let high = match chart.step.prepends() {
            true => chart.highest - line_of_c as Position,
            false => chart.lowest + line_of_c as Position - 1,
        };
        let low = self.matches.around(chart, high)[0]?;
        let first_from = |bound| line.positions.partition_point(|&position| position < bound);
        let met =
            (first_from(low)..first_from(high + 1)).filter(|&k| self.is_traced(line.values[k]));

        let (matched, near) = (chart.line_at(low), chart.line_at(high));
        let (first, last) = (matched.min(near), matched.max(near));
        let is_empty = |position: &Position| {
            !line.positions.binary_search(position).is_ok_and(|k| self.is_traced(line.values[k]))
        };
        let empty = (low..=high).filter(is_empty).map(|position| chart.line_at(position)).min();
        let carried = met.reduce(|held, k| match rule.trades(line.values[held], line.values[k]) {
            true => k,
            false => held,
        });
        let decider = carried.map(|index| self.task.pivot(index));
        Some(LineTest { matched, tested: (first, last), empty, decider })
    }
}
