//! J at the start of A and the end of B: O(L) a step (Theorem 4.7, and 4.8 without its sort).

use super::AllScores;
use super::core::Core;
use crate::comb::{Middle, Strands};
use crate::scan::{Chart, Rule, Task};
use crate::store::{Axis, Line, MatchIndex, PivotStore, Strings, Value};
use crate::{Error, Matrix, Pivot, Step, Structure, kernel};

/// Every suffix of B against every prefix of A.
///
/// A step takes O(L), or O(L log n) if its symbol is not among the first 32 distinct ones of the
/// string that it scans.
#[derive(Clone, Debug)]
pub struct J {
    strings: Strings,
    middle: Option<Box<Middle>>,
    /// J's pivots as (column − m − 1, row). Counted from A's far end, a column survives prepends.
    pivots: PivotStore,
    a_reversed: MatchIndex,
    b: MatchIndex,
}

impl J {
    /// A becomes σA, in O(L).
    pub fn prepend_a(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::PrependA, symbol)
    }

    /// B becomes Bσ, in O(L).
    pub fn append_b(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::AppendB, symbol)
    }

    /// The value of the new symbol's own strand, which beats all others.
    fn newcomer(&self, step: Step) -> Value {
        self.strings.grown_by(step).len() as Value + 1
    }
}

impl Core for J {
    fn assemble(strings: Strings, strands: &Strands) -> J {
        let line = strands.line(Matrix::J, !(strings.a.len() as i32));
        let pivots = PivotStore::new(line, strings.b.len());
        J {
            strings,
            middle: None,
            pivots,
            a_reversed: MatchIndex::default(),
            b: MatchIndex::default(),
        }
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

    fn middle(&mut self) -> &mut Option<Box<Middle>> {
        &mut self.middle
    }

    fn for_each_pivot(&self, _: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        let past_a = self.strings.a.len() as i32 + 1;
        self.pivots.by_columns().for_each(|(p, row)| visit(row as u32, (p + past_a) as u32));
    }

    fn face(&mut self, step: Step) -> Option<usize> {
        let extent = self.strings.a.len().max(self.strings.b.len());
        self.pivots.face(Axis::of(step), extent)
    }

    fn match_index(&self, step: Step) -> Option<&MatchIndex> {
        Some(if step.prepends() { &self.b } else { &self.a_reversed })
    }

    fn run_kernel(&mut self, step: Step, symbol: u32) -> Option<Value> {
        let newcomer = self.newcomer(step);
        let scanned = if step.prepends() { &self.b } else { &self.a_reversed };
        kernel::between_matches(&mut self.pivots.line, true, scanned, symbol, newcomer)
    }

    fn task(&self, step: Step) -> Task {
        let past_a = self.strings.a.len() as i32 + 1;
        let chart = Chart {
            step,
            traced: Chart::EVERY_VALUE,
            lowest: -(self.strings.scanned_by(step).len() as i32),
            highest: -1,
            pivot: Box::new(move |position, value| match step.prepends() {
                true => Pivot::new(Matrix::J, -position, past_a - value),
                false => Pivot::new(Matrix::J, value, past_a + position),
            }),
            exit: Box::new(|_| None),
        };
        let rule = Rule::BetweenMatches { newcomer: self.newcomer(step) };
        Task { line: self.pivots.line.clone(), chart, rule }
    }

    fn set_line(&mut self, _: Step, line: Line) {
        self.pivots.line = line;
    }

    fn settle(&mut self, step: Step, symbol: u32, left: Option<Value>) {
        let newcomer = self.newcomer(step);
        if left != Some(newcomer) {
            self.pivots.joined(newcomer);
            left.into_iter().for_each(|value| self.pivots.left(value));
        }
        let grown = if step.prepends() { &mut self.a_reversed } else { &mut self.b };
        grown.push(symbol);
        self.strings.push(step, symbol);
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for J {}
