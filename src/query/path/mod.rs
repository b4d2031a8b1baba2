//! Of all the longest paths, one with the fewest changes, in linear memory.
//!
//! A *change* is a stretch of unmatched symbols, of either string, between two matches or at an end.
//! Every longest path lies between the leftmost and the rightmost one, which [`edge`] finds by
//! halving, in O(n · d / 64) for the d = m + n − 2L diagonals that a longest path can reach. The
//! *band* between them is usually a few cells wide, and [`changes`] searches all of it.
//!
//! A band of more than [`MOST_CELLS`] is first *pinched*: its middle row is crossed where a longest
//! path has its longest run of matches, and each half is searched alone. The path is still a
//! longest one, but it may have a few more changes than the fewest.

mod changes;
mod edge;
mod sweep;

use crate::alphabet::rename;
use crate::resumable::Resumable;
use crate::store::Strings;
use crate::{Error, Matrix};
use changes::Search;
use edge::LeftEdge;
use std::ops::RangeInclusive;
use sweep::{Graph, Halving, Part};

/// The most cells that the search may spend. It keeps half a byte for each, so at most 8 MB.
const MOST_CELLS: usize = 1 << 24;
/// Symbols that are compared on either side of a pinch. Longer runs are no better a sign.
const LONGEST_RUN: usize = 32;
/// Units of work between pauses. One is a column of a strip, or a cell of the band.
const WORK_IN_A_PIECE: usize = 400_000;

/// The first and last column that a longest path can reach on each level.
#[derive(Default)]
struct Band {
    left: Vec<u32>,
    right: Vec<u32>,
}

impl Band {
    fn columns(&self, level: usize, part: &Part) -> RangeInclusive<usize> {
        part.columns.start.max(self.left[level] as usize)
            ..=part.columns.end.min(self.right[level] as usize)
    }

    fn cells(&self, part: &Part) -> u64 {
        let width = |level| self.columns(level, part).size_hint().0 as u64;
        (part.rows.start..=part.rows.end).map(width).sum()
    }
}

enum Phase {
    LeftEdge(LeftEdge),
    /// Finding the band's right edge, as the left edge of the graph turned half a circle.
    RightEdge(LeftEdge),
    /// Halving a part whose band has more cells than it may spend. The number is that allowance.
    Pinching(Halving, usize),
    Searching(Search),
    BetweenParts,
}

pub(crate) struct Aligner {
    /// The graph, with the shorter string on its rows, so a pinch can find that in the longer one.
    graph: Graph,
    is_transposed: bool,
    first_row: usize,
    score: usize,
    band: Band,
    /// What is left to search, last first, each with the cells that it may spend.
    parts: Vec<(Part, usize)>,
    phase: Phase,
    matches: Vec<(usize, usize)>,
}

impl Aligner {
    /// Starts the search for a score's path. The cell must be in the matrix, and hold `score`.
    pub(crate) fn for_score(
        strings: &Strings,
        matrix: Matrix,
        (i, j): (usize, usize),
        score: i32,
    ) -> Result<Aligner, Error> {
        let (a, b) = strings.roles(matrix);
        let (a, b, symbols) = match matrix.is_substring_type() {
            true => rename(a, b.get(i..j).ok_or(Error::NoPath { i, j })?),
            false => rename(&a[..j], &b[i..]),
        };
        let is_transposed = a.len() < b.len();
        let graph =
            if is_transposed { Graph::new(a, b, symbols) } else { Graph::new(b, a, symbols) };
        let score = score as usize;
        Ok(Aligner {
            phase: Phase::LeftEdge(LeftEdge::new(graph.whole(score))),
            parts: vec![(graph.whole(score), MOST_CELLS)],
            graph,
            is_transposed,
            first_row: i,
            score,
            band: Band::default(),
            matches: Vec::new(),
        })
    }

    /// The match points, as rows and columns from 1.
    pub(crate) fn finish(mut self) -> Vec<(u32, u32)> {
        self.complete();
        let point = |&(down, across): &(usize, usize)| {
            let (row, column) = if self.is_transposed { (across, down) } else { (down, across) };
            ((self.first_row + row) as u32, column as u32)
        };
        self.matches.iter().map(point).collect()
    }

    fn begin(&self, part: Part, allowance: usize) -> Phase {
        let cells = self.band.cells(&part);
        // One row cannot be halved, and has only O(m) cells.
        if cells <= allowance as u64 || part.rows.len() <= 1 {
            Phase::Searching(Search::new(part, cells as usize))
        } else {
            Phase::Pinching(Halving::new(part), allowance)
        }
    }

    /// The first crossing of the middle row with the longest run of matches through it.
    fn pinch(&self, halving: &Halving) -> (usize, usize) {
        let Graph { down, across, .. } = &self.graph;
        let level = halving.level();
        let alike = |(x, y): &(&u32, &u32)| x == y;
        let mut best = None;
        for crossing @ (column, _) in halving.crossings() {
            let before = down[..level].iter().rev().zip(across[..column].iter().rev());
            let after = down[level..].iter().zip(&across[column..]);
            let run = before.take(LONGEST_RUN).take_while(alike).count()
                + after.take(LONGEST_RUN).take_while(alike).count();
            if best.is_none_or(|(longest, _)| run > longest) {
                best = Some((run, crossing));
            }
            if run == 2 * LONGEST_RUN {
                break;
            }
        }
        best.expect("some longest path crosses every row").1
    }

    /// Does a little of the current phase, and says how much. With none left, it gives `None`.
    fn proceed(&mut self) -> Option<usize> {
        match &mut self.phase {
            Phase::LeftEdge(edge) | Phase::RightEdge(edge) => edge.proceed(&mut self.graph),
            Phase::Pinching(halving, _) => halving.proceed(&mut self.graph),
            Phase::Searching(search) => search.proceed(&self.graph, &self.band),
            Phase::BetweenParts => None,
        }
    }

    /// Takes the result of a phase that is over, and gives the next, if there is one.
    fn after(&mut self, phase: Phase) -> Option<Phase> {
        match phase {
            Phase::LeftEdge(edge) => {
                self.band.left = edge.columns;
                self.graph.turn();
                return Some(Phase::RightEdge(LeftEdge::new(self.graph.whole(self.score))));
            }
            Phase::RightEdge(edge) => {
                let width = self.graph.across.len() as u32;
                self.band.right = edge.columns.iter().rev().map(|column| width - column).collect();
                self.graph.turn();
            }
            Phase::Pinching(halving, allowance) => {
                let [top, bottom] = halving.split(self.pinch(&halving));
                self.parts.extend([(bottom, allowance / 2), (top, allowance / 2)]);
            }
            Phase::Searching(search) => {
                search.trace_back(&self.graph, &self.band, &mut self.matches)
            }
            Phase::BetweenParts => {}
        }
        self.parts.pop().map(|(part, allowance)| self.begin(part, allowance))
    }
}

impl Resumable for Aligner {
    fn advance(&mut self) -> f64 {
        let mut work = 0;
        while work < WORK_IN_A_PIECE {
            if let Some(done) = self.proceed() {
                work += done;
                continue;
            }
            let over = std::mem::replace(&mut self.phase, Phase::BetweenParts);
            let Some(next) = self.after(over) else { return 1.0 };
            self.phase = next;
            work += self.graph.down.len();
        }
        match self.phase {
            Phase::LeftEdge(_) => 0.2,
            Phase::RightEdge(_) => 0.6,
            _ => 0.9,
        }
    }
}
