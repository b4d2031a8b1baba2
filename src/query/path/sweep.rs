//! Bit-parallel LCS, a strip of 64 rows at a time, and Hirschberg's halving over it.

use std::ops::Range;

pub(super) const STRIP: usize = u64::BITS as usize;

pub(super) struct Graph {
    /// The strings beside the rows and above the columns.
    pub(super) down: Vec<u32>,
    pub(super) across: Vec<u32>,
    /// By symbol, its rows in the current strip.
    masks: Vec<u64>,
}

/// A rectangle of the graph's cells, and the score of its corner-to-corner paths.
#[derive(Clone)]
pub(super) struct Part {
    pub(super) rows: Range<usize>,
    pub(super) columns: Range<usize>,
    pub(super) score: usize,
}

/// Advances a strip by one column. A zero in `state` is a row that adds a point.
#[inline(always)]
fn next_column(state: u64, mask: u64, gain: &mut u8) -> u64 {
    let matched = state & mask;
    let sum = state.wrapping_add(u64::from(*gain)).wrapping_add(matched);
    *gain = ((matched | state & !sum) >> 63) as u8;
    sum | state & !mask
}

impl Graph {
    /// The graph of two strings, whose symbols must all be less than `symbols`.
    pub(super) fn new(down: Vec<u32>, across: Vec<u32>, symbols: usize) -> Graph {
        Graph { down, across, masks: vec![0; symbols] }
    }

    pub(super) fn whole(&self, score: usize) -> Part {
        Part { rows: 0..self.down.len(), columns: 0..self.across.len(), score }
    }

    /// Turns the graph half a circle.
    pub(super) fn turn(&mut self) {
        self.down.reverse();
        self.across.reverse();
    }

    /// Toggles a strip's rows in the masks, so that a second call clears them.
    fn toggle(&mut self, rows: Range<usize>, upward: bool) {
        for (bit, &symbol) in self.down[rows.clone()].iter().enumerate() {
            self.masks[symbol as usize] ^= 1 << if upward { rows.len() - 1 - bit } else { bit };
        }
    }

    /// The state of a part of one strip before its first column, and after each.
    pub(super) fn states(&mut self, Part { rows, columns, .. }: &Part) -> Vec<u64> {
        self.toggle(rows.clone(), false);
        let mut states = vec![u64::MAX; columns.len() + 1];
        for (j, &symbol) in self.across[columns.clone()].iter().enumerate() {
            states[j + 1] = next_column(states[j], self.masks[symbol as usize], &mut 0);
        }
        self.toggle(rows.clone(), false);
        states
    }

    /// Sweeps some rows. `gains` says, for each column, whether it adds a point to the rows so far.
    fn sweep(&mut self, rows: Range<usize>, columns: Range<usize>, upward: bool, gains: &mut [u8]) {
        self.toggle(rows.clone(), upward);
        let masks = &self.masks[..];
        let cells = self.across[columns].iter().zip(gains);
        let column = |state, (&symbol, gain)| next_column(state, masks[symbol as usize], gain);
        match upward {
            true => cells.rev().fold(u64::MAX, column),
            false => cells.fold(u64::MAX, column),
        };
        self.toggle(rows, upward);
    }
}

impl Part {
    /// The columns that a longest path can reach in these rows, counted from the part's first. It
    /// leaves only so many rows and columns unmatched, so it stays that near the main diagonal.
    fn reach(&self, rows: &Range<usize>) -> Range<usize> {
        let first = (rows.start - self.rows.start).saturating_sub(self.rows.len() - self.score);
        let last = rows.end - self.rows.start + self.columns.len() - self.score;
        first..last.min(self.columns.len())
    }
}

/// A part being swept from its top and from its bottom, until the sweeps meet in the middle.
pub(super) struct Halving {
    part: Part,
    /// The rows that neither sweep has reached.
    unswept: Range<usize>,
    /// By column: whether it adds a point to the top half's score, and to the bottom half's.
    gains: [Vec<u8>; 2],
}

impl Halving {
    pub(super) fn new(part: Part) -> Halving {
        let gains = [vec![0; part.columns.len()], vec![0; part.columns.len()]];
        Halving { unswept: part.rows.clone(), part, gains }
    }

    /// Sweeps one more strip from each end, and says how much work that was.
    pub(super) fn proceed(&mut self, graph: &mut Graph) -> Option<usize> {
        let Halving { part, unswept, gains } = self;
        if unswept.start == unswept.end {
            return None;
        }
        if part.score == part.rows.len() {
            return Some(self.embed(graph));
        }
        let height = STRIP.min(unswept.len() / 2);
        let top = unswept.start..unswept.start + STRIP.min(unswept.len() - height);
        let bottom = unswept.end - height..unswept.end;
        *unswept = top.end..bottom.start;
        let mut work = 0;
        for (rows, upward) in [(top, false), (bottom, true)] {
            let reach = part.reach(&rows);
            let columns = part.columns.start + reach.start..part.columns.start + reach.end;
            work += reach.len() + STRIP;
            graph.sweep(rows, columns, upward, &mut gains[usize::from(upward)][reach]);
        }
        Some(work)
    }

    /// Stands in for both sweeps where every row is matched, as when a read lies in a genome. Each half
    /// then takes the first columns that will do, from its own end.
    fn embed(&mut self, Graph { down, across, .. }: &Graph) -> usize {
        fn take<'a>(
            rows: impl Iterator<Item = &'a u32>,
            mut cells: impl Iterator<Item = (&'a u32, &'a mut u8)>,
        ) {
            for symbol in rows {
                if let Some((_, gain)) = cells.find(|(other, _)| *other == symbol) {
                    *gain = 1;
                }
            }
        }
        let (Part { rows, columns, .. }, [above, below]) = (&self.part, &mut self.gains);
        let level = rows.end - rows.len() / 2;
        let across = &across[columns.clone()];
        take(down[rows.start..level].iter(), across.iter().zip(above));
        take(down[level..rows.end].iter().rev(), across.iter().zip(below).rev());
        self.unswept = level..level;
        columns.len()
    }

    /// Where the sweeps met.
    pub(super) fn level(&self) -> usize {
        self.unswept.start
    }

    /// The columns at which a longest path can cross that level, each with its score so far.
    pub(super) fn crossings(&self) -> impl Iterator<Item = (usize, usize)> {
        let [above, below] = &self.gains;
        let first = (0, below.iter().map(|&gain| usize::from(gain)).sum::<usize>());
        let later = above.iter().zip(below).scan(first, |(top, bottom), (&gained, &lost)| {
            (*top, *bottom) = (*top + usize::from(gained), *bottom - usize::from(lost));
            Some((*top, *bottom))
        });
        (self.part.columns.start..)
            .zip(std::iter::once(first).chain(later))
            .filter(|(_, (top, bottom))| top + bottom == self.part.score)
            .map(|(column, (top, _))| (column, top))
    }

    /// The two halves, which meet at one of the crossings.
    pub(super) fn split(&self, (column, so_far): (usize, usize)) -> [Part; 2] {
        let (Part { rows, columns, score }, level) = (&self.part, self.level());
        [
            Part { rows: rows.start..level, columns: columns.start..column, score: so_far },
            Part { rows: level..rows.end, columns: column..columns.end, score: score - so_far },
        ]
    }
}
