//! Builds and long extensions: seaweed combing, one tile at a time, so that they can pause.

use crate::error::{check_cells, check_length};
use crate::kernel::{TILE_COLUMNS, TILE_ROWS, comb_tile};
use crate::store::Strings;
use crate::strands::Strands;
use crate::structure::Core;
use crate::{AllScores, Error, Step};
use std::ops::Range;

/// Work that runs in pieces of a few milliseconds.
pub(crate) trait Resumable {
    /// Does one piece and returns the fraction done, which is 1 exactly at the end.
    fn advance(&mut self) -> f64;

    fn complete(&mut self) {
        while self.advance() < 1.0 {}
    }
}

pub(crate) struct Combing {
    pub(crate) a: Vec<u32>,
    pub(crate) b: Vec<u32>,
    pub(crate) strands: Strands,
    /// Rows and columns of each tile, in an order that respects the flow of strands.
    tiles: Vec<(Range<usize>, Range<usize>)>,
    done: usize,
    rotated: bool,
}

impl Combing {
    /// Straight strands, with nothing to comb yet.
    pub(crate) fn idle(a: Vec<u32>, b: Vec<u32>) -> Combing {
        let strands = Strands::straight(a.len(), b.len());
        Combing { a, b, strands, tiles: Vec::new(), done: 0, rotated: false }
    }

    pub(crate) fn schedule(&mut self, rows: Range<usize>, columns: Range<usize>) {
        let pieces = |range: Range<usize>, size: usize| {
            range.clone().step_by(size).map(move |start| start..range.end.min(start + size))
        };
        for rows in pieces(rows, TILE_ROWS) {
            for columns in pieces(columns.clone(), TILE_COLUMNS) {
                self.tiles.push((rows.clone(), columns));
            }
        }
    }

    /// The whole graph, with only the number of cells limited.
    pub(crate) fn whole(a: Vec<u32>, b: Vec<u32>) -> Result<Combing, Error> {
        let (m, n) = (a.len(), b.len());
        check_cells(n, m)?;
        let mut combing = Combing::idle(a, b);
        combing.schedule(0..n, 0..m);
        Ok(combing)
    }

    pub(crate) fn build(a: &[u32], b: &[u32]) -> Result<Combing, Error> {
        check_length(a.len().max(b.len()))?;
        Combing::whole(a.to_vec(), b.to_vec())
    }

    /// Only the strip that `symbols` add. A prepend is an append to the rotated graph.
    pub(crate) fn extension(
        structure: &dyn Core,
        step: Step,
        symbols: &[u32],
    ) -> Result<Combing, Error> {
        structure.check_step(step, symbols.len())?;
        check_cells(symbols.len(), structure.strings().grown_and_scanned(step).1.len())?;
        let (m, n, added) = (structure.a().len(), structure.b().len(), symbols.len());
        let mut combing = Combing::idle(structure.a().to_vec(), structure.b().to_vec());
        combing.strands = Strands::of(structure);
        let mut symbols = symbols.to_vec();
        if step.prepends() {
            combing.rotate();
            symbols.reverse();
        }
        let Strands { right, bottom } = &mut combing.strands;
        if step.grows_a() {
            bottom.extend((m + n) as u32..(m + n + added) as u32);
            combing.a = [combing.a, symbols].concat();
            combing.schedule(0..n, m..m + added);
        } else {
            right.iter_mut().chain(bottom).for_each(|strand| *strand += added as u32);
            right.extend((0..added as u32).rev());
            combing.b = [combing.b, symbols].concat();
            combing.schedule(n..n + added, 0..m);
        }
        Ok(combing)
    }

    fn rotate(&mut self) {
        self.a.reverse();
        self.b.reverse();
        self.strands = self.strands.rotated();
        self.rotated = !self.rotated;
    }

    pub(crate) fn finish(mut self) -> (Strings, Strands) {
        self.complete();
        if self.rotated {
            self.rotate();
        }
        (Strings::new(self.a, self.b), self.strands)
    }
}

impl Resumable for Combing {
    fn advance(&mut self) -> f64 {
        let Some((rows, columns)) = self.tiles.get(self.done) else { return 1.0 };
        comb_tile(
            &self.a[columns.clone()],
            &self.b[rows.clone()],
            &mut self.strands.right[rows.clone()],
            &mut self.strands.bottom[columns.clone()],
            self.a.len() + self.b.len(),
        );
        self.done += 1;
        self.done as f64 / self.tiles.len() as f64
    }
}
