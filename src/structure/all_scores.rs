//! The public trait: checked steps, and the queries that all four structures share.

use super::core::{Core, LONGEST_STEPPED_EXTENSION, assembled};
use crate::comb::{Combing, Middle, Reach};
use crate::error::{check_cells, check_length, check_range};
use crate::query::{self, Aligner, Piece, ScoreIndex};
use crate::{Error, Matrix, Observer, Step, Structure, Trace};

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
        Ok(assembled(Combing::build(a, b)?.finish()))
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
        self.check_step(step, 1).map(|()| self.take_step(step, symbol, None))
    }

    /// Adds one symbol, reporting the scan to `observer`.
    fn observed_step(
        &mut self,
        step: Step,
        symbol: u32,
        observer: &mut dyn Observer,
    ) -> Result<(), Error> {
        self.check_step(step, 1).map(|()| self.take_step(step, symbol, Some(observer)))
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
            let combed = (self as &dyn Core).extension(step, symbols)?.finish();
            let middle = self.middle().take();
            *self = assembled(combed);
            *self.middle() = middle;
        } else if step.prepends() {
            symbols.iter().rev().for_each(|&symbol| self.take_step(step, symbol, None));
        } else {
            symbols.iter().for_each(|&symbol| self.take_step(step, symbol, None));
        }
        Ok(())
    }

    /// Removes `count` symbols from the end that `end` adds at, in any structure.
    ///
    /// This is not one of the paper's steps. The first removal costs a build, and from then on the
    /// structure keeps O(m + n) more memory. Removing one symbol then takes O(m√n + n√m), a few
    /// hundredths of a build for long strings. Removing about √length or more at once costs a
    /// build again, as does any removal while a string is under 1,500 symbols. A structure that
    /// never removes pays nothing.
    ///
    /// ```
    /// use all_scores::{AllScores, K, Step, symbols};
    ///
    /// let mut k = K::new(&symbols("abbcac"), &symbols("ccabaccaa"))?;
    /// k.remove(Step::PrependA, 1)?;
    /// assert_eq!((k.a(), k.lcs()), (&symbols("bbcac")[..], 3));
    /// # Ok::<(), all_scores::Error>(())
    /// ```
    fn remove(&mut self, end: Step, count: usize) -> Result<(), Error>
    where
        Self: Sized,
    {
        check_range("count", count, self.strings().grown_by(end).len())?;
        if count == 0 {
            return Ok(());
        }
        let kept = self.middle().take();
        let mut strings = [self.a(), self.b()];
        let shortened = &mut strings[usize::from(!end.grows_a())];
        *shortened = if end.prepends() {
            &shortened[count..]
        } else {
            &shortened[..shortened.len() - count]
        };
        let reach =
            Reach::new(kept.as_deref().unwrap_or(&Middle::default()), strings[0], strings[1]);
        *self.middle() = kept;
        check_cells(reach.new_cells)?;
        let (combed, middle) = reach.finish();
        *self = assembled(combed);
        *self.middle() = Some(Box::new(middle));
        Ok(())
    }

    /// Says whether `count` steps at this end would be accepted.
    fn check_step(&self, step: Step, count: usize) -> Result<(), Error> {
        let structure = self.structure();
        if !structure.steps().contains(&step) {
            return Err(Error::UnsupportedStep { structure, step });
        }
        check_length(self.strings().grown_by(step).len().saturating_add(count))
    }

    /// A matrix's pivots as (row, column), by row.
    fn pivots(&self, matrix: Matrix) -> Result<Vec<(u32, u32)>, Error> {
        let columns = self.columns_by_row(matrix)?;
        let mut pivots = Vec::with_capacity(columns.len());
        pivots.extend((1..).zip(columns).filter(|&(_, column)| column != 0));
        Ok(pivots)
    }

    /// One score, in time linear in the pivots. For many, use [`AllScores::index`].
    fn score(&self, matrix: Matrix, i: usize, j: usize) -> Result<i32, Error> {
        self.check_cell(matrix, i, j)?;
        let mut count = 0;
        self.for_each_pivot(matrix, &mut |row, column| {
            count += usize::from(row as usize > i && column as usize <= j);
        });
        Ok(matrix.score(i, j, count))
    }

    /// Indexes the matrix as it is now, in O(n log n), to give each score in O(log n).
    fn index(&self, matrix: Matrix) -> Result<ScoreIndex, Error> {
        let columns = self.columns_by_row(matrix)?;
        Ok(ScoreIndex::new(matrix, columns, self.strings().extent(matrix)))
    }

    /// The match points (row, column) of a longest path for a score, in linear memory. For a swapped
    /// matrix, rows index A.
    ///
    /// Of all the longest paths it is one with the fewest changes, which are stretches of unmatched
    /// symbols. If those paths spread over more than 2²⁴ cells of the graph, it may have a few more.
    fn alignment(&self, matrix: Matrix, i: usize, j: usize) -> Result<Vec<(u32, u32)>, Error> {
        let score = self.score(matrix, i, j)?;
        Ok(Aligner::for_score(self.strings(), matrix, (i, j), score)?.finish())
    }

    /// The piece of B that leaves the fewest symbols of A and of itself unmatched, and then the
    /// next best that overlap none before them: at most `count` in all, each in about O(n).
    ///
    /// Ties go to the higher score, and then to the first. A piece has at least one match.
    fn best_pieces(&self, count: usize) -> Result<Vec<Piece>, Error> {
        self.check_cell(Matrix::K, 0, 0)?;
        let mut rows = vec![0; self.b().len()];
        self.for_each_pivot(Matrix::K, &mut |row, column| rows[column as usize - 1] = row);
        Ok(query::best_pieces(&rows, count))
    }

    /// `K[i, i + width]` for every i, in O(n).
    fn window_scores(&self, width: usize) -> Result<Vec<u32>, Error> {
        self.check_cell(Matrix::K, 0, 0)?;
        check_range("width", width, self.b().len())?;
        Ok(query::window_scores(self.b().len(), width, &|visit| {
            self.for_each_pivot(Matrix::K, visit);
        }))
    }

    /// `J[n − w, w]` for w from 0 to min(m, n): how well B's end overlaps A's start. In O(m + n).
    fn overlap_scores(&self) -> Result<Vec<u32>, Error> {
        self.check_cell(Matrix::J, 0, 0)?;
        Ok(query::overlap_scores(self.a().len(), self.b().len(), &|visit| {
            self.for_each_pivot(Matrix::J, visit);
        }))
    }
}

// The wasm module chooses its structure at run time, so it holds a `dyn Core`.
impl AllScores for dyn Core + '_ {}
