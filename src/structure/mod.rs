//! The four structures, and the queries that they share.

mod j;
mod k;
mod kj;
mod l;

pub use j::J;
pub use k::K;
pub use kj::KJ;
pub use l::L;

use crate::build::{Combing, Resumable};
use crate::error::{check_length, check_range};
use crate::query::{self, Aligner, ScoreIndex};
use crate::store::Strings;
use crate::strands::Strands;
use crate::{Error, Matrix, Observer, Step, Structure, Trace};

/// Combing a strip also costs O(m + n), which pays off from about this many symbols.
const LONGEST_STEPPED_EXTENSION: usize = 32;

/// What each structure supplies. Not nameable outside the crate, which seals [`AllScores`].
pub trait Core {
    #[doc(hidden)]
    fn assemble(strings: Strings, strands: &Strands) -> Self
    where
        Self: Sized;

    /// Does a few milliseconds of the indexing that follows `assemble`. True when none is left.
    #[doc(hidden)]
    fn prepare(&mut self) -> bool {
        true
    }

    #[doc(hidden)]
    fn kind(&self) -> Structure;

    #[doc(hidden)]
    fn whole_score(&self) -> usize;

    #[doc(hidden)]
    fn strings(&self) -> &Strings;

    /// In any order.
    #[doc(hidden)]
    fn for_each_pivot(&self, matrix: Matrix, visit: &mut dyn FnMut(u32, u32));

    /// Lays the pivots out as they would be just after `step`.
    #[doc(hidden)]
    fn face(&mut self, _step: Step) {}

    /// Takes a step that `check_step` allowed.
    #[doc(hidden)]
    fn scan(&mut self, step: Step, symbol: u32, observer: Option<&mut dyn Observer>);

    #[doc(hidden)]
    fn boxed_clone(&self) -> Box<dyn Core>;
}

/// What all four structures can do. Rows and columns of scores count from 0, of pivots from 1.
pub trait AllScores: Core {
    /// Which structure this is.
    fn structure(&self) -> Structure {
        self.kind()
    }

    /// L = LCS(A, B), in O(1).
    fn lcs(&self) -> usize {
        self.whole_score()
    }

    /// Builds the structure in O(mn) time and O(m + n) space.
    fn new(a: &[u32], b: &[u32]) -> Result<Self, Error>
    where
        Self: Sized,
    {
        Combing::build(a, b).map(assembled)
    }

    /// The string along the graph's columns.
    fn a(&self) -> &[u32] {
        &self.strings().a
    }

    /// The string down the graph's rows.
    fn b(&self) -> &[u32] {
        &self.strings().b
    }

    /// Δ = n − L.
    fn delta(&self) -> usize {
        self.b().len() - self.lcs()
    }

    /// Adds one symbol, at an end chosen at run time.
    fn step(&mut self, step: Step, symbol: u32) -> Result<(), Error> {
        self.check_step(step, 1).map(|()| self.scan(step, symbol, None))
    }

    /// Adds one symbol, reporting the scan to `observer`.
    fn observed_step(
        &mut self,
        step: Step,
        symbol: u32,
        observer: &mut dyn Observer,
    ) -> Result<(), Error> {
        self.check_step(step, 1).map(|()| self.scan(step, symbol, Some(observer)))
    }

    /// Adds one symbol and returns the recorded scan.
    fn traced_step(&mut self, step: Step, symbol: u32) -> Result<Trace, Error> {
        let mut trace = Trace::new(step, self.structure().traced_matrix(step));
        self.observed_step(step, symbol, &mut trace).map(|()| trace)
    }

    /// Adds `symbols` at one end, keeping their order. Many go through the build's kernel.
    fn extend(&mut self, step: Step, symbols: &[u32]) -> Result<(), Error>
    where
        Self: Sized,
    {
        self.check_step(step, symbols.len())?;
        if symbols.len() > LONGEST_STEPPED_EXTENSION {
            *self = assembled(Combing::extension(self, step, symbols)?);
        } else if step.prepends() {
            symbols.iter().rev().for_each(|&symbol| self.scan(step, symbol, None));
        } else {
            symbols.iter().for_each(|&symbol| self.scan(step, symbol, None));
        }
        Ok(())
    }

    /// Says whether `count` steps at this end would be accepted.
    fn check_step(&self, step: Step, count: usize) -> Result<(), Error> {
        let structure = self.structure();
        if !structure.steps().contains(&step) {
            return Err(Error::UnsupportedStep { structure, step });
        }
        check_length(self.strings().grown_and_scanned(step).0.len().saturating_add(count))
    }

    /// A matrix's pivots as (row, column), by row.
    fn pivots(&self, matrix: Matrix) -> Result<Vec<(u32, u32)>, Error> {
        let columns = query::columns_by_row(self, matrix)?;
        let mut pivots = Vec::with_capacity(columns.len());
        pivots.extend((1..).zip(columns).filter(|&(_, column)| column != 0));
        Ok(pivots)
    }

    /// One score, in time linear in the pivots. For many, use [`AllScores::index`].
    fn score(&self, matrix: Matrix, i: usize, j: usize) -> Result<i32, Error> {
        query::check_cell(self, matrix, i, j)?;
        let mut count = 0;
        self.for_each_pivot(matrix, &mut |row, column| {
            count += usize::from(row as usize > i && column as usize <= j);
        });
        Ok(matrix.score(i, j, count))
    }

    /// Indexes the matrix as it is now, in O(n log n), to give each score in O(log n).
    fn index(&self, matrix: Matrix) -> Result<ScoreIndex, Error> {
        let columns = query::columns_by_row(self, matrix)?;
        Ok(ScoreIndex::new(matrix, columns, self.strings().extent(matrix)))
    }

    /// The match points (row, column) of one optimal path for a score, in linear memory. For a
    /// swapped matrix, rows index A.
    fn alignment(&self, matrix: Matrix, i: usize, j: usize) -> Result<Vec<(u32, u32)>, Error> {
        let mut aligner = Aligner::for_score(self, matrix, i, j)?;
        aligner.complete();
        Ok(aligner.points)
    }

    /// `K[i, i + width]` for every i, in O(n).
    fn window_scores(&self, width: usize) -> Result<Vec<u32>, Error> {
        query::check_cell(self, Matrix::K, 0, 0)?;
        check_range("width", width, self.b().len())?;
        Ok(query::window_scores(self.b().len(), width, &|visit| {
            self.for_each_pivot(Matrix::K, visit);
        }))
    }
}

// The wasm module holds a `dyn Core`, and so has one copy of each query instead of four.
impl AllScores for dyn Core + '_ {}

fn assembled<S: Core>(combing: Combing) -> S {
    let (strings, strands) = combing.finish();
    let mut structure = S::assemble(strings, &strands);
    while !structure.prepare() {}
    structure
}

/// Gives a structure a method for each step that its theorem allows.
macro_rules! steps {
    ($structure:ty { $($(#[$doc:meta])* $name:ident => $step:ident,)* }) => {
        impl $structure {
            $($(#[$doc])*
            pub fn $name(&mut self, symbol: u32) -> Result<(), crate::Error> {
                self.step(Step::$step, symbol)
            })*
        }
    };
}
use steps;

/// Lends an optional observer for one call.
fn lend<'a>(observer: &'a mut Option<&mut dyn Observer>) -> Option<&'a mut dyn Observer> {
    observer.as_mut().map(|observer| &mut **observer as &mut dyn Observer)
}
