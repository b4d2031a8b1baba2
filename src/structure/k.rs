//! K at both ends of A: O(Δ) a step (Theorems 3.7 and 3.8).

use super::{AllScores, Core, lend, steps};
use crate::scan::consecutive;
use crate::store::{Axis, PivotStore, Strings};
use crate::strands::Strands;
use crate::{Matrix, Observer, Step, Structure};

/// A against every substring of a fixed B.
///
/// Used from one end it takes O(Δ) space beside the strings. The first change of end allocates
/// an array of n cells.
#[derive(Clone, Debug)]
pub struct K {
    strings: Strings,
    /// Along columns: (column, row).
    pivots: PivotStore,
}

steps!(K {
    /// A becomes σA, in O(Δ).
    prepend_a => PrependA,
    /// A becomes Aσ, in O(Δ).
    append_a => AppendA,
});

impl Core for K {
    fn assemble(strings: Strings, strands: &Strands) -> K {
        K { pivots: PivotStore::new(strands.line(Matrix::K, 0), strings.b.len()), strings }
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

    fn for_each_pivot(&self, _: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        self.pivots.by_columns().for_each(|(column, row)| visit(row as u32, column as u32));
    }

    fn face(&mut self, step: Step) {
        self.pivots.face(Axis::of(step), self.strings.b.len(), None);
    }

    fn scan(&mut self, step: Step, symbol: u32, mut observer: Option<&mut dyn Observer>) {
        let b = &self.strings.b;
        self.pivots.face(Axis::of(step), b.len(), lend(&mut observer));
        let line = &mut self.pivots.line;
        if let Some(value) = consecutive::step(line, step, b, symbol, &|_| None, observer) {
            self.pivots.left(value);
        }
        self.strings.push(step, symbol);
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for K {}
