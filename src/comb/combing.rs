//! Combs a graph, or the margins around one, a tile at a time so that it can pause.

use super::{Combed, Strands};
use crate::Error;
use crate::error::{check_cells, check_length};
use crate::kernel::{TILE_COLUMNS, TILE_ROWS, comb_tile};
use crate::resumable::Resumable;
use std::ops::Range;

/// The symbols to add at each end, in the order of [`crate::Step::ALL`].
pub(crate) type Margins<'a> = [&'a [u32]; 4];

#[cfg(test)]
thread_local! {
    pub(super) static CELLS_COMBED: std::cell::Cell<usize> = Default::default();
    pub(super) static ROWS_COMBED: std::cell::Cell<usize> = Default::default();
}

#[derive(Clone, Debug)]
enum Chore {
    Tile {
        rows: Range<usize>,
        columns: Range<usize>,
    },
    /// Appends symbols, with strands that are yet to be combed.
    Append {
        a: Vec<u32>,
        b: Vec<u32>,
    },
    /// Turns the graph half a circle, so that a prepend becomes an append.
    Rotate,
}

#[derive(Clone, Debug)]
pub(crate) struct Combing {
    graph: Combed,
    /// What is left to do, in an order that combs a strand's start before its end.
    chores: Vec<Chore>,
    done: usize,
}

impl Combing {
    /// Straight strands, with nothing to comb yet.
    pub(crate) fn idle(a: Vec<u32>, b: Vec<u32>) -> Combing {
        let strands = Strands::straight(a.len(), b.len());
        Combing { graph: Combed { a, b, strands }, chores: Vec::new(), done: 0 }
    }

    pub(crate) fn whole(a: Vec<u32>, b: Vec<u32>) -> Combing {
        let (rows, columns) = (0..b.len(), 0..a.len());
        let mut combing = Combing::idle(a, b);
        combing.schedule(rows, columns);
        combing
    }

    /// The whole graph, if it is within the limits.
    pub(crate) fn build(a: &[u32], b: &[u32]) -> Result<Combing, Error> {
        check_length(a.len().max(b.len()))?;
        check_cells(a.len() as u64 * b.len() as u64)?;
        Ok(Combing::whole(a.to_vec(), b.to_vec()))
    }

    /// Only the strips that `margins` add around a graph that is already combed.
    pub(crate) fn around(graph: Combed, margins: Margins) -> Combing {
        let [before_a, after_a, before_b, after_b] = margins;
        let mut size = (graph.a.len(), graph.b.len());
        let mut combing = Combing { graph, chores: Vec::new(), done: 0 };
        if before_a.len() + before_b.len() > 0 {
            let reversed = |symbols: &[u32]| symbols.iter().rev().copied().collect();
            combing.chores.push(Chore::Rotate);
            size = combing.append(size, reversed(before_a), reversed(before_b));
            combing.chores.push(Chore::Rotate);
        }
        combing.append(size, after_a.to_vec(), after_b.to_vec());
        combing
    }

    /// Plans the combing of more columns and rows. It takes the strings' lengths before, and gives
    /// them after.
    fn append(&mut self, (m, n): (usize, usize), a: Vec<u32>, b: Vec<u32>) -> (usize, usize) {
        let (width, height) = (m + a.len(), n + b.len());
        self.chores.push(Chore::Append { a, b });
        self.schedule(0..n, m..width);
        self.schedule(n..height, 0..width);
        (width, height)
    }

    pub(crate) fn schedule(&mut self, rows: Range<usize>, columns: Range<usize>) {
        let pieces = |range: Range<usize>, size: usize| {
            range.clone().step_by(size).map(move |start| start..range.end.min(start + size))
        };
        for rows in pieces(rows, TILE_ROWS) {
            for columns in pieces(columns.clone(), TILE_COLUMNS) {
                self.chores.push(Chore::Tile { rows: rows.clone(), columns });
            }
        }
    }

    /// The graph, as far as it is combed.
    pub(crate) fn graph(&self) -> &Combed {
        &self.graph
    }

    pub(crate) fn pieces_left(&self) -> usize {
        self.chores.len() - self.done
    }

    /// Finishes the work, and leaves an empty graph.
    pub(crate) fn take_graph(&mut self) -> Combed {
        self.complete();
        std::mem::take(&mut self.graph)
    }

    pub(crate) fn finish(mut self) -> Combed {
        self.take_graph()
    }
}

impl Resumable for Combing {
    fn advance(&mut self) -> f64 {
        let Combed { a, b, strands } = &mut self.graph;
        match self.chores.get(self.done) {
            None => return 1.0,
            Some(Chore::Tile { rows, columns }) => {
                #[cfg(test)]
                CELLS_COMBED.set(CELLS_COMBED.get() + rows.len() * columns.len());
                #[cfg(test)]
                ROWS_COMBED.set(ROWS_COMBED.get() + rows.len());
                comb_tile(
                    &a[columns.clone()],
                    &b[rows.clone()],
                    &mut strands.right[rows.clone()],
                    &mut strands.bottom[columns.clone()],
                    a.len() + b.len(),
                );
            }
            Some(Chore::Append { a: more_a, b: more_b }) => {
                strands.append(more_a.len(), more_b.len());
                *a = [&a[..], more_a].concat();
                *b = [&b[..], more_b].concat();
            }
            Some(Chore::Rotate) => {
                a.reverse();
                b.reverse();
                *strands = strands.rotated();
            }
        }
        self.done += 1;
        self.done as f64 / self.chores.len() as f64
    }
}
