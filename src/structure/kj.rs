//! K and J together: append to A in O(Δ), to B in O(L) (Theorem 5.3).
//!
//! The value that one scan carries off its end is the other matrix's new pivot (Lemmas 5.1 and
//! 5.2). That pivot is in the last column, so both lists stay in order and never turn.

use super::{AllScores, Core, steps};
use crate::scan::{Chart, between_matches, consecutive};
use crate::store::{Line, MatchIndex, Strings};
use crate::strands::Strands;
use crate::{Matrix, Observer, Pivot, Step, Structure};

/// K and J for two strings that both grow at the end.
#[derive(Clone, Debug)]
pub struct KJ {
    strings: Strings,
    /// Both hold (column, row).
    k: Line,
    j: Line,
    a: MatchIndex,
}

steps!(KJ {
    /// A becomes Aσ, in O(Δ).
    append_a => AppendA,
    /// B becomes Bσ, in O(L).
    append_b => AppendB,
});

impl Core for KJ {
    fn assemble(strings: Strings, strands: &Strands) -> KJ {
        let (k, j) = (strands.line(Matrix::K, 0), strands.line(Matrix::J, 0));
        KJ { strings, k, j, a: MatchIndex::default() }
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

    fn for_each_pivot(&self, matrix: Matrix, visit: &mut dyn FnMut(u32, u32)) {
        let line = if matrix == Matrix::K { &self.k } else { &self.j };
        line.iter().for_each(|(column, row)| visit(row as u32, column as u32));
    }

    fn scan(&mut self, step: Step, symbol: u32, observer: Option<&mut dyn Observer>) {
        let (m, n) = (self.strings.a.len() as i32, self.strings.b.len() as i32);
        if step.grows_a() {
            let exit = &|row| Some(Pivot::new(Matrix::J, row, m + 1));
            let left =
                consecutive::step(&mut self.k, step, &self.strings.b, symbol, exit, observer);
            left.into_iter().for_each(|row| self.j.push(m + 1, row));
            self.a.push(symbol);
        } else {
            let pivot = &|column, row| Pivot::new(Matrix::J, row, column);
            let exit = &|row| Some(Pivot::new(Matrix::K, row, n + 1));
            let chart = Chart { step, matrix: Matrix::J, span: (1, m), pivot, exit };
            let left = between_matches::step(&mut self.j, chart, &self.a, symbol, n + 1, observer);
            left.into_iter().for_each(|row| self.k.push(n + 1, row));
        }
        self.strings.push(step, symbol);
    }

    fn boxed_clone(&self) -> Box<dyn Core> {
        Box::new(self.clone())
    }
}

impl AllScores for KJ {}
