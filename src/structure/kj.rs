//! K and J together: append to A in O(Δ), to B in O(L) (Theorem 5.3).
//!
//! The value that one scan carries off its end is the other matrix's new pivot (Lemmas 5.1 and
//! 5.2). That pivot is in the last column, so both lists stay in order and never turn.

use super::AllScores;
use super::core::Core;
use crate::comb::{Middle, Strands};
use crate::scan::{Chart, Rule, Task};
use crate::store::{Line, MatchIndex, Strings, Value};
use crate::{Error, Matrix, Pivot, Step, Structure, kernel};

/// K and J for two strings that both grow at the end.
#[derive(Clone, Debug)]
pub struct KJ {
    strings: Strings,
    middle: Option<Box<Middle>>,
    /// The pivots of K and of J, each as (column, row).
    k: Line,
    j: Line,
    a: MatchIndex,
}

impl KJ {
    /// A becomes Aσ, in O(Δ).
    pub fn append_a(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::AppendA, symbol)
    }

    /// B becomes Bσ, in O(L).
    pub fn append_b(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::AppendB, symbol)
    }
}

impl Core for KJ {
    fn assemble(strings: Strings, strands: &Strands) -> KJ {
        let (k, j) = (strands.line(Matrix::K, 0), strands.line(Matrix::J, 0));
        KJ { strings, middle: None, k, j, a: MatchIndex::default() }
    }

    fn prepare(&mut self) -> bool {
        self.a.catch_up(self.strings.a.len(), |offset| self.strings.a[offset])
    }

    fn kind(&self) -> Structure {
        Structure::KJ
    }

    fn whole_score(&self) -> usize {
        self.j.len()
    }

    fn strings(&self) -> &Strings {
        &self.strings
    }

    fn middle(&mut self) -> &mut Option<Box<Middle>> {
        &mut self.middle
    }

    fn for_each_pivot(&self, matrix: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        let line = if matrix == Matrix::K { &self.k } else { &self.j };
        line.iter().for_each(|(column, row)| visit(row as u32, column as u32));
    }

    fn match_index(&self, step: Step) -> Option<&MatchIndex> {
        (!step.grows_a()).then_some(&self.a)
    }

    fn run_kernel(&mut self, step: Step, symbol: u32) -> Option<Value> {
        let b = &self.strings.b;
        match step.grows_a() {
            true => kernel::consecutive(&mut self.k, false, b, symbol),
            false => {
                kernel::between_matches(&mut self.j, false, &self.a, symbol, b.len() as i32 + 1)
            }
        }
    }

    fn task(&self, step: Step) -> Task {
        let (m, n) = (self.strings.a.len() as i32, self.strings.b.len() as i32);
        if step.grows_a() {
            let exit = Box::new(move |row| Some(Pivot::new(Matrix::J, row, m + 1)));
            return Task::of_k(&self.k, step, n as usize, exit);
        }
        let chart = Chart {
            step,
            traced: Chart::EVERY_VALUE,
            lowest: 1,
            highest: m,
            pivot: Box::new(|column, row| Pivot::new(Matrix::J, row, column)),
            exit: Box::new(move |row| Some(Pivot::new(Matrix::K, row, n + 1))),
        };
        Task { line: self.j.clone(), chart, rule: Rule::BetweenMatches { newcomer: n + 1 } }
    }

    fn set_line(&mut self, step: Step, line: Line) {
        let scanned = if step.grows_a() { &mut self.k } else { &mut self.j };
        *scanned = line;
    }

    fn settle(&mut self, step: Step, symbol: u32, left: Option<Value>) {
        self.strings.push(step, symbol);
        if step.grows_a() {
            self.a.push(symbol);
        }
        if let Some(row) = left {
            let other = if step.grows_a() { &mut self.j } else { &mut self.k };
            other.push(self.strings.grown_by(step).len() as i32, row);
        }
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for KJ {}
