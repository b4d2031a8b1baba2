//! K at both ends of A: O(Δ) a step (Theorems 3.7 and 3.8).

use super::AllScores;
use super::core::Core;
use crate::comb::{Middle, Strands};
use crate::scan::Task;
use crate::store::{Axis, Line, PivotStore, Strings, Value};
use crate::{Error, Matrix, Step, Structure, kernel};

/// A against every substring of a fixed B.
///
/// Used from one end it takes O(Δ) space beside the strings. The first change of end allocates
/// an array of n cells.
#[derive(Clone, Debug)]
pub struct K {
    strings: Strings,
    middle: Option<Box<Middle>>,
    /// K's pivots, first laid along columns as (column, row).
    pivots: PivotStore,
}

impl K {
    /// A becomes σA, in O(Δ).
    pub fn prepend_a(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::PrependA, symbol)
    }

    /// A becomes Aσ, in O(Δ).
    pub fn append_a(&mut self, symbol: u32) -> Result<(), Error> {
        self.step(Step::AppendA, symbol)
    }
}

impl Core for K {
    fn assemble(strings: Strings, strands: &Strands) -> K {
        K {
            pivots: PivotStore::new(strands.line(Matrix::K, 0), strings.b.len()),
            strings,
            middle: None,
        }
    }

    fn kind(&self) -> Structure {
        Structure::K
    }

    fn whole_score(&self) -> usize {
        self.strings.b.len() - self.pivots.line.len()
    }

    fn strings(&self) -> &Strings {
        &self.strings
    }

    fn middle(&mut self) -> &mut Option<Box<Middle>> {
        &mut self.middle
    }

    fn for_each_pivot(&self, _: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        self.pivots.by_columns().for_each(|(column, row)| visit(row as u32, column as u32));
    }

    fn face(&mut self, step: Step) -> Option<usize> {
        self.pivots.face(Axis::of(step), self.strings.b.len())
    }

    fn run_kernel(&mut self, step: Step, symbol: u32) -> Option<Value> {
        kernel::consecutive(&mut self.pivots.line, step.prepends(), &self.strings.b, symbol)
    }

    fn task(&self, step: Step) -> Task {
        Task::of_k(&self.pivots.line, step, self.strings.b.len(), Box::new(|_| None))
    }

    fn set_line(&mut self, _: Step, line: Line) {
        self.pivots.line = line;
    }

    fn settle(&mut self, step: Step, symbol: u32, left: Option<Value>) {
        if let Some(value) = left {
            self.pivots.left(value);
        }
        self.strings.push(step, symbol);
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for K {}
