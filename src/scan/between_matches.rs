//! J's forward scan, in O(L) (Section 4.1, Theorem 4.7). On a line with no gaps it is also L's.

use super::{Part, Scan, Task};
use crate::store::Value;
use crate::{Event, Reason};

impl Scan<'_> {
    pub(super) fn run_between_matches(&mut self) {
        let Task { line, chart, .. } = self.task;
        let positions = &line.positions[..];
        let end = self.cursor.unscanned;

        // Lemma 4.1: what happens to a line depends only on the pivots from it to the next match.
        // So a block is all the pivots between two matches, gaps or not, and is one run.
        let [matched, landing] = self.matches.around(chart, positions[end - 1]);
        let high = landing.map_or(chart.highest, |next| next - 1);
        let low = matched.unwrap_or(chart.lowest);
        let start = (1..end).rfind(|&t| positions[t - 1] < low).unwrap_or(0);
        self.work += self.matches.lookup_cost();
        self.enter_block(start..end, high, low);

        self.report_forward(start..end);
        if matched.is_some() {
            // Corollary 4.3: the running minimum gives the step indices. Lemma 4.6: it lands on
            // the match that bounds the block.
            self.report_match(low);
            self.backward(start..end, landing);
        } else {
            self.report_abandon(high, low, Reason::NoMatch);
        }
        self.cursor.unscanned = start;
    }

    /// Corollary 4.4: the new symbol's own strand becomes a pivot at the first match that it meets.
    /// With no match it runs straight through, and off the end.
    pub(super) fn add_newcomer(&mut self, newcomer: Value) {
        let chart = &self.task.chart;
        self.work += self.matches.lookup_cost() + self.matches.walking_cost();
        let [_, Some(position)] = self.matches.around(chart, chart.lowest - 1) else {
            if let Some(pivot) = (chart.exit)(newcomer) {
                self.begin(Part::Other);
                self.report(|| Event::Add { pivot });
            }
            self.left = Some(newcomer);
            return;
        };
        if let Some(line) = &mut self.revised {
            self.work += line.len();
            line.insert(position, newcomer);
        }
        self.begin(Part::Other);
        self.report_density(position, newcomer, 1);
        self.report(|| Event::Add { pivot: (chart.pivot)(position, newcomer) });
    }
}
