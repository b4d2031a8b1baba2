//! J at the start of A and the end of B: O(L) a step (Theorem 4.7, and 4.8 without its sort).

use super::{AllScores, Core, lend, steps};
use crate::scan::{Chart, between_matches};
use crate::store::{Axis, MatchIndex, PivotStore, Strings};
use crate::strands::Strands;
use crate::{Event, Matrix, Observer, Pivot, Step, Structure};

/// Every suffix of B against every prefix of A.
///
/// A step takes O(L), or O(L log n) if its symbol is not among the first 32 distinct ones of the
/// string that it scans.
#[derive(Clone, Debug)]
pub struct J {
    strings: Strings,
    /// Along columns: (column − m − 1, row). Counted from A's far end, a column survives prepends.
    pivots: PivotStore,
    a_reversed: MatchIndex,
    b: MatchIndex,
}

steps!(J {
    /// A becomes σA, in O(L).
    prepend_a => PrependA,
    /// B becomes Bσ, in O(L).
    append_b => AppendB,
});

impl J {
    fn turn(&mut self, step: Step, observer: Option<&mut dyn Observer>) {
        let extent = self.strings.a.len().max(self.strings.b.len());
        self.pivots.face(Axis::of(step), extent, observer);
    }
}

impl Core for J {
    fn assemble(strings: Strings, strands: &Strands) -> J {
        let line = strands.line(Matrix::J, !(strings.a.len() as i32));
        let pivots = PivotStore::new(line, strings.b.len());
        J { strings, pivots, a_reversed: MatchIndex::default(), b: MatchIndex::default() }
    }

    fn prepare(&mut self) -> bool {
        let Strings { a, b } = &self.strings;
        self.a_reversed.catch_up(a.len(), |offset| a[a.len() - 1 - offset])
            && self.b.catch_up(b.len(), |offset| b[offset])
    }

    fn kind(&self) -> Structure {
        Structure::J
    }

    fn whole_score(&self) -> usize {
        self.pivots.line.len()
    }

    fn strings(&self) -> &Strings {
        &self.strings
    }

    fn for_each_pivot(&self, _: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        let past_a = self.strings.a.len() as i32 + 1;
        self.pivots.by_columns().for_each(|(p, row)| visit(row as u32, (p + past_a) as u32));
    }

    fn face(&mut self, step: Step) {
        self.turn(step, None);
    }

    fn scan(&mut self, step: Step, symbol: u32, mut observer: Option<&mut dyn Observer>) {
        self.turn(step, lend(&mut observer));
        let past_a = self.strings.a.len() as i32 + 1;
        let pivot = &|position: i32, value: i32| match step.prepends() {
            true => Pivot::new(Matrix::J, -position, past_a - value),
            false => Pivot::new(Matrix::J, value, past_a + position),
        };
        let (grown, scanned) = match step.prepends() {
            true => (&mut self.a_reversed, &self.b),
            false => (&mut self.b, &self.a_reversed),
        };
        let span = (-(scanned.len() as i32), -1);
        let chart = Chart { step, matrix: Matrix::J, span, pivot, exit: &|_| None };
        let (line, newcomer) = (&mut self.pivots.line, grown.len() as i32 + 1);
        let left =
            between_matches::step(line, chart, scanned, symbol, newcomer, lend(&mut observer));
        if left != Some(newcomer) {
            self.pivots.joined(newcomer);
            left.into_iter().for_each(|value| self.pivots.left(value));
        }
        grown.push(symbol);
        self.strings.push(step, symbol);
        if let (Some(observer), true) = (observer, step.prepends()) {
            observer.event(Event::Renumber);
        }
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for J {}
