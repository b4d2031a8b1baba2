//! Where the new symbol occurs in the string that a step scans.

use super::Chart;
use crate::store::{MatchIndex, Position};

#[derive(Clone, Copy)]
pub(crate) struct Matches<'a> {
    /// The new symbol, σ.
    pub(crate) symbol: u32,
    pub(crate) scanned: &'a [u32],
    /// The table of matches, whose indices are the positions or those negated. Without one,
    /// `around` walks the string.
    pub(crate) index: Option<&'a MatchIndex>,
}

impl Matches<'_> {
    #[inline(always)]
    pub(super) fn holds(&self, chart: &Chart, position: Position) -> bool {
        self.scanned[chart.line_at(position) as usize - 1] == self.symbol
    }

    /// The last match at or before a position, and the first after it. In a prepend, where
    /// positions run up the rows, those are NextMatch and PrevMatch; in an append, the reverse.
    pub(super) fn around(&self, chart: &Chart, at: Position) -> [Option<Position>; 2] {
        let Some(index) = self.index else {
            let holds = |position: &Position| self.holds(chart, *position);
            return [(chart.lowest..at + 1).rfind(holds), (at + 1..chart.highest + 1).find(holds)];
        };
        if chart.lowest < 1 {
            let (before, after) = index.around(self.symbol, !at as u32);
            [after, before].map(|found| found.map(|index| -(index as Position)))
        } else {
            let (before, after) = index.around(self.symbol, at as u32);
            [before, after].map(|found| found.map(|index| index as Position))
        }
    }

    /// The units of work that a whole scan without an index spends on its string and its records.
    pub(super) fn walking_cost(&self) -> usize {
        if self.index.is_some() { 0 } else { 3 * self.scanned.len() }
    }

    /// The units of work in one call of `around`, beyond the pivots that it passes.
    pub(super) fn lookup_cost(&self) -> usize {
        self.index.map_or(1, |index| index.lookup_cost(self.symbol))
    }
}
