//! J's scan, in O(L) (Theorem 4.7), which on a line with no gaps is also L's.
//!
//! A block is the pivots from one match to the next (Lemma 4.6). The new symbol's own strand,
//! whose value beats all others, lands on the first match (Corollary 4.4).

use super::{Chart, Scan, Unobserved};
use crate::store::{Line, MatchIndex};
use crate::{Event, Observer, Reason, kernel};

/// The last match at or before a position, and the first after it.
pub(crate) type Around = (Option<i32>, Option<i32>);

/// Steps a line whose positions are the indices of `matches`, or those negated. `newcomer` is the
/// new strand's value. Returns the value that left the line, if any; it may be the newcomer.
pub(crate) fn step(
    line: &mut Line,
    chart: Chart,
    matches: &MatchIndex,
    symbol: u32,
    newcomer: i32,
    observer: Option<&mut dyn Observer>,
) -> Option<i32> {
    let negated = chart.span.0 < 1;
    if let (None, Some(table)) = (&observer, matches.table(symbol)) {
        return kernel::between_matches(line, negated, table, matches.len(), newcomer);
    }
    let around = |position: i32| -> Around {
        if negated {
            let (before, after) = matches.around(symbol, !position as u32);
            (after.map(|index| -(index as i32)), before.map(|index| -(index as i32)))
        } else {
            let (before, after) = matches.around(symbol, position as u32);
            (before.map(|index| index as i32), after.map(|index| index as i32))
        }
    };
    let observer: &mut dyn Observer = match observer {
        Some(observer) => observer,
        None => &mut Unobserved,
    };
    Scan { line, chart, observer }.between_matches(&around, matches.lookup_cost(symbol), newcomer)
}

impl Scan<'_> {
    pub(crate) fn between_matches(
        &mut self,
        around: &dyn Fn(i32) -> Around,
        lookup_cost: usize,
        newcomer: i32,
    ) -> Option<i32> {
        let (lowest, highest) = self.chart.span;
        let mut left = None;
        let mut end = self.line.len();
        let mut unchanged = 0;
        while end > 0 {
            let positions = &self.line.positions;
            let (matched, landing) = around(positions[end - 1]);
            let (high, low) = (landing.map_or(highest, |next| next - 1), matched.unwrap_or(lowest));
            let start = (1..end).rfind(|&t| positions[t - 1] < low).unwrap_or(0);
            self.observer.work(lookup_cost + end - start);
            self.block(high, low, end - start);

            (start..end).rev().for_each(|index| self.forward(index));
            let (first, last) = (self.line_at(high), self.line_at(low));
            if matched.is_some() {
                self.observer.event(Event::Match { line: last });
                left = self.backward(start..end, landing, |value, carry| value > carry).or(left);
            } else {
                self.observer.event(Event::Abandon { first, last, reason: Reason::NoMatch });
                unchanged = end;
            }
            end = start;
        }

        self.observer.work(lookup_cost + unchanged);
        let Some(position) = around(lowest - 1).1 else {
            if let Some(pivot) = (self.chart.exit)(newcomer) {
                self.observer.event(Event::Add { pivot });
            }
            return Some(newcomer);
        };
        self.line.push(position, newcomer);
        self.observer.work(self.line.len() - unchanged);
        for (list, item) in
            [(&mut self.line.positions, position), (&mut self.line.values, newcomer)]
        {
            let last = list.len() - 1;
            list.copy_within(unchanged..last, unchanged + 1);
            list[unchanged] = item;
        }
        let pivot = (self.chart.pivot)(position, newcomer);
        self.density(pivot, 1);
        self.observer.event(Event::Add { pivot });
        left
    }
}
